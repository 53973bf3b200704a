//! Editing a document, and turning it into a problem.

use std::rc::Rc;

use slotwise_core::timetable::{Slot, SpreadRule, find_obstacle};
use slotwise_document::compile::{self, Who};
use slotwise_document::mistake::{CourseField, Place};
use slotwise_document::{ClassState, Content, Course, Kind, Member, Row, School};
use slotwise_formats::contest;

fn school() -> School {
    match contest::read(Kind::Timetable, "2 2 5\n1 2\n0 7\n") {
        Ok(Content::Timetable(school)) => *school,
        _ => unreachable!(),
    }
}

fn counts(school: &School) -> Vec<&str> {
    school.courses.iter().map(|course| course.count.as_str()).collect()
}

fn places(content: &Content) -> Vec<Place> {
    compile::mistakes(content).into_iter().map(|mistake| mistake.place).collect()
}

#[test]
fn removing_a_person_takes_their_courses_along() {
    let mut school = school();
    school.insert_professors(0, 1);
    school.remove_groups(0..1);
    assert_eq!(school.courses, [Rc::new(Course::simple(0, 2, "7"))]);
    assert_eq!(school.professor_names(&[0, 1]), "Professor 3 + Professor 1");
}

#[test]
fn slots_and_pins_follow_their_day_and_period() {
    let mut school = school();
    school.week.breaks = vec![Slot { day: 0, period: 3 }, Slot { day: 2, period: 3 }];
    let pin = |day, period| ClassState {
        pinned_day: Some(day),
        pinned_period: Some(period),
        ..ClassState::default()
    };
    Rc::make_mut(&mut school.courses[1]).classes = vec![pin(0, 1), pin(4, 1)];
    school.remove_days(0..1);
    school.insert_periods(1, 2);
    assert_eq!(school.week.breaks, [Slot { day: 1, period: 5 }]);
    assert_eq!(school.courses[1].classes, [ClassState::default(), pin(3, 3)]);
    assert_eq!((school.day_name(0), school.period_name(8)), ("Tue".into(), "9".into()));
}

#[test]
fn a_matrix_cell_adjusts_all_its_courses() {
    let mut school = school();
    school.courses.push(Rc::new(Course { subject: "Art".into(), ..Course::simple(0, 1, "3") }));
    school.set_classes(0, 1, "9");
    assert_eq!(counts(&school), ["1", "2", "7", "7"]);
    school.set_classes(0, 1, "1");
    school.set_classes(0, 0, "");
    school.set_classes(1, 0, "x");
    assert_eq!(counts(&school), ["1", "7", "0", "x"]);
    let place = Place::Course { course: 3, field: CourseField::Count };
    assert_eq!(places(&Content::Timetable(Box::new(school))), [place]);
}

#[test]
fn subgroups_are_the_people_and_inherit_absences() {
    let mut school = school();
    let away = vec![Slot { day: 1, period: 2 }];
    school.groups.push(Member {
        name: "Year".into(),
        parts: vec![1, 0],
        unavailable: away.clone(),
        ..Member::default()
    });
    school.courses.push(Rc::new(Course { length: "2+1".into(), ..Course::simple(2, 0, "3") }));
    school.spread_evenly = true;
    let plan = compile::timetable(&school).unwrap();
    let model = plan.problem.school();
    assert_eq!(plan.people, [Who::Group(0), Who::Group(1), Who::Professor(0), Who::Professor(1)]);
    assert_eq!(model.people[1].unavailable, away);
    let joint: Vec<_> = model.classes[10..].iter().map(|c| (c.people.len(), c.length)).collect();
    assert_eq!(joint, [(3, 2), (3, 1), (3, 1)]);
    let rules: Vec<_> = model.spreads.iter().map(|spread| spread.rule).collect();
    assert_eq!(rules, [1, 2, 1].map(SpreadRule::AtMostPerDay));

    let starts: Vec<_> = (0..13).map(|at| Some(Slot { day: at % 6, period: at / 6 })).collect();
    let starts = slotwise_core::timetable::Timetable::without_rooms(starts);
    school.store_timetable(&plan, &starts);
    assert_eq!(compile::timetable(&school).unwrap().stored, starts);
}

