use super::*;
use crate::algebra::{Bits, Matrix, Poly};

const HIGH: Convention = Convention {
    order: Order::HighFirst,
    message_side: crate::codes::linear::Side::Left,
    vectors: Vectors::Rows,
    variable: 'x',
};

#[test]
fn every_spelling_of_bits_is_read() {
    for text in [
        "1011",
        "1 0 1 1",
        "10 11",
        "(1011)",
        "[1,0,1,1]",
        "{1011}",
        "101|1",
        "0b1011",
        "c = 1011",
        "１０１１",
        "1\u{a0}011",
        "“1011”",
        "(1 0 1 1)ᵀ",
        "1011.",
        "x^3+x+1",
    ] {
        assert_eq!(HIGH.read_word(text, 4), Ok(Bits::of("1011")), "{text}");
    }
    assert!(HIGH.read_word("1O11", 4).unwrap_err().contains("digit 0"));
    assert!(read_bits("1021").unwrap_err().contains("1 + 1 = 0"));
}

#[test]
fn every_spelling_of_a_polynomial_is_read() {
    for text in [
        "x^3+x+1",
        "1 + X + X^3",
        "x³+x+1",
        "x3+x+1",
        "x**3+x+1",
        "x^{3}+x^1+x^0",
        "$p^3 ⊕ p ⊕ 1$",
        "x^3 - x - 1",
        "g(D) = D^3+D+1",
        "0x^4+1x^3+x+1",
        "(x+1)(x^2+x+1)+x",
        "x(x+1)^2+1",
        "1011",
        "1 0 1 1",
        "x ^ 3 + 1*x + 1",
        "x^{3} \\oplus x \\oplus 1",
        "x³ + x¹ + x⁰",
        "b^3+b+1",
        "l^3+l+1",
    ] {
        assert_eq!(HIGH.read_poly(text), Ok(Poly::from_mask(0b1011)), "{text}");
    }
    let low = Convention { order: Order::LowFirst, ..HIGH };
    assert_eq!(low.read_poly("1101"), low.read_poly("x^3+x+1"));
    assert_eq!(low.show(&Poly::from_mask(0b1011)), "1 + x + x³");
    assert_eq!(HIGH.read_poly("x^4096").map(|poly| poly.degree()), Ok(4096));
}

#[test]
fn doubtful_polynomials_are_refused_with_the_cause() {
    let deep = format!("{}x{}", "(".repeat(5000), ")".repeat(5000));
    for (text, cause) in [
        ("x^3 + y", "one letter"),
        ("x^3 x + 1", "missing"),
        ("x^3 +", "missing"),
        ("2x + 1", "0 or 1"),
        ("x^-1", "whole number"),
        ("(x + 1", "not closed"),
        ("x^99999999999999999999", "4096"),
        ("(x^64+1)^65", "4096"),
        ("0x1021", "hexadecimal"),
        (&deep, "64 deep"),
    ] {
        assert!(HIGH.read_poly(text).unwrap_err().contains(cause), "{text}");
    }
}

#[test]
fn factors_are_listed_with_their_repeats() {
    let expected = Ok([0b11, 0b11, 0b111].map(Poly::from_mask).to_vec());
    for text in ["(x+1)^2(x^2+x+1)", "(x+1)² · (x²+x+1)", "x+1, x+1, x^2+x+1"] {
        assert_eq!(read_factors(text), expected, "{text}");
    }
}

#[test]
fn every_spelling_of_a_matrix_is_read() {
    for text in [
        "101;011",
        "101\n011\n",
        "[[1,0,1],[0,1,1]]",
        "[1 0 1; 0 1 1]",
        "10|1; 01|1;",
        "G = [101, 011]",
        "[1 0 1]\r\n[0 1 1]",
        "(101)(011)",
        "[[1,0,1],\n [0,1,1]]",
        "$G = \\begin{bmatrix} 1 & 0 & 1 \\\\\n 0 & 1 & 1 \\end{bmatrix}$",
        "\\left[\\begin{array}{cc|c}1&0&1\\\\0&1&1\\\\\\end{array}\\right]",
    ] {
        assert_eq!(read_matrix(text), Ok(Matrix::of("101 011")), "{text}");
    }
    assert_eq!(read_matrix("101;01").unwrap_err(), "row 2 has 2 bits, but row 1 has 3");
    assert_eq!(split_rows("c4 = m1 + m3; ; c6 = m2"), ["c4 = m1 + m3", "", "c6 = m2"]);
}

