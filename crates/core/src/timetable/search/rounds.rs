//! The order of work on any school: place everything, then improve it in rounds that grow.

use super::aim::Aim;
use super::best::Best;
use super::board::Board;
use super::cooling::{COLD, Cooling, STAGE, for_day_cost};
use super::find::Finder;
use super::haggle::Haggler;
use super::housing::house_the_roomless;
use super::improve::{Annealer, Mender};
use super::place::Placer;
use super::random::Random;
use super::weave::{CALM, INSISTING, PATIENT, Style, Weaving};
use crate::order::Order as _;
use crate::timetable::model::Model;
use crate::timetable::rules::POINT;

/// The first rounds are short, so that a good timetable comes soon, and later ones longer, so that
/// a better one follows.
const FIRST_MOVES_PER_UNIT: f32 = 30.0;
const GROWTH: f32 = 1.6;
const SHORTEST_ROUND: f32 = 2_048.0;
/// Temperatures for the penalty, as shares of a usual wish.
const PENALTY_COOLING: Cooling = Cooling { hot: 0.3, cold: 0.08, melts: false };
/// While the penalty is annealed, a usual class's fatigue counts for this share of a wish. It
/// keeps the timetable from drifting into a shape that takes long to polish.
const FATIGUE_SHARE: f64 = 0.02;
/// The fatigue that polishing starts by tolerating, for each person in a usual class.
const POLISH_HEAT: f32 = 2.0;
/// The energy of a millionth of penalty while polishing: more than any move gains in fatigue.
const NEVER: f64 = 1e6;
/// A phase that lowers the penalty gets twice as long in the next round, and one that does not
/// half as long, within these shares of the round.
const LEAST_SHARE: f32 = 0.15;
const MOST_SHARE: f32 = 1.5;
/// Where penalty is the whole aim, weaving lasts so many rounds' lengths. It gains more than the
/// other phases, but only late in its cooling.
const WEAVING_ALONE: f32 = 6.0;
/// With less time left than for so many such coolings, one gets nearly all of it.
const LAST_COOLING: f32 = 8.0;
/// With more than one wish in this many broken, insisting on them only shakes a long cooling, and a
/// second patient one is the better use of a core.
const WISHES_PER_BROKEN: usize = 10;

/// One round in this many leaves wishes to start together untied, in case breaking one pays.
const UNTIED_EVERY: u32 = 4;

/// The last cooling leaves one part in this many of the moves, in case the estimate is too high.
const RESERVE: u64 = 20;

/// By phase. Haggling starts short, as only tight schools need it.
const FIRST_SHARES: [f32; 4] = [1.0, 0.3, 1.0, 1.0];

/// The first four are after the penalty, and are indices into `Rounds::shares`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// Annealing the penalty, which trades wishes against each other.
    Trade,
    /// The same through broken musts, for schools so tight that chains rarely close.
    Haggle,
    /// The same on bit masks, and through clashes too.
    Weave,
    Mend,
    /// Annealing the fatigue, at the least penalty so far.
    Polish,
    /// Until the timetable is complete.
    Find,
}

pub struct Rounds {
    board: Board,
    placer: Placer,
    finder: Finder,
    annealer: Annealer,
    haggler: Option<Haggler>,
    mender: Mender,
    weaving: Option<Box<Weaving>>,
    /// It differs from core to core.
    may_insist_last: bool,
    /// The moves that the caller expects to be left, and whether this phase has been given them.
    moves_left: Option<u64>,
    is_last: bool,
    phase: Phase,
    cooling: Cooling,
    /// The length of this phase in moves, and how many of them are done.
    length: u64,
    done: u64,
    round: u32,
    round_length: f32,
    /// Of the round's length, for each phase that is after the penalty.
    shares: [f32; 4],
    /// The least penalty when this phase began.
    penalty_before: u64,
}

impl Rounds {
    pub fn new(model: &Model, board: Board, seed: u64) -> Self {
        Self {
            placer: Placer::new(model, &board),
            finder: Finder::new(model),
            annealer: Annealer::new(model),
            haggler: None,
            mender: Mender::new(model),
            weaving: None,
            may_insist_last: seed.count_ones() % 2 == 1,
            moves_left: None,
            is_last: false,
            board,
            phase: Phase::Find,
            cooling: PENALTY_COOLING,
            length: u64::MAX,
            done: 0,
            round: 0,
            round_length: (model.units.len() as f32 * FIRST_MOVES_PER_UNIT).max(SHORTEST_ROUND),
            shares: FIRST_SHARES,
            penalty_before: 0,
        }
    }

