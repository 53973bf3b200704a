//! The chain move: a class shifts by some offset, and whatever it meets shifts back by as much.

use super::board::Board;
use crate::timetable::model::{Model, Time};
use crate::timetable::progress::Score;

#[derive(Clone, Copy)]
pub struct Shift {
    pub class: usize,
    pub from: Time,
    pub to: Time,
}

/// A move under consideration. It is built and scored without touching the board.
pub struct Chain {
    shifts: Vec<Shift>,
    is_shifted: Vec<bool>,
    /// A copy of the board's masks, which differs from them only while a move is scored.
    masks: Vec<u32>,
    touched: Vec<usize>,
    /// Whether classes also make way so that a wish stays met.
    pub guards_wishes: bool,
}

impl Chain {
    pub fn new(model: &Model, board: &Board) -> Self {
        Self {
            shifts: Vec::new(),
            is_shifted: vec![false; model.lessons.len()],
            masks: board.masks().to_vec(),
            touched: Vec::new(),
            guards_wishes: true,
        }
    }

    pub fn shifts(&self) -> &[Shift] {
        &self.shifts
    }

    /// Builds the chain of at most `limit` classes that begins with `first`, and returns the
    /// score it leads to, or `None` if it breaks a rule. `variant` chooses among equal classes.
    pub fn build(
        &mut self,
        model: &Model,
        board: &Board,
        first: Shift,
        limit: usize,
        variant: usize,
    ) -> Option<Score> {
        for shift in self.shifts.drain(..) {
            self.is_shifted[shift.class] = false;
        }
        self.push(model, first)?;
        let mut followed = 0;
        loop {
            while let Some(&shift) = self.shifts.get(followed) {
                (self.shifts.len() <= limit).then_some(())?;
                self.displace(model, board, shift, variant)?;
                followed += 1;
            }
            let Some((shift, index)) = self.overflow(model, board) else { break };
            let held = board.full_house(model, index)?;
            self.push_one_of(model, board, held.iter().copied(), shift, variant)?;
        }
        let mut score = board.score();
        self.score_rules(model, board, &mut score)?;
        score.fatigue += self.fatigue_change(model, board)?;
        for &Shift { class, from, to } in &self.shifts {
            if let Some(home) = board.home(class) {
                score.moved = score.moved + usize::from(to != home) - usize::from(from != home);
            }
        }
        Some(score)
    }

    /// Makes the move that was last built.
    pub fn apply(&mut self, model: &Model, board: &mut Board) {
        for shift in &self.shifts {
            board.lift(model, shift.class);
            flip(model, &mut self.masks, shift.class, shift.from);
        }
        for shift in &self.shifts {
            debug_assert!(board.fits(model, shift.class, shift.to));
            board.place(model, shift.class, shift.to);
            flip(model, &mut self.masks, shift.class, shift.to);
        }
    }

    fn push(&mut self, model: &Model, shift: Shift) -> Option<()> {
        model.allows(shift.class, shift.to).then(|| {
            self.is_shifted[shift.class] = true;
            self.shifts.push(shift);
        })
    }

    /// Sends a class the opposite way to `cause`.
    fn push_back(
        &mut self,
        model: &Model,
        board: &Board,
        class: usize,
        cause: Shift,
    ) -> Option<()> {
        let from = board.start(class)?;
        let day = (from.day + cause.from.day).wrapping_sub(cause.to.day);
        let period = (from.period + cause.from.period).wrapping_sub(cause.to.period);
        let to = Time { day, period };
        (to.day() < model.days && to.period() < model.periods).then_some(())?;
        self.push(model, Shift { class, from, to })
    }

    fn push_one_of(
        &mut self,
        model: &Model,
        board: &Board,
        classes: impl Iterator<Item = usize> + Clone,
        cause: Shift,
        variant: usize,
    ) -> Option<()> {
        let mut staying = classes.filter(|&class| !self.is_shifted[class]);
        let class = staying.nth(variant.checked_rem(staying.clone().count())?)?;
        self.push_back(model, board, class, cause)
    }

