//! The day bound: choose only how many classes each set of people has on each day, and
//! charge everyone as if their days had no gaps.
//!
//! Parts of a school that share no person are bounded apart, and only small ones.

use super::day_search::{DaySearch, Verdict};
use super::loads::gapless_days;
use super::room::{Prices, SCALE};
use crate::timetable::model::Model;

/// One relaxation, and the fatigue that it has been shown not to get below.
struct Part {
    /// `None` once it has settled or given up.
    search: Option<DaySearch>,
    least: i64,
    /// The solo bound of its people, which knows things that the relaxation does not.
    alone: i64,
    /// Turns a fatigue into the search's cost: times `scale`, plus `allowance`.
    scale: i64,
    allowance: i64,
}

pub struct DayBound {
    /// The solo bound of everyone.
    alone: i64,
    parts: Vec<Part>,
    /// The whole school at the room bound's prices.
    priced: Option<Part>,
}

impl DayBound {
    pub fn new(model: &Model, by_load: &[i64], alone: &[i64], prices: Option<Prices>) -> Self {
        let sum = |attendees: &[usize], each: &dyn Fn(usize) -> i64| {
            attendees.iter().map(|&attendee| model.weights[attendee] * each(attendee)).sum::<i64>()
        };
        let part = |attendees: &[usize], days: [Vec<i64>; 2], scale, allowance| {
            let search = Some(DaySearch::new(model, attendees, days)?);
            let least = sum(attendees, &|attendee| by_load[model.attendees[attendee].load]);
            Some(Part {
                search,
                least,
                alone: sum(attendees, &|attendee| alone[attendee]),
                scale,
                allowance,
            })
        };
        let everyone: Vec<usize> = (0..model.attendees.len()).collect();
        let gapless = || [gapless_days(model), gapless_days(model)];
        Self {
            alone: sum(&everyone, &|attendee| alone[attendee]),
            parts: connected_parts(model)
                .iter()
                .filter_map(|attendees| part(attendees, gapless(), 1, 0))
                .collect(),
            priced: prices.and_then(|prices| part(&everyone, prices.days, SCALE, prices.allowance)),
        }
    }

    pub fn value(&self) -> i64 {
        let gain: i64 = self.parts.iter().map(|part| (part.least - part.alone).max(0)).sum();
        (self.alone + gain).max(self.priced.as_ref().map_or(0, |part| part.least))
    }

    /// Gives the next open part and the priced whole a turn, and tells whether all are settled.
    /// Parts go one at a time, so that only two searches hold memory.
    pub fn advance(&mut self, credit: &mut i64) -> bool {
        let open = self.parts.iter_mut().find(|part| part.search.is_some());
        let mut is_done = true;
        for part in open.into_iter().chain(&mut self.priced) {
            let Some(search) = &mut part.search else { continue };
            match search.can_reach(part.least * part.scale + part.allowance, credit) {
                Verdict::No => part.least += 1,
                Verdict::Yes | Verdict::TooHard => part.search = None,
                Verdict::NotYet => {}
            }
            is_done = false;
        }
        is_done
    }
}

/// The attendees, in sets that share no class.
fn connected_parts(model: &Model) -> Vec<Vec<usize>> {
    let mut is_reached = vec![false; model.attendees.len()];
    let mut is_followed = vec![false; model.lessons.len()];
    let mut parts = Vec::new();
    for first in 0..model.attendees.len() {
        if std::mem::replace(&mut is_reached[first], true) {
            continue;
        }
        let (mut part, mut next) = (vec![first], 0);
        while let Some(&attendee) = part.get(next) {
            for &class in &model.attendees[attendee].classes {
                if !std::mem::replace(&mut is_followed[class], true) {
                    let others = model.lessons[class].attendees.iter();
                    part.extend(
                        others.filter(|&&other| !std::mem::replace(&mut is_reached[other], true)),
                    );
                }
            }
            next += 1;
        }
        parts.push(part);
    }
    parts
}
