//! The Courses tab: a row for each course.

use std::ops::Range;
use std::rc::Rc;

use slotwise_document::limits;
use slotwise_document::mistake::Place;
use slotwise_document::{School, Series};

use super::list::{Heading, List};
use super::names_in;

pub struct Courses;

/// In the order of `CourseField`, and then whether the spread is a must.
const HEADINGS: &[Heading] = &[
    Heading::words("Subject", 104),
    Heading::words("Groups", 104),
    Heading::words("Professors", 104),
    Heading::number("Classes", 74),
    Heading::number("Length", 72),
    Heading::number("Most a day", 100),
    Heading::number("Days apart", 100),
    Heading::words("Must or wish", 116),
];

impl List for Courses {
    fn names(&self) -> [&'static str; 2] {
        ["Courses", "course"]
    }

    fn headings(&self) -> &'static [Heading] {
        HEADINGS
    }

    fn count(&self, school: &School) -> usize {
        school.courses.len()
    }

    fn text(&self, school: &School, row: usize, column: usize) -> String {
        let course = &school.courses[row];
        match column {
            0 => course.subject.clone(),
            1 => school.group_names(&course.groups),
            2 => school.professor_names(&course.professors),
            3 => course.count.clone(),
            4 => course.length.clone(),
            5 => course.per_day.clone(),
            6 => course.days_apart.clone(),
            _ if course.wish => "wish".into(),
            _ if course.per_day.is_empty() && course.days_apart.is_empty() => String::new(),
            _ => "must".into(),
        }
    }

    fn placeholder(&self, row: usize, column: usize) -> String {
        match column {
            0 => format!("Course {}", row + 1),
            4 => "1".into(),
            _ => String::new(),
        }
    }

    fn set(
        &self,
        school: &mut School,
        row: usize,
        column: usize,
        text: String,
    ) -> Result<(), String> {
        let course = Rc::make_mut(&mut school.courses[row]);
        match column {
            0 => course.subject = text,
            1 => course.groups = names_in(&mut school.groups, Series::Group, &text),
            2 => course.professors = names_in(&mut school.professors, Series::Professor, &text),
            3 => course.count = text,
            4 => course.length = text,
            5 => course.per_day = text,
            6 => course.days_apart = text,
            _ => {
                let typed = text.trim().to_ascii_lowercase();
                let choice = ["must", "wish"].iter().position(|word| word.starts_with(&typed));
                course.wish = choice.ok_or("Type must or wish in this column.")? == 1;
            }
        }
        limits::timetable(0, school.professors.len())
    }

    fn grow(&self, school: &mut School, count: usize) -> Result<(), String> {
        limits::at_most(count, slotwise_core::timetable::limits::CLASSES, "course")?;
        school.courses.resize(count, Rc::default());
        Ok(())
    }

    fn remove(&self, school: &mut School, rows: Range<usize>) -> Result<(), String> {
        school.courses.drain(rows);
        Ok(())
    }

    fn locate(&self, place: Place) -> Option<(usize, usize)> {
        let Place::Course { course, field } = place else { return None };
        Some((course, field as usize))
    }
}
