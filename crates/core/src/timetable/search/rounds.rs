//! The order of work on any school: place everything, then improve it in rounds that grow.

use super::board::Board;
use super::cooling::{Cooling, STAGE, Thresholds, for_day_cost};
use super::find::Finder;
use super::improve::{Aim, Annealer, Mender};
use super::layout::{Best, Layout};
use super::place::{MOVES_PER_TURN, Placer};
use super::random::Random;
use super::tune;
use crate::timetable::model::Model;
use crate::timetable::rules::POINT;

/// A repair stops after this many rounds without finding fewer moves.
const REPAIR_PATIENCE: usize = 24;
const REPAIR_ROUND_MOVES: u64 = 10_000;
/// The temperature at which fatigue is frozen.
const COLD: f32 = 0.4;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
enum Phase {
    /// Until the timetable is complete.
    Place,
    /// Annealing the penalty, which trades wishes against each other.
    Trade,
    Mend,
    /// Annealing the fatigue, at the least penalty so far.
    Polish,
    /// Not even an empty timetable meets the musts.
    Hopeless,
}

pub struct Rounds {
    board: Board,
    placer: Placer,
    annealer: Annealer,
    mender: Mender,
    finder: Finder,
    cooling: Cooling,
    thresholds: Thresholds,
    phase: Phase,
    /// The length of this phase in moves, and how many of them are done.
    length: u64,
    done: u64,
    round: u32,
    /// The fatigue of a usual class's people, and the weight of a usual wish, set the temperatures.
    crowd: f32,
    repair: Option<Repair>,
    pub best: Best,
}

struct Repair {
    /// Classes whose home is no longer allowed, so that no repair has fewer moves.
    evicted: usize,
    fewest_moves: usize,
    rounds_left: usize,
}

impl Rounds {
    pub fn new(model: &Model, given: &Layout, is_repair: bool) -> Self {
        let mut board = Board::new(model, is_repair.then(|| given.clone()));
        let is_hopeless = !board.breaches().is_empty();
        let mut best = Best::new(model);
        if !is_hopeless {
            given.lay_on(model, &mut board);
            best.offer(model, &board);
        }
        let is_evicted =
            |&class: &usize| given.start(class).is_some_and(|home| !model.allows(class, home));
        let attendance: usize =
            model.attendees.iter().map(|person| person.load * person.people.len()).sum();
        Self {
            placer: Placer::new(model, &board),
            annealer: Annealer::new(model),
            mender: Mender::new(model),
            finder: Finder::new(model),
            cooling: Cooling { hot: COLD, cold: COLD, melts: false },
            thresholds: Thresholds::new(),
            phase: if is_hopeless { Phase::Hopeless } else { Phase::Place },
            length: u64::MAX,
            done: 0,
            round: 0,
            crowd: (attendance as f32 / model.lessons.len().max(1) as f32).max(2.0),
            repair: is_repair.then(|| Repair {
                evicted: (0..model.lessons.len()).filter(is_evicted).count(),
                fewest_moves: usize::MAX,
                rounds_left: REPAIR_PATIENCE,
            }),
            board,
            best,
        }
    }

    pub fn repair_settled(&self) -> Option<bool> {
        self.repair.as_ref().map(|repair| repair.rounds_left == 0)
    }

    /// Does about [`STAGE`] moves' worth of work. No timetable has less than `least_penalty`.
    pub fn run_stage(&mut self, model: &Model, least_penalty: u64, random: &mut Random) {
        let is_over = match self.phase {
            Phase::Place => self.place(model, random),
            Phase::Mend => self.mend(model, random),
            Phase::Trade | Phase::Polish => self.anneal(model, random),
            Phase::Hopeless => return,
        };
        self.done += STAGE;
        let can_gain = self.best.score.penalty > least_penalty;
        let is_pointless = !can_gain && matches!(self.phase, Phase::Trade | Phase::Mend);
        if is_over || is_pointless || self.done >= self.length {
            self.advance(model, can_gain);
        }
    }

    fn place(&mut self, model: &Model, random: &mut Random) -> bool {
        self.finder.run_stage(model, &mut self.board, &mut self.placer, random);
        self.best.offer(model, &self.board);
        self.board.waiting().is_empty()
    }

    fn mend(&mut self, model: &Model, random: &mut Random) -> bool {
        for _ in 0..STAGE / MOVES_PER_TURN {
            if self.mender.take_turn(model, &mut self.board, &mut self.placer, random) {
                self.best.offer(model, &self.board);
            }
        }
        false
    }

