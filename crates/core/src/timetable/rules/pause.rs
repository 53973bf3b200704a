//! Time between two sorts of class in a person's day: "an hour between sport and maths".

use super::{Case, Law, Shape};
use crate::timetable::model::{Spot, Wiring};

/// A class of the last set that comes after one of the first set waits `least` periods. The other
/// order is free. The deviation is the number of periods too few.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Pause {
    pub least: usize,
}

impl Law for Pause {
    fn shape(&self) -> Shape {
        Shape::PERSON
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let [first, then] =
            [case.scope.sets.first(), case.scope.sets.last()].map(|set| case.own_among(set));
        let mut short = 0;
        for &one in &first {
            for &other in then.iter().filter(|&&other| case.day(other) == case.day(one)) {
                if let Some(between) = case.periods(other).start.checked_sub(case.periods(one).end)
                {
                    short += self.least.saturating_sub(between);
                }
            }
        }
        short
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (least, sets) = (self.least, wiring.scope.sets);
        let [first, then] =
            [sets.first(), sets.last()].map(|set| wiring.own_among(set.map_or(&[], |set| set)));
        let (watched, weeks) = ([&first[..], &then[..]].concat(), wiring.own_weeks());
        wiring.watch_classes(&watched, move |grid| {
            let short = |one: Spot| {
                let same_day = grid.spots_in(weeks, &then).filter(|other| other.day == one.day);
                let between = same_day.filter_map(|other| other.first.checked_sub(one.end));
                between.map(|between| least.saturating_sub(between)).sum::<usize>()
            };
            grid.spots_in(weeks, &first).map(short).sum()
        });
    }
}

#[cfg(test)]
impl Pause {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let (kind, sets) =
            (Self { least: 1 + dice.below(2) }, vec![dice.classes(), dice.classes()]);
        super::Rule { sets, ..dice.about_people(kind) }
    }
}
