//! Equations that make bits from the message, as in `c4 = m1 + m3`.

use std::collections::{BTreeMap, BTreeSet};

use super::{Bit, Equation, KEY, System, first_number, phrase, shown};
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::{LinearCode, Side};
use crate::given::code_keys::within_length;
use crate::given::matrix_codes::Definition;
use crate::given::{Origin, Result};
use crate::step::Exhibit;

/// How the subscripts of the message count, and where it stands.
struct Message {
    first: usize,
    k: usize,
    side: Side,
}

impl System<'_> {
    pub(super) fn encoder(&self) -> Result<Definition> {
        let names = self.consecutive_names()?;
        let sums = self.sums_of_message_bits(&names)?;
        let Message { first, k, side } = self.message(&names, &sums)?;
        within_length(self.fields, KEY, k + names.len())?;

        let column =
            |sum: &BTreeSet<Bit>| Bits::from_ones(k, sum.iter().map(|bit| bit.number - first));
        let columns = Matrix::new(k, sums.iter().map(column));
        // Bits named p are checks, even where some of them only repeat a message bit.
        let is_whole_word = names[0].number < 2
            && names[0].letter != 'p'
            && names.len() > k
            && (0..k).all(|bit| columns.rows().contains(&Bits::unit(k, bit)))
            && self.n.is_none_or(|n| n == names.len());
        let generator = match is_whole_word {
            true => columns.transposed(),
            false => side.identity_beside(&columns.transposed()),
        };

        let first_name = match names[0].number {
            number @ ..2 => number,
            number => number.saturating_sub(k).min(1),
        };
        let first_of = |bit: &Bit| if names.contains(bit) { first_name } else { first };
        let line = |(name, equation): (&Bit, &Equation)| {
            Exhibit::Text(format!(
                "{} = {}",
                shown([name], first_of),
                shown(&equation.terms, first_of)
            ))
        };
        Ok(Definition {
            code: LinearCode::from_generator(generator, side),
            origin: Origin::Equations,
            phrase: phrase(first.min(first_name) == 0),
            exhibits: names.iter().zip(&self.equations).map(line).collect(),
        })
    }

    /// The bit that each equation makes. A bare sum makes the check bit of its own number.
    fn consecutive_names(&self) -> Result<Vec<Bit>> {
        let name = |equation: &Equation| {
            equation.name.unwrap_or(Bit { letter: 'p', number: equation.row + 1 })
        };
        let names: Vec<Bit> = self.equations.iter().map(name).collect();
        let gap = (1..names.len()).find(|&next| names[next].number != names[next - 1].number + 1);
        let Some(next) = gap else { return Ok(names) };

        let cause = format!(
            "the equation after number {} is number {}",
            names[next - 1].number,
            names[next].number
        );
        Err(self.refuse(&self.equations[next], cause, "give one equation for each check bit"))
    }

    /// Each equation's sum, with any earlier check bit in it written out.
    fn sums_of_message_bits(&self, names: &[Bit]) -> Result<Vec<BTreeSet<Bit>>> {
        let mut made: BTreeMap<Bit, BTreeSet<Bit>> = BTreeMap::new();
        let mut letter = None;
        for (name, equation) in names.iter().zip(&self.equations) {
            let mut sum = BTreeSet::new();
            for term in &equation.terms {
                let own = BTreeSet::from([*term]);
                if !made.contains_key(term) && *letter.get_or_insert(term.letter) != term.letter {
                    let cause = format!(
                        "equation {} has {}{}, but the message bits are named {}",
                        equation.row + 1,
                        term.letter,
                        term.number,
                        letter.unwrap_or('m')
                    );
                    let help = "use one letter for the message, and only earlier check bits";
                    return Err(self.refuse(equation, cause, help));
                }
                for bit in made.get(term).unwrap_or(&own) {
                    if !sum.insert(*bit) {
                        sum.remove(bit);
                    }
                }
            }
            made.insert(*name, sum);
        }
        Ok(names.iter().map(|name| made[name].clone()).collect())
    }

    fn message(&self, names: &[Bit], sums: &[BTreeSet<Bit>]) -> Result<Message> {
        let used: BTreeSet<Bit> = sums.iter().flatten().copied().collect();
        let highest = used.last().map_or(0, |bit| bit.number);
        let start = names[0].number;
        let stated = self.k.or(self.n.and_then(|n| n.checked_sub(names.len())));

        // The bit that is in no equation may be m₀.
        let counts_from_zero = stated.is_some_and(|k| highest < k && [0, k].contains(&start));
        let first = if counts_from_zero { 0 } else { first_number(&used) };
        let seen = highest + 1 - first;
        if start <= highest {
            return Ok(Message { first, k: seen.max(stated.unwrap_or(0)), side: self.side });
        }

        // Checks numbered on from the message, as in c4 = m1 + m3, say where they stand.
        if first == 0 && start > seen && stated.is_none() {
            let cause = format!("the message could have {} bits or {start}", start - 1);
            return Err(self.fields.refuse(KEY, cause, "add k to say which is meant"));
        }
        let k = stated.filter(|&k| k >= seen && k + 1 == start).unwrap_or(start - first);
        Ok(Message { first, k, side: Side::Left })
    }
}
