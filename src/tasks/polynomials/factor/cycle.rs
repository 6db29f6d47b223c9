//! The steps before the factors of xⁿ + 1: the odd part of n, and the cosets that give the degrees.

use super::Lead;
use crate::algebra::Poly;
use crate::algebra::field::{cyclotomic_coset, cyclotomic_cosets};
use crate::notation::Convention;
use crate::notation::text::{join, listed, superscript};
use crate::step::format::{Count, Indices};
use crate::step::{Breakdown, Describe, Exercise, Exhibit, Wording, Work};
use crate::tasks::working::field::cosets::{doubling, sorted_coset};

/// The largest modulus whose cosets are written out.
const LISTED_COSETS: usize = 63;

pub fn ask(work: &mut Work, n: usize, convention: Convention) -> Lead {
    let times = 1 << n.trailing_zeros();
    let odd = n / times;
    let cycle = |n| convention.show(&Poly::cycle(n));
    let mut lead = Lead::default();

    if times > 1 {
        lead.shown.push(Exhibit::value("m", ask_odd_part(work, n, odd, convention)));
    }

    if odd == 1 {
        lead.method = format!(
            "{} is irreducible. Count how many times it is needed for degree {n}.",
            cycle(1)
        );
        return lead;
    }

    if odd <= LISTED_COSETS {
        let cosets = ask_cosets(work, odd, if times > 1 { "m".into() } else { n.to_string() });
        let sizes = listed(cosets.iter().map(Vec::len));
        let written = join(cosets.iter().map(|coset| join(coset, " ")), "; ");
        lead.shown.push(Exhibit::Text(format!("Coset sizes, and so degrees: {sizes}")));
        lead.recalled.push(Exhibit::Text(format!("Cosets: {written}")));
    }

    lead.method = format!(
        "Divide {} by {}. Then try the irreducible polynomials whose degrees are the sizes of the \
         cosets.",
        cycle(odd),
        cycle(1)
    );
    if times > 1 {
        lead.method += &format!(" Then raise each factor to the power {times}.");
    }
    lead
}

fn ask_odd_part(work: &mut Work, n: usize, odd: usize, convention: Convention) -> usize {
    let x = convention.variable;
    let times = n / odd;
    let cycle = |n| convention.show(&Poly::cycle(n));

    work.step("odd-part", Count, odd)
        .wording(|| {
            let prompt = format!("{} is a power of {x}ᵐ + 1 with m odd. What is m?", cycle(n));
            Wording::new("odd part", prompt).hints(
                "Over GF(2), (a + b)² = a² + b², so halving every power takes a square root.",
                format!("Halve {n} until it is odd."),
                format!(
                    "{n} = {times} × {odd}, so {} = ({}){} and m = {odd}.",
                    cycle(n),
                    cycle(odd),
                    superscript(times)
                ),
            )
        })
        .explain(|&entered| {
            Some(match entered % 2 {
                0 => format!(
                    "{entered} is even, so {x}ᵐ + 1 would still be a square. Halve {n} until it \
                     is odd."
                ),
                _ => {
                    format!("Squaring {x}ᵐ + 1 doubles m, and no doubling of {entered} gives {n}.")
                }
            })
        })
        .ask()
}

