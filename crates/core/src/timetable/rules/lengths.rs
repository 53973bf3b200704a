//! How a course is split: "in singles or doubles", or "at least one double".

use super::{Case, Law, Shape, outside};
use crate::timetable::model::Wiring;

/// The deviation is the number of lessons too many or too few, and of those of other lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Lengths {
    pub shortest: usize,
    pub longest: usize,
    pub least: usize,
    pub most: usize,
    /// Whether lessons of other lengths are passed over. If not, they are counted too.
    pub allows_others: bool,
}

impl Lengths {
    pub const ANY: Self =
        Self { shortest: 1, longest: usize::MAX, least: 0, most: usize::MAX, allows_others: false };

    /// The deviation of lessons of these lengths.
    pub fn of(self, lengths: &[usize]) -> usize {
        let fitting =
            lengths.iter().filter(|length| (self.shortest..=self.longest).contains(length)).count();
        match self.allows_others {
            true => outside(fitting, self.least, self.most),
            false => lengths.len() - fitting + outside(lengths.len(), self.least, self.most),
        }
    }
}

impl Law for Lengths {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn deviation(&self, case: &Case) -> usize {
        self.of(&Vec::from_iter(case.meetings().iter().map(|meeting| meeting.length)))
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (Self { shortest, longest, least, most, allows_others }, meetings) =
            (*self, wiring.meetings());
        wiring.watch(move |grid| {
            let (mut counted, mut misfits) = (0_usize, 0);
            meetings.for_each(grid, |spot| {
                let fits = (shortest..=longest).contains(&(spot.end - spot.first));
                counted += usize::from(fits || !allows_others);
                misfits += usize::from(!fits && !allows_others);
            });
            misfits
                + counted
                    .saturating_sub(most)
                    .max(least.saturating_sub(counted + meetings.uncertain(grid)))
        });
    }
}

#[cfg(test)]
impl Lengths {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let shortest = 1 + dice.below(2);
        let kind = Self {
            shortest,
            longest: shortest + dice.below(2),
            least: dice.below(2),
            most: 1 + dice.below(3),
            allows_others: dice.flip(),
        };
        dice.about_lessons(kind)
    }
}
