//! The exact search behind the day bound: can the classes be dealt to days within a cost?
//!
//! It deals one pile at a time, which is all the periods that one set of people spend together.
//! What matters afterwards is only the daily loads of the people who have piles left, in any
//! order of days, so failures are remembered by that.

use rustc_hash::FxHashMap;

use super::loads::{UNFIT, add_day};
use crate::timetable::Role;
use crate::timetable::model::Model;

/// A day's load takes this many bits, which limits the periods of a day.
const LOAD_BITS: usize = 4;
const MOST_PERIODS: usize = (1 << LOAD_BITS) - 1;
/// The loads of everyone on one day fit a `u128` beside their total, and those of one week a `u32`.
const MOST_ATTENDEES: usize = 24;
const MOST_DAYS: usize = 7;
/// Memory and patience end at this many remembered failures, or steps.
const MOST_FAILURES: usize = 200_000;
const MOST_STEPS: i64 = 40_000_000;
/// Each turn retraces the last one, so longer turns waste less, but keep the caller waiting.
const STEPS_A_TURN: i64 = 20_000;
/// A turn that learns fewer failures has spent itself retracing, so the next is twice as long.
const LEAST_LEARNT: usize = 16;
/// Working out an outlook that is not remembered counts as this many steps.
const OUTLOOK_STEPS: i64 = 20;

pub enum Verdict {
    Yes,
    No,
    /// Ask again: the search goes on from what it remembers.
    NotYet,
    TooHard,
}

struct Pile {
    /// Positions in the search's `people`.
    people: Vec<usize>,
    periods: usize,
}

/// An attendee's week, as far as it has been dealt.
#[derive(Clone, Copy)]
struct Person {
    /// 0 for a group and 1 for a professor, as in `day_costs`.
    side: usize,
    weight: i64,
    /// `LOAD_BITS` for each day.
    loads: u32,
    /// The periods not dealt yet.
    left: usize,
    /// The least that their week can cost from here, times `weight`.
    outlook: i64,
}

/// A day as the rest of the search sees it: its total, then the loads of unfinished people.
type Columns = [u128; MOST_DAYS];

pub struct DaySearch {
    days: usize,
    day_costs: [Vec<i64>; 2],
    /// Room-periods in a day, when they can run out.
    capacity: Option<usize>,
    piles: Vec<Pile>,
    people: Vec<Person>,
    totals: [usize; MOST_DAYS],
    outlooks: FxHashMap<u64, i64>,
    /// For a pile and the days before it, a rise in cost that is known not to suffice.
    failures: FxHashMap<(usize, Columns), i64>,
    steps: i64,
    turn_ends: i64,
    turn_length: i64,
}

impl DaySearch {
    /// `None` when the part is too large. `day_costs` is by load, for groups and professors.
    pub fn new(model: &Model, attendees: &[usize], day_costs: [Vec<i64>; 2]) -> Option<Self> {
        if attendees.len() > MOST_ATTENDEES
            || model.days > MOST_DAYS
            || model.periods > MOST_PERIODS
        {
            return None;
        }
        let person = |&attendee: &usize| Person {
            side: usize::from(model.attendees[attendee].role == Role::Professor),
            weight: model.weights[attendee],
            loads: 0,
            left: model.attendees[attendee].load,
            outlook: 0,
        };
        let mut search = Self {
            days: model.days,
            day_costs,
            capacity: model
                .rooms
                .filter(|&rooms| rooms < attendees.len() && !model.has_fortnights)
                .map(|rooms| rooms * model.periods),
            piles: order_piles(model, attendees),
            people: attendees.iter().map(person).collect(),
            totals: [0; MOST_DAYS],
            outlooks: FxHashMap::default(),
            failures: FxHashMap::default(),
            steps: 0,
            turn_ends: 0,
            turn_length: STEPS_A_TURN,
        };
        for index in 0..attendees.len() {
            search.people[index].outlook = search.outlook(search.people[index]);
        }
        search.people.iter().all(|person| person.outlook < UNFIT).then_some(search)
    }

    /// Whether some deal costs at most `limit`. The work done is taken from `credit`.
    pub fn can_reach(&mut self, limit: i64, credit: &mut i64) -> Verdict {
        let (steps_before, failures_before) = (self.steps, self.failures.len());
        self.turn_ends = self.steps + self.turn_length;
        let slack = limit - self.people.iter().map(|person| person.outlook).sum::<i64>();
        let answer = if slack < 0 { Some(false) } else { self.deal_pile(0, slack) };
        self.steps += 1;
        *credit -= self.steps - steps_before;
        match answer {
            _ if self.failures.len() > MOST_FAILURES || self.steps > MOST_STEPS => Verdict::TooHard,
            Some(true) => Verdict::Yes,
            Some(false) => Verdict::No,
            None => {
                if self.failures.len() < failures_before + LEAST_LEARNT {
                    self.turn_length *= 2;
                }
                Verdict::NotYet
            }
        }
    }

