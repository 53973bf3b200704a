//! Short names for narrow cells. On paper there is no tooltip, so no two of a kind are the same.

use std::collections::{HashMap, HashSet};

use slotwise_document::bulletin::Bulletin;
use slotwise_document::{Owner, abbreviate};

/// The letters that a variant keeps of the start, so that it is still recognised.
const STEM: usize = 3;

pub struct ShortNames {
    owners: HashMap<Owner, String>,
    subjects: HashMap<String, String>,
}

impl ShortNames {
    pub fn new(bulletin: &Bulletin) -> Self {
        let (school, mut owners) = (&bulletin.school, HashMap::new());
        let mut taken: [HashSet<String>; 3] = Default::default();
        for lesson in 0..bulletin.lessons.len() {
            for (company, taken) in bulletin.company(lesson, None).into_iter().zip(&mut taken) {
                for owner in company {
                    owners.entry(owner).or_insert_with(|| {
                        distinct(owner.short_name(school), &owner.name(school), taken)
                    });
                }
            }
        }
        let mut taken = HashSet::new();
        let subjects = school.all_subjects().into_iter().map(|subject| {
            let short =
                distinct(abbreviate(&subject.name, &subject.short_name), &subject.name, &mut taken);
            (subject.name, short)
        });
        Self { owners, subjects: subjects.collect() }
    }

    pub fn of(&self, owner: Owner) -> String {
        self.owners.get(&owner).cloned().unwrap_or_default()
    }

    pub fn subject(&self, subject: &str) -> String {
        self.subjects.get(subject).cloned().unwrap_or_default()
    }
}

/// Where the usual one is taken: the start of the name with one of its later letters, or all of it.
fn distinct(usual: String, name: &str, taken: &mut HashSet<String>) -> String {
    let letters = Vec::from_iter(name.chars().filter(|letter| letter.is_alphanumeric()));
    let variants = (STEM + 1..letters.len())
        .rev()
        .map(|later| String::from_iter(letters[..STEM].iter().chain([&letters[later]])));
    [usual]
        .into_iter()
        .chain(variants)
        .find(|short| taken.insert(short.clone()))
        .unwrap_or_else(|| name.into())
}
