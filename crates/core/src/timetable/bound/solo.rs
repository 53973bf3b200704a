//! The solo bound for one person, given their absences, pins, class lengths and one spread.
//!
//! It deals the person's classes out to days, and charges each day the shortest span that
//! could hold them. Whatever it leaves out can only lower the result.

use super::split::UNFIT;
use crate::timetable::model::{Attendee, Model, Rule, bits, low_bits};

/// The table of classes dealt so far is kept to about this many entries.
const MOST_STATES: usize = 1_500;

/// Classes that the bound does not tell apart.
struct Kind {
    length: usize,
    is_spread: bool,
    count: usize,
}

/// `None` when the classes do not fit at all. The work done is taken from `credit`.
pub fn least_fatigue(
    model: &Model,
    attendee: &Attendee,
    with_wishes: bool,
    credit: &mut i64,
) -> Option<i64> {
    let mut fixed = vec![0_u32; model.days];
    let mut movable = Vec::new();
    for &class in &attendee.classes {
        match model.fixed_start(class) {
            Some(time) => fixed[time.day()] |= model.lessons[class].shape << time.period,
            None => movable.push(class),
        }
    }
    let spread = widest_spread(model, &movable, with_wishes);
    let kinds = sort_into_kinds(model, &movable, spread);
    let states: usize = kinds.iter().map(|kind| kind.count + 1).product();
    let mut least = vec![UNFIT; states];
    least[0] = 0;
    for (day, &fixed) in fixed.iter().enumerate() {
        let open = movable.iter().fold(0, |open, &class| open | model.reach(class, day));
        let costs = day_costs(model, open & !fixed, fixed);
        let mut next = vec![UNFIT; states];
        for (state, &cost) in least.iter().enumerate().filter(|(_, cost)| **cost < UNFIT) {
            let mut deal =
                Deal { kinds: &kinds, costs: &costs, before: cost, next: &mut next, steps: 0 };
            deal.take(0, 1, state, 0, spread.map_or(0, |rule| rule.most));
            *credit -= deal.steps / 4;
        }
        *credit -= (model.periods * model.periods + movable.len()) as i64 / 4 + 1;
        least = next;
    }
    least.pop().filter(|&cost| cost < UNFIT)
}

/// The rule that forces these classes onto the most days.
fn widest_spread<'a>(model: &'a Model, classes: &[usize], with_wishes: bool) -> Option<&'a Rule> {
    let rules = classes
        .iter()
        .flat_map(|&class| &model.lessons[class].rules)
        .map(|&rule| &model.rules[rule]);
    rules.filter(|rule| with_wishes || !rule.wish).max_by_key(|rule| {
        let shared = classes.iter().filter(|class| rule.classes.binary_search(class).is_ok());
        shared.count().div_ceil(rule.most)
    })
}

fn sort_into_kinds(model: &Model, classes: &[usize], spread: Option<&Rule>) -> Vec<Kind> {
    let mut kinds = vec![Kind { length: 1, is_spread: false, count: 0 }];
    for class in classes {
        let length = model.lessons[*class].length;
        let is_spread = spread.is_some_and(|rule| rule.classes.binary_search(class).is_ok());
        match kinds.iter_mut().find(|kind| kind.length == length && kind.is_spread == is_spread) {
            Some(kind) => kind.count += 1,
            None => kinds.push(Kind { length, is_spread, count: 1 }),
        }
    }
    let states = |kinds: &[Kind]| {
        kinds.iter().fold(1, |states: usize, kind| states.saturating_mul(kind.count + 1))
    };
    // Cutting classes into single periods only gives them more freedom.
    while states(&kinds) > MOST_STATES
        && let Some(least) = (1..kinds.len()).min_by_key(|&index| kinds[index].length)
    {
        let cut = kinds.swap_remove(least);
        kinds[0].count += cut.length * cut.count;
    }
    kinds
}

/// The least fatigue of a day by the number of `open` periods used beside the `fixed` ones.
fn day_costs(model: &Model, open: u32, fixed: u32) -> Vec<i64> {
    let mut costs = vec![UNFIT; open.count_ones() as usize + 1];
    costs[0] = model.day_cost(fixed).into();
    for first in bits(open | fixed) {
        for last in bits((open | fixed) & !low_bits(first)) {
            let span = low_bits(last + 1) & !low_bits(first);
            if fixed & !span == 0 {
                let cost = &mut costs[(open & span).count_ones() as usize];
                *cost = (*cost).min(model.day_cost(span).into());
            }
        }
    }
    // A span that holds some number of periods also holds fewer.
    for load in (1..costs.len()).rev() {
        costs[load - 1] = costs[load - 1].min(costs[load]);
    }
    costs
}

/// Every way to give one more day some of the classes that are left.
struct Deal<'a> {
    kinds: &'a [Kind],
    costs: &'a [i64],
    before: i64,
    next: &'a mut [i64],
    steps: i64,
}

impl Deal<'_> {
    /// `state` counts the classes dealt of each kind, in mixed radix; `place` is this kind's unit.
    fn take(&mut self, kind: usize, place: usize, state: usize, load: usize, spread_left: usize) {
        self.steps += 1;
        let Some(&Kind { length, is_spread, count }) = self.kinds.get(kind) else {
            self.next[state] = self.next[state].min(self.before + self.costs[load]);
            return;
        };
        let left = count - state / place % (count + 1);
        let most = left.min((self.costs.len() - 1 - load) / length);
        for taken in 0..=if is_spread { most.min(spread_left) } else { most } {
            let spread_left = spread_left - if is_spread { taken } else { 0 };
            self.take(
                kind + 1,
                place * (count + 1),
                state + taken * place,
                load + taken * length,
                spread_left,
            );
        }
    }
}
