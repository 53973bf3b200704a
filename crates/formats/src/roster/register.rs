//! Names, numbered in the order that they first appear.

use std::collections::{HashMap, HashSet};

use slotwise_core::timetable::limits::{CLASSES, GROUPS, NAMED_ROOMS, PROFESSORS};
use slotwise_document::words::quoted;
use slotwise_document::{Member, Room, limits};
use unicode_normalization::UnicodeNormalization;

pub struct Register {
    pub names: Vec<String>,
    /// Each spelling that was taken for another, once.
    pub remarks: Vec<String>,
    pub noun: &'static str,
    limit: usize,
    by_spelling: HashMap<String, usize>,
    by_key: HashMap<String, usize>,
    /// The last number after each name, so that many namesakes do not each count up from 2.
    last_numbers: HashMap<String, usize>,
}

impl Register {
    pub fn new(noun: &'static str, limit: usize) -> Self {
        let (by_spelling, by_key, last_numbers) = Default::default();
        Self {
            names: Vec::new(),
            remarks: Vec::new(),
            noun,
            limit,
            by_spelling,
            by_key,
            last_numbers,
        }
    }

    pub fn of_groups() -> Self {
        Self::new("group", GROUPS)
    }

    pub fn of_teachers() -> Self {
        Self::new("teacher", PROFESSORS)
    }

    pub fn of_rooms() -> Self {
        Self::new("room", NAMED_ROOMS)
    }

    /// Every lesson may have a subject of its own.
    pub fn of_subjects() -> Self {
        Self::new("subject", CLASSES)
    }

    pub fn to_members(&self) -> Vec<Member> {
        self.names.iter().map(Member::named).collect()
    }

    pub fn to_rooms(&self) -> Vec<Room> {
        self.names.iter().map(|name| Room { name: name.clone(), ..Room::default() }).collect()
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.by_spelling.get(name).copied()
    }

    /// For a name as a program wrote it.
    pub fn enter_exactly(&mut self, name: &str) -> Result<usize, String> {
        if let Some(known) = self.find(name) {
            return Ok(known);
        }
        limits::at_most(self.names.len() + 1, self.limit, self.noun)?;
        self.by_spelling.insert(name.into(), self.names.len());
        self.by_key.entry(key(name)).or_insert(self.names.len());
        self.names.push(name.into());
        Ok(self.names.len() - 1)
    }

    /// For a name as someone typed it. Case and spacing do not tell two apart.
    pub fn enter(&mut self, name: &str) -> Result<usize, String> {
        if let Some(known) = self.find(name) {
            return Ok(known);
        }
        let Some(&alike) = self.by_key.get(&key(name)) else { return self.enter_exactly(name) };
        self.remarks.push(format!(
            "{} is taken to be {}.",
            quoted(name),
            quoted(&self.names[alike])
        ));
        self.by_spelling.insert(name.into(), alike);
        Ok(alike)
    }

    /// For several names as someone typed them. Each comes once.
    pub fn enter_all(&mut self, names: &[String]) -> Result<Vec<usize>, String> {
        without_repeats(names.iter().map(|name| self.enter(name)))
    }

    /// For several names as a program wrote them. Each comes once.
    pub fn enter_all_exactly(&mut self, names: &[String]) -> Result<Vec<usize>, String> {
        without_repeats(names.iter().map(|name| self.enter_exactly(name)))
    }

    /// Adds one who is not any namesake, and so may get a `code` or a number after their name.
    pub fn enter_new(&mut self, name: &str, code: &str) -> Result<usize, String> {
        let coded = (!code.is_empty() && code != name).then(|| format!("{name} ({code})"));
        let last = self.last_numbers.entry(name.into()).or_insert(1);
        let numbered = std::iter::repeat_with(|| {
            *last += 1;
            format!("{name} ({last})")
        });
        let mut names = [name.to_owned()].into_iter().chain(coded).chain(numbered);
        let free = names.find(|name| !self.by_spelling.contains_key(name)).unwrap_or_default();
        self.enter_exactly(&free)
    }
}

fn without_repeats(
    indices: impl Iterator<Item = Result<usize, String>>,
) -> Result<Vec<usize>, String> {
    let (mut indices, mut seen) = (indices.collect::<Result<Vec<_>, _>>()?, HashSet::new());
    indices.retain(|&index| seen.insert(index));
    Ok(indices)
}

/// What is left of a name without case and spacing. A space between digits stays.
pub fn key(name: &str) -> String {
    let plain = name.trim_end_matches('.').nfkc().collect::<String>().to_lowercase();
    plain.split_whitespace().fold(String::new(), |key, word| {
        let is_between_digits =
            key.ends_with(char::is_numeric) && word.starts_with(char::is_numeric);
        key + if is_between_digits { " " } else { "" } + word
    })
}
