//! The solo bound for one person, given their absences, pins, class lengths, own musts about
//! whole days, and one must that spreads their classes.
//!
//! It deals the person's classes out to days, and charges each day the shortest span that
//! could hold them. Whatever it leaves out can only lower the result.

use super::loads::{UNFIT, least_fatigue_by_load};
use crate::timetable::Problem;
use crate::timetable::model::{DayLimit, DayOutline, Model, bits, low_bits};

/// The table of classes dealt so far is kept to about this many entries. More would tell more
/// lengths apart, for a stronger bound that takes longer.
const MOST_STATES: usize = 1_500;
/// So many steps count as one move of the search, and so many entries of a table as one step.
const STEPS_A_MOVE: i64 = 4;
const ENTRIES_A_STEP: usize = 8;

/// Classes that the bound does not tell apart.
struct Batch {
    length: usize,
    is_spread: bool,
    count: usize,
}

/// The least fatigue that each person could have if nobody else mattered.
pub fn personal_bests(problem: &Problem) -> Vec<u64> {
    let model = problem.model();
    let by_load = least_fatigue_by_load(model);
    let mut bests = vec![0; problem.school().people.len()];
    for (index, attendee) in model.attendees.iter().enumerate() {
        let least = least_fatigue(model, index, &mut 0);
        let least = least.or(by_load.get(attendee.load).copied()).unwrap_or(0);
        attendee.people.iter().for_each(|&person| bests[person] = least as u64);
    }
    bests
}

/// `None` when the classes do not fit at all. The work done is taken from `credit`.
pub fn least_fatigue(model: &Model, attendee: usize, credit: &mut i64) -> Option<i64> {
    let (outline, attendee) = (model.outlines[attendee].as_ref(), &model.attendees[attendee]);
    // A class that is left out here might be the one that fills a day or a gap.
    let outline = outline.filter(|_| attendee.optional.is_empty());
    let mut fixed = vec![0_u32; model.days];
    let mut movable = Vec::new();
    for &class in &attendee.classes {
        match model.fixed_start(class) {
            Some(time) => fixed[time.day()] |= model.lessons[class].shape << time.period,
            None => movable.push(class),
        }
    }
    let spread = widest_spread(model, &movable);
    let batches = sort_into_batches(model, &movable, spread);
    let states: usize = batches.iter().map(|batch| batch.count + 1).product();
    // The table has a layer for each number of days attended, if that is limited.
    let days = outline
        .map(|outline| outline.least_days..=outline.most_days)
        .filter(|days| *days != (0..=model.days));
    let (layer, layers) = days.as_ref().map_or((0, 1), |days| (states, days.end() + 2));
    let mut least = vec![UNFIT; states * layers];
    least[0] = 0;
    for (day, &fixed) in fixed.iter().enumerate() {
        let open = movable.iter().fold(0, |open, &class| open | model.reach(class, day));
        let costs =
            day_costs(model, open & !fixed, fixed, outline.map(|outline| &outline.days[day]));
        let mut next = vec![UNFIT; least.len()];
        let below_the_last_layer = least[..least.len() - layer].iter().enumerate();
        for (at, &cost) in below_the_last_layer.filter(|(_, cost)| **cost < UNFIT) {
            let next = &mut next[at - at % states..];
            let mut deal = Deal {
                batches: &batches,
                costs: &costs,
                before: cost,
                next,
                layer,
                is_attended: fixed != 0,
                steps: 0,
            };
            deal.take(0, 1, at % states, 0, spread.map_or(0, |limit| limit.most));
            *credit -= deal.steps / STEPS_A_MOVE;
        }
        let steps = model.periods * model.periods + movable.len() + least.len() / ENTRIES_A_STEP;
        *credit -= steps as i64 / STEPS_A_MOVE + 1;
        least = next;
    }
    let finished = days.unwrap_or(0..=0).map(|attended| least[attended * layer + states - 1]);
    finished.min().filter(|&cost| cost < UNFIT)
}

