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
    /// Its deviation adds this weight to the penalty, as often as its curve says.
    Wish(u64),
}

/// How many times a deviation costs a rule's weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
pub enum Curve {
    #[default]
    Linear,
    Quadratic,
    /// Once, however large it is.
    Step,
}

impl Curve {
    pub fn of(self, deviation: usize) -> u64 {
        let deviation = deviation as u64;
        match self {
            Self::Linear => deviation,
            Self::Quadratic => deviation.saturating_mul(deviation),
            Self::Step => deviation.min(1),
        }
    }
}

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
    curve: Curve,
}

impl Price {
    /// A [`Spread`](crate::timetable::Spread) counts as one broken wish, and only a little more
    /// the further it is broken, so that it breaks gently.
    pub const SPREAD: Self = Self { first: POINT, further: POINT / 100, curve: Curve::Linear };

    /// `None` for a must.
    pub fn of(rule: &Rule) -> Option<Self> {
        match rule.strength {
            Strength::Must => None,
            Strength::Wish(weight) => {
                Some(Self { first: weight, further: weight, curve: rule.curve })
            }
        }
    }

    /// The price when so many people pay it.
    pub fn times(self, people: usize) -> Self {
        Self { first: self.first * people as u64, further: self.further * people as u64, ..self }
    }

    pub fn cost(self, deviation: usize) -> u64 {
        // Capped far above any real penalty, so that a sum of a thousand cannot overflow.
        const DEAREST: u64 = u64::MAX >> 10;
        let cost = |further: u64| {
            self.further.saturating_mul(further).saturating_add(self.first).min(DEAREST)
        };
        self.curve.of(deviation).checked_sub(1).map_or(0, cost)
    }
}
