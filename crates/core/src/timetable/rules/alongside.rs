//! Sets of classes that take the same periods, however each is split.

use super::{Case, Law, Shape};
use crate::timetable::model::Wiring;
use crate::timetable::{Weeks, Window, limits};

/// The deviation is the number of periods that some sets have, but not all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Alongside {
    /// Whether the first classes of all sets also start together, and the second, and so on. If
    /// they do not, the deviation is at least 1.
    pub in_step: bool,
}

/// The first classes of all sets, then the second ones, and so on.
fn ranks(sets: &[Vec<usize>]) -> impl Iterator<Item = Vec<usize>> {
    let count = sets.iter().map(Vec::len).min().unwrap_or(0);
    (0..count).map(|rank| sets.iter().map(|set| set[rank]).collect())
}

impl Law for Alongside {
    fn shape(&self) -> Shape {
        Shape::CLASSES
    }

    fn deviation(&self, case: &Case) -> usize {
        let (sets, week) = (case.scope.sets, case.facts.week);
        let running = |slot| {
            sets.iter().filter(|set| set.iter().any(|&class| case.covers(class, slot))).count()
        };
        let uneven = Window::across(0..week.days, 0..week.periods)
            .slots()
            .filter(|&slot| (1..sets.len()).contains(&running(slot)))
            .count();
        let differs = |rank: Vec<usize>| {
            rank.iter().any(|&class| case.timetable.start(class) != case.timetable.start(rank[0]))
        };
        uneven.max((self.in_step && ranks(sets).any(differs)).into())
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (in_step, sets, classes) =
            (self.in_step, wiring.scope.sets.to_vec(), wiring.facts.classes);
        let (ranks, all, days) =
            (Vec::from_iter(ranks(&sets)), sets.concat(), wiring.facts.week.days);
        let is_like = |one: usize, other: usize| {
            classes[one].length == classes[other].length && classes[one].weeks != Weeks::Either
        };
        if ranks.len() * sets.len() == all.len()
            && ranks.iter().all(|rank| rank.iter().all(|&class| is_like(class, rank[0])))
        {
            if in_step && wiring.is_must() {
                return ranks.iter().for_each(|rank| wiring.tie(rank));
            }
            ranks.iter().for_each(|rank| wiring.suggest_tie(rank));
        }
        let lengths = Vec::from_iter(
            sets.iter().map(|set| Vec::from_iter(set.iter().map(|&class| classes[class].length))),
        );
        wiring.watch_classes(&all, move |grid| {
            let (mut some, mut every, mut missing) =
                ([0; limits::DAYS], [u32::MAX; limits::DAYS], 0);
            for (set, lengths) in sets.iter().zip(&lengths) {
                let mut own = [0; limits::DAYS];
                for (&class, length) in set.iter().zip(lengths) {
                    match grid.spot(class) {
                        Some(spot) => own[spot.day] |= spot.mask(),
                        None => missing += length,
                    }
                }
                (0..days).for_each(|day| {
                    (some[day], every[day]) = (some[day] | own[day], every[day] & own[day])
                });
            }
            let uneven: u32 = (0..days).map(|day| (some[day] & !every[day]).count_ones()).sum();
            let start = |class: usize| grid.start(class).map(|time| time.slot());
            let differs =
                |rank: &Vec<usize>| rank.iter().any(|&class| start(class) != start(rank[0]));
            (uneven as usize)
                .saturating_sub(missing)
                .max((in_step && missing == 0 && ranks.iter().any(differs)).into())
        });
    }
}

#[cfg(test)]
impl Alongside {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let sets = if dice.flip() { dice.singles() } else { vec![dice.classes(), dice.classes()] };
        super::Rule { sets, ..super::Rule::new(Self { in_step: dice.flip() }) }
    }
}
