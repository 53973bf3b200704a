//! All rows, and finding one by its key.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::{Entry, half_days, lessons, people, ranges, rooms};

pub fn entries() -> impl Iterator<Item = &'static Entry> {
    [people::ENTRIES, half_days::ENTRIES, lessons::ENTRIES, rooms::ENTRIES, ranges::ENTRIES]
        .into_iter()
        .flatten()
}

pub fn entry(key: &str) -> Option<&'static Entry> {
    static BY_KEY: LazyLock<HashMap<&str, &Entry>> =
        LazyLock::new(|| entries().map(|entry| (entry.key, entry)).collect());
    BY_KEY.get(key).copied()
}
