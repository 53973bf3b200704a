//! A timetable without clashes, perhaps partial, as monitors see it.

use super::occupancy::{Occupancy, Stay};
use super::{Lesson, Model, Spot, Time, bits, low_bits};
use crate::timetable::Weeks;

const NOBODY: u32 = u32::MAX;
const NO_ROOM: u16 = u16::MAX;

#[derive(Clone, Copy)]
struct Placement {
    start: Option<Time>,
    /// Here too, since every clash asks for it, and a `Lesson` is large.
    unit: u32,
    length: u8,
    weeks: Weeks,
    /// Its places in `keys`: one for its room, then one for each real room of a virtual one.
    first_key: u32,
    key_count: u16,
}

#[derive(Clone)]
pub struct Grid {
    days: usize,
    periods: usize,
    slots: usize,
    placements: Vec<Placement>,
    /// The rooms that each class has taken. A key is one place for a room.
    keys: Vec<u16>,
    /// Busy periods per track and day.
    masks: Vec<u32>,
    /// Per track, how many periods of its classes are not placed.
    missing: Vec<u32>,
    /// The class per attendee and period of the week, wherever `masks` says that there is one.
    occupants: Vec<u32>,
    occupancy: Occupancy,
    /// Classes per tally and period of the week.
    counts: Vec<u32>,
    uncounted: Vec<u32>,
    /// Per tally and day, the periods with any class.
    covered: Vec<u32>,
    fatigue: i64,
    keeps_fatigue: bool,
    knows_occupants: bool,
}

impl Grid {
    pub fn new(model: &Model) -> Self {
        let mut missing = vec![0; model.track_count];
        let mut uncounted = vec![0; model.tally_count];
        let (mut placements, mut keys) = (Vec::with_capacity(model.lessons.len()), 0);
        for (class, lesson) in model.lessons.iter().enumerate() {
            let (length, key_count) = (lesson.length as u8, model.housing.key_count(class) as u16);
            let by_week = lesson.by_week.iter().map(|week| (&week.tracks, &week.tallies));
            for (tracks, tallies) in by_week.chain([(&lesson.tracks, &lesson.tallies)]) {
                tracks.iter().for_each(|&track| missing[track] += u32::from(length));
                tallies.iter().for_each(|&tally| uncounted[tally] += u32::from(length));
            }
            placements.push(Placement {
                start: None,
                unit: lesson.unit as u32,
                length,
                weeks: lesson.weeks,
                first_key: keys,
                key_count,
            });
            keys += u32::from(key_count);
        }
        let slots = model.slots();
        Self {
            days: model.days,
            periods: model.periods,
            slots,
            placements,
            keys: vec![NO_ROOM; keys as usize],
            masks: vec![0; model.track_count * model.days],
            missing,
            occupants: vec![NOBODY; model.attendees.len() * slots],
            occupancy: Occupancy::new(model),
            counts: vec![0; model.tally_count * slots],
            uncounted,
            covered: vec![0; model.tally_count * model.days],
            fatigue: 0,
            keeps_fatigue: true,
            knows_occupants: true,
        }
    }

    /// With the classes that have only one start and no room to choose, unless they clash.
    pub fn of_fixed_classes(model: &Model) -> Self {
        let mut grid = Self::new(model);
        for (index, unit) in model.units.iter().enumerate().filter(|(_, unit)| !unit.uses_rooms) {
            if let Some(time) = model.fixed_start(unit.classes[0])
                && grid.all_clashes(model, index, time, |_| false)
            {
                unit.classes.iter().for_each(|&class| grid.put(model, class, time));
            }
        }
        grid
    }

    pub fn start(&self, class: usize) -> Option<Time> {
        self.placements[class].start
    }

    pub fn spot(&self, class: usize) -> Option<Spot> {
        let Placement { start, length, .. } = self.placements[class];
        start.map(|time| {
            let (day, first) = (time.day(), time.period());
            Spot { day, first, end: first + usize::from(length) }
        })
    }

    /// Those of some classes that are placed.
    pub fn spots(&self, classes: &[usize]) -> impl Iterator<Item = Spot> {
        classes.iter().filter_map(|&class| self.spot(class))
    }

    /// Those of them that meet in some weeks.
    pub fn spots_in(&self, weeks: Weeks, classes: &[usize]) -> impl Iterator<Item = Spot> {
        classes.iter().filter_map(move |&class| {
            let Placement { start, weeks: own, .. } = self.placements[class];
            self.spot(class)
                .filter(|_| start.is_some_and(|time| own.settled(time.is_in_b).meets(weeks)))
        })
    }

    /// A track's busy periods, day by day.
    pub fn week(&self, track: usize) -> &[u32] {
        &self.masks[track * self.days..][..self.days]
    }

    pub fn busy(&self, track: usize, day: usize) -> u32 {
        self.masks[track * self.days + day]
    }

    pub fn missing(&self, track: usize) -> usize {
        self.missing[track] as usize
    }

