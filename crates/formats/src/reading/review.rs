//! What a reader understood, for the user to look over and correct.

use serde::{Deserialize, Serialize};
use slotwise_document::words::quoted;

/// What a column of a list holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(into = "u8", try_from = "u8")]
pub enum Role {
    Skip,
    /// Several such columns make one name.
    Group,
    Subgroup,
    /// Several such columns are several teachers.
    Teacher,
    /// A given name or a surname, joined with the first column of teachers.
    NamePart,
    /// Tells namesakes apart.
    TeacherCode,
    Subject,
    /// The weekly total. Several such columns are added up.
    Periods,
    /// Lessons a week, of whatever length.
    Lessons,
    Length,
    Week,
    Room,
    PerDay,
    DaysApart,
    Rule,
    Tags,
    Pupils,
    /// The total of two weeks.
    Fortnight,
    /// The part of the year, of which one is read.
    Term,
}

impl Role {
    /// In order, each with its word on the command line and its label on the page.
    pub const ALL: [(Self, &str, &str); 19] = [
        (Self::Skip, "skip", "Skip"),
        (Self::Group, "group", "Group"),
        (Self::Subgroup, "subgroup", "Subgroup"),
        (Self::Teacher, "teacher", "Teacher"),
        (Self::NamePart, "name-part", "Part of a name"),
        (Self::TeacherCode, "teacher-code", "Teacher's code"),
        (Self::Subject, "subject", "Subject"),
        (Self::Periods, "periods", "Periods a week"),
        (Self::Lessons, "lessons", "Lessons a week"),
        (Self::Length, "length", "Length"),
        (Self::Week, "week", "Week A or B"),
        (Self::Room, "room", "Room"),
        (Self::PerDay, "per-day", "Most a day"),
        (Self::DaysApart, "days-apart", "Days apart"),
        (Self::Rule, "rule", "Must or wish"),
        (Self::Tags, "tags", "Tags"),
        (Self::Pupils, "pupils", "Pupils"),
        (Self::Fortnight, "fortnight", "Periods a fortnight"),
        (Self::Term, "term", "Term"),
    ];

    pub fn word(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn label(self) -> &'static str {
        Self::ALL[self as usize].2
    }
}

impl From<Role> for u8 {
    fn from(role: Role) -> Self {
        role as Self
    }
}

impl TryFrom<u8> for Role {
    type Error = &'static str;

    fn try_from(index: u8) -> Result<Self, Self::Error> {
        Self::ALL.get(usize::from(index)).map(|entry| entry.0).ok_or("no such role")
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Review {
    /// How the input was read, without the notes. Empty if it could not be.
    pub headline: String,
    /// Whether so much was guessed or skipped that the user should see it before it is used.
    pub is_due: bool,
    /// Of a list.
    pub columns: Vec<ColumnReview>,
    pub settings: Vec<Setting>,
    /// Whole sentences about what was skipped and decided.
    pub notes: Vec<String>,
    /// What is wrong with the result.
    pub mistakes: Vec<String>,
    /// Each with its periods a week.
    pub teachers: Vec<String>,
    pub groups: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnReview {
    pub heading: String,
    pub role: Role,
    pub is_guess: bool,
    pub first_cells: Vec<String>,
}

/// Something that the reader has decided, and that can be decided otherwise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Setting {
    pub label: String,
    pub choices: Vec<Choice>,
    pub chosen: usize,
    /// Otherwise it is only on offer, and no reason for a review.
    pub is_guess: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub id: String,
    pub label: String,
}

impl Review {
    /// The flags that give each column of a list the role that it has now.
    pub fn flags(&self) -> String {
        let flag = |(index, column): (usize, &ColumnReview)| {
            let heading = &column.heading;
            let namesakes = self.columns.iter().filter(|other| other.heading == *heading).count();
            let is_safe = !heading.is_empty()
                && !heading.contains(['"', '$', '`', '\\', '!'])
                && quoted(heading) == format!("\"{heading}\"");
            let key = if namesakes == 1 && is_safe { heading.clone() } else { position_key(index) };
            format!("--column \"{key}={}\"", column.role.word())
        };
        Vec::from_iter(self.columns.iter().enumerate().map(flag)).join(" ")
    }
}

/// Names a column whatever its heading is.
pub fn position_key(index: usize) -> String {
    format!("#{}", index + 1)
}
