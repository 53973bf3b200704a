//! A bound, and what proves it.

/// The argument behind a [`Bound`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum BoundKind {
    /// Everyone has the best week that they could have alone.
    Solo,
    /// Rooms are too scarce for everyone's best week.
    Room,
    /// People's best weeks cannot all be fitted together, day by day.
    Day,
}

impl BoundKind {
    /// `solo`, `room` or `day`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solo => "solo",
            Self::Room => "room",
            Self::Day => "day",
        }
    }
}

/// A fatigue that no timetable gets below.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Bound {
    /// The fatigue.
    pub value: u64,
    /// What proves it.
    pub kind: BoundKind,
}

impl Bound {
    /// The stronger of two, and of equals the one with the simpler argument.
    pub(crate) fn max(self, other: Self) -> Self {
        let is_simpler = other.value == self.value && (other.kind as u8) < self.kind as u8;
        if other.value > self.value || is_simpler { other } else { self }
    }

    pub(super) fn raise(&mut self, value: i64, kind: BoundKind) {
        *self = self.max(Self { value: value.max(0) as u64, kind });
    }
}