    /// A tally's classes in each period of the week, and their periods that are not placed.
    pub fn tally(&self, tally: usize) -> (&[u32], usize) {
        (&self.counts[tally * self.slots..][..self.slots], self.uncounted[tally] as usize)
    }

    pub fn occupant(&self, attendee: usize, day: usize, period: usize) -> Option<usize> {
        (self.busy(attendee, day) >> period & 1 == 1)
            .then(|| self.occupants[attendee * self.slots + day * self.periods + period] as usize)
    }

    /// Like [`Self::occupant`], for a monitor. The attendee is there in `weeks`, with the classes `own`.
    pub fn class_at(
        &self,
        attendee: usize,
        day: usize,
        period: usize,
        weeks: Weeks,
        own: &[usize],
    ) -> Option<usize> {
        let covers = |&&class: &&usize| {
            self.spots_in(weeks, &[class])
                .any(|spot| spot.day == day && (spot.first..spot.end).contains(&period))
        };
        if self.knows_occupants {
            self.occupant(attendee, day, period)
        } else {
            own.iter().find(covers).copied()
        }
    }

    /// Tells `goes_on` of each unit that has any of a unit's people when it starts at `time`,
    /// perhaps repeatedly. If that ever says no, so does this.
    pub fn all_clashes(
        &self,
        model: &Model,
        unit: usize,
        time: Time,
        mut goes_on: impl FnMut(usize) -> bool,
    ) -> bool {
        let mut last = NOBODY;
        for &(attendee, length) in model.units[unit].witnesses_at(time) {
            for period in bits(self.busy(attendee, time.day()) & low_bits(length) << time.period) {
                let class =
                    self.occupants[attendee * self.slots + time.day() * self.periods + period];
                if std::mem::replace(&mut last, class) != class
                    && !goes_on(self.placements[class as usize].unit as usize)
                {
                    return false;
                }
            }
        }
        true
    }

    /// Who is in a room while a class that starts at `time` lasts.
    pub fn holders(&self, room: usize, class: usize, time: Time) -> impl Iterator<Item = usize> {
        self.occupancy.holders(room, self.stay(class, time))
    }

    fn stay(&self, class: usize, time: Time) -> Stay {
        let Placement { length, weeks, .. } = self.placements[class];
        self.occupancy.stay(time, length.into(), weeks)
    }

    #[inline]
    pub fn is_room_free(&self, model: &Model, room: usize, class: usize, time: Time) -> bool {
        self.occupancy.is_free(room, self.stay(class, time))
            && model.is_room_open(class, room, time)
    }

    pub fn room(&self, class: usize) -> Option<usize> {
        let Placement { first_key, key_count, .. } = self.placements[class];
        let room = if key_count > 0 { self.keys[first_key as usize] } else { NO_ROOM };
        (room != NO_ROOM).then_some(room.into())
    }

    /// The room of a class, then the real rooms that it takes if that is virtual.
    pub fn rooms_taken(&self, class: usize) -> impl Iterator<Item = usize> {
        let Placement { first_key, key_count, .. } = self.placements[class];
        let keys = &self.keys[first_key as usize..][..key_count.into()];
        keys.iter().take_while(|&&room| room != NO_ROOM).map(|&room| room.into())
    }

    /// The periods in which a tally has any class, day by day.
    pub fn covered(&self, tally: usize) -> &[u32] {
        &self.covered[tally * self.days..][..self.days]
    }

    /// While it is not kept, the fatigue reads 0.
    pub fn keep_fatigue(&mut self, model: &Model, keeps: bool) {
        let weighed = model.weights.iter().enumerate().filter(|_| keeps);
        self.fatigue =
            weighed.map(|(attendee, weight)| weight * model.fatigue(self.week(attendee))).sum();
        self.keeps_fatigue = keeps;
    }

    pub fn fatigue(&self) -> i64 {
        self.fatigue
    }

    /// Changes only what [`Self::spot`] says, to ask a pair's monitor "what if". The caller puts
    /// the true start back.
    pub fn suppose(&mut self, model: &Model, unit: usize, start: Option<Time>) {
        model.units[unit].classes.iter().for_each(|&class| self.placements[class].start = start);
    }

    /// The people of the class must be free.
    pub fn put(&mut self, model: &Model, class: usize, time: Time) {
        self.placements[class].start = Some(time);
        self.flip(model, class, time, 1);
        let (lesson, first) = (&model.lessons[class], model.index(time));
        for index in first..first + lesson.length {
            lesson
                .attendees_at(time)
                .for_each(|attendee| self.occupants[attendee * self.slots + index] = class as u32);
        }
    }

    /// The class must have given up its rooms.
    pub fn lift(&mut self, model: &Model, class: usize) {
        if let Some(time) = self.placements[class].start.take() {
            self.flip(model, class, time, -1);
        }
    }

