//! The review schedule under clocks that are wrong, or that change with the seasons.

use super::*;

fn time(text: &str) -> Time {
    DateTime::parse_from_rfc3339(text).unwrap()
}

/// The days from the last of these good reviews until the next is due.
fn interval(times: &[Time]) -> i64 {
    let store = Window::default();
    times.iter().for_each(|&time| review(&store, "a", 1.0, time));
    let last = times[times.len() - 1];
    (store.skills()["a"].due(None, last).date_naive() - last.date_naive()).num_days()
}

#[test]
fn the_hour_of_a_daily_review_does_not_move_the_next() {
    let daily = |minutes: i64| (0..10).map(|days| minute(days * minutes)).collect::<Vec<_>>();
    let on_the_hour = interval(&daily(24 * 60));
    assert!(on_the_hour > 10);
    assert_eq!(interval(&daily(24 * 60 - 10)), on_the_hour);
    assert_eq!(interval(&daily(24 * 60 + 10)), on_the_hour);
}

#[test]
fn a_review_dated_in_the_future_is_outlived() {
    let store = Window::default();
    [0, 3, 1500].into_iter().for_each(|days| review(&store, "a", 1.0, day(days)));
    assert!(store.skills()["a"].due(None, day(9)) <= day(9));

    let as_if_made_with_the_last = [day(0), day(3), day(3) + TimeDelta::seconds(1), day(9)];
    assert_eq!(interval(&[day(0), day(3), day(1500), day(9)]), interval(&as_if_made_with_the_last));
}

#[test]
fn a_review_dated_long_ago_earns_no_credit_for_the_years_since() {
    let as_if_made_with_the_last = [day(0), day(3), day(3) + TimeDelta::seconds(1), day(9)];
    assert_eq!(
        interval(&[day(0), day(3), day(-9000), day(9)]),
        interval(&as_if_made_with_the_last)
    );
}

#[test]
fn practice_stays_on_its_day_when_summer_time_ends() {
    let store = Window::default();
    review(&store, "divide", 1.0, time("2027-10-30T00:30:00+02:00"));
    let trend = store.stats(time("2027-11-02T12:00:00+01:00")).trend;
    let days: Vec<_> =
        trend.iter().filter(|day| day.practised > 0).map(|day| day.date.to_string()).collect();
    assert_eq!(days, ["2027-10-30"]);
}
