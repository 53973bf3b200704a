//! A rule: a kind, a scope and a strength.

use std::sync::Arc;

use super::Kind;
use crate::timetable::facts::Window;
use crate::timetable::price::{Curve, Price, Strength};
use crate::timetable::scope::Scope;

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rule {
    pub kind: Kind,
    pub strength: Strength,
    /// It applies to the whole deviation, of each person apart.
    pub curve: Curve,
    /// The weight of a must in the infeasibility of a timetable that breaks it.
    pub gravity: u64,
    /// A kind about a person's week holds for each of these apart.
    pub people: Vec<usize>,
    /// Sets of classes. Most kinds take one. To a kind about a person's week, one set means that
    /// all other classes look like free time.
    pub sets: Vec<Vec<usize>>,
    pub rooms: Vec<usize>,
    pub windows: Arc<[Window]>,
}

impl Rule {
    /// A must with an empty scope.
    pub fn new(kind: impl Into<Kind>) -> Self {
        Self {
            kind: kind.into(),
            strength: Strength::Must,
            curve: Curve::Linear,
            gravity: 1,
            people: Vec::new(),
            sets: Vec::new(),
            rooms: Vec::new(),
            windows: Arc::default(),
        }
    }

    pub fn is_must(&self) -> bool {
        self.strength == Strength::Must
    }

    /// The first set of classes.
    pub fn classes(&self) -> &[usize] {
        self.scope().classes()
    }

    pub(in crate::timetable) fn scope(&self) -> Scope<'_> {
        let Self { people, sets, rooms, windows, .. } = self;
        Scope { people, sets, rooms, windows }
    }

    /// `None` for a must.
    pub(in crate::timetable) fn price(&self) -> Option<Price> {
        match self.strength {
            Strength::Must => None,
            Strength::Wish(weight) => Some(Price::new(weight, self.curve)),
        }
    }
}
