//! The two lists of constraints: the school's own parts, its rules, and the locks.

use std::collections::HashSet;

use slotwise_core::timetable::{Slot, Spread, SpreadRule, Window};
use slotwise_document::catalogue::{
    self, AT_ONCE, AWAY, DAYS_APART, FetTimes, Form, HALF_DAYS_APART, NEVER_THREE, ROOM,
    ROOM_CLOSED, SPLIT_DAYS,
};
use slotwise_document::{Filter, Layout, Lessons, People, Rule};

use super::rule::{self, NO_SUCH_RULE};
use super::xml::Xml;
use super::{Caveats, Source, kept};
use crate::fet::names::{SPACE_RULES, TIME_RULES};

pub fn write(xml: &mut Xml, source: &Source, caveats: &mut Caveats) {
    let school = source.school;
    let mut rules = unavailable_times(source);
    rules.extend(bare_rooms(source));
    for (index, spread) in source.plan.problem.school().spreads.iter().enumerate() {
        match spread_rule(source, spread) {
            Some(rule) => rules.push(rule),
            None => caveats.add(NO_SUCH_RULE, || source.plan.describe_spread(school, index)),
        }
    }
    let locks = room_locks(source);
    // FET keeps only the first of two musts for one activity and room, and the lock says more.
    let locked: HashSet<_> = locks.iter().map(|lock| (&lock.lessons, &lock.rooms)).collect();
    let is_repeated = |rule: &Rule| {
        rule.kind == ROOM
            && rule.wish.is_none()
            && !rule.off
            && locked.contains(&(&rule.lessons, &rule.rooms))
    };
    let is_elsewhere = |rule: &Rule| {
        rule.kind == SPLIT_DAYS || (rule.kind == AWAY && rule.wish.is_none() && !rule.off)
    };
    let own = school.rules.iter().filter(|rule| !is_elsewhere(rule) && !is_repeated(rule));
    rules.extend(own.map(|rule| Rule::clone(rule)));

    let mut lists = [Xml::nested(1), Xml::nested(1)];
    for (list, basic) in lists.iter_mut().zip(["BasicCompulsoryTime", "BasicCompulsorySpace"]) {
        must(list, basic, |_| {});
    }
    if !school.week.breaks.is_empty() {
        must(&mut lists[0], "BreakTimes", |xml| {
            rule::times(xml, source, FetTimes::BREAKS, &in_order(&school.week.breaks))
        });
    }
    for rule in
        rules.into_iter().chain(locks.iter().cloned()).flat_map(|rule| in_fets_terms(source, rule))
    {
        if let Some((entry, text)) = rule::spell(source, &rule, caveats) {
            lists[usize::from(entry.fet_space)].text += &text;
        }
    }
    time_locks(&mut lists[0], source);
    for (tag, mut list) in [TIME_RULES, SPACE_RULES].into_iter().zip(lists) {
        kept::still_valid(school, tag, caveats)
            .iter()
            .for_each(|kept| list.line(kept::markup(kept)));
        xml.element(tag, |xml| xml.text += &list.text);
    }
}

fn must(xml: &mut Xml, kind: &str, fields: impl FnOnce(&mut Xml)) {
    xml.element(&format!("Constraint{kind}"), |xml| {
        xml.field("Weight_Percentage", 100);
        fields(xml);
        xml.field("Active", true);
    });
}

fn in_order(slots: &[Slot]) -> Vec<Slot> {
    Window::of(slots).slots().collect()
}

fn of_classes(source: &Source, classes: impl IntoIterator<Item = usize>) -> Vec<Lessons> {
    vec![Lessons::Ids(classes.into_iter().map(|class| source.plan.lessons[class].id).collect())]
}

/// FET takes only one such rule for each teacher or group, so all that they have are merged.
fn unavailable_times(Source { school, .. }: &Source) -> Vec<Rule> {
    let musts: Vec<_> = school
        .rules
        .iter()
        .filter(|rule| rule.kind == AWAY && rule.wish.is_none() && !rule.off)
        .collect();
    let teachers =
        school.professors.iter().zip((0..).map(|at| [People::Teacher(at), People::EveryTeacher]));
    let groups = school.groups.iter().zip((0..).map(|at| [People::Group(at), People::EveryGroup]));
    let people = teachers.chain(groups).map(|(member, whos)| {
        let own = musts.iter().filter(|rule| rule.who.is_some_and(|who| whos.contains(&who)));
        let times: Vec<Slot> =
            own.flat_map(|rule| &rule.times).chain(&member.unavailable).copied().collect();
        Rule { kind: AWAY.into(), who: Some(whos[0]), times: in_order(&times), ..Rule::default() }
    });
    let rooms = school.named_rooms.iter().enumerate().map(|(index, room)| Rule {
        kind: ROOM_CLOSED.into(),
        lessons: vec![Lessons::Matching(Filter::default())],
        rooms: vec![index],
        times: in_order(&room.unavailable),
        ..Rule::default()
    });
    people.chain(rooms).filter(|rule| !rule.times.is_empty()).collect()
}

