//! What kinds tell the bounds, obstacles and explanations. Trying everything shows that none of it
//! is false. These examples show that it is said at all, and in full.

use crate::timetable::explain::Excerpt;
use crate::timetable::rules::*;
use crate::timetable::*;

const DAYS: usize = 3;
const PERIODS: usize = 7;
const ANY: usize = usize::MAX;

/// One group with so many classes, and a must about it and all of them on each day.
fn school(classes: usize, kind: impl Into<Kind>) -> School {
    let rule = Rule::new(kind);
    let is_personal = rule.kind.law().shape().is_personal;
    School {
        week: Week::new(DAYS, PERIODS),
        people: vec![Person::new(Role::Group)],
        classes: vec![Class::new([0]); classes],
        rules: vec![Rule {
            people: Vec::from_iter(is_personal.then_some(0)),
            sets: Vec::from_iter((!is_personal).then(|| (0..classes).collect())),
            windows: (0..DAYS).map(|day| Window::across([day], 0..PERIODS)).collect(),
            ..rule
        }],
        ..School::default()
    }
}

fn load(least: usize, most: usize) -> Load {
    Load { least, most, may_be_empty: true, counts_periods: false }
}

fn share(least: usize, most: usize) -> Share {
    Share { least, most, may_be_empty: true }
}

#[test]
fn upper_limits_bear_on_a_part_of_their_classes() {
    let kinds: [Kind; 24] = [
        Apart { least: 1, most: ANY }.into(),
        AtOnce { least: 0, most: 1, may_be_empty: false }.into(),
        Attendance { least: 0, most: 1 }.into(),
        Closed.into(),
        Disjoint.into(),
        Distance { least: 1, most: ANY }.into(),
        Edge { is_last: true }.into(),
        FewRooms { most: 1 }.into(),
        load(0, 1).into(),
        Occupy { least: 0, most: 1 }.into(),
        Order { only_within_a_day: false }.into(),
        Pause { least: 1 }.into(),
        Rest { least: 1 }.into(),
        Rooms { is_home: false, real_rooms: Vec::new() }.into(),
        Run { most: 1 }.into(),
        SameRoom.into(),
        share(0, 1).into(),
        Span { most: 1, one_spare: false }.into(),
        Streak { length: 2, step: 1, most: 0 }.into(),
        Times { only_starts: false, keeps_out: true }.into(),
        Together { day: true, period: false }.into(),
        Touch.into(),
        Travel { between_buildings: true, limit: TravelLimit::Each(1) }.into(),
        Variety { most: 1 }.into(),
    ];
    for kind in kinds {
        let school = school(3, kind.clone());
        assert!(Excerpt::new(&school, &[0, 1]).musts().contains(&Must::Rule(0)), "{kind:?}");
    }
}

#[test]
fn lower_limits_bear_only_on_all_of_their_classes() {
    let kinds: [Kind; 6] = [
        AtOnce { least: 1, most: ANY, may_be_empty: true }.into(),
        Attendance { least: 1, most: ANY }.into(),
        load(2, ANY).into(),
        Occupy { least: 1, most: ANY }.into(),
        share(2, ANY).into(),
        Starts { least: 1, most: ANY }.into(),
    ];
    for kind in kinds {
        let school = school(3, kind.clone());
        let bears_on = |classes| Excerpt::new(&school, classes).musts().contains(&Must::Rule(0));
        assert!(bears_on(&[0, 1, 2]) && !bears_on(&[0, 1]), "{kind:?}");
    }
}

#[test]
fn a_rule_that_excuses_breaks_is_never_cited_without_them() {
    let kinds: [Kind; 4] = [
        EarlyStart { most_late: 0 }.into(),
        Gaps { least: 0, most: 0, in_all: true, one_spare: false }.into(),
        Lag { least: 0, most: 0 }.into(),
        Sequence { in_order: true }.into(),
    ];
    let cites_breaks = |kind: Kind| {
        let mut school = school(2, kind);
        school.week.breaks.push(Slot { day: 0, period: 0 });
        Excerpt::new(&school, &[0, 1]).with_time_off(&[Must::Rule(0)]).contains(&Must::Breaks)
    };
    assert_eq!(kinds.map(cites_breaks), [true; 4]);
    assert!(!cites_breaks(load(0, 1).into()));
}

#[test]
fn a_load_beyond_a_limit_is_counted() {
    let needed = DAYS * PERIODS;
    for (kind, allowed) in [
        (Kind::from(load(0, 2)), DAYS * 2),
        (Run { most: 2 }.into(), DAYS * 5),
        (Span { most: 3, one_spare: false }.into(), DAYS * 3),
        (Attendance { least: 0, most: 2 }.into(), 2 * PERIODS),
    ] {
        let found = find_obstacle(&Problem::new(school(needed, kind)).unwrap());
        assert_eq!(
            found,
            Some(Obstacle::BeyondLimits { person: 0, needed, allowed, of_some: false })
        );
    }
}

