//! Calendars, read back with the `ical` crate. `tests/office.spec.js` expands their recurrences.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use ical::parser::ical::component::IcalCalendar;
use slotwise_document::bulletin::Bulletin;
use slotwise_document::{Member, Owner, School};
use slotwise_formats::calendar::Calendars;

use super::{bulletin, placed};

const NOW: u64 = 1_800_000_000;
const LESSONS: &str = "Maths 7A Lind 1.1 3.2 \n Art 7B Sato 2.1";

type Event = HashMap<String, String>;

fn written(school: &School, owner: Option<Owner>) -> Result<String, String> {
    Calendars::new(&bulletin(school), NOW)?.write(owner)
}

fn parsed(text: &str) -> IcalCalendar {
    assert!(text.split("\r\n").all(|line| line.len() <= 75 && !line.contains('\n')));
    ical::IcalParser::new(text.as_bytes()).next().unwrap().unwrap()
}

/// A property that is repeated has its values joined by spaces.
fn events(text: &str) -> Vec<Event> {
    let fields = |event: ical::parser::ical::component::IcalEvent| {
        let mut fields = Event::new();
        for field in event.properties {
            let value = field.value.unwrap();
            fields
                .entry(field.name)
                .and_modify(|all| *all += &format!(" {value}"))
                .or_insert(value);
        }
        fields
    };
    parsed(text).events.into_iter().map(fields).collect()
}

fn column(text: &str, name: &str) -> Vec<String> {
    events(text).iter().map(|event| event.get(name).cloned().unwrap_or_default()).collect()
}

fn everyones(school: &School, name: &str) -> Vec<String> {
    column(&written(school, None).unwrap(), name)
}

#[test]
fn lessons_recur_through_the_term_but_not_on_holidays() {
    let mut school = placed(LESSONS);
    school.term.holidays = vec!["2027-03-15".into(), "2027-03-23..2027-03-31".into()];
    assert_eq!(
        everyones(&school, "DTSTART"),
        ["20270322T090000", "20270317T100000", "20270316T090000"]
    );
    assert_eq!(everyones(&school, "DTEND")[0], "20270322T094500");
    assert_eq!(everyones(&school, "RRULE")[..2], ["FREQ=WEEKLY;COUNT=3", "FREQ=WEEKLY;COUNT=4"]);
    assert_eq!(
        everyones(&school, "EXDATE")[..2],
        ["20270329T090000", "20270324T100000 20270331T100000"]
    );
}

#[test]
fn a_time_zone_comes_with_its_changes() {
    let mut school = placed(LESSONS);
    school.term.time_zone = "europe/berlin".into();
    let text = written(&school, None).unwrap();
    assert!(text.contains("DTSTART;TZID=Europe/Berlin:20270315T090000"));
    let last = parsed(&text).timezones[0].transitions.pop().unwrap();
    let values = Vec::from_iter(last.properties.into_iter().filter_map(|field| field.value));
    assert_eq!(values, ["20270328T020000", "+0100", "+0200", "CEST"]);
}

#[test]
fn terms_and_schools_share_no_uid() {
    let (school, mut later) = (placed(LESSONS), placed(LESSONS));
    Rc::make_mut(&mut later.records).issued =
        Calendars::new(&bulletin(&school), NOW).unwrap().issued;
    (later.term.from, later.term.until) = ("2027-04-12".into(), "2027-06-01".into());
    let other = Bulletin::of_stored("Riverside", &school).unwrap();
    let others = column(&Calendars::new(&other, NOW).unwrap().write(None).unwrap(), "UID");
    let all = [everyones(&school, "UID"), everyones(&later, "UID"), others].concat();
    assert_eq!(HashSet::<String>::from_iter(all).len(), 9);
}

#[test]
fn a_later_calendar_moves_and_cancels() {
    let first = bulletin(&placed(LESSONS));
    let first = Calendars::new(&first, NOW).unwrap();
    let before = first.write(None).unwrap();
    let mut school = placed("Maths 7A Lind 5.4");
    school.groups.push(Member::named("7B"));
    school.professors.push(Member::named("Sato"));
    let without_records = bulletin(&school);
    Rc::make_mut(&mut school.records).issued = first.issued;
    school.term.from = "2027-03-16".into();
    let with_records = bulletin(&school);

    let mut from_file = Calendars::new(&without_records, NOW + 1).unwrap();
    from_file.supersede(&before);
    let from_records = Calendars::new(&with_records, NOW + 1).unwrap();
    for later in [&from_file, &from_records] {
        let after = later.write(None).unwrap();
        assert_eq!(column(&after, "UID"), column(&before, "UID"));
        assert_eq!(column(&after, "STATUS"), ["CONFIRMED", "CANCELLED", "CANCELLED"]);
        assert_eq!(column(&after, "DTSTART")[0], "20270319T120000");
        let sequence = |text| column(text, "SEQUENCE")[0].parse::<i32>().unwrap();
        assert!(sequence(&after) > sequence(&before));
    }
    let satos = from_records.write(Some(Owner::Professor(1))).unwrap();
    assert_eq!(column(&satos, "UID"), column(&before, "UID")[2..]);
}

