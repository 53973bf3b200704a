//! The names that a cell can take: finding, completing and adding them.

use slotwise_core::timetable::limits::NAMED_ROOMS;
use slotwise_document::{Label, Member, Room, School, colour, limits};

use crate::grid::Completion;

/// A known name is found if it has at most so many pieces between pluses. Each more costs another
/// search of the names for every piece of a cell.
const MOST_PIECES: usize = 4;
/// The list covers the cells below, and another letter narrows it.
const MOST_COMPLETIONS: usize = 7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Roll {
    Teachers,
    Groups,
    Rooms,
    Subjects,
    Tags,
    Buildings,
    Colours,
}

impl Roll {
    pub fn names(self, school: &School) -> Vec<String> {
        match self {
            Self::Teachers => {
                (0..school.professors.len()).map(|at| school.professor_name(at)).collect()
            }
            Self::Groups => (0..school.groups.len()).map(|at| school.group_name(at)).collect(),
            Self::Rooms => (0..school.named_rooms.len()).map(|at| school.room_name(at)).collect(),
            Self::Subjects => school.all_subjects().into_iter().map(|label| label.name).collect(),
            Self::Tags => school.all_tags(),
            Self::Buildings => {
                let mut names = Vec::new();
                for Room { building, .. } in &school.named_rooms {
                    if !building.is_empty() && !names.contains(building) {
                        names.push(building.clone());
                    }
                }
                names
            }
            Self::Colours => colour::names().map(String::from).collect(),
        }
    }

    /// What a new name would add, if that is worth asking about.
    pub fn noun(self) -> Option<&'static str> {
        match self {
            Self::Teachers => Some("teacher"),
            Self::Groups => Some("group"),
            Self::Rooms => Some("room"),
            Self::Subjects => Some("subject"),
            Self::Tags => Some("tag"),
            Self::Buildings => Some("building"),
            Self::Colours => None,
        }
    }

    /// Whether a cell holds several, joined with `+`.
    fn is_joined(self) -> bool {
        matches!(self, Self::Teachers | Self::Groups | Self::Rooms | Self::Tags)
    }

    /// The teachers, groups or rooms that a cell such as `1A + 1B` names. New ones are added.
    pub fn take(self, school: &mut School, text: &str) -> Result<Vec<usize>, String> {
        let mut names = self.names(school);
        let known = names.len();
        let named = find_or_add_all(&mut names, text);
        let new = names.drain(known..);
        match self {
            Self::Teachers => school.professors.extend(new.map(Member::named)),
            Self::Groups => school.groups.extend(new.map(Member::named)),
            _ => school.named_rooms.extend(new.map(|name| Room { name, ..Room::default() })),
        }
        limits::timetable(0, school.professors.len())?;
        limits::at_most(school.named_rooms.len(), NAMED_ROOMS, "room")?;
        Ok(named)
    }

    /// The names in a cell, spelt as they are known.
    pub fn spell(self, school: &School, text: &str) -> Vec<String> {
        let mut names = self.names(school);
        let named = match text.trim() {
            "" => Vec::new(),
            _ if self.is_joined() => find_or_add_all(&mut names, text),
            name => vec![find_or_add(&mut names, name)],
        };
        named.into_iter().map(|index| names[index].clone()).collect()
    }

    /// The known names that the last one typed could become, then the text as it stands.
    pub fn complete(self, school: &School, typed: &str) -> Vec<Completion> {
        let last = if self.is_joined() { typed.rsplit('+').next().unwrap_or(typed) } else { typed };
        let (before, start) =
            (&typed[..typed.len() - last.trim_start().len()], last.trim().to_lowercase());
        let names = self.names(school);
        // The name itself, then those that begin so, then those with a word that does. 3 is no match.
        let rank = |name: &String| match name.to_lowercase() {
            name if name == start => 0,
            name if name.starts_with(&start) => 1,
            name if name.split_whitespace().any(|word| word.starts_with(&start)) => 2,
            _ => 3,
        };
        let ranks: Vec<usize> = names.iter().map(rank).collect();
        let ranked = |wanted| names.iter().zip(&ranks).filter(move |(_, rank)| **rank == wanted);
        let completion = |(name, _): (&String, _)| Completion {
            label: name.clone(),
            text: format!("{before}{name}"),
        };
        let mut found: Vec<Completion> =
            (0..3).flat_map(ranked).take(MOST_COMPLETIONS).map(completion).collect();
        match (ranks.contains(&0), self.noun()) {
            _ if start.is_empty() => found.clear(),
            (true, _) if found.len() == 1 => found.clear(),
            (false, Some(noun)) if !found.is_empty() => found.push(Completion {
                label: format!("New {noun} “{}”", last.trim()),
                text: typed.into(),
            }),
            _ => {}
        }
        found
    }
}

