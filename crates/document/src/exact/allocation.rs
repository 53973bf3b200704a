//! An answer to any small problem as who picks what, and how two of those differ.

use serde::{Deserialize, Serialize};
use slotwise_core::dance::Pair;
use slotwise_core::overrides::Pick;

use crate::alignment::{Alignment, follow};
use crate::compile::DancePlan;
use crate::content::{Kind, Sheet};

/// The pick of a subject whose slot or seat has been removed. It equals no other.
const REMOVED: usize = usize::MAX;

/// The default stands for no answer at all.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Allocation {
    pub score: u64,
    pub(super) in_cents: bool,
    /// By subject. Any past the end are left out.
    pub(super) picks: Vec<Pick>,
    /// Of a dance: who dances with whom, and a tariff for the next solver to start from.
    pub(super) partners: Vec<[usize; 2]>,
    pub(super) prices: Vec<i64>,
    pub(super) fees: Vec<i64>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Difference {
    pub gain: i64,
    /// Whether the gain counts cents, as it does if either score does.
    pub in_cents: bool,
    /// The subjects whose pick changes, in order, with the new one.
    pub moves: Vec<(usize, Pick)>,
}

impl Difference {
    pub fn is_none(&self) -> bool {
        self.gain == 0 && self.moves.is_empty()
    }
}

impl Allocation {
    pub fn pick(&self, subject: usize) -> Pick {
        *self.picks.get(subject)?
    }

    /// `None` if there was no earlier answer.
    pub fn since(&self, earlier: &Self) -> Option<Difference> {
        let subjects = 0..self.picks.len().max(earlier.picks.len());
        let moved = subjects.filter(|&subject| self.pick(subject) != earlier.pick(subject));
        let in_cents = self.in_cents || earlier.in_cents;
        let score = |one: &Self| one.score as i64 * if one.in_cents == in_cents { 1 } else { 100 };
        (!earlier.picks.is_empty()).then(|| Difference {
            gain: score(self) - score(earlier),
            in_cents,
            moves: moved.map(|subject| (subject, self.pick(subject))).collect(),
        })
    }

    /// The same in the rows and columns of an edited sheet.
    pub fn carried(mut self, kind: Kind, old: &Sheet, new: &Sheet) -> Self {
        let rows = Alignment::find(old.rows.len(), new.rows.len(), &|was, now| {
            old.rows[was] == new.rows[now]
        });
        let columns = Alignment::find(old.columns.len(), new.columns.len(), &|was, now| {
            let first = old.rows.iter().zip(&new.rows).next();
            old.columns[was] == new.columns[now]
                && first.is_none_or(|(old, new)| old.cells[was] == new.cells[now])
        });
        let subjects = if kind == Kind::Seating { columns } else { rows };
        let option = |option: usize| match kind {
            Kind::Dance => columns.target(option + 1)?.checked_sub(1),
            Kind::Seating => rows.target(option),
            Kind::Socks | Kind::Timetable => Some(option),
        };
        self.picks = (0..subjects.new)
            .map(|subject| option(self.pick(subjects.source(subject)?)?).or(Some(REMOVED)))
            .collect();
        self.partners
            .retain_mut(|pair| pair.iter_mut().all(|row| follow(row, &|row| rows.target(row))));
        self
    }

    /// Whoever shares a slot with their earlier partner dances with them again.
    pub(super) fn keep_partners(&self, plan: &DancePlan, pairs: &mut [Pair]) {
        if self.partners.is_empty() {
            return;
        }
        let mut pair_of = vec![None; plan.rows.len()];
        for (index, pair) in pairs.iter().enumerate() {
            (pair_of[pair.lady], pair_of[pair.gentleman]) = (Some(index), Some(index));
        }
        for partners in &self.partners {
            if let [Some(lady), Some(gentleman)] = partners.map(|row| plan.person_in(row))
                && let (Some(hers), Some(his)) = (pair_of[lady], pair_of[gentleman])
                && (pairs[hers].lady, pairs[his].gentleman, pairs[hers].slot)
                    == (lady, gentleman, pairs[his].slot)
            {
                let other = std::mem::replace(&mut pairs[hers].gentleman, gentleman);
                pairs[his].gentleman = other;
                (pair_of[other], pair_of[gentleman]) = (Some(his), Some(hers));
            }
        }
    }
}
