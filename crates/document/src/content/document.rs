//! A document, and the four kinds of content that it can have.

use serde::{Deserialize, Serialize};

use super::{Party, School, Sheet};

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

    /// The table of a small problem. Only a seating has more than one case.
    pub fn sheet(&self, case: usize) -> Option<&Sheet> {
        match self {
            Self::Dance(sheet) | Self::Socks(sheet) => (case == 0).then_some(sheet),
            Self::Seating(parties) => Some(&parties.get(case)?.sheet),
            Self::Timetable(_) => None,
        }
    }

    pub fn sheet_mut(&mut self, case: usize) -> Option<&mut Sheet> {
        match self {
            Self::Dance(sheet) | Self::Socks(sheet) => (case == 0).then_some(sheet),
            Self::Seating(parties) => Some(&mut parties.get_mut(case)?.sheet),
            Self::Timetable(_) => None,
        }
    }

    /// The table of each case.
    pub(super) fn sheets(&self) -> impl Iterator<Item = &Sheet> {
        (0..).map_while(|case| self.sheet(case))
    }

    /// Whether a small problem has overrides or settings, which neither contest text nor a table holds.
    pub fn has_extras(&self) -> bool {
        let has_settings = |party: &Party| party.no_birthday || !party.unlucky_limit.is_empty();
        matches!(self, Self::Seating(parties) if parties.iter().any(has_settings))
            || self
                .sheets()
                .any(|sheet| !sheet.overrides.is_empty() || !sheet.capacities.is_empty())
    }
}
