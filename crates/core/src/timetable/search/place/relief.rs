//! Whom to displace when a rule is breached. No kind of rule has to say: units are lifted on
//! trial until its monitor reports less.

use super::weights::{FORBIDDEN, Weights};
use crate::order::Order as _;
use crate::timetable::model::{Model, Sight};
use crate::timetable::search::board::Board;
use crate::timetable::search::random::Random;

/// Among more units than this, those at the time of the newcomer are tried first.
const CROWD: usize = 64;

#[derive(Default)]
pub struct Relief {
    /// Units that might be lifted, each after a rank.
    suspects: Vec<(i64, usize)>,
}

impl Relief {
    /// Lifts at least one unit, and `spared` only if there is no other. Tells whether it could.
    pub fn relieve(
        &mut self,
        model: &Model,
        board: &mut Board,
        weights: &Weights,
        watch: usize,
        spared: Option<usize>,
        random: &mut Random,
    ) -> bool {
        let details = &model.watches[watch];
        let weights =
            if details.sight == Sight::Rooms { &weights.for_rooms } else { &weights.for_times };
        let scene =
            spared.and_then(|unit| board.start(unit)).filter(|_| details.movers.len() > CROWD);
        self.suspects.clear();
        for &unit in &details.movers {
            if board.start(unit).is_some() && Some(unit) != spared && weights[unit] < FORBIDDEN {
                let is_far = scene.is_some() && board.start(unit) != scene;
                let rank = weights[unit] << 8 | random.below(256) as i64 | i64::from(is_far) << 60;
                self.suspects.push((rank, unit));
            }
        }
        self.suspects.order();

        let excess = board.excess(model, watch);
        let helps = |board: &mut Board, suspects: &[(i64, usize)]| {
            let mark = board.mark();
            suspects.iter().for_each(|&(_, unit)| board.lift(model, unit));
            let has_helped = board.excess(model, watch) < excess;
            if !has_helped {
                board.roll_back(model, mark);
            }
            has_helped
        };
        if self.suspects.chunks(1).any(|suspect| helps(board, suspect)) {
            return true;
        }
        // Some rules notice only when a whole day, or a whole room, is cleared.
        let place = |board: &Board, unit: usize| match details.sight {
            Sight::Rooms => {
                model.units[unit].classes.iter().find_map(|&class| board.grid.room(class))
            }
            _ => board.start(unit).map(|time| time.day()),
        };
        self.suspects.order_by_key(|&(_, unit)| place(board, unit));
        let mut crowds: Vec<_> = self
            .suspects
            .chunk_by(|one, other| place(board, one.1) == place(board, other.1))
            .collect();
        crowds.order_by_key(|crowd| crowd.iter().map(|&(_, unit)| weights[unit]).sum::<i64>());
        if crowds.into_iter().any(|crowd| crowd.len() > 1 && helps(board, crowd)) {
            return true;
        }
        let mark = board.mark();
        let is_curable = helps(board, &self.suspects);
        board.roll_back(model, mark);
        let placed = || details.movers.iter().copied().find(|&unit| board.start(unit).is_some());
        let last_resort = match is_curable {
            true => Some(self.suspects[random.below(self.suspects.len())].1),
            false => spared.filter(|&unit| board.start(unit).is_some()).or_else(placed),
        };
        last_resort.inspect(|&unit| board.lift(model, unit)).is_some()
    }
}
