//! Whether a rule is a row of the catalogue with the right blanks filled in.

use slotwise_core::timetable::limits as core_limits;
use slotwise_core::timetable::rules::{POINT, Strength};

use crate::catalogue::{self, Entry, Needs};
use crate::content::{Layout, Rule};
use crate::words::{quoted, thousands};
use crate::{limits, weight};

/// The row and the strength of a rule, or what is wrong with it.
pub fn vet(rule: &Rule, layout: Layout) -> Result<(&'static Entry, Strength), String> {
    let entry = catalogue::entry(&rule.kind)
        .ok_or("Slotwise has no such kind of rule. Correct it, or update Slotwise.")?;
    let is_known = |option: &&String| entry.options.iter().any(|choice| choice.key == *option);
    if let Some(unknown) = rule.options.iter().find(|option| !is_known(option)) {
        return Err(format!("It has no option {}. Correct or remove it.", quoted(unknown)));
    }
    vet_blanks(entry, rule)?;
    if !entry.suits(layout) {
        let parts = if entry.needs == Needs::Terms { "terms" } else { "half days" };
        return Err(format!("It needs a week of {parts}. Switch it off."));
    }
    if rule.number.max(rule.least) > limits::RULE_NUMBER {
        return Err(format!(
            "Its number is past the limit of {}.",
            thousands(limits::RULE_NUMBER as u64)
        ));
    }
    let Some(text) = &rule.wish else { return Ok((entry, Strength::Must)) };
    let weight = weight::read(text).filter(|&weight| weight <= core_limits::WEIGHT);
    let heaviest = thousands(core_limits::WEIGHT / POINT);
    let weight = weight.ok_or_else(|| {
        format!("The weight {} is not a number from 0 to {heaviest}.", quoted(text))
    })?;
    Ok((entry, Strength::Wish(weight)))
}

/// A blank that the row lacks would be passed over, and the rule would not mean what it seems to.
fn vet_blanks(entry: &Entry, rule: &Rule) -> Result<(), String> {
    let essential = [
        ("who", entry.has_blank("who"), rule.who.is_some()),
        ("lessons", entry.takes_lessons(), !rule.lessons.is_empty()),
    ];
    let optional = [
        ("number", entry.has_blank("number"), rule.number > 0),
        ("least", entry.has_blank("least"), rule.least > 0),
        ("shortest", entry.has_blank("shortest"), rule.shortest > 0),
        ("longest", entry.has_blank("longest"), rule.longest > 0),
        ("windows", entry.has_blank("windows"), !rule.windows.is_empty()),
        ("times", entry.has_blank("times"), !rule.times.is_empty()),
        ("hours", entry.has_blank("hours"), rule.hours.is_some()),
        ("rooms", entry.has_blank("rooms"), !rule.rooms.is_empty()),
        ("real_rooms", entry.key == catalogue::ROOM, !rule.real_rooms.is_empty()),
    ];
    for (field, is_wanted, is_given) in essential {
        if is_wanted && !is_given {
            return Err(format!("It needs \"{field}\". Fill that in."));
        }
    }
    for (field, is_wanted, is_given) in essential.into_iter().chain(optional) {
        if is_given && !is_wanted {
            return Err(format!("It takes no \"{field}\". Remove that."));
        }
    }
    if entry.takes_sets() && rule.lessons.len() < 2 {
        return Err("It compares the entries of \"lessons\". List at least two.".into());
    }
    Ok(())
}
