//! Names that may be one name, mistyped.

use std::collections::HashMap;

use slotwise_document::School;
use slotwise_document::words::{is_one_slip_from, quoted};

use super::register::key;

/// Every two names are compared, so only this many of a kind.
const MOST_COMPARED: usize = 600;
/// Each is a sentence of the summary, which has to stay readable.
const MOST_TOLD: usize = 5;
/// In bytes. Names whose lengths differ by more are not one slip apart.
const LONGEST_LETTER: usize = 4;
/// Cyrillic and Greek capitals, and the Latin ones that they look like.
const TWINS: [&str; 2] = ["АВСЕНКМОРТХІΑΒΕΗΚΜΝΟΡΤΧ", "ABCEHKMOPTXIABEHKMNOPTX"];

/// A sentence for each of the first few such pairs.
pub fn lookalikes(school: &School) -> Vec<String> {
    let lists: [(&str, Vec<String>); 4] = [
        ("teachers", school.professors.iter().map(|one| one.name.clone()).collect()),
        ("groups", school.groups.iter().map(|one| one.name.clone()).collect()),
        ("rooms", school.named_rooms.iter().map(|one| one.name.clone()).collect()),
        ("subjects", school.all_subjects().into_iter().map(|one| one.name).collect()),
    ];
    let sentences = lists.iter().flat_map(|(plural, names)| {
        pairs(names).map(move |(one, other, how)| {
            format!(
                "{} and {} differ only {how}, and are read as two {plural}.",
                quoted(one),
                quoted(other)
            )
        })
    });
    sentences.take(MOST_TOLD).collect()
}

fn pairs(names: &[String]) -> impl Iterator<Item = (&str, &str, &'static str)> {
    let mut by_look: HashMap<String, &str> = HashMap::new();
    names.iter().enumerate().filter_map(move |(index, name)| {
        let latin = |letter: char| {
            TWINS[0]
                .chars()
                .zip(TWINS[1].chars())
                .find(|twin| twin.0 == letter)
                .map_or(letter, |twin| twin.1)
        };
        let look = key(&String::from_iter(name.to_uppercase().chars().map(latin)));
        if let Some(twin) = by_look.insert(look, name).filter(|twin| twin != name) {
            let how =
                if key(twin) == key(name) { "in case or spacing" } else { "in their alphabet" };
            return Some((twin, &**name, how));
        }
        let earlier = names.get(..index).filter(|_| index < MOST_COMPARED)?;
        let is_near = |other: &&String| {
            other.len().abs_diff(name.len()) <= LONGEST_LETTER
                && is_one_slip_from(other, name)
                && !are_lettered(other, name)
        };
        Some((&**earlier.iter().find(is_near)?, &**name, "by one letter"))
    })
}

/// Whether they are of a series, such as Lab A and Lab B, or Latin I and Latin II.
fn are_lettered(one: &str, other: &str) -> bool {
    let stem = |name: &'_ str| {
        let (stem, last) = name.rsplit_once([' ', '-'])?;
        (last.chars().count() == 1 || last.chars().all(|c| "IVX".contains(c)))
            .then(|| stem.to_owned())
    };
    stem(one).is_some() && stem(one) == stem(other)
}
