//! The cheapest way to split a load over the days of a week.

use crate::timetable::model::Model;

/// Stands for a load that does not fit. Sums of a few of these do not overflow.
pub const UNFIT: i64 = i64::MAX / 64;

/// Adds one day, whose cost by load is `day`, to the cheapest costs by load of other days.
pub fn add_day(week: &[i64], day: &[i64], most: usize) -> Vec<i64> {
    let mut longer = vec![UNFIT; (week.len() + day.len() - 1).min(most + 1)];
    for (earlier, &week_cost) in week.iter().enumerate() {
        for (cost, &day_cost) in longer[earlier..].iter_mut().zip(day) {
            *cost = (*cost).min(week_cost + day_cost);
        }
    }
    longer
}

/// The cost of a day without gaps, by its load.
pub fn gapless_days(model: &Model) -> Vec<i64> {
    (0..=model.periods).map(|load| model.span_cost(load).into()).collect()
}

/// The least fatigue of a person who is always available, by their load.
pub fn least_fatigue_by_load(model: &Model) -> Vec<i64> {
    let day = gapless_days(model);
    (0..model.days).fold(vec![0], |week, _| add_day(&week, &day, model.slots()))
}
