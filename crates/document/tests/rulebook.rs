//! Finding, adding and changing rules, and the lists that they refer to.

mod common;

use std::rc::Rc;

use common::{school, sentences, solved};
use serde_json::json;
use slotwise_core::timetable::{Slot, check_timetable};
use slotwise_document::catalogue::{self, Blank, Part};
use slotwise_document::rulebook::{About, Level, Preset, folds, is_filled, lesson_choices, offers};
use slotwise_document::{Layout, Lessons, Loads, Owner, abbreviate, compile, master, rehouse};

const LIND: About = About::Owner(Owner::Professor(0));

#[test]
fn every_offer_compiles_once_its_blanks_are_filled() {
    for layout in [Layout::Days, Layout::HalfDays, Layout::Terms { days: 3 }] {
        let mut school = school(json!({}));
        school.week.layout = layout;
        let choices = lesson_choices(&school);
        let abouts =
            [LIND, About::Owner(Owner::Room(1)), About::Subject("Art".into()), About::Course(1)];
        for about in abouts.iter().map(Some).chain([None]) {
            for (turn, offer) in offers(&school, about).into_iter().enumerate() {
                let (entry, mut rule) = (catalogue::entry(&offer.rule.kind).unwrap(), offer.rule);
                for part in entry.parts() {
                    let (Part::Blank(blank), choice) =
                        (part, choices[turn % choices.len()].clone())
                    else {
                        continue;
                    };
                    match blank {
                        _ if is_filled(entry, &rule, blank) => {}
                        Blank::Times => rule.times.push(Slot { day: 0, period: 0 }),
                        Blank::Rooms => rule.rooms.push(0),
                        Blank::First => rule.lessons[0] = choice,
                        Blank::Last => rule.lessons[1] = choice,
                        _ => rule.lessons.extend([choice, Lessons::CourseOf(5)]),
                    }
                    assert!(is_filled(entry, &rule, blank), "{}", offer.label);
                }
                let school =
                    slotwise_document::School { rules: vec![Rc::new(rule)], ..school.clone() };
                compile::timetable(&school).expect(&offer.label);
                assert!(
                    about.is_none_or(|about| about.rules(&school) == [0]) || entry.has_blank("who"),
                    "{}",
                    offer.label
                );
            }
        }
    }
    let menu = offers(&school(json!({})), None);
    assert_eq!(menu.iter().take_while(|offer| offer.is_common).count(), 18);
    assert_eq!(menu[0].label, "A teacher or group has at most … gaps a week");
    assert_eq!(
        catalogue::entry("most-gaps-a-week").unwrap().twin().unwrap().key,
        "most-gaps-a-day"
    );
}

#[test]
fn presets_switch_on_and_off_without_loss() {
    let plain = school(json!({}));
    for preset in Preset::ALL {
        let mut school = plain.clone();
        preset.toggle(&mut school);
        assert_eq!(
            Preset::ALL.map(|other| other.is_on(&school)),
            Preset::ALL.map(|other| other == preset)
        );
        solved(&school);
        let on = school.clone();
        preset.toggle(&mut school);
        assert!(!preset.is_on(&school) && (school == plain || preset == Preset::Lunch));
        preset.toggle(&mut school);
        assert_eq!(school, on);
    }

    let mut adjusted = plain;
    Preset::FewGaps.toggle(&mut adjusted);
    Rc::make_mut(&mut adjusted.rules[0]).number = 5;
    Preset::FewGaps.toggle(&mut adjusted);
    assert!(adjusted.rules[0].off && adjusted.rules[0].number == 5);
}

#[test]
fn lunch_goes_in_the_long_pause_and_takes_no_number() {
    let mut school = school(json!({}));
    school.week.periods[4].end = "12:30".into();
    school.week.periods[5].start = "13:15".into();
    Preset::Lunch.toggle(&mut school);
    let names = Vec::from_iter(school.week.periods.iter().map(|period| &*period.name));
    assert_eq!(names, ["1", "2", "3", "4", "5", "Lunch", "6", "7"]);
    assert_eq!((&*school.week.periods[5].start, school.week.breaks.len()), ("12:30", 6));
}