    /// Does about [`STAGE`] moves' worth of work. No timetable has less than `least_penalty`.
    pub fn run_stage(
        &mut self,
        model: &Model,
        best: &mut Best,
        least_penalty: u64,
        random: &mut Random,
    ) {
        let Self { board, placer, annealer, .. } = self;
        let elapsed = self.done as f32 / self.length as f32;
        let temperature = self.cooling.temperature(elapsed);
        match (self.phase, &mut self.haggler, &mut self.weaving) {
            (_, _, Some(weaving)) if weaving.waits_for(board) => {
                self.finder.run_stage(model, board, placer, random)
            }
            (_, _, Some(weaving)) => {
                if !weaving.run_stage(model, board, best, elapsed, random) {
                    self.length = 0;
                }
            }
            (Phase::Find, ..) => {
                self.finder.run_stage(model, board, placer, random);
                if board.waiting().is_empty() {
                    house_the_roomless(model, board, random);
                    self.length = 0;
                }
                best.offer(model, board);
            }
            (Phase::Mend, ..) => self.mender.run_stage(model, board, placer, best, random),
            (Phase::Haggle, Some(haggler), _) => {
                haggler.improve(model, annealer.aim.at_temperature(temperature), best, random)
            }
            _ => annealer.run_stage(model, board, placer, temperature, best, random),
        }
        self.done += STAGE;
        let can_gain = best.score.penalty > least_penalty;
        if self.done >= self.length || (!can_gain && (self.phase as usize) < self.shares.len()) {
            self.end_phase(model, best, random);
            self.begin_phase(model, can_gain);
        }
    }

    /// Says that about so many moves are left.
    pub fn expect_moves(&mut self, moves: u64) {
        self.moves_left = Some(moves);
        if self.is_last {
            self.length = (self.done + moves) / RESERVE * (RESERVE - 1) + STAGE;
        }
    }

    fn end_phase(&mut self, model: &Model, best: &mut Best, random: &mut Random) {
        self.mender.give_up(model, &mut self.board);
        if let Some(mut weaving) = self.weaving.take() {
            self.board.keep_score(model, true);
            weaving.offer(model, &mut self.board, best);
        }
        if self.board.penalty() > best.score.penalty || !self.board.waiting().is_empty() {
            best.layout.lay_on(model, &mut self.board);
        }
        house_the_roomless(model, &mut self.board, random);
        best.offer(model, &self.board);
        if let Some(share) = self.shares.get_mut(self.phase as usize) {
            let factor = if best.score.penalty < self.penalty_before { 2.0 } else { 0.5 };
            *share = (*share * factor).clamp(LEAST_SHARE, MOST_SHARE);
        }
        self.penalty_before = best.score.penalty;
    }

    fn begin_phase(&mut self, model: &Model, can_gain: bool) {
        let ends_round = matches!(self.phase, Phase::Find | Phase::Polish)
            || self.phase == Phase::Mend && !model.tires;
        if ends_round {
            self.round += 1;
            self.round_length *= GROWTH;
        }
        self.phase = match self.phase {
            _ if ends_round && can_gain => Phase::Trade,
            Phase::Trade if can_gain => Phase::Haggle,
            Phase::Haggle if can_gain => Phase::Weave,
            Phase::Weave if can_gain => Phase::Mend,
            _ => Phase::Polish,
        };
        let share = self.shares.get(self.phase as usize).unwrap_or(&1.0);
        (self.length, self.done) = ((self.round_length * share) as u64, 0);
        (self.annealer.aim, self.cooling) = if self.phase == Phase::Polish {
            let hot = for_day_cost(model, POLISH_HEAT * model.crowd());
            (
                Aim { moved: 0.0, penalty: NEVER, fatigue: 1.0 },
                Cooling::of_round(hot, COLD, self.round),
            )
        } else {
            let fatigue = FATIGUE_SHARE / f64::from(model.crowd());
            (Aim { moved: 0.0, penalty: 1.0 / self.usual_wish(model), fatigue }, PENALTY_COOLING)
        };
        self.annealer.seeks_wishes = self.phase == Phase::Trade;
        if self.phase == Phase::Haggle {
            self.haggler
                .get_or_insert_with(|| Haggler::new(model, self.board.clone()))
                .adopt(&self.board);
        }
        self.is_last = false;
        if self.phase == Phase::Weave {
            self.begin_weaving(model);
        }
    }

    fn begin_weaving(&mut self, model: &Model) {
        if !model.tires {
            let length = self.round_length * WEAVING_ALONE;
            self.length = length as u64;
            if let Some(moves) =
                self.moves_left.filter(|&moves| moves as f32 <= length * LAST_COOLING)
            {
                self.is_last = true;
                self.expect_moves(moves);
            }
        }
        let temper = match self.is_last {
            true if self.may_insist_last && self.meets_most_wishes(model) => &INSISTING,
            true => &PATIENT,
            false if self.round.is_multiple_of(2) => &INSISTING,
            false => &CALM,
        };
        let style = Style {
            ties_wishes: self.is_last || !(self.round + 1).is_multiple_of(UNTIED_EVERY),
            temper,
        };
        self.weaving = Some(Box::new(Weaving::new(model, self.annealer.aim, style)));
    }

    fn meets_most_wishes(&self, model: &Model) -> bool {
        let wishes = model.watches.iter().filter(|watch| watch.price.is_some()).count();
        self.board.broken_wishes().len() * WISHES_PER_BROKEN <= wishes
    }

    /// The middle weight of the wishes that are broken.
    fn usual_wish(&self, model: &Model) -> f64 {
        let prices =
            self.board.broken_wishes().iter().filter_map(|&watch| model.watches[watch].price);
        let mut weights: Vec<u64> = prices.map(|price| price.cost(1)).collect();
        weights.order();
        weights.get(weights.len() / 2).copied().unwrap_or(POINT) as f64
    }
}