#[test]
fn closed_periods_end_a_run() {
    assert_eq!(
        Ceiling::InARow(2).most_among([0b1_1011_1110, 0, 0b101].into_iter()),
        Some(4 + 2 + 2)
    );
    assert_eq!(Ceiling::InARow(2).most_among([u32::MAX].into_iter()), Some(22));
}

#[test]
fn opposite_orders_are_a_circle() {
    let is_circle = |kind: Kind| {
        let mut school = school(2, kind.clone());
        let rule = |[one, other]: [usize; 2]| Rule {
            sets: vec![vec![one], vec![other]],
            ..Rule::new(kind.clone())
        };
        school.rules = vec![rule([0, 1]), rule([1, 0])];
        matches!(find_obstacle(&Problem::new(school).unwrap()), Some(Obstacle::Circle { .. }))
    };
    for is_binding in [true, false] {
        assert_eq!(is_circle(Order { only_within_a_day: !is_binding }.into()), is_binding);
        assert_eq!(is_circle(Sequence { in_order: is_binding }.into()), is_binding);
    }
}

#[test]
fn a_split_course_is_kept_from_periods_that_no_good_start_reaches() {
    let periods = |shortest| {
        let mut school = school(2, Openings { shortest, longest: ANY });
        let split = Some(Split { course: 0, longest: 2 });
        school.classes.iter_mut().for_each(|class| class.split = split);
        school.rules[0].windows = [Window::across(0..DAYS, 0..1)].into();
        Problem::new(school).unwrap().model().times(0).count()
    };
    assert_eq!([periods(1), periods(2)], [DAYS * 2, DAYS * PERIODS]);
}

#[test]
fn the_least_deviation_is_that_of_an_even_spread() {
    let least = |mut school: School| {
        school.rules[0].strength = Strength::Wish(POINT);
        let problem = Problem::new(school).unwrap();
        let rule = &problem.school().rules[0];
        rule.kind.law().least_deviation(rule.scope(), problem.model())
    };
    let apart = |least| Apart { least, most: ANY };
    assert_eq!(least(school(3, apart(1))), 0);
    assert_eq!(least(school(4, apart(2))), 2);
    // Days of 5, 5 and 4 classes.
    assert_eq!(least(school(14, apart(1))), 10 + 10 + 6);
    assert_eq!(least(school(11, share(0, 2))), 11 - DAYS * 2);

    let mut doubles = school(2, Times { only_starts: false, keeps_out: true });
    doubles.classes.iter_mut().for_each(|class| class.length = 2);
    doubles.rules[0].windows = [Window::across(0..DAYS, 0..PERIODS - 1)].into();
    assert_eq!(least(doubles), 2);
}

#[test]
fn a_looser_rule_is_one_step_wider() {
    assert_eq!(Kind::from(load(2, 4)).looser(), Some(load(1, 5).into()));
    assert_eq!(Run { most: 3 }.looser(), Some(Run { most: 4 }));
}

#[test]
fn the_bounds_hear_of_limits_on_a_day() {
    let limits = |kind: Kind| {
        let problem = Problem::new(school(3, kind)).unwrap();
        Vec::from_iter(problem.model().day_limits.iter().map(|limit| limit.most))
    };
    assert_eq!(limits(Apart { least: 1, most: ANY }.into()), [1]);
    assert_eq!(limits(Apart { least: 0, most: 1 }.into()), [0; 0]);
    assert_eq!(limits(share(0, 2).into()), [2]);
    assert_eq!(limits(Starts { least: 0, most: 2 }.into()), [2]);
}

#[test]
fn classes_that_start_together_move_as_one() {
    let units_and_suggestions = |kind: Kind, sets: &[&[usize]], strength| {
        let mut school = school(4, kind.clone());
        school.classes.iter_mut().for_each(|class| class.people.clear());
        let sets = sets.iter().map(|set| set.to_vec()).collect();
        school.rules = vec![Rule { sets, strength, ..Rule::new(kind) }];
        let problem = Problem::new(school).unwrap();
        (problem.model().units.len(), problem.model().suggested_ties.len())
    };
    let (must, wish) = (Strength::Must, Strength::Wish(POINT));
    for (day, period, strength, expected) in [
        (true, true, must, (3, 0)),
        (true, true, wish, (4, 1)),
        (true, false, wish, (4, 0)),
        (false, true, wish, (4, 0)),
    ] {
        let kind = Together { day, period }.into();
        assert_eq!(units_and_suggestions(kind, &[&[0, 1]], strength), expected);
    }
    for (in_step, strength, expected) in
        [(true, must, (2, 0)), (false, must, (4, 2)), (true, wish, (4, 2))]
    {
        let kind = Alongside { in_step }.into();
        assert_eq!(units_and_suggestions(kind, &[&[0, 1], &[2, 3]], strength), expected);
    }
}
