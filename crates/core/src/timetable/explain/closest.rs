//! The closest thing to a timetable: every class placed, and few musts broken.
//!
//! The musts of each conflict are softened until everything has a place. Then they are made firm
//! again one by one, wherever a timetable remains.

use super::excerpt::Excerpt;
use super::quest::Quest;
use super::softening::{Softened, soften};
use super::{Conflict, Must, Seeker, broken_musts, explain};
use crate::timetable::progress::Score;
use crate::timetable::{
    Options, Problem, Progress, Start, Timetable, check_timetable, find_obstacle,
};

/// The moves that an attempt gets to place everything: so many, and so many more for each class.
const PATIENCE: u64 = 400_000;
const PATIENCE_A_CLASS: u64 = 1_000;
/// A complete attempt goes on for one part in this many of that, to break less.
const POLISHING: u64 = 4;
/// Checking a timetable takes about as long as this many moves for each class.
const MOVES_BETWEEN_CHECKS: u64 = 50;
/// The percent of a stuck attempt's work that goes into finding what to soften. The rest
/// goes on placing.
const INQUIRY_SHARE: u8 = 50;

pub struct Closest {
    problem: Problem,
    seed: u64,
    /// What the attempt may break.
    softened: Softened,
    /// The same for the last attempt that placed everything.
    enough: Option<Softened>,
    /// The musts that have been made firm in vain.
    needed: Vec<Must>,
    attempt: Option<Quest>,
    /// The attempt's moves at which it ends, and its progress when it was last checked.
    deadline: u64,
    checked: Option<Progress>,
    /// Whether the attempt is the last, which has no end.
    is_final: bool,
    best: Timetable,
    broken: Vec<Must>,
    progress: Progress,
}

impl Closest {
    pub fn new(problem: &Problem, seed: u64, conflict: Option<Conflict>) -> Self {
        let classes = problem.school().classes.len();
        let mut closest = Self {
            problem: problem.clone(),
            seed,
            softened: Softened::new(),
            enough: None,
            needed: Vec::new(),
            attempt: None,
            deadline: 0,
            checked: None,
            is_final: false,
            best: Timetable::without_rooms(vec![None; classes]),
            broken: Vec::new(),
            progress: Progress::unproven(Score { unplaced: classes.max(1), ..Score::default() }),
        };
        if let Some(Conflict { musts, classes, .. }) = conflict {
            closest.loosen(&musts, &classes);
        }
        closest
    }

    fn patience(&self) -> u64 {
        PATIENCE + PATIENCE_A_CLASS * self.best.starts.len() as u64
    }

    fn finish(&mut self) {
        self.progress.repair_settled = Some(true);
    }

    /// Softens musts for the people of some classes, and tells whether that changed anything.
    fn loosen(&mut self, musts: &[Must], classes: &[usize]) -> bool {
        let (school, before) = (self.problem.school(), self.softened.clone());
        // Where musts are weighed, those without a weight cannot be broken at all.
        let can_break = |must: &&Must| {
            !school.is_weighed
                || matches!(must, Must::Rule(rule) if school.rules[*rule].gravity > 0)
        };
        for &must in musts.iter().filter(can_break) {
            let people = self.softened.entry(must).or_default();
            people.extend(classes.iter().flat_map(|&class| &school.classes[class].people));
            if classes.is_empty() || classes.len() == school.classes.len() {
                people.extend(0..school.people.len());
            }
        }
        self.softened != before
    }

    /// Lets the busiest person of some classes miss one of them, if there is anyone left.
    fn double_book(&mut self, classes: &[usize]) -> bool {
        let school = self.problem.school();
        let mut attended = vec![Vec::new(); school.people.len()];
        for &class in classes {
            for &person in &school.classes[class].people {
                let missed = self.softened.get(&Must::OneAtATime(person));
                attended[person]
                    .extend(missed.is_none_or(|missed| !missed.contains(&class)).then_some(class));
            }
        }
        let busiest = attended.iter().enumerate().max_by_key(|(_, classes)| classes.len());
        let Some((person, [_, .., class])) = busiest.map(|(person, own)| (person, &own[..])) else {
            return false;
        };
        self.softened.entry(Must::OneAtATime(person)).or_default().insert(*class)
    }

