//! Choosing the room of a class that has just been given its time.

use super::board::Board;
use super::random::Random;
use crate::timetable::model::{Model, RoomOption, Time, one_of_each};

/// The toll for sending a class to another room at the same time, which displaces nobody.
pub const REHOUSING: i64 = 1;
/// Where rooms matter, one move in this many changes a room and not a time.
pub const REHOUSE_EVERY: usize = 8;
/// An odd number, by which multiplying shuffles the rooms.
const SCATTER: usize = 40_503;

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
    let host =
        Host { model, class, tolls, time: board.grid.start(class)?, luck: random.below(1 << 16) };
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
    /// Decides among real rooms of equal toll.
    luck: usize,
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
        for holder in board.grid.holders(room, self.class, self.time) {
            let unit = model.lessons[holder].unit;
            toll += match self.spare_room(board, holder) {
                Some(_) => REHOUSING,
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
        if option.sets.is_empty() {
            return Some(total);
        }
        let by_toll = |set: &Vec<usize>| {
            let mut rooms: Vec<_> =
                set.iter().filter_map(|&room| Some((self.toll(board, room)?, room))).collect();
            rooms.sort_unstable_by_key(|&(toll, room)| {
                (toll, (room ^ self.luck).wrapping_mul(SCATTER) as u16)
            });
            rooms
        };
        // "Any three of these rooms" is the same set three times.
        let alike = option.sets.chunk_by(|one, next| one == next);
        let tolled = Vec::from_iter(
            alike.flat_map(|sets| std::iter::repeat_n(by_toll(&sets[0]), sets.len())),
        );
        let up_to = |most: i64| {
            let cheap = |set: &Vec<(i64, usize)>| {
                set.iter().filter(|(toll, _)| *toll <= most).map(|(_, room)| *room).collect()
            };
            one_of_each(&Vec::from_iter(tolled.iter().map(cheap)))
        };
        for room in up_to(REHOUSING).or_else(|| up_to(i64::MAX))? {
            total += self.take(board, room)?;
        }
        Some(total)
    }

    fn take(&self, board: &mut Board, room: usize) -> Option<i64> {
        let (model, toll) = (self.model, self.toll(board, room)?);
        loop {
            let Some(holder) = board.grid.holders(room, self.class, self.time).next() else {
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

/// Gives one class of a unit another room, and whoever had that the best that is free.
pub fn rehouse(model: &Model, board: &mut Board, unit: usize, random: &mut Random) -> bool {
    let classes = &model.units[unit].classes;
    let class = classes[random.below(classes.len())];
    let options = model.housing.options(class);
    let Some((option, time)) = options.get(random.below(options.len())).zip(board.start(unit))
    else {
        return false;
    };
    board.vacate(model, class);
    let mut homeless = vec![class];
    if option.sets.is_empty() && model.is_room_open(class, option.room, time) {
        homeless = board.grid.holders(option.room, class, time).collect();
        homeless.iter().for_each(|&holder| board.vacate(model, holder));
        board.take_room(model, class, option.room);
    }
    homeless.into_iter().all(|class| {
        board.grid.room(class).is_some()
            || house(model, board, class, &Tolls::FREE_ROOMS_ONLY, random).is_some()
    })
}

/// Gives a room to each class of a committed board that only wishes for one and can have one.
pub fn house_the_roomless(model: &Model, board: &mut Board, random: &mut Random) {
    for class in 0..model.lessons.len() {
        if board.grid.room(class).is_none() && !model.housing.options(class).is_empty() {
            let penalty = board.penalty();
            let is_housed = house(model, board, class, &Tolls::FREE_ROOMS_ONLY, random).is_some();
            board.settle(model);
            board.keep_if(
                model,
                is_housed && board.breaches().is_empty() && board.penalty() <= penalty,
            );
        }
    }
}