/// Lists a subject that is new, unless the school is a table that has no such list.
pub fn take_subject(school: &mut School, text: &str) -> String {
    let name = Roll::Subjects.spell(school, text).concat();
    if !name.is_empty() && !school.fits_matrix() && !Roll::Subjects.names(school).contains(&name) {
        school.subjects = school.all_subjects();
        school.subjects.push(Label { name: name.clone(), ..Label::default() });
    }
    name
}

fn find(names: &[String], name: &str) -> Option<usize> {
    let exact = names.iter().position(|known| known.trim() == name);
    exact.or_else(|| names.iter().position(|known| lowercase(known.trim()).eq(lowercase(name))))
}

/// Letter by letter, so that comparing with every known name allocates nothing.
fn lowercase(name: &str) -> impl Iterator<Item = char> {
    name.chars().flat_map(char::to_lowercase)
}

fn find_or_add(names: &mut Vec<String>, name: &str) -> usize {
    find(names, name).unwrap_or_else(|| {
        names.push(name.into());
        names.len() - 1
    })
}

fn find_or_add_all(names: &mut Vec<String>, text: &str) -> Vec<usize> {
    let pieces: Vec<&str> = text.split('+').collect();
    let (mut named, mut first) = (Vec::new(), 0);
    while first < pieces.len() {
        // A known name may have a plus in it, so the longest one that matches is taken.
        let name = |end: usize| pieces[first..end].join("+").trim().to_owned();
        let is_known = |&end: &usize| find(names, &name(end)).is_some();
        let end = (first + 2..=pieces.len().min(first + MOST_PIECES))
            .rev()
            .find(is_known)
            .unwrap_or(first + 1);
        if !name(end).is_empty() {
            let index = find_or_add(names, &name(end));
            named.extend((!named.contains(&index)).then_some(index));
        }
        first = end;
    }
    named
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with_groups(names: &[&str]) -> School {
        School { groups: names.iter().copied().map(Member::named).collect(), ..School::default() }
    }

    #[test]
    fn a_cell_names_known_members_before_it_makes_new_ones() {
        let school = &mut with_groups(&["1A", "C++", ""]);
        assert_eq!(Roll::Groups.take(school, "c++ + Group 3+1a + 1B + 1A"), Ok(vec![1, 2, 0, 3]));
        assert_eq!(school.groups[3].name, "1B");
        assert_eq!(Roll::Groups.take(school, " "), Ok(Vec::new()));
    }

    #[test]
    fn a_known_name_is_found_in_either_case_in_any_alphabet() {
        let school = &mut with_groups(&["Öl", "7Б"]);
        assert_eq!(Roll::Groups.take(school, "7б + öl"), Ok(vec![1, 0]));
    }

    #[test]
    fn the_last_name_of_a_cell_is_completed() {
        let school = with_groups(&["7A French", "7A", "Öl", "French"]);
        let texts = |typed| {
            Vec::from_iter(Roll::Groups.complete(&school, typed).into_iter().map(|it| it.text))
        };
        assert_eq!(texts("7a"), ["7A", "7A French"]);
        assert_eq!(texts("7A + fr"), ["7A + French", "7A + 7A French", "7A + fr"]);
        assert_eq!(texts("ö"), ["Öl", "ö"]);
        assert!(["Öl", "8", "7A + "].into_iter().all(|typed| texts(typed).is_empty()));
    }
}