    /// Whether the piles from `index` on can be dealt with outlooks rising by at most `slack`.
    /// `None` if the turn ends first.
    fn deal_pile(&mut self, index: usize, slack: i64) -> Option<bool> {
        let Some(pile) = self.piles.get(index) else { return Some(true) };
        let mut columns: Columns = [0; MOST_DAYS];
        for (day, column) in columns.iter_mut().enumerate().take(self.days) {
            let total = if self.capacity.is_some() { self.totals[day] as u128 } else { 0 };
            let unfinished = self.people.iter().filter(|person| person.left > 0);
            *column = unfinished.fold(total, |column, person| {
                column << LOAD_BITS | load_on(person.loads, day) as u128
            });
        }
        let mut key = (index, columns);
        key.1.sort_unstable();
        if self.failures.get(&key).is_some_and(|&failed| slack <= failed) {
            return Some(false);
        }
        let found = self.deal_day(index, &columns, &mut [0; MOST_DAYS], 0, pile.periods, slack)?;
        if !found {
            self.failures.insert(key, slack);
        }
        Some(found)
    }

    /// Chooses how many of a pile's `left` periods fall on `day`, and goes on to the next.
    fn deal_day(
        &mut self,
        index: usize,
        columns: &Columns,
        dealt: &mut [usize; MOST_DAYS],
        day: usize,
        left: usize,
        slack: i64,
    ) -> Option<bool> {
        if left == 0 {
            return self.deal_pile(index + 1, slack);
        }
        if self.steps > self.turn_ends {
            return None;
        }
        // Of two days that look alike, the later need never get more.
        let twin = (0..day).rfind(|&earlier| columns[earlier] == columns[day]);
        let most = twin.map_or(left, |twin| left.min(dealt[twin])).min(self.space(index, day));
        let least = if day + 1 == self.days { left } else { 0 };
        for periods in (least..=most).rev() {
            dealt[day] = periods;
            let rise = self.add(index, day, periods as isize);
            let found = match rise <= slack {
                true => self.deal_day(index, columns, dealt, day + 1, left - periods, slack - rise),
                false => Some(false),
            };
            self.add(index, day, -(periods as isize));
            if found != Some(false) {
                return found;
            }
        }
        Some(false)
    }

    /// How many more periods of a pile a day can take.
    fn space(&self, index: usize, day: usize) -> usize {
        let loads =
            self.piles[index].people.iter().map(|&person| load_on(self.people[person].loads, day));
        let by_people = self.day_costs[0].len() - 1 - loads.max().unwrap_or(0);
        self.capacity.map_or(by_people, |capacity| by_people.min(capacity - self.totals[day]))
    }

    /// Adds periods of a pile to a day, or takes them back, and returns the rise in outlooks.
    fn add(&mut self, index: usize, day: usize, periods: isize) -> i64 {
        self.steps += 1;
        if periods == 0 {
            return 0;
        }
        self.totals[day] = self.totals[day].wrapping_add_signed(periods);
        let mut rise = 0;
        for at in 0..self.piles[index].people.len() {
            let position = self.piles[index].people[at];
            let mut person = self.people[position];
            person.loads = person.loads.wrapping_add_signed((periods as i32) << (LOAD_BITS * day));
            person.left = person.left.wrapping_add_signed(-periods);
            let before = person.outlook;
            person.outlook = self.outlook(person);
            rise += person.outlook - before;
            self.people[position] = person;
        }
        rise
    }

    fn outlook(&mut self, Person { side, weight, loads, left, .. }: Person) -> i64 {
        let key = u64::from(loads) << 32 | (left << 1 | side) as u64;
        let cost = *self.outlooks.entry(key).or_insert_with(|| {
            self.steps += OUTLOOK_STEPS;
            let costs_from = |day: usize| &self.day_costs[side][load_on(loads, day)..];
            let week =
                (0..self.days).fold(vec![0], |week, day| add_day(&week, costs_from(day), left));
            week.get(left).copied().unwrap_or(UNFIT)
        });
        cost.saturating_mul(weight).min(UNFIT)
    }
}

fn load_on(loads: u32, day: usize) -> usize {
    (loads >> (LOAD_BITS * day)) as usize & MOST_PERIODS
}

/// Piles in an order that finishes the people of the larger side one by one.
fn order_piles(model: &Model, attendees: &[usize]) -> Vec<Pile> {
    let is_group = |attendee: usize| model.attendees[attendee].role == Role::Group;
    let mostly_groups =
        2 * attendees.iter().filter(|&&attendee| is_group(attendee)).count() > attendees.len();
    let mut waiting = attendees.to_vec();
    let mut is_counted = vec![false; model.lessons.len()];
    let mut piles: Vec<Pile> = Vec::new();
    let urgency =
        |attendee: usize| (is_group(attendee) == mostly_groups, model.attendees[attendee].load);
    while let Some(next) = (0..waiting.len()).max_by_key(|&position| urgency(waiting[position])) {
        for &class in &model.attendees[waiting.swap_remove(next)].classes {
            if std::mem::replace(&mut is_counted[class], true) {
                continue;
            }
            let lesson = &model.lessons[class];
            let people: Vec<usize> = (0..attendees.len())
                .filter(|&position| lesson.attendees.contains(&attendees[position]))
                .collect();
            match piles.iter_mut().find(|pile| pile.people == people) {
                Some(pile) => pile.periods += lesson.length,
                None => piles.push(Pile { people, periods: lesson.length }),
            }
        }
    }
    piles
}
