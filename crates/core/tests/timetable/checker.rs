use slotwise_core::timetable::rules::{
    Clashes, Curve, FewRooms, Load, POINT, Rooms, Rule, Share, Strength,
};
use slotwise_core::timetable::*;

use crate::schools::*;

fn report(school: &School, starts: &[Slot]) -> Report {
    check(&problem(school), &starts.iter().copied().map(Some).collect::<Vec<_>>())
}

#[test]
fn breaks_and_absences_tire_but_are_not_idle() {
    let mut school = table(1, &[&[2]]);
    school.week.breaks.push(at(0, 1));
    school.people[1].unavailable.push(at(0, 2));
    let report = report(&school, &[at(0, 0), at(0, 4)]);
    assert_eq!((report.violations.len(), report.fatigue, report.idle), (0, 2 * 49, 2 + 1));
}

#[test]
fn each_broken_rule_is_named() {
    let mut school = table(1, &[&[1, 1], &[0, 1]]);
    school.week.breaks.push(at(5, 0));
    school.people[0].unavailable.push(at(4, 0));
    school.classes[2].pinned_day = Some(2);
    school.spreads.push(Spread::must([0, 2], SpreadRule::DaysApart(2)));
    let broken = |starts: &[Slot]| report(&school, starts).violations;
    let (second, third) = (at(1, 0), at(2, 0));

    assert_eq!(broken(&[at(0, 0), second, third]), []);
    assert_eq!(broken(&[at(0, 0), second]), [Violation::Unplaced { class: 2 }]);
    assert_eq!(broken(&[at(0, 7), second, third]), [Violation::OutsideDay { class: 0 }]);
    assert_eq!(broken(&[at(0, 0), second, at(3, 0)]), [Violation::PinMoved { class: 2 }]);
    assert_eq!(
        broken(&[at(5, 0), second, third]),
        [Violation::InBreak { class: 0, slot: at(5, 0) }]
    );
    assert_eq!(
        broken(&[at(4, 0), second, third]),
        [Violation::Unavailable { class: 0, person: 0, slot: at(4, 0) }]
    );
    assert_eq!(broken(&[at(3, 0), second, third]), [Violation::Spread { spread: 0 }]);
    assert_eq!(
        broken(&[at(0, 0), third, third]),
        [
            Violation::Clash { person: 3, slot: third, classes: [1, 2] },
            Violation::TooFewRooms { slot: third, classes: 2 }
        ]
    );
}

#[test]
fn a_class_must_end_within_its_day_and_start_in_its_pinned_period() {
    let mut school = table(1, &[&[1]]);
    school.classes[0].length = 3;
    school.classes[0].pinned_period = Some(4);
    let broken = |start| report(&school, &[start]).violations;
    assert_eq!(broken(at(5, 4)), []);
    assert_eq!(broken(at(5, 3)), [Violation::PinMoved { class: 0 }]);
    for outside in [at(5, 5), at(6, 4), at(0, usize::MAX)] {
        assert_eq!(broken(outside), [Violation::OutsideDay { class: 0 }]);
    }
}

#[test]
fn fatigue_and_idle_periods_are_told_for_each_person() {
    let school = table(2, &[&[2, 2]]);
    let report = report(&school, &[at(1, 1), at(1, 5), at(1, 2), at(4, 6)]);
    let days = |tuesday, friday| vec![0, tuesday, 0, 0, friday, 0];
    assert_eq!(report.fatigue_by_day, [days(49, 9), days(49, 0), days(9, 9)]);
    assert_eq!((report.idle_by_person, report.idle), (vec![2, 3, 0], 5));
}

#[test]
fn nobody_tires_in_a_school_that_is_judged_by_weights_alone() {
    let mut school = table(1, &[&[2]]);
    school.is_weighed = true;
    let report = report(&school, &[at(0, 0), at(0, 4)]);
    assert_eq!((report.fatigue, report.idle), (0, 2 * 3));
}

#[test]
fn on_parallel_days_a_group_clashes_across_days_and_a_professor_does_not() {
    let mut school = table(2, &[&[1, 1], &[0, 1]]);
    school.week.days_are_parallel = true;
    let broken = |starts: &[Slot]| report(&school, starts).violations;
    assert_eq!(broken(&[at(1, 2), at(2, 3), at(3, 3)]), []);
    assert_eq!(
        broken(&[at(2, 3), at(4, 3), at(0, 0)]),
        [Violation::Clash { person: 0, slot: at(4, 3), classes: [0, 1] }]
    );
}

