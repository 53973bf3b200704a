//! Weeks worked out by hand. They catch what a definition and its monitor get wrong together, and
//! what is too large for the made-up schools.

use super::{is_kept, laid};
use crate::timetable::price::Price;
use crate::timetable::rules::*;
use crate::timetable::*;

const ANY: usize = usize::MAX;

/// One group, one rule about it, and a timetable.
struct Example {
    school: School,
    timetable: Timetable,
}

/// In the picture, days are words, `#` is a break, and each letter is a period of a class.
fn week(picture: &str, kind: impl Into<Kind>) -> Example {
    let days = Vec::from_iter(picture.split(' '));
    let slots_of = |letter: char| {
        let slots = days.iter().enumerate().flat_map(|(day, periods)| {
            periods.match_indices(letter).map(move |(period, _)| Slot { day, period })
        });
        Vec::from_iter(slots)
    };
    let classes = Vec::from_iter(('a'..='z').map(slots_of).take_while(|slots| !slots.is_empty()));
    let class = |slots: &Vec<Slot>| Class { length: slots.len(), ..Class::new([0]) };
    let rule = Rule::new(kind);
    let is_personal = rule.kind.law().shape().is_personal;
    let school = School {
        week: Week { breaks: slots_of('#'), ..Week::new(days.len(), days[0].len()) },
        people: vec![Person::new(Role::Group)],
        classes: classes.iter().map(class).collect(),
        rules: vec![Rule {
            people: Vec::from_iter(is_personal.then_some(0)),
            sets: Vec::from_iter((!is_personal).then(|| (0..classes.len()).collect())),
            windows: (0..days.len()).map(|day| Window::across([day], 0..days[0].len())).collect(),
            ..rule
        }],
        ..School::default()
    };
    let starts = classes.iter().map(|slots| Some(slots[0])).collect();
    Example { school, timetable: Timetable::without_rooms(starts) }
}

impl Example {
    /// Each word is a set.
    fn of_sets(mut self, sets: &str) -> Self {
        let set = |word: &str| word.bytes().map(|letter| usize::from(letter - b'a')).collect();
        self.school.rules[0].sets = sets.split(' ').map(set).collect();
        self
    }

    fn within(mut self, windows: impl IntoIterator<Item = Window>) -> Self {
        self.school.rules[0].windows = windows.into_iter().collect();
        self
    }

    /// All classes become periods of one course.
    fn split(mut self, longest: usize) -> Self {
        let split = Some(Split { course: 0, longest });
        self.school.classes.iter_mut().for_each(|class| class.split = split);
        self
    }

    fn without(mut self, letter: u8) -> Self {
        self.timetable.starts[usize::from(letter - b'a')] = None;
        self
    }

    fn as_wish(&self) -> Problem {
        let mut school = self.school.clone();
        school.rules[0].strength = Strength::Wish(1);
        Problem::new(school).unwrap()
    }

    /// What the search already counts against a wish.
    fn foreseen(&self) -> u64 {
        laid(&self.as_wish(), &self.timetable).penalty()
    }

    /// By the checker. The search must agree, for a wish and for a must.
    #[track_caller]
    fn deviation(&self) -> u64 {
        let deviation = check_timetable(&self.as_wish(), &self.timetable).penalty;
        assert_eq!(self.foreseen(), deviation);
        let must = Problem::new(self.school.clone()).unwrap();
        assert_eq!(is_kept(&must, &laid(&must, &self.timetable), &self.timetable), deviation == 0);
        deviation
    }
}

#[test]
fn a_lag_counts_open_periods_from_the_last_end_to_the_first_start() {
    let lag = |picture, sets| week(picture, Lag { least: 2, most: 3 }).of_sets(sets);
    assert_eq!(lag("a..b", "a b").deviation(), 0);
    assert_eq!(lag("aa#b", "a b").deviation(), 2);
    assert_eq!(lag("b.a.", "a b").deviation(), 5);
    assert_eq!(lag("ab.. ..cd", "ab cd").deviation(), 1);
    assert_eq!(lag("ab.. ..cd", "ab cd").without(b'b').foreseen(), 0);
}

#[test]
fn an_order_binds_sets_and_not_the_classes_of_one_set() {
    let order = |picture| week(picture, Order { only_within_a_day: false }).of_sets("ab c");
    assert_eq!(["bac", "acb", "cab"].map(|picture| order(picture).deviation()), [0, 1, 2]);
}

#[test]
fn gaps_in_all_are_summed_over_the_days_of_the_rule() {
    let gaps = |in_all| {
        let kind = Gaps { least: 0, most: 1, in_all, one_spare: false };
        week("a.b c.d e.f", kind).within([0, 1].map(|day| Window::across([day], 0..3)))
    };
    assert_eq!([gaps(false).deviation(), gaps(true).deviation()], [0, 1]);
}

