//! Equations that make bits from the message, as in `c4 = m1 + m3`.

use super::{Bit, Equation, KEY, System, phrase, shown};
use crate::algebra::{Bits, Matrix};
use crate::codes::linear::{LinearCode, Side};
use crate::given::code_keys::within_length;
use crate::given::matrix_codes::Definition;
use crate::given::{Origin, Result};
use crate::limits;
use crate::step::Exhibit;

const SUBSCRIPTS: usize = limits::CODE_LENGTH + 1;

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

        let column = |sum: &Bits| Bits::from_ones(k, sum.ones().map(|number| number - first));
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

    /// The subscripts in each equation's sum, with any earlier check bit in it written out.
    fn sums_of_message_bits(&self, names: &[Bit]) -> Result<Vec<Bits>> {
        let mut sums: Vec<Bits> = Vec::new();
        let mut letter = None;
        for equation in &self.equations {
            let mut sum = Bits::zeros(SUBSCRIPTS);
            for term in &equation.terms {
                let place = term.number.checked_sub(names[0].number);
                if let Some(place) =
                    place.filter(|&place| place < sums.len() && names[place] == *term)
                {
                    sum ^= &sums[place];
                    continue;
                }

                let usual = *letter.get_or_insert(term.letter);
                if usual != term.letter {
                    let cause = format!(
                        "equation {} has {}{}, but the message bits are named {usual}",
                        equation.row + 1,
                        term.letter,
                        term.number
                    );
                    let help = "use one letter for the message, and only earlier check bits";
                    return Err(self.refuse(equation, cause, help));
                }
                sum.set(term.number, !sum.get(term.number));
            }
            sums.push(sum);
        }
        Ok(sums)
    }

    fn message(&self, names: &[Bit], sums: &[Bits]) -> Result<Message> {
        let highest = sums.iter().filter_map(|sum| sum.ones().last()).max().unwrap_or(0);
        let start = names[0].number;
        let stated = self.k.or(self.n.and_then(|n| n.checked_sub(names.len())));

        // The bit that is in no equation may be m₀.
        let counts_from_zero = stated.is_some_and(|k| highest < k && [0, k].contains(&start));
        let first = if counts_from_zero || sums.iter().any(|sum| sum.get(0)) { 0 } else { 1 };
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
