//! The Lessons tab: a row for each course.

use std::rc::Rc;

use slotwise_core::timetable::limits::CLASSES;
use slotwise_document::mistake::{CourseField, Place};
use slotwise_document::rulebook::About;
use slotwise_document::{Course, School, WEEK_WORDS, limits, week_word};
use yew::Html;

use super::definition::{Column, Facts, List, Outcome, Trimmings, count_in, set, shown};
use super::roll::{Roll, take_subject};

pub static COURSES: List = List {
    label: "Courses",
    noun: "course",
    columns: COLUMNS,
    count: |facts| facts.school().courses.len(),
    grow: |school, count| {
        limits::at_most(school.courses.len() + count, CLASSES, "course")?;
        school.courses.resize(school.courses.len() + count, Rc::default());
        Ok(())
    },
    remove: |school, rows| {
        school.remove_courses(rows);
        Ok(())
    },
    locate,
    tree: None,
    tab: Some(Trimmings {
        about: |_, row| About::Course(row),
        filters: &[
            ("without a teacher", |facts, row| course(facts, row).professors.is_empty()),
            ("joint", |facts, row| {
                course(facts, row).groups.len().max(course(facts, row).professors.len()) > 1
            }),
            ("with long lessons", |facts, row| {
                Some(course(facts, row).periods_a_week()) > course(facts, row).classes_a_week()
            }),
            ("fortnightly", |facts, row| course(facts, row).is_fortnightly()),
            ("with pins", |facts, row| {
                course(facts, row)
                    .classes
                    .iter()
                    .any(|it| it.pinned_day.or(it.pinned_period).is_some())
            }),
        ],
        hint: "Join several groups or teachers with +. A length of 2+1 makes the first lesson a double. With 1-2, Lessons counts periods, which Slotwise splits into singles and doubles; 2+1-2 has at least one double. 1.5 lessons are one a week and one a fortnight; Week is A, B or either. Of several rooms, each lesson gets one.",
        tools: |_, _, _| Html::default(),
    }),
};

const COLUMNS: &[Column] = &[
    Column::words(
        "Subject",
        112,
        |facts, row| course(facts, row).subject.clone(),
        |school, row, text| {
            let subject = take_subject(school, &text);
            set(&mut own(school, row).subject, subject)
        },
    )
    .of(Roll::Subjects)
    .unset(|_, row| format!("Course {}", row + 1)),
    Column::words(
        "Groups",
        116,
        |facts, row| facts.school().group_names(&course(facts, row).groups),
        |school, row, text| {
            let groups = Roll::Groups.take(school, &text)?;
            set(&mut own(school, row).groups, groups)
        },
    )
    .of(Roll::Groups),
    Column::words(
        "Teachers",
        116,
        |facts, row| facts.school().professor_names(&course(facts, row).professors),
        |school, row, text| {
            let teachers = Roll::Teachers.take(school, &text)?;
            set(&mut own(school, row).professors, teachers)
        },
    )
    .of(Roll::Teachers),
    Column::number(
        "Lessons",
        74,
        |facts, row| course(facts, row).count.clone(),
        |school, row, text| set(&mut own(school, row).count, text),
    )
    .unset(|_, _| "0".into()),
    Column::number(
        "Length",
        68,
        |facts, row| course(facts, row).length.clone(),
        |school, row, text| set(&mut own(school, row).length, text),
    )
    .unset(|_, _| "1".into()),
    Column::words(
        "Rooms",
        104,
        |facts, row| facts.school().room_names(About::Course(row).rooms(facts.school())),
        |school, row, text| {
            let rooms = Roll::Rooms.take(school, &text)?;
            About::Course(row).set_rooms(school, rooms);
            Ok(())
        },
    )
    .of(Roll::Rooms)
    .unset(rooms_in_use),
    Column::words("Week", 72, |facts, row| course(facts, row).week.clone(), set_week)
        .unset(|facts, row| if course(facts, row).has_half() { "either" } else { "every" }.into()),
    Column::number(
        "Most a day",
        98,
        |facts, row| course(facts, row).per_day.clone(),
        |school, row, text| set(&mut own(school, row).per_day, text),
    ),
    Column::number(
        "Days apart",
        98,
        |facts, row| course(facts, row).days_apart.clone(),
        |school, row, text| set(&mut own(school, row).days_apart, text),
    ),
    Column::words("Must or wish", 112, strength, set_strength),
    Column::words(
        "Tags",
        96,
        |facts, row| course(facts, row).tags.join(" + "),
        |school, row, text| {
            let tags = Roll::Tags.spell(school, &text);
            set(&mut own(school, row).tags, tags)
        },
    )
    .of(Roll::Tags),
    Column::number(
        "Pupils",
        64,
        |facts, row| shown(course(facts, row).head_count),
        |school, row, text| set(&mut own(school, row).head_count, count_in(&text)?),
    ),
];

fn course(facts: &Facts, row: usize) -> &Course {
    &facts.school().courses[row]
}

fn own(school: &mut School, row: usize) -> &mut Course {
    Rc::make_mut(&mut school.courses[row])
}

/// Where other rules have put it in the stored timetable.
fn rooms_in_use(facts: &Facts, row: usize) -> String {
    let mut rooms: Vec<usize> =
        course(facts, row).classes.iter().filter_map(|state| state.room).collect();
    rooms.sort_unstable();
    rooms.dedup();
    facts.school().room_names(&rooms)
}

fn set_week(school: &mut School, row: usize, text: String) -> Outcome {
    let typed = text.trim().to_ascii_lowercase();
    let is_meant = |word: &str| word.to_ascii_lowercase().starts_with(&typed);
    let weeks = WEEK_WORDS.iter().rev().find(|(word, _)| is_meant(word));
    let (_, weeks) =
        weeks.ok_or("Type A, B or either in this column, or nothing for every week.")?;
    set(&mut own(school, row).week, week_word(*weeks).into())
}

fn strength(facts: &Facts, row: usize) -> String {
    match course(facts, row) {
        course if course.wish => "wish".into(),
        course if course.per_day.is_empty() && course.days_apart.is_empty() => String::new(),
        _ => "must".into(),
    }
}

fn set_strength(school: &mut School, row: usize, text: String) -> Outcome {
    let typed = text.trim().to_ascii_lowercase();
    let choice = ["must", "wish"].iter().position(|word| word.starts_with(&typed));
    set(&mut own(school, row).wish, choice.ok_or("Type must or wish in this column.")? == 1)
}

fn locate(place: Place) -> Option<(usize, usize)> {
    let Place::Course { course, field } = place else { return None };
    let title = match field {
        CourseField::Subject => "Subject",
        CourseField::Groups => "Groups",
        CourseField::Professors => "Teachers",
        CourseField::Count => "Lessons",
        CourseField::Week => "Week",
        CourseField::Length => "Length",
        CourseField::PerDay => "Most a day",
        CourseField::DaysApart => "Days apart",
    };
    Some((course, COLUMNS.iter().position(|column| column.title == title)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_field_that_can_be_wrong_has_a_column() {
        use CourseField::*;
        for field in [Subject, Groups, Professors, Count, Week, Length, PerDay, DaysApart] {
            assert!(locate(Place::Course { course: 0, field }).is_some(), "{field:?}");
        }
    }
}
