//! Moodle only compares text, so each answer is listed in its likely spellings and the student is told which to use.

use crate::notation::text::join;
use crate::step::Typed;

/// `answers`, then each with other spacing and, for a sum, from its other end. None is listed twice.
pub fn spellings<'a>(answers: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let answers: Vec<&str> = answers.into_iter().map(str::trim).filter(|text| !text.is_empty()).collect();
    let mut all: Vec<String> = Vec::new();
    for spelling in
        answers.iter().map(ToString::to_string).chain(answers.iter().flat_map(|text| respelt(text)))
    {
        if !all.iter().any(|known| known.eq_ignore_ascii_case(&spelling)) {
            all.push(spelling);
        }
    }
    all
}

fn respelt(text: &str) -> Vec<String> {
    if text.bytes().all(|byte| matches!(byte, b'0' | b'1' | b' ')) {
        vec![text.replace(' ', "")]
    } else if text.contains(" + ") && text.split(" + ").all(|term| !term.contains([' ', '(', '-', '−'])) {
        let backwards = text.rsplit(" + ");
        vec![text.replace(' ', ""), join(backwards.clone(), " + "), join(backwards, "+")]
    } else {
        vec![text.replace(" + ", "+").replace(" - ", "-").replace(", ", ",")]
    }
}

/// What to type, narrowed to the spellings that are listed.
pub fn instruction(typed: &Typed, answer: &str) -> String {
    let variable = answer.chars().find(|letter| letter.is_alphabetic()).unwrap_or('x');
    let phrase = match typed {
        Typed::Polynomial => {
            format!("a polynomial, with its terms in order and ^ for powers, as in {variable}^2")
        }
        Typed::Number { tolerance, .. } if *tolerance > 0.0 => {
            "a number to three figures or more, such as 1.23e-4".into()
        }
        _ => typed.phrase().replace(Typed::BitsOrPolynomial.phrase(), Typed::Bits.phrase()),
    };
    phrase.replace(Typed::Bits.phrase(), "the bits, without spaces")
}
