use super::format::*;
use super::*;
use crate::algebra::Bits;

/// A toy task: flip the first bit of 0110, then rotate the result right three times.
fn task(work: &mut Work) {
    let flipped = work
        .step("flipped", Word::new(4), Bits::of("1110"))
        .slip(Slip::NoShift, || Bits::of("11"))
        .ask();
    let rotations = (1..=3).map(|places| flipped.rotated_right(places)).collect();
    let next = |above: &[Bits]| Some(above.last().unwrap_or(&flipped).rotated_right(1));
    work.table("rotations", Word::new(4), rotations).follows(next).ask();
}

fn mark(flipped: &str, rotations: &str) -> Vec<Response> {
    let run = |carry| {
        let answers = |name: &str| Some(if name == "flipped" { flipped } else { rotations });
        let (notes, mut memory) = Default::default();
        let mut work = Work::new(&answers, &notes, &mut memory, carry, Detail::Marks);
        task(&mut work);
        work.finish().unwrap()
    };
    let mut steps = run(Carry::Right);
    for (step, followed) in steps.iter_mut().zip(run(Carry::Readable)) {
        merge_follow_through(&mut step.response, &followed.response);
    }
    steps.into_iter().map(|step| step.response).collect()
}

fn verdicts(flipped: &str, rotations: &str) -> Vec<Verdict> {
    mark(flipped, rotations).iter().map(|response| response.verdict).collect()
}

#[test]
fn a_right_answer_is_right_after_a_blank_or_a_wrong_one() {
    for table in ["0111; 1011; 1101", "0111 1011 1101", "0111,1011,1101", "011110111101"] {
        assert_eq!(verdicts("", table), [Verdict::Blank, Verdict::Right]);
        assert_eq!(verdicts("1000", table), [Verdict::Wrong, Verdict::Right]);
    }
}

#[test]
fn right_work_on_a_wrong_value_follows_through_unless_it_is_trivial() {
    assert_eq!(verdicts("1000", "0100; 0010; 0001"), [Verdict::Wrong, Verdict::FollowThrough]);
    assert_eq!(verdicts("0000", "0000; 0000; 0000"), [Verdict::Wrong, Verdict::Wrong]);
}

#[test]
fn tables_earn_marks_by_row_and_follow_from_row_to_row() {
    let table = &mark("1110", "0111; 0011; 1001")[1];
    let rows: Vec<Verdict> = table.rows.iter().map(|row| row.verdict).collect();
    assert_eq!(rows, [Verdict::Right, Verdict::Wrong, Verdict::FollowThrough]);
    assert_eq!((table.verdict, table.credit), (Verdict::Partial, 2.0 / 3.0));
    assert!(table.feedback.starts_with("Row 2:"));
    assert_eq!(mark("1110", "; 1011")[1].credit, 1.0 / 3.0);
    assert_eq!(verdicts("1110", "0111; 1011; 1101; 1110")[1], Verdict::Unreadable);
}

#[test]
fn a_word_of_the_wrong_length_is_unreadable_unless_a_slip_gives_it() {
    assert_eq!(verdicts("001", "")[0], Verdict::Unreadable);
    assert_eq!(mark("11", "")[0].slip, Some(Slip::NoShift));
    assert_eq!(mark("0111", "")[0].slip, Some(Slip::Reversed));
}

#[test]
fn a_rate_may_be_rounded_to_two_figures() {
    let format = Ratio { over: 7 };
    let rate = Ratio::of(4, 7);
    let accepts = |text| format.same(&format.read(text).unwrap(), &rate);
    assert!(["4/7", "8/14", "0.571", "0,57", "0.5714", "57%", "57.1%"].into_iter().all(accepts));
    assert!(!["0.6", "0.58", "0.572", "3/7", "1"].into_iter().any(accepts));
}

#[test]
fn options_are_named_by_text_or_letter() {
    let choice = Choice { several: true, ..Choice::one(["red; or pink", "green", "Blue, dark"]) };
    for text in ["red; or pink; blue, dark", "a c", "C, A", "1 and 3", "Blue, dark\nred; or pink"] {
        assert_eq!(choice.read(text), Ok(vec![0, 2]), "{text}");
    }
    assert!(Choice::one(["7", "15", "31"]).read("2").is_err());
}
