//! Adding and removing people, rooms, courses, days and periods, keeping every index, slot and pin right.

use std::collections::HashSet;
use std::ops::Range;
use std::rc::Rc;

use slotwise_core::timetable::Slot;

use super::{Course, Filter, Member, People, Period, Room, School, Series, edit};
use crate::alignment;

/// Items in `removed` make way for `inserted` new ones.
struct Splice {
    removed: Range<usize>,
    inserted: usize,
}

impl Splice {
    const NONE: Self = Self { removed: 0..0, inserted: 0 };

    fn removal(range: Range<usize>, len: usize) -> Self {
        let end = range.end.min(len);
        Self { removed: range.start.min(end)..end, inserted: 0 }
    }

    fn insertion(at: usize, inserted: usize, len: usize) -> Self {
        Self { removed: at.min(len)..at.min(len), inserted }
    }

    /// Where an item is afterwards, unless it is gone.
    fn moved(&self, index: usize) -> Option<usize> {
        if index < self.removed.start {
            return Some(index);
        }
        Some(index.checked_sub(self.removed.end)? + self.removed.start + self.inserted)
    }

    /// Moves an index, and tells whether its item is still there.
    fn follow(&self, index: &mut usize) -> bool {
        alignment::follow(index, &|index| self.moved(index))
    }

    fn move_all(&self, indices: &mut Vec<usize>) {
        indices.retain_mut(|index| self.follow(index));
    }

    /// Moves the indices, and tells whether any are left of a list that had some.
    fn leaves_some(&self, indices: &mut Vec<usize>) -> bool {
        let had_none = indices.is_empty();
        self.move_all(indices);
        had_none || !indices.is_empty()
    }

    /// Default names for the new items that differ from all those `taken`.
    fn new_names(&self, series: Series, taken: &[&str]) -> Vec<String> {
        let names = (taken.len()..).map(|index| series.name(index));
        names.filter(|name| !taken.contains(&name.as_str())).take(self.inserted).collect()
    }

    fn apply_to_members(&self, series: Series, members: &mut Vec<Member>) {
        let taken: Vec<&str> = members.iter().map(|member| member.name.as_str()).collect();
        let names = self.new_names(series, &taken);
        members.splice(self.removed.clone(), names.into_iter().map(Member::named));
        members.iter_mut().for_each(|member| self.move_all(&mut member.parts));
    }
}

impl School {
    pub fn remove_groups(&mut self, range: Range<usize>) {
        self.splice_groups(&Splice::removal(range, self.groups.len()));
    }

    pub fn insert_groups(&mut self, at: usize, count: usize) {
        self.splice_groups(&Splice::insertion(at, count, self.groups.len()));
    }

    pub fn remove_professors(&mut self, range: Range<usize>) {
        self.splice_professors(&Splice::removal(range, self.professors.len()));
    }

    pub fn insert_professors(&mut self, at: usize, count: usize) {
        self.splice_professors(&Splice::insertion(at, count, self.professors.len()));
    }

    pub fn add_rooms(&mut self, count: usize) {
        let taken: Vec<&str> = self.named_rooms.iter().map(|room| room.name.as_str()).collect();
        let names =
            Splice::insertion(taken.len(), count, taken.len()).new_names(Series::Room, &taken);
        self.named_rooms.extend(names.into_iter().map(|name| Room { name, ..Room::default() }));
    }

    /// A rule goes with the last of its rooms.
    pub fn remove_rooms(&mut self, range: Range<usize>) {
        let splice = Splice::removal(range, self.named_rooms.len());
        self.named_rooms.drain(splice.removed.clone());
        for room in &mut self.named_rooms {
            room.sets.retain_mut(|set| splice.leaves_some(set));
        }
        self.rules.retain_mut(|rule| {
            edit(rule, |rule| {
                splice.move_all(&mut rule.real_rooms);
                splice.leaves_some(&mut rule.rooms)
            })
        });
        for course in &mut self.courses {
            edit(course, |course| {
                for class in &mut course.classes {
                    class.room = class.room.and_then(|room| splice.moved(room));
                    class.real_rooms.retain(|_| class.room.is_some());
                    splice.move_all(&mut class.real_rooms);
                }
            });
        }
    }

    /// A rule goes with the last of the lessons that it names.
    pub fn remove_courses(&mut self, range: Range<usize>) {
        let removed = self.courses.drain(range);
        let gone: HashSet<u32> = removed.flat_map(|course| Vec::from_iter(course.ids())).collect();
        self.rules.retain(|rule| {
            rule.filters().next().is_some()
                || rule.ids().next().is_none()
                || rule.ids().any(|id| !gone.contains(&id))
        });
    }

    pub fn remove_days(&mut self, range: Range<usize>) {
        self.splice_days(&Splice::removal(range, self.week.days.len()));
    }

    pub fn insert_days(&mut self, at: usize, count: usize) {
        self.splice_days(&Splice::insertion(at, count, self.week.days.len()));
    }

