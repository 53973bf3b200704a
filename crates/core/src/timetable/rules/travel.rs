//! A person's changes of room or building within a window.

use super::{Case, Law, Shape};
use crate::timetable::model::{Wiring, bits};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum TravelLimit {
    /// The most changes in each window.
    Each(usize),
    /// The most changes in all windows together.
    InAll(usize),
    /// The fewest periods between two classes in different places.
    Pause(usize),
}

/// Classes without a room, or in a room without a building, are passed over. The deviation is the
/// number of changes too many, or too hasty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Travel {
    pub between_buildings: bool,
    pub limit: TravelLimit,
}

impl Law for Travel {
    fn shape(&self) -> Shape {
        Shape::PERSON
    }

    fn survives_fewer_classes(&self) -> bool {
        true
    }

    fn deviation(&self, case: &Case) -> usize {
        let place = |slot| {
            let room = case.room(case.attends(slot)?)?;
            if self.between_buildings { case.facts.named_rooms[room].building } else { Some(room) }
        };
        // For each window, the periods that each change leaves for the walk.
        let changes = case.windows().map(|window| {
            let stays: Vec<(usize, usize)> = window
                .slots()
                .enumerate()
                .filter_map(|(at, slot)| Some((at, place(slot)?)))
                .collect();
            let changes = stays.windows(2).filter(|pair| pair[0].1 != pair[1].1);
            changes.map(|pair| pair[1].0 - pair[0].0 - 1).collect::<Vec<_>>()
        });
        match self.limit {
            TravelLimit::Each(most) => changes.map(|walks| walks.len().saturating_sub(most)).sum(),
            TravelLimit::InAll(most) => changes.flatten().count().saturating_sub(most),
            TravelLimit::Pause(least) => changes.flatten().filter(|&walk| walk < least).count(),
        }
    }

    fn wire(&self, wiring: &mut Wiring) {
        let (each, all, pause) = match self.limit {
            TravelLimit::Each(most) => (most, 0, usize::MAX),
            TravelLimit::InAll(most) => (0, most, usize::MAX),
            TravelLimit::Pause(least) => (0, 0, least),
        };
        let (track, frames) = (wiring.whole_track(), wiring.frames());
        let places = wiring.places(self.between_buildings);
        let (classes, weeks) = (wiring.own_classes(), wiring.own_weeks());
        wiring.watch_rooms(&wiring.own_classes(), move |grid| {
            let (mut total, mut changes, mut last) = (0, 0_usize, None);
            for pane in frames.panes() {
                for period in bits(grid.week(track)[pane.day] & pane.mask) {
                    let room = grid
                        .class_at(track, pane.day, period, weeks, &classes)
                        .and_then(|class| grid.room(class));
                    let Some(place) = room.and_then(|room| places[room]) else { continue };
                    let at = pane.position(period);
                    if let Some((since, from)) = last.replace((at, place)) {
                        changes += usize::from(from != place && at - since - 1 < pause);
                    }
                }
                if pane.ends_window {
                    total += changes.saturating_sub(each);
                    (changes, last) = (0, None);
                }
            }
            total.saturating_sub(all)
        });
    }
}

#[cfg(test)]
impl Travel {
    pub(super) fn sample(dice: &mut super::tests::Dice) -> super::Rule {
        let limits = [TravelLimit::Each(0), TravelLimit::InAll(1), TravelLimit::Pause(1)];
        let kind = Self { between_buildings: dice.flip(), limit: limits[dice.below(3)] };
        dice.about_people(kind)
    }
}
