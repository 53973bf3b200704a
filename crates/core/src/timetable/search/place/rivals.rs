//! What each start of a unit would displace through its people, for all starts in one pass.

use crate::timetable::model::{Model, Time};
use crate::timetable::search::board::Board;
use crate::timetable::search::seen::Seen;

/// Lists of rivals are kept until they hold this many in all, which is 32 MB.
const MOST_KEPT: usize = 1 << 22;

/// A unit that shares a person with another.
#[derive(Clone, Copy)]
struct Rival {
    unit: u32,
    length: u8,
    /// The length of the other's class.
    against: u8,
}

pub struct Rivals {
    lists: Vec<Option<Vec<Rival>>>,
    kept: usize,
    listed: Seen,
}

impl Rivals {
    pub fn new(model: &Model) -> Self {
        Self { lists: vec![None; model.units.len()], kept: 0, listed: Seen::new(model.units.len()) }
    }

    /// Sets `costs` to the weight that each start would displace. Where two units meet through
    /// several classes of different lengths, or one may be in either week, it may be too low.
    /// `costs` has a spare place at its end.
    pub fn weigh(
        &mut self,
        model: &Model,
        board: &Board,
        unit: usize,
        weights: &[i64],
        costs: &mut [i64],
    ) {
        let rivals = self.lists[unit].take().unwrap_or_else(|| self.find(model, unit));
        costs.fill(0);
        for rival in &rivals {
            if let Some(time) = board.start(rival.unit as usize) {
                let weight = weights[rival.unit as usize];
                let starts = blocked(model, *rival, time);
                costs[starts.start] += weight;
                costs[starts.end] -= weight;
            }
        }
        // So far each holds only its difference from the one before.
        let mut sum = 0;
        for cost in costs {
            sum += *cost;
            *cost = sum;
        }
        if self.kept < MOST_KEPT {
            self.lists[unit] = Some(rivals);
        }
    }

    fn find(&mut self, model: &Model, unit: usize) -> Vec<Rival> {
        self.listed.clear();
        self.listed.insert(unit);
        let mut rivals = Vec::new();
        for &(attendee, against) in &model.units[unit].witnesses {
            for lesson in
                model.attendees[attendee].classes.iter().map(|&class| &model.lessons[class])
            {
                if self.listed.insert(lesson.unit) {
                    rivals.push(Rival {
                        unit: lesson.unit as u32,
                        length: lesson.length as u8,
                        against: against as u8,
                    });
                }
            }
        }
        self.kept += rivals.len();
        rivals
    }
}

/// The starts, by position in the week, that a rival at `time` rules out.
fn blocked(model: &Model, rival: Rival, time: Time) -> std::ops::Range<usize> {
    let first = model.index(time);
    first - time.period().min(usize::from(rival.against) - 1)..first + usize::from(rival.length)
}