#[test]
fn painted_times_read_back_and_bind_at_their_level() {
    let week = Vec::from_iter((0..42).map(|at| Slot { day: at / 7, period: at % 7 }));
    let lab =
        json!([{"kind": "room", "lessons": [{"matching": {"subject": "Art"}}], "rooms": [0]}]);
    let plain = school(json!({ "rules": lab }));
    for about in [Owner::Professor(1), Owner::Group(0), Owner::Room(0)]
        .map(About::Owner)
        .into_iter()
        .chain([About::Subject("Art".into())])
    {
        let mut school = plain.clone();
        about.paint(&mut school, &week, Level::Cannot);
        about.paint(&mut school, &week[35..], Level::RatherNot);
        let mut times = about.times(&school);
        times.sort();
        let level = |slot: &Slot| if slot.day < 5 { Level::Cannot } else { Level::RatherNot };
        assert!(times.into_iter().eq(week.iter().map(|slot| (*slot, level(slot)))), "{about:?}");

        let (plan, timetable) = solved(&school);
        assert!(timetable.starts[4..].iter().all(|start| start.unwrap().day == 5), "{about:?}");
        assert!(check_timetable(&plan.problem, &timetable).penalty > 0, "{about:?}");
        about.paint(&mut school, &week, Level::Free);
        assert_eq!(school, plain);
    }
}

#[test]
fn a_rule_about_a_course_follows_its_count_and_goes_with_it() {
    let mut school = school(json!({}));
    About::Course(2).set_rooms(&mut school, vec![1, 2]);
    LIND.set_rooms(&mut school, vec![0]);
    Rc::make_mut(&mut school.courses[2]).count = "3".into();
    assert_eq!(
        sentences(&school),
        ["Art for 7A with Sato: in one of Hall and Attic", "Lind is at home in Lab"]
    );
    assert!(solved(&school).1.bookings[6].as_ref().unwrap().room > 0);
    assert_eq!(
        [About::Course(2), About::Course(0), LIND].map(|about| about.rules(&school)),
        [vec![0], vec![], vec![1]]
    );

    school.remove_rooms(0..2);
    assert_eq!(sentences(&school), ["Art for 7A with Sato: in Attic"]);
    school.remove_courses(2..3);
    assert_eq!(school.rules, []);
}

#[test]
fn rules_follow_a_subject() {
    let mut school = school(json!({}));
    About::Subject("Art".into()).set_rooms(&mut school, vec![1]);
    assert!(school.rename_subject(1, "Maths").unwrap_err().contains("already"));
    school.rename_subject(1, "Drawing").unwrap();
    assert_eq!(
        (&*school.courses[2].subject, &*sentences(&school)[0]),
        ("Drawing", "Drawing lessons: in Hall")
    );
    school.remove_subjects(1..2);
    assert_eq!((&*school.courses[2].subject, school.rules.len()), ("", 0));
}

#[test]
fn many_like_rules_are_one_line() {
    let days = |who| json!({"kind": "most-days", "who": who, "number": 4});
    let mut rules = vec![days(json!({"teacher": 0})); 5];
    rules.insert(1, days(json!("every_teacher")));
    rules.extend(vec![days(json!({"group": 0})); 2]);
    let lines = folds(&school(json!({ "rules": rules })), &Vec::from_iter(0..8));
    assert_eq!(lines, [vec![0, 2, 3, 4, 5], vec![1], vec![6], vec![7]]);
}

#[test]
fn two_splits_of_a_group_cross_and_still_take_one_row() {
    let mut school = school(json!({}));
    school.split_group(0, "French / German").unwrap();
    school.split_group(0, "set 1/ set 2 /set 3").unwrap();
    assert!(school.split_group(0, "French / Greek").unwrap_err().contains("already"));
    assert!(school.split_group(1, "French").unwrap_err().contains("two parts"));
    let smallest = school.smallest_parts();
    let named = |name| school.groups.iter().position(|group| group.name == name).unwrap();
    assert_eq!(
        ["7A", "7A French", "7A set 2", "7A German set 3"].map(|name| smallest[named(name)].len()),
        [6, 3, 2, 1]
    );
    assert_eq!(
        school.group_tree()[..3],
        [(0, 0), (named("7A French"), 1), (named("7A French set 1"), 2)]
    );

    let french = named("7A French");
    Rc::make_mut(&mut school.courses[2]).groups = vec![french];
    Rc::make_mut(&mut school.courses[2]).length = "3+1".into();
    assert_eq!(Loads::of(&school).groups[..4], [12, 4, 12, 4]);
    let plan = compile::timetable(&school).unwrap();
    assert_eq!(master::group_rows(&school, &plan), [Owner::Group(0), Owner::Group(1)]);
}

