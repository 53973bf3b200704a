//! What things are called: by their typed names, or by default ones until someone names them.

use slotwise_core::timetable::Slot;

use super::{Party, School, Sheet};

const WEEKDAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/// A series of default names, numbered as the contests do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    Group,
    Professor,
    Room,
    Day,
    Period,
    Lady,
    Gentleman,
    Person,
    Slot,
    Seat,
    Child,
    Pack,
    Model,
}

impl Series {
    /// The default name at `index`, which counts from 0.
    pub fn name(self, index: usize) -> String {
        let (word, first) = match self {
            Self::Day if index < WEEKDAYS.len() => return WEEKDAYS[index].into(),
            Self::Group => ("Group ", 1),
            Self::Professor => ("Professor ", 1),
            Self::Room => ("Room ", 1),
            Self::Day => ("Day ", 1),
            Self::Period => ("", 1),
            Self::Lady => ("Lady ", 1),
            Self::Gentleman => ("Gentleman ", 1),
            Self::Person => ("Person ", 1),
            Self::Slot => ("Slot ", 1),
            Self::Seat => ("Seat ", 0),
            Self::Child => ("Child ", 0),
            Self::Pack => ("Pack ", 1),
            Self::Model => ("Model ", 1),
        };
        format!("{word}{}", index + first)
    }

    /// `typed`, or the default name when nothing is typed.
    pub fn shown(self, typed: &str, index: usize) -> String {
        if typed.trim().is_empty() { self.name(index) } else { typed.into() }
    }

    /// The first `count` default names.
    pub fn names(self, count: usize) -> Vec<String> {
        (0..count).map(|index| self.name(index)).collect()
    }
}

/// `short_name`, or else a few letters of `name` for a narrow cell.
pub fn abbreviate(name: &str, short_name: &str) -> String {
    /// A name of no more letters is hardly wider than its abbreviation, and easier to know.
    const LONGEST_WHOLE: usize = 5;
    if !short_name.trim().is_empty() {
        return short_name.into();
    }
    let start = |word: &str, letters: usize| String::from_iter(stem(word).chars().take(letters));
    match Vec::from_iter(name.split_whitespace())[..] {
        _ if name.chars().count() <= LONGEST_WHOLE => name.into(),
        [first, .., last] if last.starts_with(char::is_numeric) => start(first, 1) + last,
        [first, .., last] if first.starts_with(char::is_numeric) => {
            format!("{first} {}", start(last, 2))
        }
        [first, .., last] => start(first.trim_end_matches(['.', ',']), 2) + &start(last, 2),
        _ => start(name.trim(), 4),
    }
}

/// A word without what tells it from no other: an opening bracket or quote, and the Arabic article.
fn stem(word: &str) -> &str {
    let word = word.trim_start_matches(['(', '[', '"', '«', '“']);
    word.strip_prefix("ال").filter(|rest| !rest.is_empty()).unwrap_or(word)
}

impl School {
    pub fn group_name(&self, group: usize) -> String {
        Series::Group.shown(&self.groups[group].name, group)
    }

    pub fn professor_name(&self, professor: usize) -> String {
        Series::Professor.shown(&self.professors[professor].name, professor)
    }

    /// Whether a lesson's room is worth showing. In a school with subjects but no word on rooms, a
    /// number would be made up.
    pub fn has_rooms(&self) -> bool {
        let has_subjects = !self.subjects.is_empty()
            || self.courses.first().is_some_and(|course| !course.subject.is_empty());
        !has_subjects || !self.named_rooms.is_empty() || !self.rooms.trim().is_empty()
    }

    /// A named room's name, or "Room 3" in a school that only counts its rooms.
    pub fn room_name(&self, room: usize) -> String {
        Series::Room.shown(self.named_rooms.get(room).map_or("", |room| &room.name), room)
    }

    pub fn day_name(&self, day: usize) -> String {
        Series::Day.shown(&self.week.days[day], day)
    }

    pub fn period_name(&self, period: usize) -> String {
        Series::Period.shown(&self.week.periods[period].name, period)
    }

    /// The names of some groups, as `1A + 1B`.
    pub fn group_names(&self, groups: &[usize]) -> String {
        self.joined(groups, Self::group_name)
    }

    /// The names of some professors, as `Lind + Sato`.
    pub fn professor_names(&self, professors: &[usize]) -> String {
        self.joined(professors, Self::professor_name)
    }

    /// The names of some rooms, as `Lab + Hall`.
    pub fn room_names(&self, rooms: &[usize]) -> String {
        self.joined(rooms, Self::room_name)
    }

    fn joined(&self, indices: &[usize], name: fn(&Self, usize) -> String) -> String {
        Vec::from_iter(indices.iter().map(|&index| name(self, index))).join(" + ")
    }

    /// "Maths for 1A with Lind (lesson 2)", or just the course if that is its only lesson.
    pub(crate) fn lesson_label(&self, course: usize, ordinal: usize) -> String {
        match self.courses[course].classes_a_week() {
            Some(1) => self.course_label(course),
            _ => format!("{} (lesson {})", self.course_label(course), ordinal + 1),
        }
    }

    /// "Maths for 1A with Lind", or as much of that as the course has.
    pub fn course_label(&self, index: usize) -> String {
        let course = &self.courses[index];
        let mut label = course.subject.trim().to_owned();
        for (joint, names) in [
            (" for ", self.group_names(&course.groups)),
            (" with ", self.professor_names(&course.professors)),
        ] {
            if !names.is_empty() {
                label = if label.is_empty() { names } else { label + joint + &names };
            }
        }
        if label.is_empty() { format!("Course {}", index + 1) } else { label }
    }

    /// "Mon period 3", or "Mon 9:00" when the period's name is more than a number.
    pub fn slot_name(&self, slot: Slot) -> String {
        let period = self.period_name(slot.period);
        let word = if period.bytes().all(|byte| byte.is_ascii_digit()) { "period " } else { "" };
        format!("{} {word}{period}", self.day_name(slot.day))
    }
}

impl Sheet {
    pub fn row_name(&self, series: Series, row: usize) -> String {
        series.shown(&self.rows[row].name, row)
    }

    pub fn column_name(&self, series: Series, column: usize) -> String {
        series.shown(&self.columns[column], column)
    }

    /// The name of a dance slot, whose column comes after the role's.
    pub fn slot_name(&self, slot: usize) -> String {
        Series::Slot.shown(&self.columns[slot + 1], slot)
    }
}

impl Party {
    pub fn seat_name(&self, seat: usize) -> String {
        self.sheet.row_name(Series::Seat, seat)
    }

    pub fn child_name(&self, child: usize) -> String {
        self.sheet.column_name(Series::Child, child)
    }
}
