//! Subjects, which courses and rules refer to by name.

use std::collections::HashSet;
use std::ops::Range;

use super::{Filter, Label, Lessons, School, edit};
use crate::words::quoted;

impl School {
    /// The listed subjects, then those that only courses name.
    pub fn all_subjects(&self) -> Vec<Label> {
        let mut known: HashSet<&str> = self.subjects.iter().map(|label| &*label.name).collect();
        let named = self.courses.iter().map(|course| &course.subject);
        let unlisted = named.filter(|name| !name.is_empty() && known.insert(name));
        let unlisted = unlisted.map(|name| Label { name: name.clone(), ..Label::default() });
        self.subjects.iter().cloned().chain(unlisted).collect()
    }

    /// Every tag that is listed or used, once.
    pub fn all_tags(&self) -> Vec<String> {
        let mut known = HashSet::new();
        let used = self.courses.iter().flat_map(|course| &course.tags);
        let all = self.tags.iter().map(|tag| &tag.name).chain(used);
        all.filter(|tag| known.insert(*tag)).cloned().collect()
    }

    /// `index` is among [`Self::all_subjects`]. Courses and rules follow.
    pub fn rename_subject(&mut self, index: usize, name: &str) -> Result<(), String> {
        self.subjects = self.all_subjects();
        if name.trim().is_empty() {
            return Err("A subject needs a name.".into());
        }
        if self.subjects.iter().position(|label| label.name == name).is_some_and(|at| at != index) {
            return Err(format!("There is a subject {} already.", quoted(name)));
        }
        let old = std::mem::replace(&mut self.subjects[index].name, name.into());
        for course in self.courses.iter_mut().filter(|course| course.subject == old) {
            edit(course, |course| course.subject = name.into());
        }
        for rule in &mut self.rules {
            edit(rule, |rule| {
                for set in &mut rule.lessons {
                    if let Lessons::Matching(filter) = set
                        && filter.subject.as_ref() == Some(&old)
                    {
                        filter.subject = Some(name.into());
                    }
                }
            });
        }
        Ok(())
    }

    /// Their courses stay, without a subject. Rules about no other lessons go.
    pub fn remove_subjects(&mut self, range: Range<usize>) {
        self.subjects = self.all_subjects();
        let gone: HashSet<String> = self.subjects.drain(range).map(|label| label.name).collect();
        for course in self.courses.iter_mut().filter(|course| gone.contains(&course.subject)) {
            edit(course, |course| course.subject.clear());
        }
        let stays =
            |filter: &mut Filter| filter.subject.as_ref().is_none_or(|name| !gone.contains(name));
        self.rules.retain_mut(|rule| edit(rule, |rule| rule.retain_filters(stays)));
    }
}