    /// Softens a conflict's musts, or else those round the classes left over, or else all. Last
    /// of all it allows a clash.
    fn widen(&mut self, conflict: Option<Conflict>, left_over: &[usize]) {
        let problem = self.problem.clone();
        let everything = Vec::from_iter(0..problem.school().classes.len());
        let has_eased_conflict =
            conflict.is_some_and(|Conflict { musts, classes, .. }| match musts.is_empty() {
                true => self.double_book(&classes),
                false => self.loosen(&musts, &classes),
            });
        let has_widened = has_eased_conflict
            || [left_over, &everything].into_iter().any(|classes| {
                let musts = Excerpt::new(problem.school(), classes).musts();
                !classes.is_empty() && self.loosen(&musts, classes)
            });
        // With every must softened, what is left over can only be short of people.
        let school = problem.school();
        let meets = |&other: &usize| {
            left_over.first().is_some_and(|&first| {
                school.classes[other]
                    .people
                    .iter()
                    .any(|person| school.classes[first].people.contains(person))
            })
        };
        self.is_final = !has_widened
            && !self.double_book(&Vec::from_iter(everything.iter().copied().filter(meets)));
    }

    /// Makes one more broken must firm, or else settles for those that are broken.
    fn narrow(&mut self, enough: Softened) {
        self.softened = enough.clone();
        let untried = self.broken.iter().find(|must| !self.needed.contains(must));
        match untried.filter(|_| self.broken.len() > 1) {
            Some(&must) => {
                self.softened.remove(&must);
                self.needed.push(must);
            }
            None => {
                if self.broken.iter().all(|must| enough.contains_key(must)) {
                    self.softened.retain(|must, _| self.broken.contains(must));
                }
                self.is_final = true;
            }
        }
        self.enough = Some(enough);
    }

    fn fail(&mut self, conflict: Option<Conflict>, left_over: &[usize]) {
        match self.enough.take() {
            Some(enough) => self.narrow(enough),
            None => self.widen(conflict, left_over),
        }
    }

    fn begin_attempt(&mut self) {
        // Softening adds rules, which can take a school that is near a limit past it.
        let Ok(problem) = Problem::new(soften(self.problem.school(), &self.softened)) else {
            return self.finish();
        };
        if let Some(obstacle) = find_obstacle(&problem) {
            if self.is_final {
                return self.finish();
            }
            let conflict = self.enough.is_none().then(|| explain(&problem, obstacle));
            return self.fail(conflict, &[]);
        }
        let options = Options {
            seed: self.seed,
            prove: false,
            ..Options::beginning(Start::Improve, &self.best)
        };
        let share = if self.enough.is_none() && !self.is_final { INQUIRY_SHARE } else { 0 };
        self.attempt = Some(Quest::new(&problem, options, share));
        (self.deadline, self.checked) = (self.patience(), None);
    }

    /// Takes the attempt's timetable if it is the closest so far.
    fn check(&mut self, attempt: &Quest) {
        let own = attempt.progress();
        if self.checked.replace(own).is_some_and(|checked| !own.beats(&checked)) {
            return;
        }
        let timetable = attempt.best_timetable();
        let report = check_timetable(&self.problem, &timetable);
        let (broken, is_weighed) = (broken_musts(&report), self.problem.school().is_weighed);
        let found = Progress {
            broken_musts: broken.len(),
            gravity: if is_weighed { report.infeasibility } else { broken.len() as u64 },
            broken_wishes: report.broken_wishes.len() + report.broken_rules.len(),
            moves: self.progress.moves,
            ..Progress::unproven(if is_weighed {
                Score { penalty: report.penalty, ..own.score }
            } else {
                own.score
            })
        };
        if found.beats(&self.progress) {
            (self.best, self.broken, self.progress) = (timetable, broken, found);
        }
    }
}

impl Seeker for Closest {
    fn step(&mut self, moves: u64) {
        if self.progress.is_finished() {
            return;
        }
        self.progress.moves += moves;
        let Some(mut attempt) = self.attempt.take() else { return self.begin_attempt() };
        attempt.step(moves);
        let own = attempt.progress();
        let is_complete = own.unplaced() == 0;
        let is_first = is_complete && self.checked.is_none_or(|checked| checked.unplaced() > 0);
        if is_first {
            self.deadline = own.moves() + self.patience() / POLISHING;
        }
        let is_refuted = attempt.has_inquired() && attempt.conflict().is_some();
        let is_over =
            own.is_finished() || (!self.is_final && (is_refuted || own.moves() >= self.deadline));
        let since_check = own.moves() - self.checked.map_or(0, |checked| checked.moves());
        if is_first
            || is_over
            || since_check >= MOVES_BETWEEN_CHECKS * self.best.starts.len() as u64
        {
            self.check(&attempt);
        }
        match (is_over, is_complete) {
            (false, _) => self.attempt = Some(attempt),
            (true, _) if self.is_final => self.finish(),
            (true, true) => self.narrow(self.softened.clone()),
            (true, false) => self.fail(attempt.conflict(), &attempt.left_over()),
        }
    }

    fn progress(&self) -> Progress {
        self.progress
    }

    fn best_timetable(&self) -> Timetable {
        self.best.clone()
    }
}
