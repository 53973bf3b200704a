//! A made-up secondary school: five years of six forms each.

use std::rc::Rc;

use slotwise_core::order::Order as _;
use slotwise_core::timetable::{Slot, Window};
use slotwise_document::catalogue::{IN_PARALLEL, LEAST_A_DAY};
use slotwise_document::rulebook::{About, Level, Preset};
use slotwise_document::{Course, Label, Loads, Owner, People, Row, Rule, School};

use super::empty::{LUNCH_AT_NOON, empty_school};
use crate::pages::example::sheet;
use crate::pages::timetable::editor::Roll;

const YEARS: std::ops::RangeInclusive<usize> = 7..=11;
const FIRST_WITH_OPTIONS: usize = 9;
/// The forms that have sport and options together.
const PAIRS: [[char; 2]; 3] = [['A', 'B'], ['C', 'D'], ['E', 'F']];
const OPTIONS: [&str; 2] = ["French / Spanish", "Art / Music / Computing"];
const FEWEST_PERIODS_A_DAY: usize = 5;

/// The lengths of a week's lessons, before the options begin and after.
const SUBJECTS: &str = "\
          | Short | Before    | After     | Rooms | Teachers
Maths     | Ma    | 1+1+1+1+1 | 1+1+1+1+1 |       | Okafor + Novak + Haddad + Price + Tanaka + Rossi + Berg
English   | En    | 1+1+1+1+1 | 1+1+1+1   |       | Lind + Hart + Mensah + Doyle + Kaur + Webb
Science   | Sci   | 2+1+1     |           | Labs  | Diaz + Ivanov + Chen
Biology   | Bio   |           | 1+1       | Labs  | Amari + Frost
Chemistry | Ch    |           | 2+1       | Labs  | Patel + Yilmaz + Grant
Physics   | Ph    |           | 1+1       | Labs  | Nowak + Silva
History   | Hi    | 1+1       | 1+1       |       | Sato + Blake + Cohen
Geography | Geo   | 1+1       | 1+1       |       | Moreno + Eze + Walsh
French    | Fr    | 1+1+1     | 1+1+1     | L1 + L2 + L3 + L4 | Bézier + Roux + Diallo
Spanish   | Sp    |           | 1+1+1     | L1 + L2 + L3 + L4 | Muñoz + Vega
Art       | Art   | 2         | 2+1       | Art 1 + Art 2     | Ferro + Ito + Lowe
Music     | Mu    | 1         | 2+1       | Mus 1 + Mus 2     | Weiß + Kim
Computing | IT    | 1+1       | 2+1       | IT 1 + IT 2       | Shah + Olsen + Ng
Sport     | PE    | 2+1       | 2+1       | Gym + Field       | Adeyemi + Quinn + Costa + Reid
Ethics    | Eth   | 1         | 1         |       | Jonas + Aziz";
const LABS: &str = "Lab 1 + Lab 2 + Lab 3 + Lab 4 + Lab 5 + Lab 6 + Lab 7";

/// Part-timers, with the days that they cannot do or would rather not.
const DAYS_OFF: [(&str, &[usize], Level); 6] = [
    ("Vega", &[0], Level::Cannot),
    ("Aziz", &[3, 4], Level::Cannot),
    ("Lowe", &[2], Level::Cannot),
    ("Chen", &[4], Level::Cannot),
    ("Jonas", &[0], Level::RatherNot),
    ("Ng", &[4], Level::RatherNot),
];

pub fn school() -> School {
    let mut school = empty_school(LUNCH_AT_NOON, &Preset::ALL);
    let least = Rule {
        kind: LEAST_A_DAY.into(),
        who: Some(People::EveryGroup),
        number: FEWEST_PERIODS_A_DAY,
        ..Rule::default()
    };
    school.rules.push(Rc::new(least));
    let subjects = sheet(SUBJECTS).rows;
    for subject in &subjects {
        school.subjects.push(Label {
            name: subject.name.clone(),
            short_name: subject.cells[0].clone(),
            ..Label::default()
        });
        let rooms = named(&mut school, Roll::Rooms, &subject.cells[3].replace("Labs", LABS));
        About::Subject(subject.name.clone()).set_rooms(&mut school, rooms);
    }
    for year in YEARS {
        for pair in PAIRS {
            add_pair(
                &mut school,
                &subjects,
                year >= FIRST_WITH_OPTIONS,
                pair.map(|form| format!("{year}{form}")),
            );
        }
    }
    for (name, days, level) in DAYS_OFF {
        let teacher = named(&mut school, Roll::Teachers, name)[0];
        let slots: Vec<Slot> =
            Window::across(days.iter().copied(), 0..school.week.periods.len()).slots().collect();
        About::Owner(Owner::Professor(teacher)).paint(&mut school, &slots, level);
    }
    school
}

fn add_pair(school: &mut School, subjects: &[Rc<Row>], has_options: bool, forms: [String; 2]) {
    let options = if has_options { &OPTIONS[..] } else { &[] };
    for form in &forms {
        let group = named(school, Roll::Groups, form)[0];
        let home = named(school, Roll::Rooms, &format!("R{form}"));
        About::Owner(Owner::Group(group)).set_rooms(school, home);
        options.iter().for_each(|option| _ = school.split_group(group, option));
    }
    let first = school.courses.len();
    for subject in subjects {
        let lengths = &subject.cells[1 + usize::from(has_options)];
        let sets = match &*subject.name {
            _ if lengths.is_empty() => Vec::new(),
            name if options.iter().any(|option| option.contains(name)) => {
                vec![format!("{} {name} + {} {name}", forms[0], forms[1])]
            }
            "Sport" => vec![forms.join(" + ")],
            _ => forms.to_vec(),
        };
        for groups in sets {
            let mut staff = named(school, Roll::Teachers, &subject.cells[4]);
            let loads = Loads::of(school).teachers;
            staff.order_by_key(|&teacher| loads[teacher]);
            staff.truncate(if subject.name == "Sport" { forms.len() } else { 1 });
            let course = Course {
                subject: subject.name.clone(),
                groups: named(school, Roll::Groups, &groups),
                professors: staff,
                count: lengths.split('+').count().to_string(),
                length: match &**lengths {
                    "2" => "2",
                    _ if lengths.starts_with('2') => "2+1",
                    _ => "",
                }
                .into(),
                ..Course::default()
            };
            school.courses.push(Rc::new(course));
        }
    }
    school.number_lessons();
    for option in options {
        let courses = (first..school.courses.len())
            .filter(|&course| option.contains(&school.courses[course].subject));
        let lessons = courses.filter_map(|course| About::Course(course).lessons(school)).collect();
        school.rules.push(Rc::new(Rule { kind: IN_PARALLEL.into(), lessons, ..Rule::default() }));
    }
}

/// This school is far within every limit.
fn named(school: &mut School, roll: Roll, names: &str) -> Vec<usize> {
    roll.take(school, names).unwrap_or_default()
}
