//! Backtracking, which settles the small problems that no count explains.

use crate::timetable::model::{Model, Time};
use crate::timetable::search::Board;

const MOST_CLASSES: usize = 60;
/// How many starts are looked at before giving up: a few milliseconds' worth.
const PATIENCE: usize = 300_000;

pub fn is_impossible(model: &Model) -> bool {
    let mut patience = PATIENCE;
    model.lessons.len() <= MOST_CLASSES && is_dead_end(model, &mut Board::new(model), &mut patience)
}

/// False when a timetable is found, and also when patience runs out.
fn is_dead_end(model: &Model, board: &mut Board, patience: &mut usize) -> bool {
    let unplaced = (0..model.lessons.len()).filter(|&class| board.start(class).is_none());
    let choices = unplaced.map(|class| {
        *patience = patience.saturating_sub(model.slots());
        let times: Vec<Time> =
            model.times(class).filter(|&time| board.fits(model, class, time)).collect();
        (class, times)
    });
    let Some((class, times)) = choices.min_by_key(|(_, times)| times.len()) else { return false };
    *patience > 0
        && times.into_iter().all(|time| {
            board.place(model, class, time);
            let is_dead = is_dead_end(model, board, patience);
            board.lift(model, class);
            is_dead
        })
}