#[test]
fn a_day_that_is_too_full_counts_before_the_week_is_complete() {
    let load = Load { least: 0, most: 1, may_be_empty: true, counts_periods: false };
    assert_eq!(week("abc de. f..", load).deviation(), 2);
    assert_eq!(week("abc de. f..", load).without(b'f').foreseen(), 2);
}

#[test]
fn a_period_in_two_windows_occupies_both() {
    let twice = [0, 0].map(|day| Window::across([day], 0..1));
    assert_eq!(week("a.", Occupy { least: 0, most: 1 }).within(twice).deviation(), 1);
}

#[test]
fn each_long_run_counts_once() {
    let run = |picture| week(picture, Run { most: 2 });
    assert_eq!(run("ab#cd.ef.").deviation(), 0);
    assert_eq!(run("abcde.fgh").deviation(), 2);
    assert_eq!(run("abcdefg..").deviation(), 1);
    assert_eq!(run("abcdefg..").without(b'd').foreseen(), 1);
}

#[test]
fn a_share_counts_classes_too_many_and_too_few() {
    let share = |picture, least, most| week(picture, Share { least, most, may_be_empty: false });
    assert_eq!(share("abc de. ...", 0, 1).deviation(), 3);
    assert_eq!(share("abc d.. ...", 2, ANY).deviation(), 3);
    assert_eq!(share("abc d.. ...", 2, ANY).without(b'a').without(b'b').foreseen(), 2);
}

#[test]
fn the_periods_of_an_unfinished_course_already_make_lessons() {
    let starts = |picture| week(picture, Starts { least: 0, most: 1 }).split(2);
    assert_eq!(starts("ab.. cd..").deviation(), 0);
    assert_eq!(starts("ab.c d...").deviation(), 1);
    assert_eq!(starts("ab.c d...").without(b'd').foreseen(), 1);
}

/// A week of 64 periods, all taken, with a window for each and `extra` more.
fn full_word(kind: impl Into<Kind>, extra: usize) -> Example {
    let days = Vec::from_iter(('a'..='h').map(|letter| letter.to_string().repeat(8)));
    let window = |at: usize| Window::across([at / 8 % 8], at % 8..at % 8 + 1);
    week(&days.join(" "), kind).within((0..MOST_WINDOWS + extra).map(window))
}

#[test]
fn a_streak_can_take_every_window_and_no_more() {
    let streak = |length| full_word(Streak { length, step: 1, most: 0 }, 0).deviation();
    assert_eq!([63, 64, 65, ANY].map(streak), [2, 1, 0, 0]);
}

#[test]
fn kinds_that_keep_windows_in_a_word_refuse_more() {
    let kinds: [Kind; 4] = [
        Share { least: 0, most: 1, may_be_empty: true }.into(),
        Starts { least: 0, most: 1 }.into(),
        Streak { length: 2, step: 1, most: 0 }.into(),
        Variety { most: 1 }.into(),
    ];
    for kind in kinds {
        let is_taken = |extra| Problem::new(full_word(kind.clone(), extra).school).is_ok();
        assert_eq!([0, 1].map(is_taken), [true, false], "{kind:?}");
    }
}

#[test]
fn kinds_that_keep_a_window_in_a_word_refuse_a_longer_one() {
    let is_taken = |picture: &str| {
        let whole_week = Window::across(0..5, 0..picture.len());
        let example = week(&[picture, "", "", "", ""].join(" "), Run { most: 1 });
        Problem::new(example.within([whole_week]).school).is_ok()
    };
    assert_eq!(["a...........", "a............"].map(is_taken), [true, false]);
}

#[test]
fn only_kinds_that_compare_classes_count_their_pairs() {
    let is_taken = |kind: Kind| {
        let mut school = week("a", kind).school;
        let classes = (2 * limits::PAIRS).isqrt() + 1;
        school.classes = vec![Class::new([]); classes];
        school.rules[0].sets = vec![(0..classes).collect()];
        !matches!(Problem::new(school), Err(Invalid::TooMany { limit: limits::PAIRS, .. }))
    };
    assert!(!is_taken(Apart { least: 1, most: ANY }.into()));
    assert!(is_taken(Occupy { least: 0, most: 1 }.into()));
}

#[test]
fn classes_of_different_weeks_are_not_at_once() {
    let deviation = |weeks: [Weeks; 2]| {
        let mut example = week("ab", AtOnce { least: 0, most: 1, may_be_empty: true });
        example.school.classes = weeks.map(|weeks| Class { weeks, ..Class::new([]) }).into();
        example.timetable.starts[1] = example.timetable.starts[0];
        example.deviation()
    };
    assert_eq!([Weeks::BOTH, [Weeks::A, Weeks::Every]].map(deviation), [0, 1]);
}

#[test]
fn a_thousand_of_the_dearest_wishes_can_be_summed() {
    assert!(Price::SPREAD.cost(ANY).checked_mul(1_000).is_some());
}