#[test]
fn a_year_is_shown_as_its_forms() {
    let school =
        school(json!({"groups": [{"name": "7A"}, {"name": "7B"}, {"name": "7", "parts": [0, 1]}]}));
    let plan = compile::timetable(&school).unwrap();
    assert_eq!(master::group_rows(&school, &plan), [Owner::Group(0), Owner::Group(1)]);
}

#[test]
fn a_lesson_changes_room_unless_a_must_forbids_it() {
    let room = |ids, rooms| json!({"kind": "room", "lessons": [{"ids": ids}], "rooms": rooms});
    let together = json!({"kind": "same-start", "lessons": [{"ids": [3, 5]}]});
    let school = school(json!({"rules": [room(json!([3, 5]), json!([0, 1])), together]}));
    let (plan, timetable) = solved(&school);
    let rehoused = |class, room| rehouse::rehouse(&school, &plan, &timetable, class, room);
    let room_of = |timetable: &slotwise_core::timetable::Timetable, class| {
        timetable.booking(class).unwrap().room
    };

    let swapped = compile::timetable(&rehoused(2, room_of(&timetable, 4)).unwrap()).unwrap().stored;
    assert_eq!(
        [2, 4].map(|class| room_of(&swapped, class)),
        [4, 2].map(|class| room_of(&timetable, class))
    );
    assert!(rehoused(2, 2).unwrap_err().contains("in one of Lab and Hall"));
    assert_eq!(
        sentences(&rehoused(0, 2).unwrap())[2],
        "Maths for 7A with Lind (lesson 1): in Attic"
    );
}

#[test]
fn short_names_are_made_where_none_is_typed() {
    let names =
        ["Art", "Mathematics", "Professor 12", "Anna de Vries", "7A French", "数学と理科の時間"];
    assert_eq!(
        names.map(|name| abbreviate(name, "")),
        ["Art", "Math", "P12", "AnVr", "7A Fr", "数学と理"]
    );
    assert_eq!(abbreviate("Mathematics", "Ma"), "Ma");
    assert_eq!(abbreviate("Science (lab)", ""), "Scla");
    assert_eq!(abbreviate("اللغة العربية", ""), "لغعر");
}

#[test]
fn a_rule_about_several_things_outlives_one_of_them() {
    let sets = json!([{"matching": {"subject": "Art"}}, {"matching": {"subject": "Maths"}}, {"matching": {"teacher": 1}}]);
    let mut school = school(json!({"rules": [{"kind": "room", "lessons": sets, "rooms": [0]}]}));
    school.remove_subjects(1..2);
    school.remove_professors(1..2);
    assert_eq!(sentences(&school), ["Maths lessons: in Lab"]);
}

#[test]
fn a_lesson_that_is_named_twice_need_not_follow_itself() {
    let sets = json!([{"ids": [1]}, {"ids": [1, 5]}]);
    solved(&school(json!({"rules": [{"kind": "side-by-side", "lessons": sets}]})));
}

#[test]
fn a_morning_break_is_not_lunch() {
    let mut school = school(json!({}));
    school.week.breaks = (0..6).map(|day| Slot { day, period: 1 }).collect();
    assert!(!Preset::Lunch.is_on(&school));
}

#[test]
fn a_second_change_of_room_replaces_the_wish_of_the_first() {
    let mut school =
        school(json!({"rules": [{"kind": "home-room", "who": {"group": 1}, "rooms": [0]}]}));
    let (mut plan, mut timetable) = solved(&school);
    for (room, rules) in [(1, 2), (2, 2), (0, 1)] {
        school = rehouse::rehouse(&school, &plan, &timetable, 2, room).unwrap();
        plan = compile::timetable(&school).unwrap();
        timetable = plan.stored.clone();
        assert_eq!(
            (school.rules.len(), check_timetable(&plan.problem, &timetable).penalty),
            (rules, 0)
        );
    }
}

#[test]
fn a_week_without_periods_still_has_a_menu() {
    let mut school = school(json!({}));
    school.week.periods.clear();
    let hours = Vec::from_iter(offers(&school, None).iter().filter_map(|offer| offer.rule.hours));
    assert!(!hours.is_empty() && hours.iter().all(|&hours| hours == [0, 0]));
}
