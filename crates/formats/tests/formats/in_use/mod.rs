//! The timetable in use: calendars, paper, versions and cover.

mod calendar;
mod cover;
mod paper;
mod versions;

use std::rc::Rc;

use slotwise_core::timetable::Slot;
use slotwise_document::bulletin::Bulletin;
use slotwise_document::{ClassState, Course, Member, School};

/// Lines of `subject groups teachers starts…`, with starts such as `1.3` for Monday's third period.
/// The term is the four weeks from Monday 15 March 2027.
fn placed(lines: &str) -> School {
    fn indices(members: &mut Vec<Member>, names: &str) -> Vec<usize> {
        let index = |name| {
            members.iter().position(|member| member.name == name).unwrap_or_else(|| {
                members.push(Member::named(name));
                members.len() - 1
            })
        };
        names.split('+').map(index).collect()
    }
    let mut school = School::default();
    for line in lines.trim().lines() {
        let words = Vec::from_iter(line.split_whitespace());
        let class = |start: &&str| {
            let (day, period) = start.split_once('.').unwrap();
            let [day, period] = [day, period].map(|number| number.parse::<usize>().unwrap() - 1);
            ClassState { start: Some(Slot { day, period }), ..ClassState::default() }
        };
        school.courses.push(Rc::new(Course {
            subject: words[0].into(),
            groups: indices(&mut school.groups, words[1]),
            professors: indices(&mut school.professors, words[2]),
            count: (words.len() - 3).to_string(),
            classes: words[3..].iter().map(class).collect(),
            ..Course::default()
        }));
    }
    (school.term.from, school.term.until) = ("2027-03-15".into(), "2027-04-11".into());
    school
}

fn bulletin(school: &School) -> Bulletin {
    Bulletin::of_stored("Hillside", school).unwrap()
}
