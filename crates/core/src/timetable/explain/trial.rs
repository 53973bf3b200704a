//! Finding out whether one excerpt has a timetable.

use std::mem::{Discriminant, discriminant};

use super::Must;
use super::excerpt::Excerpt;
use crate::timetable::obstacle::{by_argument, is_exhausted};
use crate::timetable::progress::Score;
use crate::timetable::search::Search;
use crate::timetable::{Obstacle, Problem, Role, School, Timetable};

/// What preparing an excerpt costs, in moves: so much, and so much for each class.
const SETTING_UP: u64 = 1_500;
const SETTING_UP_A_CLASS: u64 = 30;
/// A search gets moves for this many more classes than there are, so that tiny excerpts get enough.
const SPARE_CLASSES: u64 = 20;
/// The placements that backtracking may try, for each move that a search gets per class.
const PLACEMENTS_PER_MOVE: u64 = 200;

/// In order of how strongly it speaks against an excerpt.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// It has a timetable, or at least not the obstacle in question.
    Cleared,
    Unsolved,
    Impossible,
}

/// What tells an obstacle from others in any excerpt. A group and its teacher can both be short of
/// time for the same classes, and each for reasons of their own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Signature(Discriminant<Obstacle>, Option<Role>);

impl Signature {
    pub fn of(obstacle: &Obstacle, school: &School) -> Self {
        let role = obstacle.overtaxed_person().map(|person| school.people[person].role);
        Self(discriminant(obstacle), role)
    }
}

#[derive(Clone, Copy)]
pub enum Method {
    /// Looks only for an obstacle with this signature.
    Argument(Signature),
    /// Argues, then searches for so many moves per class, then backtracks.
    Search(u64),
}

pub struct Trial {
    method: Method,
    /// The excerpt as listed, where that differs from the one with its time off. A must is to
    /// blame if either has a timetable, and only the latter can give a proof.
    as_listed: Option<School>,
    /// The school that the next step sets up.
    next: Option<School>,
    searching: Option<(Problem, Search)>,
    /// That of the first school, while the second is tried.
    verdict: Option<Verdict>,
}

impl Trial {
    pub fn new(school: &School, classes: &[usize], musts: &[Must], method: Method) -> Self {
        let excerpt = Excerpt::new(school, classes);
        let sound = excerpt.with_time_off(musts);
        let as_listed = (sound != musts).then(|| excerpt.school(musts));
        let next = Some(excerpt.school(&sound));
        Self { method, as_listed, next, searching: None, verdict: None }
    }

    /// Returns the work that it did, in moves, and the verdict once there is one.
    pub fn step(&mut self, moves: u64) -> (u64, Option<Verdict>) {
        let (work, verdict) = match self.next.take() {
            Some(school) => {
                (SETTING_UP + SETTING_UP_A_CLASS * school.classes.len() as u64, self.argue(school))
            }
            None => self.search(moves),
        };
        let Some(verdict) = verdict else { return (work, None) };
        if verdict == Verdict::Cleared {
            return (work, Some(verdict));
        }
        let first = *self.verdict.get_or_insert(verdict);
        self.next = self.as_listed.take();
        (work, self.next.is_none().then_some(first))
    }

    fn argue(&mut self, school: School) -> Option<Verdict> {
        // An excerpt of a valid school is valid.
        let Ok(problem) = Problem::new(school) else { return Some(Verdict::Cleared) };
        match (self.method, by_argument(&problem)) {
            (Method::Argument(signature), Some(found))
                if Signature::of(&found, problem.school()) == signature =>
            {
                Some(Verdict::Impossible)
            }
            (Method::Argument(_), _) => Some(Verdict::Cleared),
            (Method::Search(_), Some(_)) => Some(Verdict::Impossible),
            (Method::Search(_), None) => {
                let search = Search::new(problem.model(), 0, &Timetable::default(), false);
                self.searching = Some((problem, search));
                None
            }
        }
    }

    fn search(&mut self, moves: u64) -> (u64, Option<Verdict>) {
        let (Some((problem, search)), Method::Search(patience)) =
            (&mut self.searching, self.method)
        else {
            return (0, Some(Verdict::Cleared));
        };
        let (model, before) = (problem.model(), search.moves());
        if search.score().unplaced > 0 {
            search.step(model, moves, Score::default());
        }
        let work = search.moves() - before;
        if search.score().unplaced == 0 || model.lessons.is_empty() {
            return (work, Some(Verdict::Cleared));
        }
        if search.moves() < patience * (model.units.len() as u64 + SPARE_CLASSES) {
            return (work, None);
        }
        let is_impossible = is_exhausted(model, (patience * PLACEMENTS_PER_MOVE) as usize);
        (work, Some(if is_impossible { Verdict::Impossible } else { Verdict::Unsolved }))
    }
}
