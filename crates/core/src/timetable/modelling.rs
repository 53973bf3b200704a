//! From a school to its model: each rule in turn tells the builder of itself.

use super::model::{Builder, Model, Source};
use super::price::Price;
use super::rules::{AtOnce, Rule};
use super::{School, Weeks, Window};

pub fn model_of(school: &School) -> Model {
    let mut rules_of = vec![Vec::new(); school.people.len()];
    for (index, rule) in school.rules.iter().enumerate() {
        rule.people.iter().for_each(|&person| rules_of[person].push(index));
    }
    let mut builder = Builder::new(school.facts(), &rules_of);
    let scarce_rooms = builder.scarce_rooms();
    let mut wire = |source: Source, rule: &Rule, price: Option<Price>| {
        let law = rule.kind.law();
        builder.wire(source, rule.scope(), price, law.shape().is_personal, &mut |wiring| {
            law.wire(wiring)
        });
    };
    if let Some(most) = scarce_rooms {
        wire(Source::Rooms, &bare_rooms(school, most), None);
    }
    for (index, spread) in school.spreads.iter().enumerate() {
        wire(Source::Spread(index), &spread.as_rule(school), spread.wish.then_some(Price::SPREAD));
    }
    for (index, rule) in school.rules.iter().enumerate() {
        wire(Source::Rule(index), rule, rule.price());
    }
    builder.finish(!school.rules.is_empty(), find_twins(school))
}

fn bare_rooms(school: &School, most: usize) -> Rule {
    Rule {
        sets: vec![(0..school.classes.len()).collect()],
        windows: [Window::across(0..school.week.days, 0..school.week.periods)].into(),
        ..Rule::new(AtOnce { least: 0, most, may_be_empty: true })
    }
}

/// A class that any rule names has no twin, so that no kind needs to say whether it cares.
fn find_twins(school: &School) -> Vec<bool> {
    let mut spreads_of = vec![Some(Vec::new()); school.classes.len()];
    for (index, spread) in school.spreads.iter().enumerate() {
        for &class in &spread.classes {
            spreads_of[class].iter_mut().for_each(|spreads| spreads.push(index));
        }
    }
    for &class in school.rules.iter().flat_map(|rule| rule.sets.iter().flatten()) {
        spreads_of[class] = None;
    }
    let follows_twin = |class: usize| {
        class > 0
            && school.classes[class].weeks != Weeks::Either
            && school.classes[class] == school.classes[class - 1]
            && spreads_of[class].is_some()
            && spreads_of[class] == spreads_of[class - 1]
    };
    (0..school.classes.len()).map(follows_twin).collect()
}
