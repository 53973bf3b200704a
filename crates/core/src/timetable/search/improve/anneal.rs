//! Annealing by chain moves, from one complete timetable to another.

use crate::timetable::model::{Model, Time};
use crate::timetable::search::aim::Aim;
use crate::timetable::search::best::Best;
use crate::timetable::search::board::Board;
use crate::timetable::search::chain::Chain;
use crate::timetable::search::cooling::{STAGE, Thresholds};
use crate::timetable::search::housing::{REHOUSE_EVERY, rehouse};
use crate::timetable::search::place::{MOVES_PER_TURN, Placer};
use crate::timetable::search::random::Random;

/// A timetable with more classes is offered only once a stage, as copying it after every gain
/// would take longer than the gains.
const QUICK_TO_COPY: usize = 256;
/// Longer chains are dear and hardly ever accepted.
const LONGEST_CHAIN: usize = 10;
/// One move in this many displaces whatever is in its way, and has some turns to place that again.
/// It reaches what no chain does, at many times the cost.
const KICK_EVERY: usize = 128;
const KICK_TURNS: u64 = 12;
/// Of 100 moves that seek wishes, how many start from a broken one.
const WISH_FOCUS: usize = 38;

/// One chain in this many lets wishes about pairs break, so that they can be traded.
const UNGUARDED_EVERY: usize = 4;

/// In a repair, one move in this many sends its unit home, which chance alone would rarely do.
const HOME_EVERY: usize = 4;

pub struct Annealer {
    chain: Chain,
    /// The units that moves start from.
    pub movers: Vec<usize>,
    pub aim: Aim,
    /// Whether many moves start from a broken wish.
    pub seeks_wishes: bool,
    thresholds: Thresholds,
}

impl Annealer {
    pub fn new(model: &Model) -> Self {
        let has_choice = |&unit: &usize| !model.is_fixed(unit) || model.units[unit].uses_rooms;
        Self {
            chain: Chain::new(model, LONGEST_CHAIN),
            movers: (0..model.units.len()).filter(has_choice).collect(),
            aim: Aim { moved: 0.0, penalty: 0.0, fatigue: 1.0 },
            seeks_wishes: false,
            thresholds: Thresholds::new(),
        }
    }

    fn energy(&self, board: &Board) -> f64 {
        self.aim.energy(board.score())
    }

    /// Does [`STAGE`] moves' worth of work at one temperature.
    pub fn run_stage(
        &mut self,
        model: &Model,
        board: &mut Board,
        placer: &mut Placer,
        temperature: f32,
        best: &mut Best,
        random: &mut Random,
    ) {
        let mut work = 0;
        while work < STAGE {
            let threshold = self.thresholds.draw(temperature, &mut random.draw());
            let (is_made, cost) = self.try_move(model, board, placer, threshold, random);
            work += cost;
            if is_made && model.lessons.len() <= QUICK_TO_COPY {
                best.offer(model, board);
            }
        }
        best.offer(model, board);
    }

    /// Tries one move that may worsen the energy by `threshold`. Returns whether it was made, and
    /// the work that it took, in moves.
    fn try_move(
        &mut self,
        model: &Model,
        board: &mut Board,
        placer: &mut Placer,
        threshold: f32,
        random: &mut Random,
    ) -> (bool, u64) {
        let Some((unit, to)) = self.propose(model, board, random) else { return (false, 1) };
        let ceiling = self.energy(board) + f64::from(threshold);
        let mut work = 1;
        let is_made = if board.start(unit) == Some(to) {
            rehouse(model, board, unit, random) && self.settles_below(model, board, ceiling)
        } else if random.below(KICK_EVERY) == 0 {
            board.guard_wishes(random.below(2) == 0);
            let is_placed = placer.force(model, board, unit, to, random);
            let mut turns = 0;
            while is_placed && !board.waiting().is_empty() && turns < KICK_TURNS {
                placer.take_turn(model, board, random);
                turns += 1;
            }
            work += MOVES_PER_TURN * turns;
            board.waiting().is_empty()
                && board.breaches().is_empty()
                && self.energy(board) <= ceiling
        } else {
            self.chain.guards_wishes = random.below(UNGUARDED_EVERY) > 0;
            self.chain.make(model, board, unit, to, random)
                && self.settles_below(model, board, ceiling)
        };
        board.keep_if(model, is_made);
        board.guard_wishes(false);
        (is_made, work)
    }

    fn settles_below(&self, model: &Model, board: &mut Board, ceiling: f64) -> bool {
        // Until the board is settled its penalty is the old one, and only a broken wish can gain.
        let may_gain = || {
            board.penalty() > 0
                && board.touched_watches(model).any(|watch| board.deviation(watch) > 0)
        };
        (self.energy(board) <= ceiling || may_gain())
            && board.settle_while(model, |watch, _, _| model.watches[watch].price.is_some())
            && self.energy(board) <= ceiling
    }

    /// A unit and a start for it. Its own start stands for a change of rooms.
    fn propose(&self, model: &Model, board: &Board, random: &mut Random) -> Option<(usize, Time)> {
        let mut draw = random.draw();
        let broken = board.broken_wishes();
        let units = match broken.get(draw.below(broken.len())) {
            Some(&watch) if self.seeks_wishes && draw.below(100) < WISH_FOCUS => {
                &model.watches[watch].movers
            }
            _ => &self.movers,
        };
        let mut draw = random.draw();
        let unit = draw.pick(units)?;
        let details = &model.units[unit];
        let class = details.classes[0];
        let to = match board.home(model, unit) {
            Some(home) if draw.below(HOME_EVERY) == 0 => home,
            _ if model.minds_rooms(unit) && draw.below(REHOUSE_EVERY) == 0 => board.start(unit)?,
            _ => draw.start(model, unit),
        };
        (model.allows(class, to) && (details.uses_rooms || board.start(unit) != Some(to)))
            .then_some((unit, to))
    }
}
