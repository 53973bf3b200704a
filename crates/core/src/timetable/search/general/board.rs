//! A timetable that may be partial but breaks no rule, with its score kept up to date.

use crate::timetable::model::{Model, Rule, Time};
use crate::timetable::progress::Score;

const NOBODY: u32 = u32::MAX;

#[derive(Clone)]
pub struct Board {
    starts: Vec<Option<Time>>,
    /// The class that each attendee has, per period of the week.
    occupants: Vec<u32>,
    /// Busy periods per day and attendee.
    masks: Vec<u32>,
    /// The classes in each period, kept only when rooms are limited.
    held: Vec<Vec<usize>>,
    /// Classes per rule and day.
    rule_counts: Vec<u32>,
    /// Per rule, by how many classes it is broken.
    strains: Vec<usize>,
    /// Where a repair found each class; empty when there is nothing to keep.
    homes: Vec<Option<Time>>,
    score: Score,
}

impl Board {
    pub fn new(model: &Model) -> Self {
        Self {
            starts: vec![None; model.lessons.len()],
            occupants: vec![NOBODY; model.slots() * model.attendees.len()],
            masks: vec![0; model.days * model.attendees.len()],
            held: vec![Vec::new(); model.slots()],
            rule_counts: vec![0; model.rules.len() * model.days],
            strains: vec![0; model.rules.len()],
            homes: Vec::new(),
            score: Score { unplaced: model.lessons.len(), ..Score::default() },
        }
    }

    /// As much of a timetable as is valid. Classes that cannot move go first.
    pub fn filled(model: &Model, wanted: &[Option<Time>], homes: &[Option<Time>]) -> Self {
        let mut board = Self { homes: homes.to_vec(), ..Self::new(model) };
        let classes = 0..model.lessons.len();
        let fixed = classes.clone().map(|class| (class, model.fixed_start(class)));
        for (class, time) in fixed.chain(classes.zip(wanted.iter().copied())) {
            if let Some(time) = time
                && board.start(class).is_none()
                && board.fits(model, class, time)
            {
                board.place(model, class, time);
            }
        }
        board
    }

    pub fn score(&self) -> Score {
        self.score
    }

    pub fn start(&self, class: usize) -> Option<Time> {
        self.starts[class]
    }

    pub fn starts(&self) -> &[Option<Time>] {
        &self.starts
    }

    pub fn home(&self, class: usize) -> Option<Time> {
        self.homes.get(class).copied().flatten()
    }

    pub fn is_broken(&self, rule: usize) -> bool {
        self.strains[rule] > 0
    }

    pub fn masks(&self) -> &[u32] {
        &self.masks
    }

    /// The classes in a period whose rooms are all taken.
    pub fn full_house(&self, model: &Model, index: usize) -> Option<&[usize]> {
        let held = &self.held[index];
        (held.len() >= model.rooms?).then_some(held)
    }

    pub fn rooms_used(&self, index: usize) -> usize {
        self.held[index].len()
    }

    pub fn occupant(&self, model: &Model, attendee: usize, index: usize) -> Option<usize> {
        let class = self.occupants[index * model.attendees.len() + attendee];
        (class != NOBODY).then_some(class as usize)
    }

    /// Classes per day under a rule.
    pub fn rule_counts(&self, model: &Model, rule: usize) -> &[u32] {
        &self.rule_counts[rule * model.days..][..model.days]
    }

    /// Whether one more class on this day would strain a rule.
    pub fn is_rule_full(&self, model: &Model, rule: usize, day: usize) -> bool {
        let Rule { window, most, .. } = model.rules[rule];
        let near = day.saturating_sub(window - 1)..(day + window).min(model.days);
        self.rule_counts(model, rule)[near].iter().map(|&count| count as usize).sum::<usize>()
            >= most
    }

    /// Whether a class that is off the board can go here without displacing another.
    pub fn fits(&self, model: &Model, class: usize, time: Time) -> bool {
        let lesson = &model.lessons[class];
        let first = model.index(time);
        let masks = &self.masks[time.day() * model.attendees.len()..];
        let allows =
            |&rule: &usize| model.rules[rule].wish || !self.is_rule_full(model, rule, time.day());
        model.allows(class, time)
            && lesson
                .attendees
                .iter()
                .all(|&attendee| masks[attendee] & lesson.shape << time.period == 0)
            && (first..first + lesson.length).all(|index| self.full_house(model, index).is_none())
            && lesson.rules.iter().all(allows)
    }

    pub fn place(&mut self, model: &Model, class: usize, time: Time) {
        self.starts[class] = Some(time);
        self.toggle(model, class, time, true);
        self.score.unplaced -= 1;
        self.score.moved += usize::from(self.home(class).is_some_and(|home| home != time));
    }

    pub fn lift(&mut self, model: &Model, class: usize) {
        let Some(time) = self.starts[class].take() else { return };
        self.toggle(model, class, time, false);
        self.score.unplaced += 1;
        self.score.moved -= usize::from(self.home(class).is_some_and(|home| home != time));
    }

    fn toggle(&mut self, model: &Model, class: usize, time: Time, is_placed: bool) {
        let lesson = &model.lessons[class];
        let people = model.attendees.len();
        for &attendee in &lesson.attendees {
            let mask = &mut self.masks[time.day() * people + attendee];
            let before = model.day_cost(*mask);
            *mask ^= lesson.shape << time.period;
            self.score.fatigue +=
                model.weights[attendee] * i64::from(model.day_cost(*mask) - before);
        }
        let first = model.index(time);
        for index in first..first + lesson.length {
            for &attendee in &lesson.attendees {
                self.occupants[index * people + attendee] =
                    if is_placed { class as u32 } else { NOBODY };
            }
            match model.rooms {
                Some(_) if is_placed => self.held[index].push(class),
                Some(_) => self.held[index].retain(|&other| other != class),
                None => {}
            }
        }
        for &rule in &lesson.rules {
            let count = &mut self.rule_counts[rule * model.days + time.day()];
            *count = if is_placed { *count + 1 } else { *count - 1 };
            if model.rules[rule].wish {
                let strain = model.rules[rule].strain(self.rule_counts(model, rule));
                let before = std::mem::replace(&mut self.strains[rule], strain);
                self.score.add_strain(before, strain);
            }
        }
    }
}

/// The best timetable seen so far.
pub struct Best {
    pub score: Score,
    pub starts: Vec<Option<Time>>,
}

impl Best {
    pub fn offer(&mut self, board: &Board) {
        if board.score() < self.score {
            self.score = board.score();
            self.starts.copy_from_slice(board.starts());
        }
    }
}
