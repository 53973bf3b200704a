//! What every part of the writer reads from, and where it notes what FET cannot say.

use std::collections::{BTreeMap, BTreeSet};

use slotwise_core::timetable::Timetable;
use slotwise_document::School;
use slotwise_document::catalogue::Wording;
use slotwise_document::compile::Plan;
use slotwise_document::words::counted;

/// What is being written.
pub struct Source<'a> {
    pub school: &'a School,
    pub plan: &'a Plan,
    pub timetable: &'a Timetable,
    /// Restated rules name lessons by the plan's ids.
    pub wording: Wording<'a>,
    /// FET tells days apart by name, and hours too.
    pub days: Vec<String>,
    pub hours: Vec<String>,
}

/// For each thing that FET cannot express: the rules that it befell, in words. A rule that is
/// written pair by pair thus counts once.
#[derive(Default)]
pub struct Caveats(BTreeMap<&'static str, BTreeSet<String>>);

impl Caveats {
    pub fn add(&mut self, why: &'static str, rule: String) {
        self.0.entry(why).or_default().insert(rule);
    }

    /// One for each reason, with its first rule.
    pub fn into_sentences(self) -> Vec<String> {
        let sentence = |(why, mut rules): (&str, BTreeSet<String>)| {
            let first = rules.pop_first()?;
            Some(match rules.len() {
                0 => format!("{why}: {first}."),
                others => format!("{why}: {first}, and {} like it.", counted(others, "rule")),
            })
        };
        self.0.into_iter().filter_map(sentence).collect()
    }
}
