//! A penalty that no timetable gets below: the sum of what each wish must cost on its own.

use crate::timetable::School;
use crate::timetable::model::{Grid, Model, Source};
use crate::timetable::price::Price;
use crate::timetable::rules::{Rule, Strength};

pub struct PenaltyFloor {
    by_rule: Vec<u64>,
    by_spread: Vec<u64>,
}

impl PenaltyFloor {
    pub fn new(school: &School, model: &Model) -> Self {
        let mut floor =
            Self { by_rule: vec![0; school.rules.len()], by_spread: vec![0; school.spreads.len()] };
        // Monitors are optimistic, so what they see of the fixed classes alone is there to stay.
        let grid = Grid::of_fixed_classes(model);
        for watch in &model.watches {
            let cost = watch.price.map_or(0, |price| price.cost((watch.monitor)(&grid)));
            match watch.source {
                Source::Rule(rule) => floor.by_rule[rule] += cost,
                Source::Spread(spread) => floor.by_spread[spread] += cost,
                Source::Outline(_) | Source::Rooms | Source::ParallelDays(_) => {}
            }
        }
        let counted = |rule: &Rule, price: Price| {
            price.cost(rule.kind.law().least_deviation(rule.scope(), model))
        };
        for (least, rule) in floor.by_rule.iter_mut().zip(&school.rules) {
            *least = rule.price().map_or(0, |price| counted(rule, price)).max(*least);
        }
        for (least, spread) in
            floor.by_spread.iter_mut().zip(&school.spreads).filter(|(_, spread)| spread.wish)
        {
            *least = counted(&spread.as_rule(school), Price::SPREAD).max(*least);
        }
        floor
    }

    pub fn total(&self) -> u64 {
        self.by_rule.iter().chain(&self.by_spread).sum()
    }

    /// A timetable whose penalty is the total meets every wish that adds nothing to it. This is
    /// the school with those as musts, if there are any.
    pub fn strict_school(&self, school: &School) -> Option<School> {
        let mut strict = school.clone();
        for (rule, _) in
            strict.rules.iter_mut().zip(&self.by_rule).filter(|(_, least)| **least == 0)
        {
            if rule.strength != Strength::Wish(0) {
                rule.strength = Strength::Must;
            }
        }
        for (spread, _) in
            strict.spreads.iter_mut().zip(&self.by_spread).filter(|(_, least)| **least == 0)
        {
            spread.wish = false;
        }
        (strict != *school).then_some(strict)
    }
}