#[test]
fn every_spelling_of_a_number_is_read() {
    for (text, unit, value) in [
        ("4/8", "", 0.5),
        ("0.571", "", 0.571),
        ("0,571", "", 0.571),
        ("6.8e-6", "", 6.8e-6),
        ("6.8×10^-6", "", 6.8e-6),
        ("6,8 x 10⁻⁶", "", 6.8e-6),
        ("2,388e-3", "", 2.388e-3),
        ("2^10", "", 1024.0),
        ("2 MHz", "Hz", 2e6),
        ("128 000", "Hz", 128e3),
        ("64 kbit/s", "bps", 64e3),
        ("R = 4/8 = 50%", "", 0.5),
        ("\\frac{1}{4}", "", 0.25),
        ("3 errors", "", 3.0),
        ("-2 dB", "dB", -2.0),
        (".5", "", 0.5),
    ] {
        let read = read_number(text, unit).unwrap_or_else(|why| panic!("{text}: {why}")).value;
        assert!((read / value - 1.0).abs() < 1e-12, "{text} read as {read}");
    }
    assert!(read_number("128,000", "Hz").unwrap_err().contains("two ways"));
    assert_eq!(read_whole_number("1,024"), Ok(1024.0));
    for text in ["nan", "inf", "1/0", "9^999", "1 2", "", "4 volts"] {
        assert!(read_number(text, "").is_err(), "{text}");
    }
}

#[test]
fn sums_and_lists_ignore_their_dress() {
    for text in ["m1 + m3", "c4 = m₃ ⊕ m₁", "M_1+M_{3}", "m1 xor m3", "m1+m2+m3+m2"] {
        assert_eq!(read_sum(text), Ok(vec![1, 3]), "{text}");
    }
    for text in ["1 3", "{1, 3}", "rows 1 and 3", "g1, g3"] {
        assert_eq!(read_integers(text), Ok(vec![1, 3]), "{text}");
    }
}

#[test]
fn brackets_and_mixed_numbers_keep_their_value() {
    for (text, value) in [
        ("(3/4)^2", 0.5625),
        ("3(0.1)^2(0.9)", 0.027),
        ("(0.5)(0.5)", 0.25),
        ("(1/2) × 10^-3", 5e-4),
        ("\\frac{1}{2} \\times 10^{-3}", 5e-4),
        ("\\frac{1}{2 \\cdot 4}", 0.125),
        ("1/(2*4)", 0.125),
        ("4^(1/2)", 2.0),
        ("-(1/2)^2", -0.25),
        ("1e{-3}", 1e-3),
        ("4)", 4.0),
        ("¾", 0.75),
        ("-½", -0.5),
        ("1¾", 1.75),
        ("2 ½ bits", 2.5),
    ] {
        let read = read_number(text, "").unwrap_or_else(|why| panic!("{text}: {why}")).value;
        assert!((read / value - 1.0).abs() < 1e-12, "{text} read as {read}");
    }
    let deep = format!("{}1{}", "(".repeat(2000), ")".repeat(2000));
    assert_eq!(read_whole_number(&deep), Ok(1.0));
}

#[test]
fn a_sum_may_stand_before_its_name_or_a_zero() {
    for text in ["m1 + m3 = c4", "s1 = r1 ⊕ r3 = 0", "r1 + r3 = 0 (mod 2)", "m1 + m3 = m3 + m1"] {
        assert_eq!(read_sum(text), Ok(vec![1, 3]), "{text}");
    }
    assert_eq!(read_sum("c4 = m1 + m2 + m2 = m1"), Ok(vec![1]));
    assert_eq!(read_sum("c4 = 0"), Ok(vec![]));
}

#[test]
fn a_count_of_errors_is_not_one_of_their_positions() {
    for (text, positions) in [
        ("a single error at position 3", &[3][..]),
        ("single-bit error in bit 5", &[5]),
        ("two errors at 3 and 5", &[3, 5]),
        ("no errors", &[]),
        ("bit 1 error, bit 3 error", &[1, 3]),
        ("1 3", &[1, 3]),
    ] {
        assert_eq!(read_integers(text), Ok(positions.to_vec()), "{text}");
    }
}