    fn flip(&mut self, model: &Model, class: usize, time: Time, sign: i32) {
        let lesson = &model.lessons[class];
        self.show(model, lesson, [&lesson.attendees, &lesson.tracks, &lesson.tallies], time, sign);
        if let [a, b] = &lesson.by_week[..] {
            let (own, other) = if time.is_in_b { (b, a) } else { (a, b) };
            self.show(model, lesson, [&own.attendees, &own.tracks, &own.tallies], time, sign);
            // The other week no longer waits for it.
            let placed = sign * lesson.length as i32;
            for (counts, indices) in
                [(&mut self.missing, &other.tracks), (&mut self.uncounted, &other.tallies)]
            {
                indices.iter().for_each(|&at| counts[at] = counts[at].wrapping_add_signed(-placed));
            }
        }
    }

    #[inline]
    fn show(
        &mut self,
        model: &Model,
        lesson: &Lesson,
        [attendees, tracks, tallies]: [&[usize]; 3],
        time: Time,
        sign: i32,
    ) {
        let (periods, placed) = (lesson.shape << time.period, sign * lesson.length as i32);
        let tiring = if self.keeps_fatigue { attendees } else { &[] };
        for &attendee in tiring {
            let mask = self.masks[attendee * self.days + time.day()];
            let change = model.day_cost(mask ^ periods) - model.day_cost(mask);
            self.fatigue += model.weights[attendee] * i64::from(change);
        }
        for &track in tracks {
            let mask = &mut self.masks[track * self.days + time.day()];
            debug_assert_eq!(*mask & periods, if sign > 0 { 0 } else { periods });
            *mask ^= periods;
            self.missing[track] = self.missing[track].wrapping_add_signed(-placed);
        }
        for &tally in tallies {
            self.add_to_tally(tally, lesson.length, time, sign);
            self.uncounted[tally] = self.uncounted[tally].wrapping_add_signed(-placed);
        }
    }

    fn add_to_tally(&mut self, tally: usize, length: usize, time: Time, sign: i32) {
        let counts = &mut self.counts
            [tally * self.slots + time.day() * self.periods + time.period()..][..length];
        let covered = &mut self.covered[tally * self.days + time.day()];
        for (count, period) in counts.iter_mut().zip(time.period..) {
            *count = count.wrapping_add_signed(sign);
            *covered = *covered & !(1 << period) | u32::from(*count > 0) << period;
        }
    }

    /// Sets one of the rooms that a placed class takes, and returns the one before. A real room
    /// must be free.
    pub fn set_key(
        &mut self,
        model: &Model,
        class: usize,
        key: usize,
        room: Option<usize>,
    ) -> Option<usize> {
        let before = self.suppose_key(class, key, room);
        let stay = self.stay(class, self.start(class).unwrap_or(Time::new(0, 0)));
        let is_real = |room: &usize| !model.housing.is_virtual(*room);
        if let Some(room) = before.filter(is_real) {
            self.occupancy.leave(room, stay);
        }
        if let Some(room) = room.filter(is_real) {
            self.occupancy.enter(room, stay, class);
        }
        before
    }

    /// Like [`Self::suppose`], for a room.
    pub fn suppose_key(&mut self, class: usize, key: usize, room: Option<usize>) -> Option<usize> {
        let place = &mut self.keys[self.placements[class].first_key as usize + key];
        let before = std::mem::replace(place, room.map_or(NO_ROOM, |room| room as u16));
        (before != NO_ROOM).then_some(before.into())
    }
}

/// For a caller that allows clashes, and so keeps the tracks itself. Occupants and fatigue are not kept.
impl Grid {
    /// From now on no class counts as missing.
    pub fn suppose_complete(&mut self) {
        self.missing.fill(0);
        self.uncounted.fill(0);
        self.knows_occupants = false;
    }

    /// The busy periods per track and day.
    pub fn supposed_masks(&mut self) -> &mut [u32] {
        &mut self.masks
    }

    pub fn suppose_start(&mut self, class: usize, time: Time) {
        self.placements[class].start = Some(time);
    }

    /// Gives a class its start, and counts it in its tallies.
    pub fn suppose_put(&mut self, model: &Model, class: usize, time: Time) {
        self.suppose_start(class, time);
        self.count(model, class, time, 1);
    }

    /// Takes a class out of its rooms and its tallies.
    pub fn suppose_lift(&mut self, model: &Model, class: usize) {
        for key in 0..self.rooms_taken(class).count() {
            self.set_key(model, class, key, None);
        }
        if let Some(time) = self.start(class) {
            self.count(model, class, time, -1);
        }
    }

    fn count(&mut self, model: &Model, class: usize, time: Time, sign: i32) {
        let lesson = &model.lessons[class];
        let of_week = lesson
            .by_week
            .get(usize::from(time.is_in_b))
            .into_iter()
            .flat_map(|week| &week.tallies);
        lesson
            .tallies
            .iter()
            .chain(of_week)
            .for_each(|&tally| self.add_to_tally(tally, lesson.length, time, sign));
    }
}