    fn anneal(&mut self, model: &Model, random: &mut Random) -> bool {
        if let Some(homes) = self.board.homes() {
            // Units at home move only when pushed, or the timetable would dissolve.
            let away = (0..model.lessons.len()).filter(|&class| {
                homes.start(class).is_none() || homes.is_moved_in(&self.board.grid, class)
            });
            self.annealer.movers = away.map(|class| model.lessons[class].unit).collect();
        }
        let temperature = self.cooling.temperature(self.done as f32 / self.length as f32);
        // Copying a large timetable after every gain would take longer than the gains.
        let is_small = model.lessons.len() <= 256;
        let mut work = 0;
        while work < STAGE {
            let threshold = self.thresholds.draw(temperature, &mut random.draw());
            let (is_made, cost) =
                self.annealer.try_move(model, &mut self.board, &mut self.placer, threshold, random);
            work += cost;
            if is_made && is_small {
                self.best.offer(model, &self.board);
            }
        }
        self.best.offer(model, &self.board);
        false
    }

    fn advance(&mut self, model: &Model, can_gain: bool) {
        self.mender.give_up(model, &mut self.board);
        self.board.guard_wishes(false);
        if tune!(LOG, 0) == 1 {
            eprintln!(
                "{:?} {} done {} board {:?} best {:?}",
                self.phase,
                self.round,
                self.done,
                self.board.score(),
                self.best.score
            );
        }
        let spent = std::mem::take(&mut self.done);
        if self.repair.is_some() {
            return self.advance_repair(model, spent);
        }
        if matches!(self.phase, Phase::Place | Phase::Polish) {
            self.round += 1;
        }
        self.phase = match self.phase {
            Phase::Place | Phase::Polish if can_gain => Phase::Trade,
            Phase::Trade if can_gain => Phase::Mend,
            _ => Phase::Polish,
        };
        if self.phase == Phase::Polish && self.board.penalty() > self.best.score.penalty {
            self.best.layout.lay_on(model, &mut self.board);
        }
        let length = (model.units.len() as u64 * tune!(ROUND, 50) as u64).max(32 * STAGE)
            << (self.round - 1).min(32);
        let wish = self.usual_wish(model);
        self.length = length;
        match self.phase {
            Phase::Trade => {
                self.length = length * tune!(TRADELEN, 100) as u64 / 100;
                self.annealer.aim = Aim {
                    moved: 0.0,
                    penalty: 1.0 / wish,
                    fatigue: tune!(TRADEFAT, 20) as f64 / 1000.0 / f64::from(self.crowd),
                };
                self.annealer.focus = tune!(FOCUS, 24) as usize;
                self.cooling = Cooling {
                    hot: tune!(TRADEHOT, 25) as f32 / 100.0,
                    cold: tune!(TRADECOLD, 6) as f32 / 100.0,
                    melts: false,
                };
            }
            Phase::Mend => self.length = length * tune!(MENDLEN, 100) as u64 / 100,
            _ => {
                let hot = for_day_cost(model, self.crowd) * tune!(HOT, 100) as f32 / 100.0;
                self.annealer.aim = Aim { moved: 0.0, penalty: 1e3, fatigue: 1.0 };
                self.annealer.focus = 2;
                self.cooling = Cooling::of_round(hot, COLD, self.round);
            }
        }
    }

    /// The middle weight of the wishes that are broken.
    fn usual_wish(&self, model: &Model) -> f64 {
        let prices =
            self.board.broken_wishes().iter().filter_map(|&watch| model.watches[watch].price);
        let mut weights: Vec<u64> = prices.map(|price| price.cost(1)).collect();
        weights.sort_unstable();
        weights.get(weights.len() / 2).copied().unwrap_or(POINT) as f64
    }

    /// Each round starts again from the kept timetable, to try other ways of making room.
    fn advance_repair(&mut self, model: &Model, spent: u64) {
        let Some(repair) = &mut self.repair else { return };
        if self.phase == Phase::Place && self.board.waiting().is_empty() {
            let moved = 40.0 * f64::from(self.crowd);
            self.annealer.aim = Aim { moved, penalty: moved / 4.0 / POINT as f64, fatigue: 1.0 };
            self.round += 1;
            self.cooling =
                Cooling::of_round(for_day_cost(model, moved as f32 / 2.0), COLD, self.round);
            (self.phase, self.length) = (Phase::Polish, REPAIR_ROUND_MOVES);
            return;
        }
        repair.rounds_left = match self.best.score.moved {
            moved if moved == repair.evicted => 0,
            moved if moved < repair.fewest_moves => REPAIR_PATIENCE,
            _ => repair.rounds_left.saturating_sub(1),
        };
        repair.fewest_moves = self.best.score.moved;
        if let Some(homes) = self.board.homes().cloned() {
            homes.lay_on(model, &mut self.board);
        }
        self.placer = Placer::new(model, &self.board);
        self.finder = Finder::new(model);
        (self.phase, self.length) = (Phase::Place, spent.max(REPAIR_ROUND_MOVES));
    }
}
