//! Finding a group or teacher by a name that someone typed.

use slotwise_document::compile::Who;
use slotwise_document::words::quoted;
use slotwise_document::{Owner, School};
use unicode_normalization::UnicodeNormalization;

/// "group X" and "teacher X" tell two namesakes apart.
pub fn find(school: &School, wanted: &str) -> Result<Owner, String> {
    let lower: String = wanted.trim().to_lowercase().nfc().collect();
    // The lower, the closer.
    let closeness = |who: Who| {
        let name = school.name_of(who);
        let roles: &[&str] =
            if matches!(who, Who::Group(_)) { &["group"] } else { &["teacher", "professor"] };
        let plain: String = name.trim().to_lowercase().nfc().collect();
        let has_role = roles.iter().any(|role| format!("{role} {plain}") == lower);
        [name == wanted, plain == lower, has_role].iter().position(|&is| is)
    };
    let mut matches =
        Vec::from_iter(school.everyone().filter_map(|who| Some((closeness(who)?, who))));
    matches.sort_by_key(|(closeness, _)| *closeness);
    let name = quoted(wanted);
    match matches[..] {
        [] => Err(format!("No group or teacher is called {name}.")),
        [(best, _), (next, _), ..] if best == next => {
            Err(format!("{name} names several. Put \"group\" or \"teacher\" before it."))
        }
        [(_, who), ..] => Ok(who.into()),
    }
}
