//! Choosing the room of a class that has just been given its time.

use super::board::Board;
use super::random::Random;
use crate::timetable::model::{Model, RoomOption, Time};

/// What it costs to displace a unit, or to breach a watch. Without tolls, neither may happen.
pub struct Tolls<'a> {
    pub units: &'a [i64],
    pub watches: &'a [i64],
    /// Choices that cost this much are of no use.
    pub limit: i64,
}

impl Tolls<'_> {
    pub const FREE_ROOMS_ONLY: Self = Self { units: &[], watches: &[], limit: i64::MAX };
}

/// What taking a room costs: the tolls, then the penalty of wishes that are not guarded.
type Cost = (i64, u64);

/// Books the cheapest room, lifting or rehousing whoever is in the way, and returns the tolls.
/// After `None` the caller must roll back.
pub fn house(
    model: &Model,
    board: &mut Board,
    class: usize,
    tolls: &Tolls,
    random: &mut Random,
) -> Option<i64> {
    let (options, needs_room) = (model.housing.options(class), model.housing.needs_room(class));
    if options.is_empty() {
        return (!needs_room).then_some(0);
    }
    let host = Host { model, class, tolls, time: board.grid.start(class)? };
    // The room that a repair found is tried first. Otherwise chance spreads the classes.
    let home = board.homes().and_then(|homes| homes.rooms(class).next());
    let first = options.iter().position(|option| Some(option.room) == home);
    let first = first.unwrap_or_else(|| random.below(options.len()));
    let in_turn = options[first..].iter().chain(&options[..first]).map(Some);
    let (mut cheapest, mut least) = (None, (tolls.limit, 0));
    for option in in_turn.chain((!needs_room).then_some(None)) {
        if let Some(cost) = host.appraise(board, option, least.0)
            && cost < least
        {
            (cheapest, least) = (Some(option), cost);
            if cost == (0, 0) {
                break;
            }
        }
    }
    if let Some(option) = cheapest? {
        host.book(board, option)?;
    }
    Some(least.0)
}

struct Host<'a> {
    model: &'a Model,
    class: usize,
    time: Time,
    tolls: &'a Tolls<'a>,
}

impl Host<'_> {
    fn appraise(&self, board: &mut Board, option: Option<&RoomOption>, most: i64) -> Option<Cost> {
        let (model, class) = (self.model, self.class);
        let Some(option) = option else { return self.objections(board, 0) };
        if !option.sets.is_empty() {
            let mark = board.mark();
            let cost = self.book(board, option).and_then(|toll| self.objections(board, toll));
            board.roll_back(model, mark);
            return cost;
        }
        let toll = self.toll(board, option.room).filter(|&toll| toll <= most)?;
        board.grid.suppose_key(class, 0, Some(option.room));
        let cost = self.objections(board, toll);
        board.grid.suppose_key(class, 0, None);
        cost
    }

    /// Adds what the watches say of the class's room as it is now.
    fn objections(&self, board: &Board, toll: i64) -> Option<Cost> {
        let mut cost = (toll, 0);
        for &watch in &self.model.lessons[self.class].room_watches {
            if board.is_guarded(self.model, watch) {
                match board.excess(self.model, watch) {
                    0 => {}
                    _ => cost.0 += self.tolls.watches.get(watch)?,
                }
            }
            let watch = &self.model.watches[watch];
            cost.1 += watch.price.map_or(0, |price| price.cost((watch.monitor)(&board.grid)));
        }
        Some(cost)
    }

    /// What clearing a room costs.
    fn toll(&self, board: &Board, room: usize) -> Option<i64> {
        let model = self.model;
        if !model.is_room_open(self.class, room, self.time) {
            return None;
        }
        let mut toll = 0;
        for holder in board.grid.holders(model, room, self.class, self.time) {
            let unit = model.lessons[holder].unit;
            toll += match self.spare_room(board, holder) {
                Some(_) => 1,
                None if unit == model.lessons[self.class].unit => return None,
                None => *self.tolls.units.get(unit)?,
            };
        }
        Some(toll)
    }

    /// A free room that a class could have just as well as its own.
    fn spare_room(&self, board: &Board, holder: usize) -> Option<usize> {
        let (model, time) = (self.model, board.grid.start(holder)?);
        let options = model.housing.options(holder);
        if options.len() < 2
            || holder == self.class
            || !model.lessons[holder].room_watches.is_empty()
        {
            return None;
        }
        let is_spare = |option: &&RoomOption| {
            option.sets.is_empty() && board.grid.is_room_free(model, option.room, holder, time)
        };
        options.iter().find(is_spare).map(|option| option.room)
    }

    fn book(&self, board: &mut Board, option: &RoomOption) -> Option<i64> {
        let mut total = self.take(board, option.room)?;
        for set in &option.sets {
            let tolls = set.iter().filter_map(|&room| Some((self.toll(board, room)?, room)));
            total += self.take(board, tolls.min()?.1)?;
        }
        Some(total)
    }

    fn take(&self, board: &mut Board, room: usize) -> Option<i64> {
        let (model, toll) = (self.model, self.toll(board, room)?);
        loop {
            let Some(holder) = board.grid.holders(model, room, self.class, self.time).next() else {
                break;
            };
            let unit = model.lessons[holder].unit;
            match self.spare_room(board, holder) {
                Some(spare) => {
                    board.vacate(model, holder);
                    board.take_room(model, holder, spare);
                }
                // Two holders may have counted on one spare room.
                None if self.tolls.units.is_empty() || unit == model.lessons[self.class].unit => {
                    return None;
                }
                None => board.lift(model, unit),
            }
        }
        board.take_room(model, self.class, room);
        Some(toll)
    }
}
