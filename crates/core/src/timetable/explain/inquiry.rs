//! From a school without a timetable to a small conflict: find an excerpt that fails, and shrink
//! it for as long as it still does.

use std::ops::Range;

use super::excerpt::Excerpt;
use super::neighbourhood::Neighbourhoods;
use super::trial::{Method, Signature, Trial, Verdict};
use super::{Conflict, Must};
use crate::timetable::{Obstacle, Problem};

/// The moves per class after which an excerpt counts as failing while it is being shrunk.
const PATIENCE: u64 = 250;
/// The first and the last excerpt get this many times more, since all else rests on them.
const THOROUGHNESS: u64 = 10;
/// If the last one has a timetable after all, the shrinking is done again with this many times more.
const SECOND_THOUGHTS: u64 = 3;
/// An excerpt with more classes is slow to try, so it is first cut down in large pieces.
const SMALL: usize = 150;
/// Those are no smaller than one part in this many.
const LARGE_PIECES: usize = 16;
/// Without a proof, more musts than this say only that the school is hard.
const MOST_SUSPECTED: usize = 24;
/// An explanation with no more musts than this is not worth another try.
const FEW: usize = 4;
/// The most moves that [`explain`] spends on one try: a second or two.
const EXPLAINING: u64 = 4_000_000;
/// It spends them in steps of this many, by which it may overrun.
const EXPLAINING_STEP: u64 = 40_000;

/// The few musts behind an obstacle.
pub fn explain(problem: &Problem, obstacle: Obstacle) -> Conflict {
    let neighbourhoods = Neighbourhoods::of(problem).round_obstacle(&obstacle);
    let shrunk = |obstacle: Option<Obstacle>| {
        let (mut inquiry, mut work) = (Inquiry::new(problem, neighbourhoods.clone(), obstacle), 0);
        while work < EXPLAINING && !inquiry.is_finished() {
            work += inquiry.step(EXPLAINING_STEP);
        }
        inquiry
    };
    let lead = shrunk(Some(obstacle.clone())).lead;
    let (musts, classes) = lead.map_or_else(Default::default, |lead| (lead.musts, lead.classes));
    // The first obstacle that was met may be a roundabout way to see a simple conflict.
    let is_long = musts.len() > FEW && obstacle != Obstacle::Exhausted;
    let other = is_long.then(|| shrunk(None).conflict()).flatten();
    let shorter = other.filter(|other| other.proof.is_some() && other.musts.len() < musts.len());
    shorter.unwrap_or(Conflict { musts, classes, proof: Some(obstacle) })
}

/// An excerpt, and how it fared on trial.
#[derive(Clone)]
struct Lead {
    classes: Vec<usize>,
    musts: Vec<Must>,
    verdict: Verdict,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Scanning,
    CuttingDown,
    DroppingMusts,
    DroppingClasses,
    /// Among fewer classes, a proof may need fewer musts.
    DroppingMustsAgain,
    Confirming,
    Finished,
}

pub struct Inquiry {
    problem: Problem,
    /// What is known to stand in the way, if anything is.
    obstacle: Option<Obstacle>,
    /// The sets of classes that are still to be scanned, the next one last.
    neighbourhoods: Vec<Vec<usize>>,
    stage: Stage,
    /// The excerpt that failed first, and the smallest that still does.
    first_lead: Option<Lead>,
    lead: Option<Lead>,
    /// The part of the lead's classes or musts that is being left out on trial.
    piece: Range<usize>,
    patience: u64,
    trial: Option<(Lead, Trial)>,
}

impl Inquiry {
    /// Begins with the classes that a search could not place.
    pub fn after_search(problem: &Problem, left_over: &[usize]) -> Self {
        Self::new(problem, Neighbourhoods::of(problem).round_left_overs(left_over), None)
    }

    fn new(
        problem: &Problem,
        mut neighbourhoods: Vec<Vec<usize>>,
        obstacle: Option<Obstacle>,
    ) -> Self {
        neighbourhoods.reverse();
        Self {
            problem: problem.clone(),
            obstacle,
            neighbourhoods,
            stage: Stage::Scanning,
            first_lead: None,
            lead: None,
            piece: 0..0,
            patience: PATIENCE,
            trial: None,
        }
    }

    pub fn is_finished(&self) -> bool {
        self.stage == Stage::Finished
    }

    /// Whether a small part of the school has failed, so that searching the whole is of little use.
    pub fn has_strong_lead(&self) -> bool {
        let is_strong =
            |lead: &Lead| lead.classes.len() <= SMALL || lead.verdict == Verdict::Impossible;
        self.first_lead.as_ref().is_some_and(is_strong)
    }

    /// A conflict with a proof, however large, or a small one that has withstood every search.
    pub fn conflict(&self) -> Option<Conflict> {
        let Lead { classes, musts, verdict } = self.lead.as_ref()?;
        let proof = (*verdict == Verdict::Impossible).then_some(Obstacle::Exhausted);
        (proof.is_some() || (self.is_finished() && musts.len() <= MOST_SUSPECTED))
            .then(|| Conflict { musts: musts.clone(), classes: classes.clone(), proof })
    }

