//! The named rooms that each class may have.

use super::{fitting_starts, masks_without};
use crate::order::Order as _;
use crate::timetable::facts::Facts;

/// What the rules have said of one class's room.
#[derive(Clone, Default)]
pub struct Offer {
    pub is_made: bool,
    needs_room: bool,
    /// Each room once for every preference that lists it.
    preferred: Vec<usize>,
    homes: Option<Vec<usize>>,
    required: Option<Vec<usize>>,
    required_parts: Option<Vec<usize>>,
}

impl Offer {
    pub fn add(&mut self, rooms: &[usize], real_rooms: &[usize], is_home: bool, is_must: bool) {
        let narrow = |known: &mut Option<Vec<usize>>, rooms: &[usize]| {
            known.get_or_insert_with(|| rooms.to_vec()).retain(|room| rooms.contains(room));
        };
        self.is_made = true;
        self.needs_room |= is_must;
        if is_home {
            return narrow(&mut self.homes, rooms);
        }
        self.preferred.extend(rooms);
        if is_must {
            narrow(&mut self.required, rooms);
            if !real_rooms.is_empty() {
                narrow(&mut self.required_parts, real_rooms);
            }
        }
    }

    /// The rooms that most preferences list come first.
    fn rooms(&self) -> Vec<usize> {
        let offered = || [&self.preferred[..], self.homes.as_deref().unwrap_or(&[])].concat();
        let mut rooms = self.required.clone().unwrap_or_else(offered);
        rooms.sort_unstable();
        rooms.dedup();
        let mentions = |room: &usize| self.preferred.iter().filter(|&other| other == room).count();
        rooms.order_by_cached_key(|room| std::cmp::Reverse(mentions(room)));
        rooms
    }
}

/// A room that a class may have.
#[derive(Clone)]
pub struct RoomOption {
    pub room: usize,
    /// For a virtual room, the real ones that this class may take from each set.
    pub sets: Vec<Vec<usize>>,
}

impl RoomOption {
    /// Whether the rooms, in some order, are one of each set.
    pub fn is_made_of(&self, real_rooms: &[usize]) -> bool {
        let among = |set: &Vec<usize>| {
            set.iter().copied().filter(|room| real_rooms.contains(room)).collect()
        };
        real_rooms.len() == self.sets.len()
            && one_of_each(&Vec::from_iter(self.sets.iter().map(among))).is_some()
    }
}

pub struct Housing {
    days: usize,
    pub days_are_parallel: bool,
    options: Vec<Vec<RoomOption>>,
    needs_room: Vec<bool>,
    is_virtual: Vec<bool>,
    /// Per room and day.
    open: Vec<u32>,
}

impl Housing {
    pub fn new(facts: Facts, offers: &[Offer]) -> Self {
        let (week, rooms) = (facts.week, facts.named_rooms);
        let options = offers.iter().zip(facts.classes).map(|(offer, class)| {
            let fits =
                |&room: &usize| rooms[room].capacity.is_none_or(|seats| seats >= class.head_count);
            let option = |room: usize| {
                let mut sets = rooms[room].sets.clone();
                if let Some(parts) = &offer.required_parts {
                    sets.iter_mut().for_each(|set| set.retain(|room| parts.contains(room)));
                }
                RoomOption { room, sets }
            };
            offer.rooms().into_iter().filter(fits).map(option).collect()
        });
        let open =
            rooms.iter().flat_map(|room| masks_without(room.unavailable.iter().copied(), week));
        Self {
            days: week.days,
            days_are_parallel: week.days_are_parallel,
            options: options.collect(),
            needs_room: offers.iter().map(|offer| offer.needs_room).collect(),
            is_virtual: rooms.iter().map(|room| !room.sets.is_empty()).collect(),
            open: open.collect(),
        }
    }

    /// Parallel days share their rooms, and so count as one.
    pub fn separate_days(&self) -> usize {
        if self.days_are_parallel { 1 } else { self.days }
    }

    pub fn room_count(&self) -> usize {
        self.is_virtual.len()
    }

    pub fn is_virtual(&self, room: usize) -> bool {
        self.is_virtual[room]
    }

    pub fn options(&self, class: usize) -> &[RoomOption] {
        &self.options[class]
    }

    pub fn needs_room(&self, class: usize) -> bool {
        self.needs_room[class]
    }

    /// The most rooms, virtual and real, that a class can have at once.
    pub fn key_count(&self, class: usize) -> usize {
        self.options[class].iter().map(|option| 1 + option.sets.len()).max().unwrap_or(0)
    }

    pub fn open(&self, room: usize, day: usize) -> u32 {
        self.open[room * self.days + day]
    }

    /// The starts of a day at which a class would find a room open, if it needs one.
    pub fn housed_starts(&self, class: usize, length: usize, day: usize) -> u32 {
        if !self.needs_room[class] {
            return u32::MAX;
        }
        let starts = |&room: &usize| fitting_starts(self.open(room, day), length);
        let of_option = |option: &RoomOption| {
            let of_sets =
                option.sets.iter().map(|set| set.iter().map(starts).fold(0, |a, b| a | b));
            of_sets.fold(starts(&option.room), |a, b| a & b)
        };
        self.options[class].iter().map(of_option).fold(0, |a, b| a | b)
    }
}

/// A different room for each set, if there is a way. Each set's earlier rooms are preferred.
pub fn one_of_each(sets: &[Vec<usize>]) -> Option<Vec<usize>> {
    fn choose(
        set: usize,
        sets: &[Vec<usize>],
        chosen: &mut [Option<usize>],
        tried: &mut [bool],
    ) -> bool {
        let free = sets[set].iter().copied().find(|&room| !chosen.contains(&Some(room)));
        let freed = || {
            sets[set].iter().copied().find(|&room| {
                let rival = chosen.iter().position(|&taken| taken == Some(room));
                rival.is_some_and(|rival| {
                    !std::mem::replace(&mut tried[rival], true)
                        && choose(rival, sets, chosen, tried)
                })
            })
        };
        let room = free.or_else(freed);
        chosen[set] = room.or(chosen[set]);
        room.is_some()
    }
    let mut chosen = vec![None; sets.len()];
    for set in 0..sets.len() {
        let mut tried = vec![false; sets.len()];
        tried[set] = true;
        if !choose(set, sets, &mut chosen, &mut tried) {
            return None;
        }
    }
    chosen.into_iter().collect()
}
