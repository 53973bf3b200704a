//! Many like rules as one line.

use std::collections::HashMap;

use slotwise_core::order::Order as _;

use crate::content::{People, School};

/// Fewer like rules than this are quicker to read than to unfold.
const SMALLEST_FOLD: usize = 5;

/// Some of a school's rules as lines, in order. A line has one rule, or many of one kind that
/// are all about teachers, all about groups, or about neither.
pub fn folds(school: &School, rules: &[usize]) -> Vec<Vec<usize>> {
    let mut alike: HashMap<_, Vec<usize>> = HashMap::new();
    for &index in rules {
        let rule = &school.rules[index];
        let is_general = matches!(rule.who, Some(People::EveryGroup | People::EveryTeacher));
        let likeness = (&rule.kind, rule.who.map(People::are_teachers), is_general);
        alike.entry(likeness).or_default().push(index);
    }
    let mut lines = Vec::new();
    for rules in alike.into_values() {
        match rules.len() < SMALLEST_FOLD {
            true => lines.extend(rules.into_iter().map(|rule| vec![rule])),
            false => lines.push(rules),
        }
    }
    lines.order();
    lines
}
