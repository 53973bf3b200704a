//! The chain move: a unit shifts by some offset, and whatever it meets shifts back by as much.

use crate::timetable::Weeks;
use crate::timetable::model::{Lesson, Model, Time};
use crate::timetable::search::board::Board;
use crate::timetable::search::housing::{Tolls, house};
use crate::timetable::search::random::Random;
use crate::timetable::search::seen::Seen;

#[derive(Clone, Copy)]
pub struct Shift {
    pub unit: usize,
    pub from: Time,
    pub to: Time,
}

impl Shift {
    /// Another unit's move by the same offset, if that stays in the week.
    #[inline]
    fn along(self, model: &Model, unit: usize, from: Time) -> Option<Self> {
        let day = (from.day + self.to.day).wrapping_sub(self.from.day);
        let period = (from.period + self.to.period).wrapping_sub(self.from.period);
        let swaps_weeks = self.from.is_in_b != self.to.is_in_b
            && model.has_choice_of_week(model.units[unit].leader);
        let to = Time { day, period, is_in_b: from.is_in_b != swaps_weeks };
        let is_allowed =
            to.day() < model.days && to.period() < model.periods && model.allows_unit(unit, to);
        is_allowed.then_some(Self { unit, from, to })
    }

    fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }
}

pub struct Chain {
    shifts: Vec<Shift>,
    shifted: Seen,
    /// How many of the shifts the grid has been told to suppose.
    supposed: usize,
    met: Vec<usize>,
    old_rooms: Vec<(usize, usize)>,
    /// The most units in a chain.
    pub limit: usize,
    /// Whether units also make way so that a wish about a pair stays met.
    pub guards_wishes: bool,
    /// Whether a pair stays broken, and does not end the move, if its other unit cannot make way.
    pub may_break_musts: bool,
}

impl Chain {
    pub fn new(model: &Model, limit: usize) -> Self {
        let shifted = Seen::new(model.units.len());
        Self {
            shifts: Vec::new(),
            shifted,
            supposed: 0,
            met: Vec::new(),
            old_rooms: Vec::new(),
            limit,
            guards_wishes: true,
            may_break_musts: false,
        }
    }

    pub fn shifts(&self) -> &[Shift] {
        &self.shifts
    }

    /// Makes the move that takes a placed unit to `to`, and tells whether it closed without a
    /// clash. The board is left unsettled; if the move failed, the caller must roll it back.
    pub fn make(
        &mut self,
        model: &Model,
        board: &mut Board,
        unit: usize,
        to: Time,
        random: &mut Random,
    ) -> bool {
        let Some(from) = board.start(unit) else { return false };
        self.shifts.clear();
        self.shifted.clear();
        if !model.allows_unit(unit, to) {
            return false;
        }
        self.push(Shift { unit, from, to });
        let is_closed = self.close(model, board, random);
        for shift in &self.shifts[..std::mem::take(&mut self.supposed)] {
            board.grid.suppose(model, shift.unit, Some(shift.from));
        }
        is_closed && self.apply(model, board, random)
    }

    fn push(&mut self, shift: Shift) {
        self.shifted.insert(shift.unit);
        self.shifts.push(shift);
    }

    /// Shows every shift so far to the monitors. Most chains fail before any monitor is asked.
    fn suppose(&mut self, model: &Model, board: &mut Board) {
        for shift in &self.shifts[self.supposed..] {
            board.grid.suppose(model, shift.unit, Some(shift.to));
        }
        self.supposed = self.shifts.len();
    }

    /// Sends a unit the opposite way to `cause`, and tells whether it can go.
    fn push_back(&mut self, model: &Model, board: &Board, unit: usize, cause: Shift) -> bool {
        if self.shifted.contains(unit) {
            return true;
        }
        let shift = board.start(unit).and_then(|from| cause.reversed().along(model, unit, from));
        let Some(shift) = shift else { return false };
        self.push(shift);
        self.shifts.len() <= self.limit
    }

    /// People come first, since those whom they push often free the rest.
    fn close(&mut self, model: &Model, board: &mut Board, random: &mut Random) -> bool {
        let (mut cleared, mut settled) = (0, 0);
        loop {
            let is_going_well = if let Some(&shift) = self.shifts.get(cleared) {
                cleared += 1;
                let Self { shifts, shifted, limit, .. } = self;
                board.grid.all_clashes(model, shift.unit, shift.to, |unit| {
                    if !shifted.insert(unit) {
                        return true;
                    }
                    let back = board
                        .start(unit)
                        .and_then(|from| shift.reversed().along(model, unit, from));
                    let Some(back) = back else { return false };
                    shifts.push(back);
                    shifts.len() <= *limit
                })
            } else if let Some(&shift) = self.shifts.get(settled) {
                settled += 1;
                self.suppose(model, board);
                self.bring_partners(model, board, shift)
                    && self.clear_rooms(model, board, shift)
                    && self.clear_bare_rooms(model, board, shift, random)
            } else {
                return true;
            };
            if !is_going_well {
                return false;
            }
        }
    }

