//! A person's load against what their limits on days and daily periods leave room for.

use super::Obstacle;
use crate::timetable::School;
use crate::timetable::model::period_count;
use crate::timetable::model::{Model, masks_of};
use crate::timetable::rules::{Ceiling, Rule};

/// Periods, as a mask for each day.
type Masks = Vec<u32>;

struct Limit<'a> {
    rule: &'a Rule,
    ceiling: Ceiling,
    windows: Vec<Masks>,
}

pub fn beyond_limits(school: &School, model: &Model) -> Option<Obstacle> {
    let limits: Vec<Limit> =
        school.rules.iter().filter_map(|rule| Limit::of(rule, model)).collect();
    let mut limits_of = vec![Vec::new(); school.people.len()];
    for limit in &limits {
        limit.rule.people.iter().for_each(|&person| limits_of[person].push(limit));
    }
    model.attendees.iter().find_map(|attendee| {
        let (person, limits) = (attendee.people[0], &limits_of[attendee.people[0]]);
        let mut sets: Vec<Option<&Vec<usize>>> =
            limits.iter().map(|limit| limit.rule.sets.first()).collect();
        sets.dedup();
        sets.into_iter().find_map(|set| {
            let mut classes = attendee.classes.clone();
            classes.retain(|class| set.is_none_or(|set| set.binary_search(class).is_ok()));
            let holds =
                |limit: &&&Limit| limit.rule.sets.first().is_none_or(|own| Some(own) == set);
            let limits: Vec<&Limit> = limits.iter().filter(holds).copied().collect();
            let needed = classes.iter().map(|&class| model.lessons[class].length).sum();
            let allowed = most_periods(&limits, &model.reach_of(&classes));
            let of_some = set.is_some();
            (needed > allowed).then_some(Obstacle::BeyondLimits {
                person,
                needed,
                allowed,
                of_some,
            })
        })
    })
}

impl<'a> Limit<'a> {
    fn of(rule: &'a Rule, model: &Model) -> Option<Self> {
        let ceiling = rule.kind.law().ceiling().filter(|_| rule.is_must())?;
        let windows = rule.windows.iter().map(|window| masks_of(window.slots(), model.days));
        Some(Self { rule, ceiling, windows: windows.collect() })
    }

    /// The periods of `open` that lie in none of its windows.
    fn outside(&self, open: &[u32]) -> Masks {
        let covered = |day: usize| self.windows.iter().fold(0, |all, window| all | window[day]);
        open.iter().enumerate().map(|(day, open)| open & !covered(day)).collect()
    }
}

/// The most periods among those `open` that can be busy.
fn most_periods(limits: &[&Limit], open: &[u32]) -> usize {
    let in_best_windows = limits.iter().filter_map(|limit| {
        let Ceiling::Windows(most) = limit.ceiling else { return None };
        let within = |window: &Masks| Vec::from_iter(window.iter().zip(open).map(|(a, b)| a & b));
        let mut each: Vec<usize> = limit
            .windows
            .iter()
            .map(|window| under_daily_limits(limits, &within(window)))
            .collect();
        each.sort_unstable();
        let best: usize = each.iter().rev().take(most).sum();
        Some(best + under_daily_limits(limits, &limit.outside(open)))
    });
    in_best_windows.fold(under_daily_limits(limits, open), usize::min)
}

fn under_daily_limits(limits: &[&Limit], open: &[u32]) -> usize {
    let totals = limits.iter().filter_map(|limit| {
        let most_in = |window: &Masks| {
            let open = window.iter().zip(open).map(|(window, open)| window & open);
            limit.ceiling.most_among(open)
        };
        let inside: Option<usize> = limit.windows.iter().map(most_in).sum();
        Some(inside? + period_count(limit.outside(open)))
    });
    totals.fold(period_count(open.iter().copied()), usize::min)
}