/// The must that forces these classes onto the most days.
fn widest_spread<'a>(model: &'a Model, classes: &[usize]) -> Option<&'a DayLimit> {
    let limits = classes.iter().flat_map(|&class| &model.lessons[class].day_limits);
    limits.map(|&limit| &model.day_limits[limit]).max_by_key(|limit| {
        let shared = classes.iter().filter(|class| limit.classes.binary_search(class).is_ok());
        shared.count().div_ceil(limit.most)
    })
}

fn sort_into_batches(model: &Model, classes: &[usize], spread: Option<&DayLimit>) -> Vec<Batch> {
    let mut batches = vec![Batch { length: 1, is_spread: false, count: 0 }];
    for class in classes {
        let length = model.lessons[*class].length;
        let is_spread = spread.is_some_and(|limit| limit.classes.binary_search(class).is_ok());
        match batches
            .iter_mut()
            .find(|batch| batch.length == length && batch.is_spread == is_spread)
        {
            Some(batch) => batch.count += 1,
            None => batches.push(Batch { length, is_spread, count: 1 }),
        }
    }
    let states = |batches: &[Batch]| {
        batches.iter().fold(1, |states: usize, batch| states.saturating_mul(batch.count + 1))
    };
    // Cutting classes into single periods only gives them more freedom.
    while states(&batches) > MOST_STATES
        && let Some(least) = (1..batches.len()).min_by_key(|&index| batches[index].length)
    {
        let cut = batches.swap_remove(least);
        batches[0].count += cut.length * cut.count;
    }
    batches
}

/// The least fatigue of a day by the number of `open` periods used beside the `fixed` ones.
fn day_costs(model: &Model, open: u32, fixed: u32, outline: Option<&DayOutline>) -> Vec<i64> {
    let mut costs = vec![UNFIT; open.count_ones() as usize + 1];
    if fixed == 0 && outline.is_none_or(|day| day.may_be_empty) {
        costs[0] = 0;
    }
    let firsts = outline.map_or(u32::MAX, DayOutline::first_periods);
    for first in bits((open | fixed) & firsts) {
        for last in bits((open | fixed) & !low_bits(first)) {
            let span = low_bits(last + 1) & !low_bits(first);
            if fixed & !span != 0 {
                continue;
            }
            let held = costs.iter_mut().take((open & span).count_ones() as usize + 1);
            for (cost, load) in held.zip(fixed.count_ones() as usize..) {
                if load > 0 && outline.is_none_or(|day| day.allows(span, load)) {
                    *cost = (*cost).min(model.day_cost(span).into());
                }
            }
        }
    }
    costs
}

/// Every way to give one more day some of the classes that are left.
struct Deal<'a> {
    batches: &'a [Batch],
    costs: &'a [i64],
    before: i64,
    /// The table from the layer of the days before this one.
    next: &'a mut [i64],
    layer: usize,
    /// Whether the day has a class even if it is dealt none.
    is_attended: bool,
    steps: i64,
}

impl Deal<'_> {
    /// `state` counts the classes dealt of each batch, in mixed radix; `place` is the value
    /// of this batch's digit.
    fn take(&mut self, batch: usize, place: usize, state: usize, load: usize, spread_left: usize) {
        self.steps += 1;
        let Some(&Batch { length, is_spread, count }) = self.batches.get(batch) else {
            let at = if load > 0 || self.is_attended { state + self.layer } else { state };
            self.next[at] = self.next[at].min(self.before + self.costs[load]);
            return;
        };
        let left = count - state / place % (count + 1);
        let most = left.min((self.costs.len() - 1 - load) / length);
        for taken in 0..=if is_spread { most.min(spread_left) } else { most } {
            let spread_left = spread_left - if is_spread { taken } else { 0 };
            self.take(
                batch + 1,
                place * (count + 1),
                state + taken * place,
                load + taken * length,
                spread_left,
            );
        }
    }
}
