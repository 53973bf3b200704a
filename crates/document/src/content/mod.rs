//! What the user typed: names, settings and cells as text, possibly unfinished or wrong.
//!
//! A document is what is undone, saved and shared. Its indices always point inside it and
//! its sheets are rectangular; only its text can be wrong.

mod archive;
mod choice;
pub mod clock;
pub mod colour;
mod course;
mod defaults;
mod document;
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
mod sharing;
mod sheet;
mod splitting;
mod subgroups;
mod subjects;
mod term;
mod transpose;
mod week;

pub use archive::Archive;
pub use choice::{Choice, Position};
pub use course::{ClassState, Course, Strand};
pub use document::{Content, Document, Kind};
pub use fortnight::{WEEK_WORDS, week_word};
pub(crate) use ids::FreshIds;
pub use loads::Loads;
pub use matrix::Matrix;
pub use names::{Series, abbreviate};
pub use owner::Owner;
pub use records::{Absence, CoverDay, Duty, Issued, IssuedCourse, KeptVersion, Records};
pub use roles::{DEFAULT_ROLES, Roles, usual_side};
pub use room::{Label, Room};
pub use rule::{Filter, Kept, Lessons, People, Rule};
pub use school::{Member, NotApplied, School};
pub(crate) use sharing::edit;
pub use sheet::{BIRTHDAY_MARK, NO_UNLUCKY_LIMIT, Party, Row, Sheet};
pub use splitting::Splitting;
pub use term::{NO_TIME_ZONE, Paper, Term};
pub use week::{Layout, Period, Week};