#[test]
fn a_week_starts_where_its_names_or_the_user_say() {
    let mut school = placed(LESSONS);
    let first_monday = |school: &School| everyones(school, "DTSTART")[0][..8].to_owned();
    school.week.days = ["الأحد", "الاثنين", "الثلاثاء"].map(String::from).into();
    assert_eq!(first_monday(&school), "20270321");
    school.week.days = ["One", "Two", "Three"].map(String::from).into();
    assert_eq!(first_monday(&school), "20270315");
    assert!(school.assumptions().concat().contains("taken as Monday"));
    school.set_weekdays(&["Sat".into()]).unwrap();
    assert_eq!((first_monday(&school), &school.term.weekdays), ("20270320".into(), &vec![5, 6, 0]));
}

#[test]
fn a_week_of_holidays_can_be_neither_a_nor_b() {
    let mut school = placed("Maths 7A Lind 1.1");
    Rc::make_mut(&mut school.courses[0]).week = "A".into();
    school.term.holidays.push("2027-03-22..2027-03-28".into());
    assert_eq!(everyones(&school, "RRULE"), ["FREQ=WEEKLY;INTERVAL=2;COUNT=2"]);
    school.term.skips_holiday_weeks = true;
    assert_eq!(everyones(&school, "RRULE"), ["FREQ=WEEKLY;COUNT=4"]);
    assert_eq!(everyones(&school, "EXDATE"), ["20270322T090000 20270329T090000"]);
    school.term.starts_in_week_b = true;
    assert_eq!(everyones(&school, "DTSTART"), ["20270329T090000"]);
}

#[test]
fn names_stay_text() {
    let mut school = placed(LESSONS);
    school.professors[0].name = "Lind; Jr,\r\nEND:VEVENT".into();
    let bulletin =
        Bulletin::of_stored(&format!("A,B;\nMETHOD:CANCEL{}", "é".repeat(60)), &school).unwrap();
    let text = Calendars::new(&bulletin, NOW).unwrap().write(None).unwrap();
    assert!(column(&text, "SUMMARY")[0].ends_with("Lind\\; Jr\\,\\nEND:VEVENT"), "{text}");
    let head: Event =
        parsed(&text).properties.into_iter().map(|it| (it.name, it.value.unwrap())).collect();
    assert_eq!(head["X-WR-CALNAME"], format!("A\\,B\\; METHOD:CANCEL{}", "é".repeat(60)));
    assert!(head["PRODID"].starts_with("-//Slotwise//") && !head.contains_key("METHOD"));
}

#[test]
fn what_cannot_be_a_calendar_is_refused_with_the_reason() {
    let refusal = |edit: fn(&mut School)| {
        let mut school = placed(LESSONS);
        school.professors.push(Member::named("Idle"));
        edit(&mut school);
        written(&school, Some(Owner::Professor(2))).unwrap_err()
            + &written(&school, None).err().unwrap_or_default()
    };
    for (why, words) in [
        (refusal(|_| {}), "Idle has no lessons"),
        (
            refusal(|it| it.term.holidays.push("2027-01-01..2027-12-31".into())),
            "outside the holidays",
        ),
        (refusal(|it| it.term.holidays.push("2027-03-20..2027-03-19".into())), "ends before"),
        (refusal(|it| it.term.holidays.push("Easter".into())), "\"Easter\" is not a date"),
        (refusal(|it| it.term.until = "2027-03-14".into()), "before it starts"),
        (refusal(|it| it.term.until = "2099-03-14".into()), "520"),
        (refusal(|it| it.term.from = "2027-02-30".into()), "not a date"),
        (refusal(|it| it.term.time_zone = "Mars/Olympus".into()), "not a time zone"),
        (refusal(|it| it.term.weekdays = vec![0; 6]), "one Monday too many"),
    ] {
        assert!(why.contains(words), "{why}");
    }
}

#[test]
fn a_record_of_endless_earlier_events_is_refused() {
    let mut school = placed(LESSONS);
    let mut issued = Calendars::new(&bulletin(&school), NOW).unwrap().issued;
    issued.courses[0].groups = vec![0; 20_000];
    issued.courses[0].count = usize::MAX;
    Rc::make_mut(&mut school.records).issued = issued;
    assert!(written(&school, None).unwrap_err().contains("64 MiB"));
}