fn ask_cosets(work: &mut Work, modulus: usize, name: String) -> Vec<Vec<usize>> {
    let cosets: Vec<Vec<usize>> =
        cyclotomic_cosets(modulus).iter().map(|coset| sorted_coset(coset[0], modulus)).collect();
    // The student may list them in any order, and help goes on from there.
    let mut in_order = cosets.clone();

    work.table("cosets", Indices(0..=modulus - 1), cosets.clone())
        .wording(|| {
            let doubled = |coset: &Vec<usize>| {
                format!("{{{}}}", join(cyclotomic_coset(coset[0], modulus), ", "))
            };
            Wording::new(
                "cosets",
                format!("List the cyclotomic cosets modulo {name}, one in each row."),
            )
            .unaided(
                "List the cyclotomic cosets that give the degrees of the factors, one in each row.",
            )
            .hints(
                "A coset is a number and its doubles. Each coset gives one factor, whose degree \
                 is its size.",
                format!(
                    "0 stands alone. Take the least number not yet used, and double it modulo \
                     {modulus} until it comes back."
                ),
                format!("Doubling gives {}.", listed(cosets.iter().map(doubled))),
            )
        })
        .headers(|| ["coset"])
        .row_test(|_, row, above| match row {
            _ if above.contains(row) => {
                Err("That coset is already listed. Start from a number not yet used.".into())
            }
            _ if cosets.contains(row) => Ok(()),
            _ => Err(coset_fault(row, modulus)),
        })
        .completed_by(|rows| {
            let others = cosets.iter().filter(|coset| !rows.contains(coset));
            in_order = rows.iter().chain(others).cloned().collect();
            in_order.clone()
        })
        .row_working(|row| {
            let first = in_order[row][0];
            format!(
                "{first} is not yet used. Doubling modulo {modulus} gives {}.",
                doubling(first, modulus)
            )
        })
        .breaks_down(|row| coset_piece(in_order[row][0], modulus))
        .pinned(|| Some("Order the cosets by their least members.".into()))
        .ask()
}

fn coset_fault(entered: &[usize], modulus: usize) -> String {
    let Some(&first) = entered.first() else {
        return "A coset is never empty. Start from a number not yet used.".into();
    };
    if let Some(member) = entered.iter().find(|&member| !entered.contains(&(2 * member % modulus)))
    {
        return format!(
            "You have {member}, but not its double modulo {modulus}. Go on doubling until a \
             number comes back."
        );
    }
    format!("That is more than one coset. Keep only what doubling reaches from {first}.")
}

fn coset_piece(first: usize, modulus: usize) -> Option<Breakdown> {
    let members = cyclotomic_coset(first, modulus);
    if members.len() < 2 {
        return None;
    }

    let statement = format!("Find the cyclotomic coset of {first} modulo {modulus}.");

    let exercise = Exercise::new(statement, move |work| {
        ask_doubles(work, &members, modulus);
        work.step("coset", Indices(0..=modulus - 1), sorted_coset(first, modulus))
            .result()
            .wording(|| {
                Wording::new("coset", "List the coset.").hints(
                    "The coset is every number that the doubling reached.",
                    "Write each of them once, in any order.",
                    format!("The coset is {}.", listed(&members)),
                )
            })
            .recalls(|| [Exhibit::Text(doubling(first, modulus))])
            .explain(|_| Some("Write each number of the chain once, and no other.".into()))
            .ask();
    });
    Some(Breakdown::new("one doubling at a time", super::TASK.skill, exercise))
}

fn ask_doubles(work: &mut Work, members: &[usize], modulus: usize) {
    let doubles = members.iter().map(|member| 2 * member % modulus).collect();

    work.table("doubles", Count, doubles)
        .wording(|| {
            Wording::new(
                "doubles",
                format!("Keep doubling modulo {modulus}, until {} comes back.", members[0]),
            )
            .hints(
                format!("Modulo {modulus}, only the remainder on division by {modulus} counts."),
                format!(
                    "Double the row above. If that makes {modulus} or more, take {modulus} away."
                ),
                format!("Doubling gives {}.", doubling(members[0], modulus)),
            )
        })
        .preset(&members[0])
        .headers(|| ["number"])
        .row_working(|row| match 2 * members[row] {
            double if double < modulus => format!("2 × {} = {double}.", members[row]),
            double => format!(
                "2 × {} = {double}, and {double} − {modulus} = {}.",
                members[row],
                double - modulus
            ),
        })
        .follows(|above| Some(2 * above.last()? % modulus))
        .row_explain(|row, &entered| {
            Some(match entered < modulus {
                true => format!("Double {}, and take {modulus} away if you can.", members[row]),
                false => format!("That is {modulus} or more, so take {modulus} away."),
            })
        })
        .ask();
}
