//! The question and its answer.

/// The largest offer that is accepted.
pub mod limits {
    /// Packs.
    pub const PACKS: usize = 5_000;
    /// Models of sock.
    pub const MODELS: usize = 24;
    /// Socks of one model in one pack.
    pub const COUNT: u32 = 1_000_000_000;
}

/// Why some numbers are not a socks problem.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Invalid {
    #[error("an offer can have at most {limit} {what}, not {found}")]
    TooMany { what: &'static str, found: usize, limit: usize },
    #[error("an offer needs at least one model")]
    NoModels,
    #[error("expected {expected} counts, found {found}")]
    Shape { expected: usize, found: usize },
    #[error("a pack can hold at most {} socks of a model", limits::COUNT)]
    Count { pack: usize, model: usize },
}

/// How many socks of each model each pack holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Problem {
    packs: usize,
    models: usize,
    counts: Vec<u32>,
}

impl Problem {
    /// Validates a table with a row of counts per pack. There may be no packs.
    pub fn new(packs: usize, models: usize, counts: Vec<u32>) -> Result<Self, Invalid> {
        for (what, found, limit) in
            [("packs", packs, limits::PACKS), ("models", models, limits::MODELS)]
        {
            if found > limit {
                return Err(Invalid::TooMany { what, found, limit });
            }
        }
        if models == 0 {
            return Err(Invalid::NoModels);
        }
        if counts.len() != packs * models {
            return Err(Invalid::Shape { expected: packs * models, found: counts.len() });
        }
        if let Some(cell) = counts.iter().position(|&count| count > limits::COUNT) {
            return Err(Invalid::Count { pack: cell / models, model: cell % models });
        }
        Ok(Self { packs, models, counts })
    }

    /// The number of packs.
    pub fn packs(&self) -> usize {
        self.packs
    }

    /// The number of models.
    pub fn models(&self) -> usize {
        self.models
    }

    /// How many socks of a model a pack holds.
    ///
    /// # Panics
    ///
    /// If there is no such pack or model.
    pub fn count(&self, pack: usize, model: usize) -> u32 {
        self.counts[pack * self.models..][..self.models][model]
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Problem {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(serde::Deserialize)]
        struct Unchecked {
            packs: usize,
            models: usize,
            counts: Vec<u32>,
        }
        let Unchecked { packs, models, counts } = Unchecked::deserialize(deserializer)?;
        Self::new(packs, models, counts).map_err(serde::de::Error::custom)
    }
}

/// The best purchase.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Solution {
    /// Whether each pack is bought.
    pub bought: Vec<bool>,
    /// The socks bought of each model, all even.
    pub totals: Vec<u64>,
    /// All socks bought.
    pub socks: u64,
}

impl Solution {
    /// The totals of some packs, whether or not they are even.
    #[doc(hidden)]
    pub fn buying(problem: &Problem, bought: Vec<bool>) -> Self {
        let mut totals = vec![0; problem.models()];
        for pack in (0..problem.packs()).filter(|&pack| bought[pack]) {
            for (model, total) in totals.iter_mut().enumerate() {
                *total += u64::from(problem.count(pack, model));
            }
        }
        Self { bought, socks: totals.iter().sum(), totals }
    }
}
