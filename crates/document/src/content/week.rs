//! A school's week: its days, periods and breaks.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use super::defaults::is_default;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Week {
    pub days: Vec<String>,
    pub periods: Vec<Period>,
    pub breaks: Vec<Slot>,
    pub day_cost: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub layout: Layout,
}

/// What the days of the week stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    #[default]
    Days,
    /// Mornings and afternoons in turn.
    HalfDays,
    /// Several terms in a row, each of so many days.
    Terms { days: usize },
    /// Block planning: the days stand for teachers and the periods for blocks of time. No group or
    /// room can use one period on two days.
    Blocks,
}

impl Default for Week {
    /// The contest's week.
    fn default() -> Self {
        Self {
            days: ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"].map(String::from).into(),
            periods: (1..=7).map(|number| Period::named(number.to_string())).collect(),
            breaks: Vec::new(),
            day_cost: "2".into(),
            layout: Layout::Days,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Period {
    pub name: String,
    /// A clock time such as `9:00`, or empty.
    pub start: String,
    pub end: String,
}

impl Period {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}