    /// Does up to about so many moves' worth of work, and tells how much it was.
    pub fn step(&mut self, moves: u64) -> u64 {
        let Some((mut candidate, mut trial)) = self.trial.take().or_else(|| self.next_trial())
        else {
            self.stage = Stage::Finished;
            return 0;
        };
        let (work, verdict) = trial.step(moves);
        match verdict {
            Some(verdict) => {
                candidate.verdict = verdict;
                self.learn(candidate);
            }
            None => self.trial = Some((candidate, trial)),
        }
        work
    }

    /// The obstacle, unless it came of trying everything.
    fn argument(&self) -> Option<&Obstacle> {
        self.obstacle.as_ref().filter(|&obstacle| *obstacle != Obstacle::Exhausted)
    }

    fn next_trial(&mut self) -> Option<(Lead, Trial)> {
        let school = self.problem.school();
        let (candidate, patience) = match self.stage {
            Stage::Finished => return None,
            Stage::Scanning => {
                let classes = self.neighbourhoods.pop()?;
                let musts = Excerpt::new(school, &classes).musts();
                (Lead { classes, musts, verdict: Verdict::Cleared }, PATIENCE * THOROUGHNESS)
            }
            Stage::Confirming => (self.lead.clone()?, self.patience * THOROUGHNESS),
            Stage::DroppingMusts | Stage::DroppingMustsAgain => {
                let mut lead = self.lead.clone()?;
                lead.musts.drain(self.piece.start..self.piece.end.min(lead.musts.len()));
                (lead, self.patience)
            }
            Stage::CuttingDown | Stage::DroppingClasses => {
                let mut lead = self.lead.clone()?;
                lead.classes.drain(self.piece.start..self.piece.end.min(lead.classes.len()));
                let left = Excerpt::new(school, &lead.classes).musts();
                lead.musts.retain(|must| left.binary_search(must).is_ok());
                (lead, self.patience)
            }
        };
        let argument =
            self.argument().map(|obstacle| Method::Argument(Signature::of(obstacle, school)));
        let method = argument.unwrap_or(Method::Search(patience));
        let trial = Trial::new(school, &candidate.classes, &candidate.musts, method);
        Some((candidate, trial))
    }

    fn learn(&mut self, tried: Lead) {
        let has_failed = tried.verdict != Verdict::Cleared;
        match self.stage {
            Stage::Scanning if has_failed => {
                self.first_lead = Some(tried);
                self.begin_shrinking();
            }
            Stage::Scanning | Stage::Finished => {}
            Stage::Confirming if has_failed => {
                (self.lead, self.stage) = (Some(tried), Stage::Finished)
            }
            Stage::Confirming if self.patience < PATIENCE * THOROUGHNESS => {
                self.patience *= SECOND_THOUGHTS;
                self.begin_shrinking();
            }
            Stage::Confirming => (self.lead, self.stage) = (None, Stage::Finished),
            Stage::CuttingDown
            | Stage::DroppingMusts
            | Stage::DroppingClasses
            | Stage::DroppingMustsAgain => {
                // A proof is never traded for a smaller suspicion.
                if self.lead.as_ref().is_some_and(|lead| tried.verdict >= lead.verdict) {
                    self.lead = Some(tried);
                } else {
                    self.piece = self.piece.end..self.piece.end + self.piece.len();
                }
                self.move_on();
            }
        }
    }

    fn begin_shrinking(&mut self) {
        self.lead.clone_from(&self.first_lead);
        let is_large = self.lead.as_ref().is_some_and(|lead| lead.classes.len() > SMALL);
        let cuts_down = is_large && self.argument().is_none();
        self.begin(if cuts_down { Stage::CuttingDown } else { Stage::DroppingMusts });
    }

    fn begin(&mut self, stage: Stage) {
        self.stage = stage;
        self.piece = 0..self.droppable().div_ceil(2);
        self.move_on();
    }

    fn droppable(&self) -> usize {
        self.lead.as_ref().map_or(0, |lead| match self.stage {
            Stage::DroppingMusts | Stage::DroppingMustsAgain => lead.musts.len(),
            _ => lead.classes.len(),
        })
    }

    /// After the last piece the pieces are halved, and after the smallest comes the next stage.
    fn move_on(&mut self) {
        let (count, size) = (self.droppable(), self.piece.len());
        if self.piece.start < count {
            return;
        }
        let smallest = if self.stage == Stage::CuttingDown { count / LARGE_PIECES } else { 1 };
        if size > smallest.max(1) && count > 0 {
            self.piece = 0..size.div_ceil(2).min(count);
            return;
        }
        let is_proved = self.lead.as_ref().is_some_and(|lead| lead.verdict == Verdict::Impossible);
        match self.stage {
            Stage::CuttingDown => self.begin(Stage::DroppingMusts),
            // A count is about all the classes that it counted.
            Stage::DroppingMusts if self.argument().is_none() => self.begin(Stage::DroppingClasses),
            Stage::DroppingClasses if is_proved => self.begin(Stage::DroppingMustsAgain),
            _ if is_proved => self.stage = Stage::Finished,
            _ => self.stage = Stage::Confirming,
        }
    }
}