#[test]
fn a_broken_spread_costs_a_point_and_a_little_for_each_further_class() {
    let mut school = table(1, &[&[4]]);
    school.spreads.push(Spread::wish([0, 1, 2, 3], SpreadRule::AtMostPerDay(1)));
    let cost = |days: [usize; 4]| {
        let report = report(&school, &[0, 1, 2, 3].map(|class| at(days[class], class)));
        (report.broken_wishes, report.penalty)
    };
    assert_eq!(cost([0, 1, 2, 3]), (vec![], 0));
    assert_eq!(cost([0, 0, 2, 3]), (vec![0], POINT));
    assert_eq!(cost([0, 0, 0, 0]), (vec![0], POINT + 2 * POINT / 100));
}

#[test]
fn a_spread_of_a_split_course_is_judged_once_it_is_whole() {
    let mut school = table(1, &[&[2]]);
    school.classes.iter_mut().for_each(|it| it.split = Some(Split { course: 0, longest: 2 }));
    school.spreads.push(Spread::must([0, 1], SpreadRule::NoShorterThan(2)));
    let broken = |starts: &[Slot]| report(&school, starts).violations;
    assert_eq!(broken(&[at(0, 0), at(0, 1)]), []);
    assert_eq!(broken(&[at(0, 0), at(0, 2)]), [Violation::Spread { spread: 0 }]);
    assert_eq!(broken(&[at(0, 0)]), [Violation::Unplaced { class: 1 }]);
}

fn none_on_monday(people: &[usize]) -> Rule {
    let kind = Load { least: 0, most: 0, may_be_empty: true, counts_periods: true };
    Rule { people: people.to_vec(), windows: [Window::across([0], 0..7)].into(), ..Rule::new(kind) }
}

#[test]
fn a_broken_rule_weighs_what_its_curve_makes_of_each_persons_deviation() {
    let starts = [at(0, 0), at(0, 1), at(0, 2), at(0, 3), at(0, 4)];
    for (curve, times) in [(Curve::Linear, 3 + 2), (Curve::Quadratic, 9 + 4), (Curve::Step, 1 + 1)]
    {
        let mut school = table(1, &[&[3, 2]]);
        let must = Rule { curve, gravity: 10, ..none_on_monday(&[1, 2]) };
        let wish = |weight| Rule { strength: Strength::Wish(weight), ..must.clone() };
        school.rules = vec![wish(0), wish(7), must];
        let report = report(&school, &starts);
        assert_eq!((report.penalty, report.infeasibility), (7 * times, 10 * times));
        assert_eq!((report.broken_rules, report.broken_for), (vec![1], vec![(1, 1), (1, 2)]));
        assert_eq!(
            report.violations,
            [1, 2].map(|at| Violation::Rule { rule: 2, person: Some(at) })
        );
    }
}

#[test]
fn a_class_outside_its_day_leaves_its_rules_unjudged() {
    let mut school = table(1, &[&[2]]);
    school.rules.push(none_on_monday(&[0]));
    let report = report(&school, &[at(0, 0), at(0, 7)]);
    assert_eq!(report.violations, [Violation::OutsideDay { class: 1 }]);
}

#[test]
fn clashes_are_weighed_but_named_only_once_and_hide_no_class() {
    let mut school = table(3, &[&[1, 1, 1]]);
    let only_the_first = Rule { sets: vec![vec![0]], gravity: 100, ..none_on_monday(&[0]) };
    school.rules = vec![Rule { people: vec![0], ..Rule::new(Clashes) }, only_the_first];
    let report = report(&school, &[at(0, 2); 3]);
    let clash = |classes| Violation::Clash { person: 0, slot: at(0, 2), classes };
    assert_eq!(
        report.violations,
        [clash([0, 1]), clash([1, 2]), Violation::Rule { rule: 1, person: Some(0) }]
    );
    assert_eq!(report.infeasibility, 2 + 100);
}