    /// The other unit of a pair that would be broken goes the opposite way, or else comes along.
    fn bring_partners(&mut self, model: &Model, board: &mut Board, shift: Shift) -> bool {
        for &(watch, other) in &model.units[shift.unit].pairs {
            let is_must = model.watches[watch].price.is_none();
            if (!is_must && !self.guards_wishes)
                || self.shifted.contains(other)
                || board.excess(model, watch) == 0
            {
                continue;
            }
            let Some(from) = board.start(other) else { continue };
            let mut ways = [shift.reversed(), shift]
                .into_iter()
                .filter_map(|way| way.along(model, other, from));
            let way = ways.find(|way| {
                board.grid.suppose(model, other, Some(way.to));
                board.excess(model, watch) == 0
            });
            board.grid.suppose(model, other, Some(from));
            match way {
                Some(way) if self.shifts.len() < self.limit => {
                    self.push(way);
                    self.suppose(model, board);
                }
                _ if is_must && !self.may_break_musts => return false,
                _ => {}
            }
        }
        true
    }

    /// A class that would find none of its rooms free pushes out whoever has its present one.
    fn clear_rooms(&mut self, model: &Model, board: &Board, shift: Shift) -> bool {
        let unit = &model.units[shift.unit];
        for &class in unit.classes.iter().filter(|_| unit.uses_rooms) {
            let holders = |room| {
                let holders = board.grid.holders(room, class, shift.to);
                holders
                    .map(|holder| model.lessons[holder].unit)
                    .filter(|&unit| !self.shifted.contains(unit))
            };
            let is_particular = !model.lessons[class].room_watches.is_empty();
            let mut options =
                model.housing.options(class).iter().filter(|option| option.sets.is_empty());
            if !is_particular && options.any(|option| holders(option.room).next().is_none()) {
                continue;
            }
            let mut met = std::mem::take(&mut self.met);
            met.clear();
            met.extend(board.grid.rooms_taken(class).flat_map(holders));
            let is_cleared = met.iter().all(|&unit| self.push_back(model, board, unit, shift));
            self.met = met;
            if !is_cleared {
                return false;
            }
        }
        true
    }

    /// A period that would have more classes than the bare number of rooms sends one back. Week B
    /// is left to the watch.
    fn clear_bare_rooms(
        &mut self,
        model: &Model,
        board: &Board,
        shift: Shift,
        random: &mut Random,
    ) -> bool {
        let Some(rooms) = model.rooms else { return true };
        let covering = |unit: usize, time: Time, index: usize| {
            let offset = index.wrapping_sub(model.index(time));
            let covers = |lesson: &Lesson| {
                offset < lesson.length && lesson.weeks.settled(time.is_in_b).meets(Weeks::A)
            };
            model.units[unit].classes.iter().filter(|&&class| covers(&model.lessons[class])).count()
        };
        let longest =
            model.units[shift.unit].classes.iter().map(|&class| model.lessons[class].length).max();
        for index in (model.index(shift.to)..).take(longest.unwrap_or(0)) {
            let arriving: usize =
                self.shifts.iter().map(|shift| covering(shift.unit, shift.to, index)).sum();
            let leaving: usize =
                self.shifts.iter().map(|shift| covering(shift.unit, shift.from, index)).sum();
            if board.grid.tally(Model::ROOMS_TALLY).0[index] as usize + arriving <= rooms + leaving
            {
                continue;
            }
            let first = random.below(model.units.len());
            let staying = (first..model.units.len()).chain(0..first).find(|&unit| {
                board.start(unit).is_some_and(|time| covering(unit, time, index) > 0)
                    && !self.shifted.contains(unit)
            });
            if !staying.is_some_and(|unit| self.push_back(model, board, unit, shift)) {
                return false;
            }
        }
        true
    }

    fn apply(&mut self, model: &Model, board: &mut Board, random: &mut Random) -> bool {
        let units = || self.shifts.iter().map(|shift| &model.units[shift.unit]);
        let housed = || units().filter(|unit| unit.uses_rooms).flat_map(|unit| &unit.classes);
        self.old_rooms.clear();
        self.old_rooms.extend(housed().filter_map(|&class| Some((class, board.grid.room(class)?))));
        self.shifts.iter().for_each(|shift| board.lift(model, shift.unit));
        for shift in &self.shifts {
            if !board.is_free(model, shift.unit, shift.to) {
                return false;
            }
            board.put(model, shift.unit, shift.to);
        }
        // Whoever can keep their room does, before the others choose.
        for &(class, room) in &self.old_rooms {
            let can_stay = |time| board.grid.is_room_free(model, room, class, time);
            if !model.housing.is_virtual(room) && board.grid.start(class).is_some_and(can_stay) {
                board.take_room(model, class, room);
            }
        }
        housed().all(|&class| {
            board.grid.room(class).is_some()
                || house(model, board, class, &Tolls::FREE_ROOMS_ONLY, random).is_some()
        })
    }
}
