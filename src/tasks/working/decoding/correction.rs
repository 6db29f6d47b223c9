//! The end of every decoding: the error pattern, the codeword and the message.

use super::message::{Encoding, MessageReader};
use crate::algebra::{Bits, Poly};
use crate::codes::leaders::{LISTED, coset_leaders};
use crate::step::format::OrUncorrectable;
use crate::step::{Describe, Effort, Exhibit, Slip, Wording, Work};
use crate::tasks::working::linear::checks::{Checks, word_format};
use crate::tasks::working::polynomial::long_division;
use crate::tasks::working::xor;

/// The longest code in which a wrong syndrome is followed through a search.
const SEARCHED: usize = 24;

/// What is solved once for a received word.
pub struct Decoding {
    pub checks: Checks,
    pub received: Bits,
    /// The lightest error patterns that explain the word.
    pub leaders: Vec<Bits>,
    pub reader: MessageReader,
}

/// The error patterns that are right after the student's working so far.
pub struct Finding<'a> {
    pub checks: &'a Checks,
    /// Never empty.
    pub leaders: Vec<Bits>,
    /// The model answer, where `None` is "uncorrectable".
    pub error: Option<Bits>,
}

impl Finding<'_> {
    pub fn is_tied(&self) -> bool {
        self.leaders.len() > 1
    }

    /// A sentence to end the working with, if leaders tie.
    pub fn tie_note(&self) -> String {
        let other = self.leaders.iter().find(|&leader| Some(leader) != self.error.as_ref());
        other.filter(|_| self.is_tied()).map_or(String::new(), |other| {
            format!(" {other} is just as likely, so that is right too, and so is uncorrectable.")
        })
    }

    /// Whether there is more than one right answer.
    fn is_open(&self) -> bool {
        self.is_tied() || self.error.as_ref() != self.leaders.first()
    }

    /// Whether there may be more leaders than are listed.
    fn is_cut_short(&self) -> bool {
        self.leaders.len() >= LISTED
    }

    fn judge(&self, error: &Bits) -> Result<(), String> {
        let leader = &self.leaders[0];
        if !self.checks.syndrome(&(error ^ leader)).is_zero() {
            return Err("That pattern has another syndrome, so it does not turn r into a \
                        codeword."
                .into());
        }
        if error.weight() > leader.weight() {
            return Err(
                "That pattern has the right syndrome, but so does one with fewer errors.".into()
            );
        }
        Ok(())
    }

    /// Every right answer, each as `value` turns it.
    fn choices(&self, value: impl Fn(&Bits) -> Bits) -> Vec<Option<Bits>> {
        self.leaders.iter().map(|leader| Some(value(leader))).chain([None]).collect()
    }
}

