//! How the search fills a [`Grid`], which takes the [`Model`] that monitors never see.

use super::grid::{NO_ROOM, Placement};
use super::occupancy::Occupancy;
use super::{Grid, Lesson, Model, Time, bits, low_bits};

const NOBODY: u32 = u32::MAX;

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
            occupancy: Occupancy::new(&model.housing, model.periods, model.has_fortnights),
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

    #[inline]
    pub fn is_room_free(&self, model: &Model, room: usize, class: usize, time: Time) -> bool {
        self.occupancy.is_free(room, self.stay(class, time))
            && model.is_room_open(class, room, time)
    }

    /// While it is not kept, the fatigue reads 0.
    pub fn keep_fatigue(&mut self, model: &Model, keeps: bool) {
        let weighed = model.weights.iter().enumerate().filter(|_| keeps);
        self.fatigue =
            weighed.map(|(attendee, weight)| weight * model.fatigue(self.week(attendee))).sum();
        self.keeps_fatigue = keeps;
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