#[test]
fn the_culprits_are_those_that_break_a_rule_alone_or_else_all_its_classes() {
    let blamed = |rule: Rule| {
        let mut school = table(1, &[&[4]]);
        let windows = [Window::across([0], 0..7)].into();
        school.rules.push(Rule { sets: vec![vec![0, 1, 2, 3]], windows, ..rule });
        let starts = vec![Some(at(0, 0)), Some(at(1, 0)), Some(at(0, 1)), None];
        culprits(&problem(&school), &Timetable::without_rooms(starts), 0)
    };
    let on_monday = |least, most| Rule::new(Share { least, most, may_be_empty: false });
    assert_eq!(blamed(on_monday(0, 0)), [0, 2]);
    assert_eq!(blamed(on_monday(0, 1)), [0, 1, 2, 3]);
    assert_eq!(blamed(on_monday(1, 1)), [0, 1, 2, 3]);
}

#[test]
fn each_fault_of_a_room_is_named() {
    let mut school = table(2, &[&[1, 0], &[0, 1]]);
    school.classes[0].length = 2;
    school.classes.iter_mut().for_each(|class| class.head_count = 20);
    school.named_rooms = vec![
        Room { capacity: Some(20), unavailable: vec![at(1, 1)], ..Room::default() },
        Room { capacity: Some(19), ..Room::default() },
        Room::default(),
        Room { sets: vec![vec![0, 1], vec![0]], ..Room::default() },
    ];
    let offer = Rule::new(Rooms { is_home: false, real_rooms: Vec::new() });
    let (sets, strength) = (vec![vec![0, 1]], Strength::Wish(0));
    school.rules.push(Rule { sets, strength, rooms: vec![0, 1, 3], ..offer });
    let broken = |start, room, real_rooms: &[usize]| {
        let second = Booking { room: 0, real_rooms: Vec::new() };
        let timetable = Timetable {
            bookings: vec![Some(Booking { room, real_rooms: real_rooms.to_vec() }), Some(second)],
            ..Timetable::without_rooms(vec![Some(start), Some(at(2, 1))])
        };
        check_timetable(&problem(&school), &timetable).violations
    };

    assert_eq!(broken(at(0, 0), 0, &[]), []);
    assert_eq!(broken(at(0, 0), 3, &[0, 1]), []);
    assert_eq!(broken(at(0, 0), 1, &[]), [Violation::RoomTooSmall { class: 0, room: 1 }]);
    for room in [2, 4] {
        assert_eq!(broken(at(0, 0), room, &[]), [Violation::RoomNotOffered { class: 0, room }]);
    }
    for wrong in [&[0][..], &[1, 1], &[0, 2], &[0, 1, 1]] {
        assert_eq!(broken(at(0, 0), 3, wrong), [Violation::WrongRealRooms { class: 0, room: 3 }]);
    }
    for (room, real_rooms) in [(0, &[][..]), (3, &[1, 0])] {
        assert_eq!(
            broken(at(1, 0), room, real_rooms),
            [Violation::RoomUnavailable { class: 0, room: 0, slot: at(1, 1) }]
        );
        assert_eq!(
            broken(at(2, 0), room, real_rooms),
            [Violation::RoomClash { room: 0, slot: at(2, 1), classes: [0, 1] }]
        );
    }
}

#[test]
fn a_class_with_several_homes_may_have_only_a_room_that_all_list() {
    let mut school = table(1, &[&[1]]);
    school.named_rooms = vec![Room::default(); 3];
    let home = Rule::new(Rooms { is_home: true, real_rooms: Vec::new() });
    school.rules = [vec![0, 1], vec![1, 2]]
        .map(|rooms| Rule { sets: vec![vec![0]], rooms, ..home.clone() })
        .into();
    let is_allowed = |room| {
        let bookings = vec![Some(Booking { room, real_rooms: Vec::new() })];
        let timetable = Timetable { bookings, ..Timetable::without_rooms(vec![Some(at(0, 0))]) };
        check_timetable(&problem(&school), &timetable).violations.is_empty()
    };
    assert_eq!([0, 1, 2].map(is_allowed), [false, true, false]);
}

#[test]
fn a_room_that_does_not_exist_counts_under_no_rule() {
    let mut school = table(1, &[&[1]]);
    school.rules.push(Rule { sets: vec![vec![0]], ..Rule::new(FewRooms { most: 0 }) });
    let bookings = vec![Some(Booking { room: 0, real_rooms: Vec::new() })];
    let timetable = Timetable { bookings, ..Timetable::without_rooms(vec![Some(at(0, 0))]) };
    assert_eq!(
        check_timetable(&problem(&school), &timetable).violations,
        [Violation::RoomNotOffered { class: 0, room: 0 }]
    );
}