impl Decoding {
    /// The leaders of `syndrome`, which like `checks` may be the student's and wrong.
    pub fn find<'a>(&self, checks: &'a Checks, syndrome: &Bits) -> Finding<'a> {
        let leaders = self
            .followed_leaders(checks, syndrome)
            .filter(|leaders| !leaders.is_empty())
            .unwrap_or_else(|| self.leaders.clone());
        Finding { checks, error: leaders.first().cloned(), leaders }
    }

    /// `None` where the solver's leaders serve, or where no others can be found quickly.
    fn followed_leaders(&self, checks: &Checks, syndrome: &Bits) -> Option<Vec<Bits>> {
        if self.leaders.iter().all(|leader| checks.syndrome(leader) == *syndrome) {
            return None;
        }
        if checks.code.n <= SEARCHED && checks.columns.solve(syndrome).is_some() {
            return coset_leaders(&checks.matrix(), syndrome);
        }

        let bit = checks.columns.rows().iter().position(|column| column == syndrome)?;
        Some(vec![Bits::unit(checks.code.n, bit)])
    }

    /// Asks for `error`, `codeword` and `message`. The wording is that of `error`. The exhibits are
    /// shown with `error`, and again with `codeword`, when they are told that the error is found.
    pub fn correct(
        &self,
        work: &mut Work,
        finding: &Finding,
        wording: impl FnOnce() -> Wording,
        exhibits: impl Fn(bool) -> Vec<Exhibit>,
    ) {
        let code = &self.checks.code;
        let mut question = work
            .step(
                "error",
                OrUncorrectable(word_format(code, code.n).pattern()),
                finding.error.clone(),
            )
            .result()
            .wording(wording)
            .shows(|| exhibits(false))
            .recalls_unaided(|| {
                exhibits(false).into_iter().filter(|shown| matches!(shown, Exhibit::Text(_)))
            })
            .ties(|| if finding.is_open() { finding.choices(Bits::clone) } else { Vec::new() });

        if finding.is_cut_short() {
            question =
                question.test(|error| error.as_ref().map_or(Ok(()), |error| finding.judge(error)));
        }

        let error = question
            .explain(|entered| match entered.as_ref()? {
                entered if finding.leaders.contains(&(entered ^ &self.received)) => Some(
                    "That is the corrected word. The error pattern has a 1 only where a bit is \
                     wrong."
                        .into(),
                ),
                entered => finding.judge(entered).err(),
            })
            .ask();

        // Until the student has chosen a leader, whatever follows from any of them is right.
        let is_free = finding.is_open() && !(work.is_own("error") && error.is_some());
        let codeword = self.ask_codeword(work, finding, error.as_ref(), is_free, || exhibits(true));
        let is_free = is_free && !(work.is_own("codeword") && codeword.is_some());
        self.ask_message(work, finding, codeword.as_ref(), is_free);
    }

    fn ask_codeword(
        &self,
        work: &mut Work,
        finding: &Finding,
        error: Option<&Bits>,
        is_free: bool,
        exhibits: impl FnOnce() -> Vec<Exhibit>,
    ) -> Option<Bits> {
        let code = &self.checks.code;
        let received = &self.received;
        let codeword = error.map(|error| error ^ received);
        let gave_up = error.is_none() && work.is_own("error");
        let mut question = work
            .step("codeword", OrUncorrectable(word_format(code, code.n)), codeword.clone())
            .result()
            .wording(|| {
                let working = match error.zip(codeword.as_ref()) {
                    Some((error, codeword)) => {
                        format!("c = r ⊕ e = {received} ⊕ {error} = {codeword}.")
                    }
                    None => "No one error pattern is the likeliest, so the word is uncorrectable."
                        .into(),
                };
                Wording::new("codeword", "Correct the received word.").hints(
                    "Adding the error pattern a second time undoes it: c = r ⊕ e.",
                    format!("Flip each bit of {received} at which e has a 1, and keep the rest."),
                    working,
                )
            })
            .breaks_down(|_| xor::piece(vec![received.clone(), error?.clone()]))
            .explain(|entered| {
                Some(xor::sum_fault(&[received.clone(), error?.clone()], entered.as_ref()?))
            })
            .recalls(|| {
                error
                    .into_iter()
                    .flat_map(|error| [Exhibit::value("r", received), Exhibit::value("e", error)])
            })
            .shows(exhibits)
            .settled_if(gave_up)
            .ties(|| match is_free {
                true => finding.choices(|leader| leader ^ received),
                false => Vec::from_iter(finding.is_open().then_some(None)),
            });
        if is_free && finding.is_cut_short() {
            question = question.test(|word| {
                word.as_ref().map_or(Ok(()), |word| {
                    finding
                        .judge(&(word ^ received))
                        .map_err(|_| "That is not a nearest codeword.".into())
                })
            });
        }
        question
            .slip(Slip::NotCorrected, || Some(received.clone()))
            .slips(Slip::NotCorrected, || error.map(|error| Some(error.clone())))
            .slips(Slip::WrongEnd, || error.map(|error| Some(received ^ &error.reversed())))
            .ask()
    }

    /// The message of a product code is found by dividing.
    fn ask_quotient(&self, work: &mut Work, codeword: &Bits) -> Option<Poly> {
        let code = &self.checks.code;
        let is_product =
            matches!(self.reader.encoding, Encoding::Product) && self.leaders.len() == 1;
        let generator = code.generator_polynomial().filter(|_| is_product)?;

        let what = format!("c({x}) by g({x})", x = code.convention.variable);
        let dividend = code.convention.order.poly(codeword);
        let division = long_division::ask_derived(
            work,
            "message-division",
            &what,
            &dividend,
            generator,
            &self.received,
        );
        Some(division.quotient)
    }

    fn ask_message(
        &self,
        work: &mut Work,
        finding: &Finding,
        codeword: Option<&Bits>,
        is_free: bool,
    ) {
        let code = &self.checks.code;
        let received = &self.received;
        let reader = &self.reader;
        let gave_up = codeword.is_none() && work.is_own("codeword");
        let quotient = codeword.and_then(|word| self.ask_quotient(work, word));
        let message = match &quotient {
            Some(quotient) => Some(code.convention.order.word(quotient, code.k)),
            None => codeword.map(|word| reader.read(word)),
        };
        let on_top = quotient.map(|quotient| long_division::on_top(&quotient));

        let mut question = work
            .step("message", OrUncorrectable(word_format(code, code.k)), message)
            .result()
            .wording(|| reader.wording(codeword))
            .recalls(|| codeword.map(|word| Exhibit::value("c", word)))
            .shows(|| on_top)
            .effort(if matches!(reader.encoding, Encoding::Matrix(_)) {
                Effort::Line
            } else {
                Effort::Glance
            })
            .settled_if(gave_up)
            .ties(|| match is_free {
                true => finding.choices(|leader| reader.read(&(leader ^ received))),
                false => Vec::from_iter(finding.is_open().then_some(None)),
            });

        if is_free && finding.is_cut_short() {
            question = question.test(|message| {
                message.as_ref().map_or(Ok(()), |message| {
                    finding
                        .judge(&(&reader.encode(message) ^ received))
                        .map_err(|_| "That is not the message of a nearest codeword.".into())
                })
            });
        }

        question
            .slip(Slip::NotCorrected, || Some(reader.read(received)))
            .slips(Slip::OtherForm, || {
                codeword.and_then(|word| reader.read_in_other_form(word)).map(Some)
            })
            .slips(Slip::OtherLayout, || {
                codeword.and_then(|word| reader.read_at_other_end(word)).map(Some)
            })
            .ask();
    }
}
