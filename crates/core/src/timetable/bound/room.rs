//! The room bound: a price on each period number stands in for the limit on rooms.
//!
//! Groups pay `g` and professors pay `p` for being busy in a period, where `g + p >= 0`. A
//! timetable pays `g + p` for each class, so at most `(g + p) * rooms` a period. Everyone's
//! cheapest week at these prices, less that allowance, is therefore a bound, whatever the
//! prices are. Floating point only chooses them; the bound is summed in whole numbers.

use super::loads::{UNFIT, add_day};
use crate::timetable::Role;
use crate::timetable::model::{Model, bits};

/// Prices are whole multiples of one part in this many.
pub const SCALE: i64 = 1 << 16;
/// Prices are cut off here, so that sums of them cannot overflow.
const MOST_PRICE: f64 = 1e6;
/// The method's steps grow with the square of its unknowns. It gets this many times that.
const STEPS_A_SQUARE: usize = 50;
/// Prices that can gain less fatigue than this are good enough, as the bound is a whole number.
const LEAST_GAIN: f64 = 0.01;
/// An ellipsoid that is thinner than this along a price has collapsed.
const LEAST_WIDTH: f64 = 1e-9;

/// What days cost at some prices, times [`SCALE`].
pub struct Prices {
    /// The cheapest day by load, for groups and for professors.
    pub days: [Vec<i64>; 2],
    /// The most that a timetable can pay in prices.
    pub allowance: i64,
}

/// Seeks the best prices with the ellipsoid method.
///
/// A day costs the same backwards, so mirrored periods share a price. The unknowns are `g`
/// for the first half of the day, then `g + p` for it.
pub struct RoomBound {
    rooms: usize,
    /// How many groups, and how many professors, have each load.
    people_by_load: [Vec<i64>; 2],
    centre: Vec<f64>,
    shape: Vec<Vec<f64>>,
    steps_left: usize,
    best: i64,
    best_centre: Vec<f64>,
}

impl RoomBound {
    /// `None` unless rooms can run out and every class has one group and one professor.
    pub fn new(model: &Model) -> Option<Self> {
        let rooms = model.rooms.filter(|_| model.is_pairs())?;
        let most = model.attendees.iter().map(|attendee| attendee.load).max()?;
        let mut people_by_load = [vec![0; most + 1], vec![0; most + 1]];
        for attendee in &model.attendees {
            people_by_load[usize::from(attendee.role == Role::Professor)][attendee.load] += 1;
        }
        let size = 2 * model.periods.div_ceil(2);
        let radius = 2.0 * f64::from(model.span_cost(model.periods));
        let axis = |row| {
            (0..size).map(|column| if row == column { radius * radius } else { 0.0 }).collect()
        };
        (most <= model.slots()).then(|| Self {
            rooms,
            people_by_load,
            centre: vec![0.0; size],
            shape: (0..size).map(axis).collect(),
            steps_left: STEPS_A_SQUARE * size * size,
            best: 0,
            best_centre: vec![0.0; size],
        })
    }

    pub fn value(&self) -> i64 {
        (self.best + SCALE - 1) / SCALE
    }

    pub fn best_prices(&self, model: &Model) -> Prices {
        let prices = period_prices(model, &self.best_centre);
        let days = [0, 1].map(|side| cheapest_days(model, &prices[side]).0);
        Prices { days, allowance: self.allowance(model, &prices) }
    }

    /// Tries one set of prices, and tells whether the best have been found.
    pub fn advance(&mut self, model: &Model, credit: &mut i64) -> bool {
        let half = self.centre.len() / 2;
        let mut slope = vec![0.0; 2 * half];
        let negative = (half..2 * half).find(|&index| self.centre[index] < 0.0);
        match negative {
            Some(index) => slope[index] = 1.0,
            None => {
                let value = self.evaluate(model, &mut slope);
                if value > self.best {
                    (self.best, self.best_centre) = (value, self.centre.clone());
                }
                *credit -= self.work_of_evaluating(model);
            }
        }
        self.steps_left -= 1;
        let reach = self.cut(&slope);
        self.steps_left == 0 || reach < if negative.is_some() { LEAST_WIDTH } else { LEAST_GAIN }
    }

    /// An estimate, in moves of the search. It decides only how the two share the time.
    fn work_of_evaluating(&self, model: &Model) -> i64 {
        const ENTRIES_A_MOVE: usize = 8;
        const DAYS_A_MOVE: usize = 4;
        const SETTING_UP: usize = 50;
        let (entries, days) = (model.slots() * self.people_by_load[0].len(), model.periods.pow(3));
        (entries / ENTRIES_A_MOVE + days / DAYS_A_MOVE + SETTING_UP) as i64
    }

