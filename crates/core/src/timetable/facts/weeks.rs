//! Weeks A and B.
//!
//! A school with fortnightly classes lists everyone twice in a row: as they are in week A, and as
//! they are in week B. Clashes, fatigue and rules about a person's week then hold for each week
//! apart without knowing of it. Rules between classes go by the day and the period alone.

/// In which weeks of a fortnight a class meets, or a person is there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[allow(missing_docs)]
pub enum Weeks {
    #[default]
    Every,
    A,
    B,
    /// A class whose week the timetable chooses.
    Either,
}

impl Weeks {
    /// The two weeks, in order.
    pub const BOTH: [Self; 2] = [Self::A, Self::B];

    /// Whether the two have a week in common, or may have.
    pub fn meets(self, other: Self) -> bool {
        !matches!((self, other), (Self::A, Self::B) | (Self::B, Self::A))
    }

    /// The same with the choice made, if there is one.
    pub fn settled(self, is_in_b: bool) -> Self {
        if self == Self::Either { Self::BOTH[usize::from(is_in_b)] } else { self }
    }

    /// How many times a fortnight.
    pub fn count(self) -> usize {
        1 + usize::from(self == Self::Every)
    }

    /// `A` or `B`, for one of those.
    pub fn letter(self) -> Option<&'static str> {
        match self {
            Self::A => Some("A"),
            Self::B => Some("B"),
            Self::Every | Self::Either => None,
        }
    }
}
