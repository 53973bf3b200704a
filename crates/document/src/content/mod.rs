//! What the user typed: names, settings and cells as text, possibly unfinished or wrong.
//!
//! A document is what is undone, saved and shared. Its indices always point inside it and
//! its sheets are rectangular; only its text can be wrong.

mod archive;
mod choice;
pub mod clock;
pub mod colour;
mod fortnight;
mod ids;
mod loads;
mod matrix;
mod names;
mod owner;
mod records;
mod reshape;
mod roles;
mod room;
mod rule;
mod school;
mod sheet;
mod splitting;
mod subgroups;
mod subjects;
mod term;
mod transpose;

pub use archive::Archive;
pub use choice::{Choice, Position};
pub use fortnight::{WEEK_WORDS, week_word};
pub(crate) use ids::FreshIds;
pub use loads::Loads;
pub use matrix::Matrix;
pub use names::{Series, abbreviate};
pub use owner::Owner;
pub use records::{Absence, CoverDay, Duty, Issued, IssuedCourse, KeptVersion, Records};
pub(crate) use reshape::edit;
pub use roles::{DEFAULT_ROLES, Roles, usual_side};
pub use room::{Label, Room};
pub use rule::{Filter, Kept, Lessons, People, Rule};
pub use school::{ClassState, Course, Layout, Member, NotApplied, Period, School, Strand, Week};
use serde::{Deserialize, Serialize};
pub use sheet::{NO_UNLUCKY_LIMIT, Party, Row, Sheet};
pub use splitting::Splitting;
pub use term::{NO_TIME_ZONE, Paper, Term};

/// Follows the name of the birthday child in a heading.
pub const BIRTHDAY_MARK: &str = "(birthday)";

/// Which of the problems something belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Timetable,
    Dance,
    Seating,
    Socks,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Timetable, Self::Dance, Self::Seating, Self::Socks];

    /// The word used in commands, routes and files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Timetable => "timetable",
            Self::Dance => "dance",
            Self::Seating => "seating",
            Self::Socks => "socks",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Document {
    pub title: String,
    /// Contest text that does not read yet. While there is some, `content` is what came before.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub draft: Option<String>,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Content {
    Timetable(Box<School>),
    /// A row per person. The first column is the role, the others are slots.
    Dance(Sheet),
    Seating(Vec<Party>),
    /// A row per pack and a column per model.
    Socks(Sheet),
}

impl Document {
    pub fn new(title: impl Into<String>, content: Content) -> Self {
        Self { title: title.into(), draft: None, content }
    }
}

impl Content {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Timetable(_) => Kind::Timetable,
            Self::Dance(_) => Kind::Dance,
            Self::Seating(_) => Kind::Seating,
            Self::Socks(_) => Kind::Socks,
        }
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
