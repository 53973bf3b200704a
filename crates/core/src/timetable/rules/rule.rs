//! A rule: a kind, a scope and a strength.

use std::sync::Arc;

use super::Kind;
use crate::timetable::Window;

/// A penalty of 1. Weights are whole millionths, so that sums are exact.
pub const POINT: u64 = 1_000_000;

/// Whether a rule may be broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Strength {
    Must,
    /// Each unit of deviation adds this weight to the penalty.
    Wish(u64),
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rule {
    pub kind: Kind,
    pub strength: Strength,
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
        self.sets.first().map_or(&[], Vec::as_slice)
    }

    /// Every two classes of the first set.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = [usize; 2]> {
        let classes = self.classes();
        let with_later =
            |(at, &one): (usize, &usize)| classes[at + 1..].iter().map(move |&other| [one, other]);
        classes.iter().enumerate().flat_map(with_later)
    }

    /// Every two different classes of which the first is in an earlier set than the second.
    pub(crate) fn pairs_across_sets(&self) -> impl Iterator<Item = [usize; 2]> {
        let pairs = self.sets.iter().enumerate().flat_map(|(at, set)| {
            let later = &self.sets[at + 1..];
            set.iter().flat_map(|&one| later.iter().flatten().map(move |&other| [one, other]))
        });
        pairs.filter(|[one, other]| one != other)
    }
}

/// What a broken wish costs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Price {
    first: u64,
    further: u64,
}

impl Price {
    /// A [`Spread`](crate::timetable::Spread) counts as one broken wish, and only a little more
    /// the further it is broken, so that it breaks gently.
    pub const SPREAD: Self = Self { first: POINT, further: POINT / 100 };

    /// `None` for a must.
    pub fn of(strength: Strength) -> Option<Self> {
        match strength {
            Strength::Must => None,
            Strength::Wish(weight) => Some(Self { first: weight, further: weight }),
        }
    }

    /// The price when so many people pay it.
    pub fn times(self, people: usize) -> Self {
        Self { first: self.first * people as u64, further: self.further * people as u64 }
    }

    pub fn cost(self, deviation: usize) -> u64 {
        deviation.checked_sub(1).map_or(0, |further| self.first + self.further * further as u64)
    }
}
