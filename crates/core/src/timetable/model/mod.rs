//! A problem rearranged for speed: days as bit masks, people who attend alike merged, classes
//! that start together tied into units, and rules turned into monitors.

mod build;
mod frames;
mod grid;
mod housing;
mod lesson;
mod meetings;
mod occupancy;
mod outline;
mod people;
mod placing;
mod time;
mod units;
mod wiring;

pub use build::Builder;
pub use frames::{Frames, lightest};
pub use grid::Grid;
pub use housing::{Housing, RoomOption, one_of_each};
pub use lesson::{Lesson, Presence};
pub use meetings::Meetings;
pub use outline::{DayOutline, Outline};
pub use people::Attendee;
pub use time::{
    Spot, Time, bits, first_to_last, fitting_starts, low_bits, masks_of, masks_without,
    period_count,
};
pub use units::{Unit, join};
pub use wiring::{DayLimit, Sight, Source, Watch, Wiring};

use super::{Slot, Weeks};
use crate::order::Order as _;

pub struct Model {
    pub days: usize,
    pub periods: usize,
    pub has_fortnights: bool,
    /// Whether there is any fatigue.
    pub tires: bool,
    /// The bare number of rooms. `None` also when there are so many that they cannot run out.
    pub rooms: Option<usize>,
    pub housing: Housing,
    pub attendees: Vec<Attendee>,
    /// How many people each attendee stands for.
    pub weights: Vec<i64>,
    /// Per attendee, what their own musts say of their week.
    pub outlines: Vec<Option<Outline>>,
    pub lessons: Vec<Lesson>,
    pub units: Vec<Unit>,
    pub watches: Vec<Watch>,
    /// Musts that keep classes on different days, for the bounds.
    pub day_limits: Vec<DayLimit>,
    /// Whether this is the contest's case, in which classes are edges and periods are colours.
    pub is_plain: bool,
    /// Classes that had better start together, though they need not.
    pub suggested_ties: Vec<Vec<usize>>,
    pub track_count: usize,
    tally_count: usize,
    /// Per class, whether nothing tells it from the one before.
    follows_twin: Vec<bool>,
    /// Per class and day, the periods it may start in, given all that concerns its unit alone.
    starts: Vec<u32>,
    /// The same per unit, which spares a chain the look at its classes.
    unit_starts: Vec<u32>,
    /// The same as lists, each once.
    start_lists: Vec<Vec<Time>>,
    /// By span. Its length is a power of two, so that a mask spares the bounds check.
    span_costs: [i32; 64],
}

impl Model {
    /// The tally of all classes of week A, when `rooms` can run out.
    pub const ROOMS_TALLY: usize = 0;

    pub fn slots(&self) -> usize {
        self.days * self.periods
    }

    /// The position of a time in the week.
    pub fn index(&self, time: Time) -> usize {
        time.day() * self.periods + time.period()
    }

    pub fn time(&self, index: usize) -> Time {
        Time::new(index / self.periods, index % self.periods)
    }

    /// The time of a slot, if it lies in the week.
    pub fn time_of(&self, slot: Slot) -> Option<Time> {
        (slot.day < self.days && slot.period < self.periods)
            .then(|| Time::new(slot.day, slot.period))
    }

    pub fn span_cost(&self, span: usize) -> i32 {
        self.span_costs[span & 63]
    }

    /// The fatigue of a day whose busy periods are `mask`.
    pub fn day_cost(&self, mask: u32) -> i32 {
        self.span_cost(
            (u32::BITS - mask.leading_zeros()).saturating_sub(mask.trailing_zeros()) as usize
        )
    }

    /// The fatigue of some days together.
    pub fn fatigue(&self, masks: &[u32]) -> i64 {
        masks.iter().map(|&mask| i64::from(self.day_cost(mask))).sum()
    }

