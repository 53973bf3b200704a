//! Groups and professors by name, and the Subgroups tab.

use std::ops::Range;

use slotwise_document::limits;
use slotwise_document::mistake::Place;
use slotwise_document::{Member, School, Series};

use super::list::{Heading, List};

fn find(members: &[Member], series: Series, name: &str) -> Option<usize> {
    let shown = |index: usize| series.shown(&members[index].name, index);
    let exact = (0..members.len()).find(|&index| shown(index).trim() == name);
    exact.or_else(|| {
        (0..members.len()).find(|&index| shown(index).trim().eq_ignore_ascii_case(name))
    })
}

pub fn find_or_add(members: &mut Vec<Member>, series: Series, name: &str) -> usize {
    find(members, series, name).unwrap_or_else(|| {
        members.push(Member::named(name));
        members.len() - 1
    })
}

/// The members that a cell such as `1A + 1B` names. New names are added.
pub fn names_in(members: &mut Vec<Member>, series: Series, text: &str) -> Vec<usize> {
    let pieces: Vec<&str> = text.split('+').collect();
    let (mut named, mut first) = (Vec::new(), 0);
    while first < pieces.len() {
        // A known name may have a plus in it, so the longest one that matches is taken.
        let name = |end: usize| pieces[first..end].join("+").trim().to_owned();
        let is_known = |&end: &usize| find(members, series, &name(end)).is_some();
        let end =
            (first + 2..=pieces.len().min(first + 4)).rev().find(is_known).unwrap_or(first + 1);
        if !name(end).is_empty() {
            let member = find_or_add(members, series, &name(end));
            named.extend((!named.contains(&member)).then_some(member));
        }
        first = end;
    }
    named
}

pub struct Subgroups;

impl List for Subgroups {
    fn names(&self) -> [&'static str; 2] {
        ["Subgroups", "group"]
    }

    fn headings(&self) -> &'static [Heading] {
        const { &[Heading::words("Group", 120), Heading::words("Split into", 340)] }
    }

    fn count(&self, school: &School) -> usize {
        school.groups.len()
    }

    fn text(&self, school: &School, row: usize, column: usize) -> String {
        let group = &school.groups[row];
        if column == 0 { group.name.clone() } else { school.group_names(&group.parts) }
    }

    fn placeholder(&self, row: usize, column: usize) -> String {
        if column == 0 { Series::Group.name(row) } else { String::new() }
    }

    fn set(
        &self,
        school: &mut School,
        row: usize,
        column: usize,
        text: String,
    ) -> Result<(), String> {
        match column {
            0 => school.groups[row].name = text,
            _ => school.groups[row].parts = names_in(&mut school.groups, Series::Group, &text),
        }
        Ok(())
    }

    fn grow(&self, school: &mut School, count: usize) -> Result<(), String> {
        limits::timetable(count, 0)?;
        school.insert_groups(school.groups.len(), count - school.groups.len());
        Ok(())
    }

    fn remove(&self, school: &mut School, rows: Range<usize>) -> Result<(), String> {
        school.remove_groups(rows);
        Ok(())
    }

    fn locate(&self, place: Place) -> Option<(usize, usize)> {
        let Place::Group(group) = place else { return None };
        Some((group, 0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_names_known_members_before_it_makes_new_ones() {
        let mut members = vec![Member::named("1A"), Member::named("C++"), Member::default()];
        assert_eq!(
            names_in(&mut members, Series::Group, "c++ + Group 3+1a + 1B + 1A"),
            [1, 2, 0, 3]
        );
        assert_eq!(members[3].name, "1B");
        assert_eq!(names_in(&mut members, Series::Group, " "), [0; 0]);
    }
}
