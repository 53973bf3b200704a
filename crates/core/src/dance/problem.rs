//! The question and its answer.

/// The largest dance course that is accepted.
pub mod limits {
    /// Ladies and gentlemen together.
    pub const PEOPLE: usize = 500_000;
    /// Time slots.
    pub const SLOTS: usize = 64;
    /// People times slots.
    pub const BIDS: usize = 5_000_000;
    /// One bid.
    pub const BID: u32 = 1_000_000_000;
}

/// Why some numbers are not a dance problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Invalid {
    #[error("a dance course can have at most {limit} {what}, not {found}")]
    TooMany { what: &'static str, found: usize, limit: usize },
    #[error("a dance course needs at least one slot")]
    NoSlots,
    #[error("expected {expected} bids, found {found}")]
    Shape { expected: usize, found: usize },
    #[error("a bid can be at most {}", limits::BID)]
    Bid { person: usize, slot: usize },
}

/// "Cannot come": a bid so low that no price makes up for it.
pub(super) const ABSENT: i32 = i32::MIN;

/// What each person would pay for each slot. People are numbered ladies first.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Problem {
    ladies: usize,
    gentlemen: usize,
    slots: usize,
    bids: Vec<i32>,
    /// By slot, and possibly shorter.
    capacities: Vec<Option<usize>>,
}

impl Problem {
    /// Validates a table with a row of bids per person. `None` means "cannot come".
    pub fn new(
        ladies: usize,
        gentlemen: usize,
        slots: usize,
        bids: impl IntoIterator<Item = Option<u32>>,
    ) -> Result<Self, Invalid> {
        let people = ladies.saturating_add(gentlemen);
        let expected = people.saturating_mul(slots);
        for (what, found, limit) in [
            ("people", people, limits::PEOPLE),
            ("slots", slots, limits::SLOTS),
            ("bids", expected, limits::BIDS),
        ] {
            if found > limit {
                return Err(Invalid::TooMany { what, found, limit });
            }
        }
        if slots == 0 {
            return Err(Invalid::NoSlots);
        }
        let compact = |bid: u32| i32::try_from(bid).unwrap_or(i32::MAX);
        let bids: Vec<i32> = bids.into_iter().map(|bid| bid.map_or(ABSENT, compact)).collect();
        if bids.len() != expected {
            return Err(Invalid::Shape { expected, found: bids.len() });
        }
        let is_too_high = |&bid: &i32| bid > limits::BID.cast_signed();
        // A scan that never stops early can take several bids at a time.
        if bids.iter().fold(false, |found, bid| found | is_too_high(bid))
            && let Some(cell) = bids.iter().position(is_too_high)
        {
            return Err(Invalid::Bid { person: cell / slots, slot: cell % slots });
        }
        Ok(Self { ladies, gentlemen, slots, bids, capacities: Vec::new() })
    }

    /// The same course with a limit on the pairs in some slots.
    #[doc(hidden)]
    pub fn with_capacities(self, capacities: Vec<Option<usize>>) -> Self {
        Self { capacities, ..self }
    }

    /// The most pairs that a slot can hold, if there is a limit.
    #[doc(hidden)]
    pub fn capacity(&self, slot: usize) -> Option<usize> {
        *self.capacities.get(slot)?
    }

    #[doc(hidden)]
    pub fn has_capacities(&self) -> bool {
        self.capacities.iter().any(Option::is_some)
    }

    /// Whether a person bids more for no other slot.
    #[doc(hidden)]
    pub fn is_first_choice(&self, person: usize, slot: usize) -> bool {
        let bids = self.bids_of(person);
        bids.iter().all(|&bid| bid <= bids[slot])
    }

    /// Lets someone come in a slot, for nothing.
    #[doc(hidden)]
    pub fn open(&mut self, person: usize, slot: usize) {
        self.bids[person * self.slots + slot] = 0;
    }

    /// The number of ladies.
    pub fn ladies(&self) -> usize {
        self.ladies
    }

    /// The number of gentlemen.
    pub fn gentlemen(&self) -> usize {
        self.gentlemen
    }

    /// The number of time slots.
    pub fn slots(&self) -> usize {
        self.slots
    }

    /// What a person would pay for a slot, or `None` if they cannot come.
    ///
    /// # Panics
    ///
    /// If there is no such person or slot.
    #[inline]
    pub fn bid(&self, person: usize, slot: usize) -> Option<u32> {
        self.bids_of(person)[slot].try_into().ok()
    }

    pub(super) fn people(&self) -> usize {
        self.ladies + self.gentlemen
    }

    pub(super) fn bids_of(&self, person: usize) -> &[i32] {
        &self.bids[person * self.slots..][..self.slots]
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Problem {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(serde::Deserialize)]
        struct Unchecked {
            ladies: usize,
            gentlemen: usize,
            slots: usize,
            bids: Vec<i32>,
            #[serde(default)]
            capacities: Vec<Option<usize>>,
        }
        let Unchecked { ladies, gentlemen, slots, bids, capacities } =
            Unchecked::deserialize(deserializer)?;
        let bids = bids.into_iter().map(|bid| (bid != ABSENT).then_some(bid.cast_unsigned()));
        let problem =
            Self::new(ladies, gentlemen, slots, bids).map_err(serde::de::Error::custom)?;
        Ok(problem.with_capacities(capacities))
    }
}

/// Two people who dance together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Pair {
    /// The lady's number as a person.
    pub lady: usize,
    /// The gentleman's number as a person, so at least [`Problem::ladies`].
    pub gentleman: usize,
    /// When they dance.
    pub slot: usize,
}

impl Pair {
    #[doc(hidden)]
    pub fn new(lady: usize, gentleman: usize, slot: usize) -> Self {
        Self { lady, gentleman, slot }
    }
}

/// The best enrolment, and its proof.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Solution {
    /// What everyone pays together.
    pub takings: u64,
    /// Who dances with whom, in the order of the slots.
    pub pairs: Vec<Pair>,
    /// A price per slot, added to a lady's bid and taken from a gentleman's. At these prices,
    /// everyone's favourite choices add up to the takings, so no enrolment brings more.
    pub prices: Vec<i64>,
    /// Also taken from a gentleman's bid, and given back for each pair that the slot can hold. May be
    /// empty when all are 0.
    #[doc(hidden)]
    #[cfg_attr(feature = "serde", serde(default))]
    pub fees: Vec<i64>,
}
