//! Marking many answer files, each against its own variant.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use rayon::prelude::*;

use super::Args;
use crate::codes::monitor::Monitor;
use crate::files::{HandIn, StepIds, read_source};
use crate::given::{Refusal, Result};
use crate::grading::flags::{Flag, VariantKey, is_late};
use crate::grading::gradebook::Marked;
use crate::problem::outline::Outline;
use crate::problem::student::{decomposed_seed, student_seed};
use crate::problem::{Answers, Instance, Paper, Problem, Source};

/// One answer file on its way to a result.
pub struct Entry {
    pub source: Source,
    pub warnings: Vec<Refusal>,
    hand_in: Result<HandIn>,
}

pub type Marking = (Entry, Result<Marked>);

pub struct Marker<'a> {
    args: &'a Args,
    pub paper: &'a Paper,
    fingerprint: String,
    /// The paper solved once, of which the problems without random values serve everyone.
    usual: &'a [Instance],
    /// Files read, plus files marked.
    pub done: AtomicU64,
}

impl<'a> Marker<'a> {
    pub fn new(args: &'a Args, paper: &'a Paper, usual: &'a [Instance]) -> Self {
        Self { args, paper, fingerprint: paper.fingerprint(), usual, done: AtomicU64::new(0) }
    }
    /// Marks the files, and keeps their order. Each variant is solved once, and its answers come
    /// back for finding copies.
    pub fn mark_all(&self, paths: &[PathBuf]) -> (Vec<Marking>, BTreeMap<u64, HashSet<u64>>) {
        let entries: Vec<Entry> = paths.par_iter().map(|path| self.read(path)).collect();
        let is_random = self.paper.is_random();
        let mut by_seed = BTreeMap::<u64, Vec<(usize, Entry)>>::new();
        for (index, mut entry) in entries.into_iter().enumerate() {
            let seed = if is_random { self.seed_of(&mut entry) } else { 0 };
            by_seed.entry(seed).or_default().push((index, entry));
        }

        let mark = |(seed, group)| {
            let (marked, hashes) = self.mark_variant(seed, group);
            (marked, (seed, hashes))
        };
        let (groups, variants): (Vec<_>, _) = by_seed.into_par_iter().map(mark).unzip();
        let mut marked: Vec<_> = groups.into_iter().flatten().collect();
        marked.sort_by_key(|(index, _)| *index);
        (marked.into_iter().map(|(_, marking)| marking).collect(), variants)
    }

    fn read(&self, path: &Path) -> Entry {
        let mut source = Source::new(path.display().to_string(), "");
        let mut warnings = Vec::new();
        let hand_in = read_source(path).and_then(|read| {
            source = read;
            let hand_in;
            (hand_in, warnings) = HandIn::read(&mut source)?;
            Ok(hand_in)
        });
        self.done.fetch_add(1, Relaxed);
        Entry { source, warnings, hand_in }
    }

    /// The answers in the paper's present words, and warnings about them.
    fn answers(
        &self,
        hand_in: &HandIn,
        ids: &StepIds,
        instances: &[&Instance],
    ) -> Result<(Answers, Vec<Refusal>)> {
        if hand_in.paper.as_ref().is_none_or(|paper| *paper == self.fingerprint) {
            return hand_in.answers_to(ids);
        }

        let outline = Outline::of(&self.paper.problems, instances.iter().copied());
        if !self.args.any_paper {
            hand_in.check_against(&outline)?;
        }
        let (mut answers, warnings) = hand_in.answers_to(ids)?;
        hand_in.outline.reword(&mut answers, &outline);
        Ok((answers, warnings))
    }

    /// The variant that a hand-in names, unless that is the one expected of it.
    fn other_seed(&self, hand_in: &HandIn) -> Option<u64> {
        let expected = match self.args.variant.chosen() {
            Some(forced) => [forced; 2],
            None => [student_seed(&hand_in.student), decomposed_seed(&hand_in.student)],
        };
        hand_in.seed.filter(|stated| self.paper.is_random() && !expected.contains(stated))
    }

    fn seed_of(&self, entry: &mut Entry) -> u64 {
        let Ok(hand_in) = &entry.hand_in else { return self.args.variant.seed() };
        let forced = self.args.variant.chosen();

        if let Some(stated) = self.other_seed(hand_in) {
            let (cause, help) = match forced {
                Some(forced) => (
                    format!("but is marked against variant {forced}"),
                    "to use its own, leave out --seed and --student",
                ),
                None => (
                    "which is not the student's own".into(),
                    "it is marked against that variant. If everyone had it, say so with --seed",
                ),
            };
            let cause = format!("this hand-in names variant {stated}, {cause}");
            entry.warnings.push(Refusal::new(&None, cause, help));
        }
        forced.or(hand_in.seed).unwrap_or_else(|| self.own_seed(hand_in))
    }