fn bare_rooms(source: &Source) -> Option<Rule> {
    let model = source.plan.problem.school();
    Some(Rule {
        kind: AT_ONCE.into(),
        lessons: of_classes(source, 0..model.classes.len()),
        number: model.rooms.filter(|&rooms| rooms < model.classes.len())?,
        times: Window::across(0..model.week.days, 0..model.week.periods).slots().collect(),
        ..Rule::default()
    })
}

fn spread_rule(source: &Source, spread: &Spread) -> Option<Rule> {
    let kind =
        if source.school.week.layout == Layout::HalfDays { HALF_DAYS_APART } else { DAYS_APART };
    let rule = Rule {
        kind: kind.into(),
        lessons: of_classes(source, spread.classes.iter().copied()),
        number: 1,
        wish: spread.wish.then(|| "1".into()),
        ..Rule::default()
    };
    match spread.rule {
        SpreadRule::DaysApart(number) => {
            Some(Rule { number: number.min(source.days.len()), ..rule })
        }
        SpreadRule::AtMostPerDay(1) => Some(rule),
        // At weight 0, all that is left of FET's rule is that three never share a day.
        SpreadRule::AtMostPerDay(2) if !spread.wish => {
            Some(Rule { wish: Some("0".into()), options: vec![NEVER_THREE.into()], ..rule })
        }
        _ => None,
    }
}

fn room_locks(source: &Source) -> Vec<Rule> {
    let lock = |class: usize| {
        let booking = source.timetable.booking(class)?;
        Some(Rule {
            kind: ROOM.into(),
            lessons: of_classes(source, [class]),
            rooms: vec![booking.room],
            real_rooms: booking.real_rooms.clone(),
            ..Rule::default()
        })
    };
    (0..source.plan.lessons.len()).filter_map(lock).collect()
}

/// Pins are permanent. FET's "unlock all" frees the rest.
fn time_locks(xml: &mut Xml, source: &Source) {
    for (class, details) in source.plan.problem.school().classes.iter().enumerate() {
        let pin = [details.pinned_day, details.pinned_period];
        let start = source
            .timetable
            .start(class)
            .map_or([None; 2], |slot| [Some(slot.day), Some(slot.period)]);
        for ([day, period], is_permanent) in [(pin, true), (start, false)] {
            if day.or(period).is_none() || (!is_permanent && start == pin) {
                continue;
            }
            must(xml, "ActivityPreferredStartingTime", |xml| {
                xml.field("Activity_Id", source.plan.lessons[class].id);
                day.iter().for_each(|&day| xml.field("Preferred_Day", &source.days[day]));
                period
                    .iter()
                    .for_each(|&period| xml.field("Preferred_Hour", &source.hours[period]));
                xml.field("Permanently_Locked", is_permanent);
            });
        }
    }
}

/// The same rule as several, where FET can say it only so.
fn in_fets_terms(source: &Source, rule: Rule) -> Vec<Rule> {
    let Some(entry) = catalogue::entry(&rule.kind) else { return Vec::new() };
    let with = |ids: Vec<u32>| Rule { lessons: vec![Lessons::Ids(ids)], ..rule.clone() };
    let ids = || source.plan.ids_of(source.school, &rule.lessons);
    let takes = |form: Form| entry.fet_names.iter().any(|(own, _)| *own == form);
    let is_listed = rule.filters().next().is_none();
    if takes(Form::List) {
        let rule = if is_listed { rule.clone() } else { with(ids()) };
        let ids: Vec<u32> = rule.ids().collect();
        // A list would add FET's "never three on a day", which pairs do not.
        let is_wish_without_it = entry.choices.iter().any(|choice| choice.key == NEVER_THREE)
            && rule.wish.is_some()
            && !rule.has(NEVER_THREE);
        let pairs =
            (0..ids.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
        return if is_wish_without_it {
            pairs.map(|pair| with(pair.map(|at| ids[at]).into())).collect()
        } else {
            vec![rule]
        };
    }
    let has_a_form = !is_listed && rule::spell(source, &rule, &mut Caveats::default()).is_some();
    if takes(Form::Activity) && !has_a_form && (!is_listed || rule.ids().count() > 1) {
        return ids().into_iter().map(|id| with(vec![id])).collect();
    }
    vec![rule]
}