    /// Adds the classes that are in the way of a shift.
    fn displace(
        &mut self,
        model: &Model,
        board: &Board,
        shift: Shift,
        variant: usize,
    ) -> Option<()> {
        let lesson = &model.lessons[shift.class];
        let first = model.index(shift.to);
        for index in first..first + lesson.length {
            for &attendee in &lesson.attendees {
                match board.occupant(model, attendee, index) {
                    Some(class) if !self.is_shifted[class] => {
                        self.push_back(model, board, class, shift)?
                    }
                    _ => {}
                }
            }
        }
        if shift.from.day == shift.to.day {
            return Some(());
        }
        for &index in &lesson.rules {
            let rule = &model.rules[index];
            if board.is_broken(index)
                || (rule.wish && !self.guards_wishes)
                || (board.rule_counts(model, index)[shift.to.day()] as usize) < rule.most
            {
                continue;
            }
            let on_that_day =
                |&class: &usize| board.start(class).is_some_and(|time| time.day == shift.to.day);
            let rivals = rule.classes.iter().copied().filter(on_that_day);
            if !rivals.clone().any(|class| self.is_shifted[class]) {
                self.push_one_of(model, board, rivals, shift, variant)?;
            }
        }
        Some(())
    }

    /// A shift into a period that would have too few rooms, and that period.
    fn overflow(&self, model: &Model, board: &Board) -> Option<(Shift, usize)> {
        let rooms = model.rooms?;
        let covered = |class: usize, time: Time| {
            model.index(time)..model.index(time) + model.lessons[class].length
        };
        self.shifts.iter().find_map(|&shift| {
            let index = covered(shift.class, shift.to).find(|index| {
                let arrive = self
                    .shifts
                    .iter()
                    .filter(|other| covered(other.class, other.to).contains(index));
                let leave = self
                    .shifts
                    .iter()
                    .filter(|other| covered(other.class, other.from).contains(index));
                board.rooms_used(*index) + arrive.count() > rooms + leave.count()
            })?;
            Some((shift, index))
        })
    }

    fn score_rules(&mut self, model: &Model, board: &Board, score: &mut Score) -> Option<()> {
        self.touched.clear();
        let crossing = || self.shifts.iter().filter(|shift| shift.from.day != shift.to.day);
        for &index in crossing().flat_map(|shift| &model.lessons[shift.class].rules) {
            if self.touched.contains(&index) {
                continue;
            }
            self.touched.push(index);
            let (rule, before) = (&model.rules[index], board.rule_counts(model, index));
            let after = &mut [0; crate::timetable::limits::DAYS][..model.days];
            after.copy_from_slice(before);
            for shift in
                crossing().filter(|shift| model.lessons[shift.class].rules.contains(&index))
            {
                after[shift.from.day()] -= 1;
                after[shift.to.day()] += 1;
            }
            match rule.strain(after) {
                strain if rule.wish => score.add_strain(rule.strain(before), strain),
                0 => {}
                _ => return None,
            }
        }
        Some(())
    }

    /// `None` when classes going opposite ways land on each other.
    fn fatigue_change(&mut self, model: &Model, board: &Board) -> Option<i64> {
        let people = model.attendees.len();
        for shift in &self.shifts {
            flip(model, &mut self.masks, shift.class, shift.from);
        }
        let mut clashes = 0;
        for shift in &self.shifts {
            clashes |= flip(model, &mut self.masks, shift.class, shift.to);
        }
        let mut change = 0;
        for shift in &self.shifts {
            for day in [shift.from.day(), shift.to.day()] {
                for &attendee in &model.lessons[shift.class].attendees {
                    let before = board.masks()[day * people + attendee];
                    let after = std::mem::replace(&mut self.masks[day * people + attendee], before);
                    change += model.weights[attendee]
                        * i64::from(model.day_cost(after) - model.day_cost(before));
                }
            }
        }
        (clashes == 0).then_some(change)
    }
}

/// Flips a class's periods for all its people, and returns those that anybody was busy in.
fn flip(model: &Model, masks: &mut [u32], class: usize, time: Time) -> u32 {
    let lesson = &model.lessons[class];
    let masks = &mut masks[time.day() * model.attendees.len()..];
    let periods = lesson.shape << time.period;
    lesson.attendees.iter().fold(0, |busy, &attendee| {
        masks[attendee] ^= periods;
        busy | !masks[attendee] & periods
    })
}