    /// An id that is written with decomposed accents may have been given either of two variants.
    fn own_seed(&self, hand_in: &HandIn) -> u64 {
        let own = student_seed(&hand_in.student);
        let other = decomposed_seed(&hand_in.student);
        if own == other || unicode_normalization::is_nfc(&hand_in.student) {
            return own;
        }

        let marks = |seed| {
            let marked = self.with_variant(seed, |instances| {
                self.mark(
                    hand_in,
                    instances,
                    &StepIds::new(instances.iter().copied()),
                    &VariantKey::of(&[]),
                )
            });
            marked.flatten().map_or(0.0, |(marked, _)| marked.marks)
        };
        if marks(own) > marks(other) { own } else { other }
    }

    /// Solves one variant of the paper, for `work` to use.
    pub fn with_variant<T>(&self, seed: u64, work: impl FnOnce(&[&Instance]) -> T) -> Result<T> {
        let roll = |(problem, usual): (&Problem, &Instance)| match usual.seed {
            Some(usual) if usual != seed => problem.instance(seed, &Monitor::default()).map(Some),
            _ => Ok(None),
        };
        let rolled: Result<Vec<_>> = self.paper.problems.iter().zip(self.usual).map(roll).collect();
        let rolled = rolled.map_err(|refusal| {
            Refusal::new(
                &None,
                format!("variant {seed} of the paper is refused: {refusal}"),
                &refusal.help,
            )
        })?;

        let instances =
            rolled.iter().zip(self.usual).map(|(own, usual)| own.as_ref().unwrap_or(usual));
        Ok(work(&instances.collect::<Vec<_>>()))
    }

    fn mark_variant(
        &self,
        seed: u64,
        mut group: Vec<(usize, Entry)>,
    ) -> (Vec<(usize, Marking)>, HashSet<u64>) {
        let outcome = self.with_variant(seed, |instances| {
            let ids = StepIds::new(instances.iter().copied());
            let key = VariantKey::of(instances);
            let mark = |(_, entry): &mut (usize, Entry)| {
                self.done.fetch_add(1, Relaxed);
                let hand_in = entry
                    .hand_in
                    .as_mut()
                    .map(std::mem::take)
                    .map_err(|refusal| refusal.clone())?;
                let (marked, unknown) = self.mark(&hand_in, instances, &ids, &key)?;
                entry.warnings.extend(unknown);
                Ok(Marked { file: entry.source.name.clone(), ..marked })
            };
            (group.par_iter_mut().map(mark).collect::<Vec<_>>(), key.hashes())
        });

        let (results, hashes) = outcome.unwrap_or_else(|refusal| {
            let refuse = |(_, entry): &(usize, Entry)| {
                Err(entry.hand_in.as_ref().err().unwrap_or(&refusal).clone())
            };
            (group.iter().map(refuse).collect(), HashSet::new())
        });
        let markings =
            group.into_iter().zip(results).map(|((index, entry), marked)| (index, (entry, marked)));
        (markings.collect(), hashes)
    }

    /// The result, and a warning for each step that the paper lacks.
    fn mark(
        &self,
        hand_in: &HandIn,
        instances: &[&Instance],
        ids: &StepIds,
        key: &VariantKey,
    ) -> Result<(Marked, Vec<Refusal>)> {
        let (answers, unknown) = self.answers(hand_in, ids, instances)?;
        let mut marked = Marked::new(&hand_in.student, self.paper, instances, &answers, key);
        marked.attempt = hand_in.attempt;
        if self.args.feedback.is_some() || self.args.to_mark {
            marked.answers = answers;
        }

        let flags = [
            (Flag::OtherSeed, self.other_seed(hand_in).is_some()),
            (Flag::Late, is_late(&hand_in.attempt, &hand_in.student, &self.paper.exam)),
            (Flag::Resit, hand_in.attempt.number > Some(1)),
        ];
        marked
            .flags
            .extend(flags.into_iter().filter(|(_, is_raised)| *is_raised).map(|(flag, _)| flag));
        Ok((marked, unknown))
    }
}