    pub fn remove_periods(&mut self, range: Range<usize>) {
        self.splice_periods(&Splice::removal(range, self.week.periods.len()));
    }

    pub fn insert_periods(&mut self, at: usize, count: usize) {
        self.splice_periods(&Splice::insertion(at, count, self.week.periods.len()));
    }

    fn splice_groups(&mut self, splice: &Splice) {
        splice.apply_to_members(Series::Group, &mut self.groups);
        self.move_people(splice, |course| &mut course.groups);
        self.move_in_rules(splice, &Splice::NONE);
        Rc::make_mut(&mut self.records).follow_groups(&|group| splice.moved(group));
    }

    fn splice_professors(&mut self, splice: &Splice) {
        splice.apply_to_members(Series::Professor, &mut self.professors);
        self.move_people(splice, |course| &mut course.professors);
        self.move_in_rules(&Splice::NONE, splice);
        Rc::make_mut(&mut self.records).follow_teachers(&|teacher| splice.moved(teacher));
    }

    fn move_people(&mut self, splice: &Splice, people: fn(&mut Course) -> &mut Vec<usize>) {
        self.courses.retain_mut(|course| edit(course, |course| splice.leaves_some(people(course))));
    }

    /// A rule goes with the group or teacher that it is about, or with the last of its lessons.
    fn move_in_rules(&mut self, groups: &Splice, teachers: &Splice) {
        let follow_filter = |filter: &mut Filter| {
            filter.group.as_mut().is_none_or(|group| groups.follow(group))
                && filter.teacher.as_mut().is_none_or(|teacher| teachers.follow(teacher))
        };
        self.rules.retain_mut(|rule| {
            edit(rule, |rule| {
                let has_its_person = match &mut rule.who {
                    Some(People::Group(group)) => groups.follow(group),
                    Some(People::Teacher(teacher)) => teachers.follow(teacher),
                    _ => true,
                };
                has_its_person && rule.retain_filters(follow_filter)
            })
        });
    }

    fn splice_days(&mut self, splice: &Splice) {
        let taken: Vec<&str> = self.week.days.iter().map(String::as_str).collect();
        let names = splice.new_names(Series::Day, &taken);
        if self.term.weekdays.len() == self.week.days.len() {
            let (weekdays, at) = (&mut self.term.weekdays, splice.removed.start);
            weekdays.drain(splice.removed.clone());
            for at in at..at + splice.inserted {
                weekdays
                    .insert(at, at.checked_sub(1).map_or(0, |before| (weekdays[before] + 1) % 7));
            }
        }
        self.week.days.splice(splice.removed.clone(), names);
        self.move_slots(splice, &Splice::NONE);
    }

    fn splice_periods(&mut self, splice: &Splice) {
        let periods = &mut self.week.periods;
        // Periods that go by their number are numbered again.
        for (index, period) in periods.iter_mut().enumerate() {
            if let Some(moved) = splice.moved(index)
                && period.name == Series::Period.name(index)
            {
                period.name = Series::Period.name(moved);
            }
        }
        let indices = (splice.removed.start..).take(splice.inserted);
        let added = indices.map(|index| Period::named(Series::Period.name(index)));
        periods.splice(splice.removed.clone(), added);
        self.move_slots(&Splice::NONE, splice);
    }

    fn move_slots(&mut self, days: &Splice, periods: &Splice) {
        let moved = |slot: Slot| {
            Some(Slot { day: days.moved(slot.day)?, period: periods.moved(slot.period)? })
        };
        let rooms = self.named_rooms.iter_mut().map(|room| &mut room.unavailable);
        let members = self.groups.iter_mut().chain(&mut self.professors);
        for slots in members
            .map(|member| &mut member.unavailable)
            .chain(rooms)
            .chain([&mut self.week.breaks])
        {
            *slots = slots.iter().copied().filter_map(moved).collect();
        }
        if let Some(archive) = &mut self.archive {
            archive.times.retain_mut(|(slot, _)| {
                days.follow(&mut slot.day) && periods.follow(&mut slot.period)
            });
        }
        for rule in &mut self.rules {
            edit(rule, |rule| {
                for slots in rule.windows.iter_mut().chain([&mut rule.times]) {
                    *slots = slots.iter().copied().filter_map(moved).collect();
                }
                rule.hours = rule.hours.map(|[first, end]| {
                    let mut left = (first..end).filter_map(|period| periods.moved(period));
                    left.next()
                        .map_or([0, 0], |first| [first, left.next_back().unwrap_or(first) + 1])
                });
            });
        }
        for course in &mut self.courses {
            edit(course, |course| {
                for class in &mut course.classes {
                    class.start = class.start.and_then(moved);
                    let day = class.pinned_day.map(|day| days.moved(day));
                    let period = class.pinned_period.map(|period| periods.moved(period));
                    // Half of a pin would be a rule that nobody asked for.
                    let lost = day == Some(None) || period == Some(None);
                    class.pinned_day = day.flatten().filter(|_| !lost);
                    class.pinned_period = period.flatten().filter(|_| !lost);
                }
            });
        }
    }
}