    /// Per day, the periods in which a class may start.
    pub fn starts(&self, class: usize) -> &[u32] {
        &self.starts[class * self.days..][..self.days]
    }

    pub fn allows(&self, class: usize, time: Time) -> bool {
        self.starts[class * self.days + time.day()] >> time.period & 1 == 1
    }

    pub fn start_count(&self, class: usize) -> usize {
        period_count(self.starts(class).iter().copied())
    }

    /// Every time at which a class may start.
    pub fn times(&self, class: usize) -> impl Iterator<Item = Time> {
        let days = self.starts(class).iter().enumerate();
        let times =
            days.flat_map(|(day, &mask)| bits(mask).map(move |period| Time::new(day, period)));
        let choices = 1 + usize::from(self.has_choice_of_week(class));
        times.flat_map(move |time| [time, Time { is_in_b: true, ..time }].into_iter().take(choices))
    }

    pub fn has_choice_of_week(&self, class: usize) -> bool {
        self.lessons[class].weeks == Weeks::Either
    }

    /// The start of a class that has only one.
    pub fn fixed_start(&self, class: usize) -> Option<Time> {
        self.times(class)
            .next()
            .filter(|_| self.start_count(class) == 1 && !self.has_choice_of_week(class))
    }

    /// The periods of a day that a class could cover.
    pub fn reach(&self, class: usize, day: usize) -> u32 {
        let starts = self.starts(class)[day];
        (0..self.lessons[class].length).fold(0, |reach, shift| reach | starts << shift)
    }

    /// How many people a usual class has, and at least 2. Moving a class changes the fatigue of
    /// them all, so temperatures scale with it.
    pub fn crowd(&self) -> f32 {
        let attendance: usize =
            self.attendees.iter().map(|attendee| attendee.load * attendee.people.len()).sum();
        (attendance as f32 / self.lessons.len().max(1) as f32).max(2.0)
    }

    pub fn allows_unit(&self, unit: usize, time: Time) -> bool {
        self.unit_starts[unit * self.days + time.day()] >> time.period & 1 == 1
    }

    /// Every time at which a unit may start.
    pub fn unit_times(&self, unit: usize) -> &[Time] {
        &self.start_lists[self.units[unit].start_list]
    }

    pub fn is_fixed(&self, unit: usize) -> bool {
        self.units[unit].is_fixed
    }

    /// Whether any watch can tell one of a unit's rooms from another.
    pub fn minds_rooms(&self, unit: usize) -> bool {
        let unit = &self.units[unit];
        unit.uses_rooms
            && unit.classes.iter().any(|&class| !self.lessons[class].room_watches.is_empty())
    }

    pub fn is_room_open(&self, class: usize, room: usize, time: Time) -> bool {
        (self.lessons[class].shape << time.period) & !self.housing.open(room, time.day()) == 0
    }

    /// Per day, the periods that any of some classes could cover.
    pub fn reach_of(&self, classes: &[usize]) -> Vec<u32> {
        let reach = |day| classes.iter().fold(0, |reach, &class| reach | self.reach(class, day));
        (0..self.days).map(reach).collect()
    }

    /// Puts neighbouring classes that nothing tells apart in order of time, so that they do
    /// not seem to trade places from one timetable to the next.
    pub fn sort_twins(&self, starts: &mut [Option<Slot>]) {
        let mut first = 0;
        for class in 1..=starts.len() {
            if self.follows_twin.get(class) != Some(&true) {
                starts[first..class].order();
                first = class;
            }
        }
    }

    /// Whether every class is weekly, and joins exactly one group and one professor.
    pub fn is_pairs(&self) -> bool {
        !self.has_fortnights
            && self.lessons.iter().all(|lesson| match lesson.attendees[..] {
                [first, second] => {
                    let (first, second) = (&self.attendees[first], &self.attendees[second]);
                    first.role != second.role && first.people.len() == 1 && second.people.len() == 1
                }
                _ => false,
            })
    }
}