#[test]
fn an_even_spread_counts_only_the_days_that_people_can_come() {
    let mut school = School { spread_evenly: true, ..school() };
    school.courses = vec![Rc::new(Course::simple(0, 0, "6"))];
    let rule =
        |school: &School| compile::timetable(school).unwrap().problem.school().spreads[0].rule;
    school.professors[0].unavailable = (1..7).map(|period| Slot { day: 4, period }).collect();
    assert_eq!(rule(&school), SpreadRule::AtMostPerDay(1));
    school.week.breaks.push(Slot { day: 4, period: 0 });
    assert_eq!(rule(&school), SpreadRule::AtMostPerDay(2));
}

#[test]
fn circles_namesakes_and_wrong_times_are_mistakes() {
    let mut school = school();
    school.professors[1].name = "Professor 1".into();
    school.groups[0].parts = vec![1];
    school.groups[1].parts = vec![1];
    school.week.periods[2].start = "9:75".into();
    let expected = [Place::Period(2), Place::Professor(1), Place::Group(1)];
    assert_eq!(places(&Content::Timetable(Box::new(school))), expected);
}

#[test]
fn a_dance_takes_any_two_roles_and_passes_over_blank_rows() {
    let Ok(Content::Dance(mut sheet)) = contest::read(Kind::Dance, "0 0 1") else { panic!() };
    let row = |role: &str, bid: &str| {
        Rc::new(Row { name: String::new(), cells: vec![role.into(), bid.into()] })
    };
    sheet.rows = vec![row("Öl", "2,5 €"), row("", ""), row("Tea", "-"), row("öl", "3")];
    let plan = compile::dance(&sheet).unwrap();
    assert_eq!((&plan.rows[..], plan.problem.bid(0, 0)), (&[0, 3, 2][..], Some(250)));
    assert_eq!(plan.money(550), "€5.50");

    sheet.rows.extend([row("Tea", "$1"), row("Tee", "1")]);
    let cell = |row, column| Place::Cell { sheet: 0, row: Some(row), column: Some(column) };
    assert_eq!(places(&Content::Dance(sheet)), [cell(4, 1), cell(5, 0)]);
}

#[test]
fn swapping_twice_changes_nothing() {
    for (kind, text, swapped) in [
        (Kind::Timetable, "1 2 5\n1 2\n", "2 1 5\n1\n2\n"),
        (Kind::Seating, "2 1 0\n1 2\n-1\n", "1 2 0\n1\n2\n-1\n"),
        (Kind::Socks, "1 2\n1 2\n", "2 1\n1\n2\n"),
    ] {
        let mut content = contest::read(kind, text).unwrap();
        content.transpose();
        assert_eq!(Ok(&content), contest::read(kind, swapped).as_ref());
        content.transpose();
        assert_eq!(Ok(content), contest::read(kind, text));
    }
}

#[test]
fn an_impossible_school_says_who_what_and_by_how_much() {
    let explain = |change: &dyn Fn(&mut School)| {
        let mut school = school();
        change(&mut school);
        let plan = compile::timetable(&school).unwrap();
        let mistake = plan.explain_obstacle(&school, &find_obstacle(&plan.problem).unwrap());
        (mistake.message, mistake.place)
    };
    assert_eq!(
        explain(&|school| school.set_classes(0, 0, "41")),
        ("Group 1 has 43 lessons but only 42 free periods.".into(), Place::Group(0)),
    );
    let one_room = |school: &mut School| {
        school.set_classes(0, 0, "36");
        school.rooms = "1".into();
    };
    assert_eq!(
        explain(&one_room),
        ("45 lessons need at least 2 rooms, but the school has 1 room.".into(), Place::Rooms),
    );
    let (message, place) = explain(&|s| Rc::make_mut(&mut s.courses[2]).per_day = "1".into());
    assert!(
        message.contains("at most 1 lesson a day. That leaves space for 6 of its 7"),
        "{message}"
    );
    assert_eq!(place, Place::Course { course: 2, field: CourseField::PerDay });
}
