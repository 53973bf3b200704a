//! Annealing on bit masks, through clashes and broken musts at prices that rise while they last.

mod choice;
mod cloth;
mod ledger;
mod moving;
mod setting_up;
mod shuttle;
mod temper;
#[cfg(test)]
mod tests;
mod threads;
mod weaver;

use temper::Temper;
pub use temper::{CALM, INSISTING, PATIENT, Style};
use weaver::Weaver;

use super::aim::Aim;
use super::best::Best;
use super::board::Board;
use super::cooling::{Cooling, STAGE};
use super::random::Random;
use crate::order::Order as _;
use crate::timetable::model::Model;

/// Temperatures are in units of the lightest wish. The first is a share of a heavy wish, and a
/// little more. Much above that, nothing holds.
const HOT_SHARE: f32 = 0.19;
const HOT_MORE: f32 = 0.35;
const COLD: f32 = 0.1;
const LEAST_HOT: f32 = 0.5;
/// A heavy wish outweighs so many of 100, and at most so many usual broken ones. Heavier ones are
/// as good as musts.
const HEAVY_RANK: usize = 90;
const HEAVIEST: f64 = 10.0;
/// After getting lost, prices are this much higher.
const CAUTION: f32 = 1.3;
/// Putting a timetable on the board takes about as long as this many moves for each unit.
const MOVES_BETWEEN_OFFERS: u64 = 16;

/// One cooling, from hot to cold.
pub struct Weaving {
    weaver: Option<Weaver>,
    aim: Aim,
    cooling: Cooling,
    style: Style,
    /// What prices are measured in.
    heat: f32,
    moves_since_offer: u64,
}

impl Weaving {
    /// `aim` makes 1 of a usual broken wish.
    pub fn new(model: &Model, aim: Aim, style: Style) -> Self {
        let mut weights =
            Vec::from_iter(model.watches.iter().filter_map(|watch| Some(watch.price?.cost(1))));
        weights.order();
        let ranked = |rank: usize| {
            weights.get(weights.len() * rank / 100).map_or(1.0, |&weight| weight as f64)
        };
        let heavy = (ranked(HEAVY_RANK).min(HEAVIEST / aim.penalty) / ranked(0)) as f32;
        let heat = HOT_SHARE * heavy + HOT_MORE;
        let Temper { hot, cold, .. } = style.temper;
        let (hot, cold) = ((heat * hot).max(LEAST_HOT), (heat * cold).max(COLD));
        let cooling = Cooling { hot, cold, melts: false };
        Self {
            weaver: None,
            aim: Aim { penalty: 1.0 / ranked(0), ..aim },
            cooling,
            style,
            heat,
            moves_since_offer: 0,
        }
    }

    /// Whether it waits for the board to be completed, from which it then goes on.
    pub fn waits_for(&self, board: &Board) -> bool {
        self.weaver.is_none() && !board.waiting().is_empty()
    }

    /// Does [`STAGE`] moves' worth of work, and tells whether it could. `elapsed` runs from 0 to 1.
    pub fn run_stage(
        &mut self,
        model: &Model,
        board: &mut Board,
        best: &mut Best,
        elapsed: f32,
        random: &mut Random,
    ) -> bool {
        if self.weaver.is_none() {
            let mut styles = [self.style, Style { ties_wishes: false, ..self.style }].into_iter();
            self.weaver = styles.find_map(|style| {
                Weaver::new(model, &board.grid, style, self.aim, self.heat, best.score, random)
            });
        }
        let Some(weaver) = &mut self.weaver else { return false };
        weaver.run_stage(model, self.cooling.temperature(elapsed), random);
        self.moves_since_offer += STAGE;
        if weaver.is_lost() {
            // Placing by ejection is better at finding the way back to a valid timetable.
            let layout = weaver.layout(model);
            self.offer(model, board, best);
            layout.lay_on(model, board);
            (self.weaver, self.heat) = (None, self.heat * CAUTION);
        } else if self.moves_since_offer >= MOVES_BETWEEN_OFFERS * model.units.len() as u64 {
            self.offer(model, board, best);
        }
        true
    }

    /// Has the board judge the best timetable that weaving has come across since the last time.
    pub fn offer(&mut self, model: &Model, board: &mut Board, best: &mut Best) {
        if let Some(layout) = self.weaver.as_mut().and_then(Weaver::collect) {
            layout.lay_on(model, board);
            best.offer(model, board);
            self.moves_since_offer = 0;
        }
    }
}
