//! Rules that FET can say, but not in the shape that they have.

use std::slice;

use slotwise_core::timetable::Window;
use slotwise_document::catalogue::{
    self, Entry, FREE_IN_HOURS, Form, IN_PARALLEL, LEAST_A_DAY, LEAST_A_REAL_DAY, LEAST_DAYS,
    LEAST_REAL_DAYS, LIES_IN, MAY_BE_EMPTY, MOST_IN_HOURS, NEVER_THREE, NOT_IN, ROOM_CLOSED,
    SAME_START,
};
use slotwise_document::{Layout, Lessons, People, Rule};

use super::rule;
use super::source::{Caveats, Source};

/// Rules that together mean the same. There are none for one that asks nothing.
pub fn in_fets_terms(source: &Source, mut rule: Rule) -> Vec<Rule> {
    for set in rule.lessons.iter_mut().filter(|set| matches!(set, Lessons::CourseOf(_))) {
        *set = Lessons::Ids(source.plan.ids_of(source.school, slice::from_ref(set)));
    }
    let Some(entry) = catalogue::entry(&rule.kind) else { return Vec::new() };
    match entry.key {
        _ if is_refused_as_idle(source, entry, &rule) => Vec::new(),
        LEAST_A_DAY | LEAST_A_REAL_DAY => daily_minimum(source, rule),
        NOT_IN => {
            let week = Window::across(0..source.days.len(), 0..source.hours.len());
            let times = week.slots().filter(|slot| !rule.times.contains(slot)).collect();
            in_fets_terms(source, Rule { kind: LIES_IN.into(), times, ..rule })
        }
        FREE_IN_HOURS => {
            let number = rule.hours_among(source.hours.len()).len().saturating_sub(rule.number);
            vec![Rule { kind: MOST_IN_HOURS.into(), number, ..rule }]
        }
        IN_PARALLEL => starting_together(source, rule),
        ROOM_CLOSED => {
            rule.rooms.iter().map(|&room| Rule { rooms: vec![room], ..rule.clone() }).collect()
        }
        _ if entry.has_form(Form::List) => as_lists(source, entry, rule),
        _ if entry.has_form(Form::Activity) => lesson_by_lesson(source, rule),
        _ => vec![rule],
    }
}

/// Edits can leave a rule without hours or lessons, and FET then refuses the whole file.
fn is_refused_as_idle(source: &Source, entry: &Entry, rule: &Rule) -> bool {
    let has_no_hours = rule.hours.is_some_and(|[first, end]| first == end);
    let matches_nothing = entry.has_form(Form::Filter)
        && rule.filters().next().is_some()
        && source.plan.ids_of(source.school, &rule.lessons).is_empty();
    !rule.off && (has_no_hours || matches_nothing)
}

/// FET always lets a teacher's day be empty, so coming in daily is a rule apart. It also refuses
/// "1 period, or none", except as the companion that a group's minimum for mornings needs.
fn daily_minimum(Source { school, .. }: &Source, mut rule: Rule) -> Vec<Rule> {
    let (days, has_halves) = (school.week.days.len(), school.week.layout == Layout::HalfDays);
    let are_teachers = rule.who.is_some_and(People::are_teachers);
    let mut rules = Vec::new();
    if are_teachers && rule.is_must() && !rule.has(MAY_BE_EMPTY) && rule.number > 0 {
        let (kind, number) =
            if has_halves { (LEAST_REAL_DAYS, days / 2) } else { (LEAST_DAYS, days) };
        rules.push(Rule { kind: kind.into(), number, ..rule.clone() });
        rule.options.push(MAY_BE_EMPTY.into());
    }
    let least_allowed = if rule.has(MAY_BE_EMPTY) && (are_teachers || !has_halves) { 2 } else { 1 };
    if rule.off || rule.number >= least_allowed {
        rules.push(rule);
    }
    rules
}

fn with_ids(rule: &Rule, ids: impl Into<Vec<u32>>) -> Rule {
    Rule { lessons: vec![Lessons::Ids(ids.into())], ..rule.clone() }
}

fn starting_together(source: &Source, rule: Rule) -> Vec<Rule> {
    let ids = |set| source.plan.ids_of(source.school, slice::from_ref(set));
    let sets: Vec<Vec<u32>> = rule.lessons.iter().map(ids).collect();
    let across =
        |ordinal: usize| Vec::from_iter(sets.iter().filter_map(|set| set.get(ordinal).copied()));
    let together = (0..).map(across).take_while(|ids| ids.len() > 1);
    together.map(|ids| Rule { kind: SAME_START.into(), ..with_ids(&rule, ids) }).collect()
}

fn as_lists(source: &Source, entry: &Entry, mut rule: Rule) -> Vec<Rule> {
    if rule.filters().next().is_some() {
        rule = with_ids(&rule, source.plan.ids_of(source.school, &rule.lessons));
    }
    // A list would add FET's "never three on a day", which pairs do not.
    let allows_three = entry.options.iter().any(|choice| choice.key == NEVER_THREE)
        && rule.wish.is_some()
        && !rule.has(NEVER_THREE);
    if !allows_three {
        return vec![rule];
    }
    let ids: Vec<u32> = rule.ids().collect();
    let pairs = (0..ids.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
    pairs.map(|pair| with_ids(&rule, pair.map(|at| ids[at]))).collect()
}

/// For a rule that holds for each of its lessons apart, unless FET can say it whole.
fn lesson_by_lesson(source: &Source, rule: Rule) -> Vec<Rule> {
    if rule::spell(source, &rule, &mut Caveats::default()).is_some() {
        return vec![rule];
    }
    let ids = source.plan.ids_of(source.school, &rule.lessons);
    ids.into_iter().map(|id| with_ids(&rule, [id])).collect()
}
