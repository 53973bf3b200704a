//! The two lists of constraints: the school's own parts, its rules, and the locks.

use slotwise_core::timetable::rules::Curve;
use slotwise_core::timetable::{Slot, Spread, SpreadRule, Window};
use slotwise_document::catalogue::{
    AT_ONCE, AWAY, DAYS_APART, FetTimes, HALF_DAYS_APART, NEVER_THREE, ROOM_CLOSED, SPLIT_DAYS,
};
use slotwise_document::{Filter, Layout, Lessons, People, Rule};

use super::restate::in_fets_terms;
use super::rule::{self, NO_SUCH_RULE, must};
use super::source::{Caveats, Source};
use super::{kept, locks};
use crate::fet::names::{SPACE_RULES, TIME_RULES};
use crate::xml::Xml;

pub fn write(xml: &mut Xml, source: &Source, caveats: &mut Caveats) {
    let school = source.school;
    let mut rules = unavailable_times(source);
    rules.extend(bare_rooms(source));
    for (index, spread) in source.plan.problem.school().spreads.iter().enumerate() {
        if spread.rule == SpreadRule::OneRoom {
            continue;
        }
        match spread_rule(source, spread) {
            Some(rule) => rules.push(rule),
            None => caveats.add(NO_SUCH_RULE, source.plan.describe_spread(school, index)),
        }
    }
    let is_elsewhere =
        |rule: &Rule| rule.kind == SPLIT_DAYS || (rule.kind == AWAY && rule.is_must());
    let own = school.rules.iter().filter(|rule| !is_elsewhere(rule));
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
    let mut rules: Vec<Rule> =
        rules.into_iter().flat_map(|rule| in_fets_terms(source, rule)).collect();
    let fixed_rooms = locks::take_fixed_rooms(source, &mut rules);
    for rule in rules {
        if rule.wish.is_some() && rule.curve != Curve::Linear {
            caveats.add(
                "Written with a cost for each miss, as FET has no other",
                source.wording.sentence(&rule),
            );
        }
        if let Some((entry, text)) = rule::spell(source, &rule, caveats) {
            lists[usize::from(entry.fet_space)].text += &text;
        }
    }
    locks::times(&mut lists[0], source);
    locks::rooms(&mut lists[1], source, &fixed_rooms);
    for (tag, mut list) in [TIME_RULES, SPACE_RULES].into_iter().zip(lists) {
        kept::still_valid(school, tag, caveats)
            .iter()
            .for_each(|kept| list.line(kept::markup(kept)));
        xml.element(tag, |xml| xml.text += &list.text);
    }
}

fn in_order(slots: &[Slot]) -> Vec<Slot> {
    Window::of(slots).slots().collect()
}

fn of_classes(source: &Source, classes: impl IntoIterator<Item = usize>) -> Vec<Lessons> {
    vec![Lessons::Ids(classes.into_iter().map(|class| source.plan.lessons[class].id).collect())]
}

/// FET takes only one such rule for each teacher or group, so all that they have are merged.
fn unavailable_times(Source { school, .. }: &Source) -> Vec<Rule> {
    let musts: Vec<_> =
        school.rules.iter().filter(|rule| rule.kind == AWAY && rule.is_must()).collect();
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
