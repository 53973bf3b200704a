//! Whether a rule may be broken, and what that costs.

/// A penalty of 1. Weights are whole millionths, so that sums are exact.
pub const POINT: u64 = 1_000_000;

/// Whether a rule may be broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Strength {
    /// No valid timetable breaks it.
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
    /// Once for each unit.
    #[default]
    Linear,
    /// As often as its square.
    Quadratic,
    /// Once, however large it is.
    Step,
}

impl Curve {
    /// The number of times for a deviation.
    pub fn of(self, deviation: usize) -> u64 {
        let deviation = deviation as u64;
        match self {
            Self::Linear => deviation,
            Self::Quadratic => deviation.saturating_mul(deviation),
            Self::Step => deviation.min(1),
        }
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

    pub fn new(weight: u64, curve: Curve) -> Self {
        Self { first: weight, further: weight, curve }
    }

    /// Whether the parts of a deviation can be paid for apart.
    pub fn is_linear(self) -> bool {
        self.curve == Curve::Linear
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
