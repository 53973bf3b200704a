//! The people of a timetable problem: smallest subgroups and professors. With fortnightly
//! lessons each is there twice, for week A and for week B.

use std::collections::HashSet;

use slotwise_core::timetable::{Person, Role, Slot, Weeks};

use super::Who;
use super::findings::Findings;
use crate::content::{Member, School};
use crate::mistake::Place;
use crate::words::quoted;

pub struct Persons {
    pub all: Vec<Person>,
    /// The group or professor behind each.
    pub who: Vec<Who>,
    pub of_group: Vec<Vec<usize>>,
    pub of_professor: Vec<Vec<usize>>,
    pub first_professor: usize,
}

impl Persons {
    pub fn of(school: &School, findings: &mut Findings) -> Self {
        find_namesakes(&school.groups, "groups", Place::Group, findings);
        find_namesakes(&school.professors, "teachers", Place::Professor, findings);
        let (mut persons, mut who) = (Vec::new(), Vec::new());
        let weeks = if school.has_fortnights() { &Weeks::BOTH[..] } else { &[Weeks::Every] };
        let mut add = |persons: &mut Vec<Person>, own: Who, mut person: Person| -> Vec<usize> {
            for &week in weeks {
                person.weeks = week;
                persons.push(person.clone());
                who.push(own);
            }
            (persons.len() - weeks.len()..persons.len()).collect()
        };
        let mut of_group = vec![Vec::new(); school.groups.len()];
        for group in parts_first(school, findings) {
            let parts = &school.groups[group].parts;
            if parts.is_empty() {
                of_group[group] = add(&mut persons, Who::Group(group), Person::new(Role::Group));
            } else {
                of_group[group] = union(parts, &of_group, persons.len());
            }
        }
        add_absences(school, &of_group, &mut persons);
        let (first_professor, mut of_professor) = (persons.len(), Vec::new());
        for (index, professor) in school.professors.iter().enumerate() {
            let mut person = Person::new(Role::Professor);
            person.unavailable.clone_from(&professor.unavailable);
            of_professor.push(add(&mut persons, Who::Professor(index), person));
        }
        Self { all: persons, who, of_group, of_professor, first_professor }
    }

    /// Everyone who is in one of `groups` or `professors`.
    pub fn attending(&self, groups: &[usize], professors: &[usize]) -> Vec<usize> {
        let mut people = union(groups, &self.of_group, self.all.len());
        people.extend(professors.iter().flat_map(|&professor| &self.of_professor[professor]));
        people
    }
}

fn union(groups: &[usize], of_group: &[Vec<usize>], people: usize) -> Vec<usize> {
    if let [only] = groups {
        return of_group[*only].clone();
    }
    let mut included = vec![false; people];
    groups.iter().flat_map(|&group| &of_group[group]).for_each(|&person| included[person] = true);
    (0..people).filter(|&person| included[person]).collect()
}

/// A subgroup is away whenever any group that it is a part of is.
fn add_absences(school: &School, of_group: &[Vec<usize>], persons: &mut [Person]) {
    let (days, periods) = (school.week.days.len(), school.week.periods.len());
    let mut masks = vec![0_u64; persons.len() * days];
    for (group, people) in school.groups.iter().zip(of_group) {
        let mut own = vec![0; days];
        group.unavailable.iter().for_each(|slot| own[slot.day] |= 1 << slot.period);
        for (day, &mask) in own.iter().enumerate().filter(|(_, mask)| **mask != 0) {
            people.iter().for_each(|person| masks[person * days + day] |= mask);
        }
    }
    for (at, &mask) in masks.iter().enumerate().filter(|(_, mask)| **mask != 0) {
        let away = (0..periods).filter(|period| mask >> period & 1 == 1);
        persons[at / days].unavailable.extend(away.map(|period| Slot { day: at % days, period }));
    }
}

/// The groups, each after all of its parts, starting with those that have none.
fn parts_first(school: &School, findings: &mut Findings) -> Vec<usize> {
    let groups = &school.groups;
    let mut waiting: Vec<usize> = groups.iter().map(|group| group.parts.len()).collect();
    let mut wholes = vec![Vec::new(); groups.len()];
    for (whole, group) in groups.iter().enumerate() {
        group.parts.iter().for_each(|&part| wholes[part].push(whole));
    }
    let mut order: Vec<usize> = (0..groups.len()).filter(|&group| waiting[group] == 0).collect();
    let mut next = 0;
    while let Some(&part) = order.get(next) {
        for &whole in &wholes[part] {
            waiting[whole] -= 1;
            if waiting[whole] == 0 {
                order.push(whole);
            }
        }
        next += 1;
    }
    if let Some(stuck) = waiting.iter().position(|&parts| parts > 0) {
        // Following parts that are stuck too must lead into the circle.
        let step = |group: usize| groups[group].parts.iter().copied().find(|&p| waiting[p] > 0);
        let group = (0..groups.len()).fold(stuck, |group, _| step(group).unwrap_or(group));
        findings.add(Place::Group(group), || {
            format!("{} is a subgroup of itself. Change its subgroups.", school.group_name(group))
        });
    }
    order
}

fn find_namesakes(
    members: &[Member],
    plural: &str,
    place: fn(usize) -> Place,
    findings: &mut Findings,
) {
    let mut seen = HashSet::new();
    for (index, Member { name, .. }) in members.iter().enumerate() {
        if !name.trim().is_empty() && !seen.insert(name.as_str()) {
            let message = || format!("Two {plural} are called {}. Rename one.", quoted(name));
            findings.add(place(index), message);
        }
    }
}
