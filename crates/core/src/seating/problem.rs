//! The question and its answer.

/// The largest party that is accepted.
pub mod limits {
    /// Children.
    pub const CHILDREN: usize = 500;
    /// Seats.
    pub const SEATS: usize = 500;
    /// Parties in one file.
    pub const CASES: usize = 100_000;
    /// The magnitude of one liking.
    pub const LIKING: i32 = 1_000_000_000;
}

/// Why some numbers are not a seating problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Invalid {
    #[error("a party can have at most {limit} {what}, not {found}")]
    TooMany { what: &'static str, found: usize, limit: usize },
    #[error("a party needs at least one child and one seat")]
    Empty,
    #[error("the birthday child is number {birthday}, but the {children} children count from 0")]
    Birthday { birthday: usize, children: usize },
    #[error("expected {expected} likings, found {found}")]
    Shape { expected: usize, found: usize },
    #[error("a liking must be between -{0} and {0}", limits::LIKING)]
    Liking { seat: usize, child: usize },
}

/// Unless the party has a cap of its own, one child in so many seats may sit unluckily.
const SEATS_PER_UNLUCKY: usize = 3;

/// How much each child likes each seat, and whose birthday it is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Problem {
    children: usize,
    seats: usize,
    birthday: usize,
    likings: Vec<i32>,
    unlucky_cap: Option<usize>,
    is_without_birthday: bool,
}

impl Problem {
    /// Validates a table with a row of likings per seat.
    pub fn new(
        children: usize,
        seats: usize,
        birthday: usize,
        likings: Vec<i32>,
    ) -> Result<Self, Invalid> {
        for (what, found, limit) in
            [("children", children, limits::CHILDREN), ("seats", seats, limits::SEATS)]
        {
            if found > limit {
                return Err(Invalid::TooMany { what, found, limit });
            }
        }
        if children == 0 || seats == 0 {
            return Err(Invalid::Empty);
        }
        if birthday >= children {
            return Err(Invalid::Birthday { birthday, children });
        }
        if likings.len() != children * seats {
            return Err(Invalid::Shape { expected: children * seats, found: likings.len() });
        }
        let allowed = -limits::LIKING..=limits::LIKING;
        if let Some(cell) = likings.iter().position(|liking| !allowed.contains(liking)) {
            return Err(Invalid::Liking { seat: cell / children, child: cell % children });
        }
        Ok(Self {
            children,
            seats,
            birthday,
            likings,
            unlucky_cap: None,
            is_without_birthday: false,
        })
    }

    /// The same party with another limit on unlucky seats. The number of seats or more lifts it.
    #[doc(hidden)]
    pub fn with_unlucky_cap(self, cap: usize) -> Self {
        Self { unlucky_cap: Some(cap), ..self }
    }

    /// The same party with no child who must be seated.
    #[doc(hidden)]
    pub fn without_birthday(self) -> Self {
        Self { is_without_birthday: true, ..self }
    }

    #[doc(hidden)]
    pub fn has_birthday(&self) -> bool {
        !self.is_without_birthday
    }

    #[doc(hidden)]
    pub fn is_birthday_child(&self, child: usize) -> bool {
        self.has_birthday() && child == self.birthday
    }

    /// Lets a child sit in a seat, at a liking of 0.
    #[doc(hidden)]
    pub fn open(&mut self, seat: usize, child: usize) {
        self.set_liking(seat, child, 0);
    }

    pub(super) fn set_liking(&mut self, seat: usize, child: usize, liking: i32) {
        self.likings[seat * self.children + child] = liking;
    }

    /// The number of children.
    pub fn children(&self) -> usize {
        self.children
    }

    /// The number of seats.
    pub fn seats(&self) -> usize {
        self.seats
    }

    /// The child who must be seated.
    pub fn birthday(&self) -> usize {
        self.birthday
    }

    /// How much a child likes a seat. Nobody gets a seat they like less than 0.
    ///
    /// # Panics
    ///
    /// If there is no such seat or child.
    pub fn liking(&self, seat: usize, child: usize) -> i32 {
        self.likings[seat * self.children..][..self.children][child]
    }

    /// Whether this is the child's one unlucky seat.
    pub fn is_unlucky(&self, seat: usize, child: usize) -> bool {
        seat == self.unlucky_seat(child)
    }

    /// How many children may sit in their unlucky seat.
    pub fn unlucky_cap(&self) -> usize {
        self.unlucky_cap.map_or(self.seats / SEATS_PER_UNLUCKY, |cap| cap.min(self.seats))
    }

    pub(super) fn unlucky_seat(&self, child: usize) -> usize {
        child % self.seats
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Problem {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(serde::Deserialize)]
        struct Unchecked {
            children: usize,
            seats: usize,
            birthday: usize,
            likings: Vec<i32>,
            unlucky_cap: Option<usize>,
            #[serde(default)]
            is_without_birthday: bool,
        }
        let Unchecked { children, seats, birthday, likings, unlucky_cap, is_without_birthday } =
            Unchecked::deserialize(deserializer)?;
        let problem =
            Self::new(children, seats, birthday, likings).map_err(serde::de::Error::custom)?;
        Ok(Self { unlucky_cap, is_without_birthday, ..problem })
    }
}

/// The best seating.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Solution {
    /// The likings of all seated children together.
    pub total: u64,
    /// The child in each seat.
    pub seated: Vec<Option<usize>>,
}

/// Why the birthday child cannot be seated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum NoSeating {
    #[error("the birthday child dislikes every seat")]
    DislikesEverySeat,
    #[error(
        "the birthday child accepts only their unlucky seat, and with fewer than 3 seats nobody may sit in theirs"
    )]
    OnlyUnluckySeat { seat: usize },
}
