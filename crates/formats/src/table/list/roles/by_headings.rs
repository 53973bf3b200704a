//! Roles that the headings speak of.

use super::caster::Caster;
use super::group_columns;
use crate::reading::Role;
use crate::table::list::topic::{Tier, Topic};
use crate::table::phrases::words;
use crate::table::vocabulary::DRESSING;

/// A column with more different cells than this holds something other than terms.
const MOST_TERMS: usize = 6;
/// In halves: weeks A and B may be written 1 and 2.
const LAST_WEEK: usize = 2 * 2;
/// How much a column without a heading must look like groups to outrank one that is headed as the
/// year.
const SURELY_GROUPS: f32 = 0.85;

impl Caster<'_> {
    pub fn cast_by_headings(&mut self) {
        use Role::*;
        for role in
            [Subgroup, Subject, Length, Week, Room, PerDay, DaysApart, Rule, Tags, Pupils, Term]
        {
            // A span of weeks says nothing of A and B.
            let is_usable = |&(at, _): &(usize, Topic)| match role {
                Term => (2..=MOST_TERMS).contains(&self.looks[at].distinct),
                Week => self.looks[at].largest <= LAST_WEEK,
                _ => true,
            };
            let best = self.best_for(role).into_iter().filter(is_usable);
            let likest = best.rev().max_by(|one, other| {
                self.looks[one.0].subject.total_cmp(&self.looks[other.0].subject)
            });
            if let Some((column, topic)) = likest {
                self.give(column, role, !topic.is_sure);
            }
        }
        self.cast_teachers();
        self.cast_groups();
    }

    fn cast_teachers(&mut self) {
        let (teachers, mut parts) = (self.best_for(Role::Teacher), self.best_for(Role::NamePart));
        let has_names = teachers.first().is_some_and(|(_, topic)| !topic.is_code);
        // Beside a given name, a bare "Name" is the surname.
        let is_bare = |&at: &usize| {
            let all = words(&self.table.columns[at].heading);
            !all.is_empty()
                && all.iter().all(|word| DRESSING.has(word))
                && self.topics[at].is_none()
        };
        if let ([(_, topic)], Some(surnames), false) =
            (&parts[..], self.open().find(is_bare), has_names)
        {
            parts.push((surnames, *topic));
        }
        if parts.len() > 1 || parts.len() == 1 && (teachers.len() == 1 || !has_names) {
            parts.iter().for_each(|&(column, _)| self.give(column, Role::NamePart, false));
        }
        let is_named = self.has(Role::NamePart) && (parts.len() > 1 || !has_names);
        for (rank, &(column, topic)) in
            teachers.iter().enumerate().filter(|_| has_names || !is_named)
        {
            if topic.is_sure && !topic.is_code || rank == 0 {
                self.give(column, Role::Teacher, !topic.is_sure);
            }
        }
        if let Some(&(column, _)) =
            self.best_for(Role::Teacher).iter().find(|(_, topic)| topic.is_code)
        {
            self.give(column, Role::TeacherCode, false);
        }
    }

    fn cast_groups(&mut self) {
        let speaking = |at: usize| {
            Some((
                self.topics[at]
                    .filter(|topic| topic.role == Role::Group && self.looks[at].filled > 0.0)?,
                at,
            ))
        };
        let mut columns = Vec::from_iter(self.open().filter_map(speaking));
        let has_names = columns.iter().any(|(topic, _)| !topic.is_code && topic.tier > Tier::Year);
        let has_sure = columns.iter().any(|(topic, _)| topic.is_sure && topic.tier > Tier::Year);
        columns.retain(|(topic, _)| (!topic.is_code || !has_names) && (topic.is_sure || !has_sure));
        let mut tiers = Vec::from_iter(columns.iter().map(|&(topic, at)| (topic.tier, at)));
        // A year or a semester leaves the class itself to be found, if there is a column like one.
        let is_class = |&at: &usize| {
            self.topics[at].is_none()
                && self.looks[at].texts > 0
                && (self.looks[at].group >= SURELY_GROUPS || self.is_lettered(at))
        };
        let unheaded = self
            .open()
            .find(is_class)
            .filter(|_| !tiers.is_empty() && tiers.iter().all(|(tier, _)| *tier <= Tier::Year));
        tiers.extend(unheaded.map(|at| (Tier::Class, at)));
        if tiers.iter().all(|(tier, _)| *tier == Tier::Stage)
            && self.open().any(|at| self.table.columns[at].is_added)
        {
            return;
        }
        let added = self.open().filter(|&at| {
            self.table.columns[at].is_added && !tiers.is_empty() && Some(at) != unheaded
        });
        tiers.extend(Vec::from_iter(added.map(|at| (Tier::Stage, at))));
        group_columns::cast(self.table, tiers.clone(), &mut self.roles);
        for (_, at) in tiers {
            let is_guess =
                self.roles[at] != Role::Skip && !self.topics[at].is_some_and(|topic| topic.is_sure);
            if self.roles[at] != Role::Skip || !self.table.columns[at].is_added {
                self.give(at, self.roles[at], is_guess);
            }
        }
    }
}