    fn allowance(&self, model: &Model, prices: &[Vec<i64>; 2]) -> i64 {
        prices.iter().flatten().sum::<i64>() * (model.days * self.rooms) as i64
    }

    /// The bound at the centre's prices, times [`SCALE`], and the direction in which it rises.
    fn evaluate(&self, model: &Model, slope: &mut [f64]) -> i64 {
        let prices = period_prices(model, &self.centre);
        let mut value = -self.allowance(model, &prices);
        let [groups, professors] = [0, 1].map(|side| {
            let (cost, busy) = cheapest_weeks(model, &prices[side], &self.people_by_load[side]);
            value += cost;
            busy
        });
        for period in 0..model.periods {
            let index = period.min(model.periods - 1 - period);
            slope[index] += (groups[period] - professors[period]) as f64;
            slope[slope.len() / 2 + index] +=
                (professors[period] - (model.days * self.rooms) as i64) as f64;
        }
        value
    }

    /// Shrinks the ellipsoid round its half along `slope`, and returns its reach that way.
    fn cut(&mut self, slope: &[f64]) -> f64 {
        let dot = |row: &[f64]| row.iter().zip(slope).map(|(a, b)| a * b).sum::<f64>();
        let along: Vec<f64> = self.shape.iter().map(|row| dot(row)).collect();
        let reach = dot(&along).max(0.0).sqrt();
        if reach == 0.0 {
            return reach;
        }
        let size = slope.len() as f64;
        for (row, centre) in self.centre.iter_mut().enumerate() {
            *centre += along[row] / reach / (size + 1.0);
            for (entry, other) in self.shape[row].iter_mut().zip(&along) {
                let flattened =
                    *entry - 2.0 / (size + 1.0) * (along[row] * other) / (reach * reach);
                *entry = flattened * size * size / (size * size - 1.0);
            }
        }
        reach
    }
}

/// The price of each period for groups and for professors. Their sum is never negative.
fn period_prices(model: &Model, centre: &[f64]) -> [Vec<i64>; 2] {
    let whole = |price: f64| (price.clamp(-MOST_PRICE, MOST_PRICE) * SCALE as f64) as i64;
    let mirrored = (0..model.periods).map(|period| period.min(model.periods - 1 - period));
    let groups = mirrored.clone().map(|index| whole(centre[index]));
    let professors =
        mirrored.map(|index| whole(centre[centre.len() / 2 + index]).max(0) - whole(centre[index]));
    [groups.collect(), professors.collect()]
}

/// The cheapest day of each load, days with gaps included, and its busy periods.
fn cheapest_days(model: &Model, prices: &[i64]) -> (Vec<i64>, Vec<u32>) {
    let (mut costs, mut masks) = (vec![UNFIT; model.periods + 1], vec![0; model.periods + 1]);
    costs[0] = 0;
    let mut offer = |mask: u32, paid: i64| {
        let (load, cost) =
            (mask.count_ones() as usize, paid + SCALE * i64::from(model.day_cost(mask)));
        if cost < costs[load] {
            (costs[load], masks[load]) = (cost, mask);
        }
    };
    for first in 0..model.periods {
        offer(1 << first, prices[first]);
        let mut between: Vec<usize> = Vec::new();
        for last in first + 1..model.periods {
            let (mut mask, mut paid) = (1 << first | 1 << last, prices[first] + prices[last]);
            offer(mask, paid);
            for &period in &between {
                (mask, paid) = (mask | 1 << period, paid + prices[period]);
                offer(mask, paid);
            }
            between.insert(between.partition_point(|&period| prices[period] < prices[last]), last);
        }
    }
    (costs, masks)
}

/// The cost of everyone's cheapest week, and how often those weeks use each period.
fn cheapest_weeks(model: &Model, prices: &[i64], people_by_load: &[i64]) -> (i64, Vec<i64>) {
    let (day, masks) = cheapest_days(model, prices);
    let mut weeks = vec![vec![0]];
    for days in 0..model.days {
        weeks.push(add_day(&weeks[days], &day, people_by_load.len() - 1));
    }
    let (mut total, mut busy) = (0, vec![0; model.periods]);
    for (load, &people) in people_by_load.iter().enumerate().filter(|(_, people)| **people > 0) {
        total += people * weeks[model.days][load];
        let mut left = load;
        for days in (0..model.days).rev() {
            let is_cheapest = |&today: &usize| {
                weeks[days]
                    .get(left - today)
                    .is_some_and(|rest| rest + day[today] == weeks[days + 1][left])
            };
            let today = (0..=left.min(model.periods)).find(is_cheapest).unwrap_or(0);
            bits(masks[today]).for_each(|period| busy[period] += people);
            left -= today;
        }
    }
    (total, busy)
}
