//! Classes that follow each other on one day, with nothing but breaks between.

use super::{Case, Law, Shape};
use crate::order::Order as _;
use crate::timetable::Slot;
use crate::timetable::model::{Spot, Wiring, first_to_last, low_bits, masks_of};

/// It takes the classes of all sets. The deviation is 1 if they do not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Sequence {
    /// Whether they come in the order of the sets, and not in any.
    pub in_order: bool,
}

impl Law for Sequence {
    fn shape(&self) -> Shape {
        Shape::PAIRS
    }

    fn reads_time_off(&self) -> bool {
        true
    }

    fn orders_its_sets(&self) -> bool {
        self.in_order
    }

    fn deviation(&self, case: &Case) -> usize {
        let mut classes = case.scope.sets.concat();
        if !self.in_order {
            classes.order_by_key(|&class| case.periods(class).start);
        }
        let follows = |pair: &[usize]| {
            let (day, end, next) =
                (case.day(pair[0]), case.periods(pair[0]).end, case.periods(pair[1]).start);
            let is_break = |period| case.facts.week.breaks.contains(&Slot { day, period });
            day == case.day(pair[1]) && end <= next && (end..next).all(is_break)
        };
        usize::from(!classes.windows(2).all(follows))
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (in_order, classes) = (self.in_order, wiring.scope.sets.concat());
        let week = wiring.facts.week;
        let breaks = masks_of(week.breaks.iter().copied(), week.days);
        if let [one, other] = classes[..] {
            return wiring.watch_pair([one, other], move |one, other| {
                let follows = |one: Spot, other: Spot| {
                    one.end <= other.first
                        && low_bits(other.first) & !low_bits(one.end) & !breaks[one.day] == 0
                };
                let is_met = follows(one, other) || (!in_order && follows(other, one));
                usize::from(one.day != other.day || !is_met)
            });
        }
        let length: usize = classes.iter().map(|&class| wiring.facts.classes[class].length).sum();
        let watched = classes.clone();
        wiring.watch_classes(&watched, move |grid| {
            let (mut day, mut covered) = (None, 0);
            for spot in grid.spots(&classes) {
                let taken = if in_order { !low_bits(spot.first) } else { spot.mask() };
                if *day.get_or_insert(spot.day) != spot.day || covered & taken != 0 {
                    return 1;
                }
                covered |= spot.mask();
            }
            let span = first_to_last(covered.into()) as u32 & !day.map_or(0, |day| breaks[day]);
            usize::from(span.count_ones() as usize > length)
        });
    }
}

#[cfg(test)]
impl Sequence {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let kind = Self { in_order: dice.flip() };
        super::Rule { sets: dice.singles(), ..super::Rule::new(kind) }
    }
}
