//! People who attend alike, merged.

use rustc_hash::FxHashMap;

use super::{Lesson, masks_of};
use crate::timetable::facts::{Facts, Role, Weeks};

/// One or more people of a role with exactly the same classes and rules.
pub struct Attendee {
    pub role: Role,
    pub people: Vec<usize>,
    /// Those that they attend in any timetable.
    pub classes: Vec<usize>,
    /// The periods of those.
    pub load: usize,
    /// The classes that they attend only if those come to be in their week.
    pub optional: Vec<usize>,
    /// Their week, if they have any such.
    pub weeks: Weeks,
}

impl Attendee {
    pub fn all_classes(&self) -> Vec<usize> {
        [&self.classes[..], &self.optional].concat()
    }
}

/// `rules_of` lists for each person the rules that name them.
pub fn merge_people(facts: Facts, rules_of: &[Vec<usize>]) -> Vec<Attendee> {
    let mut classes_of = vec![Vec::new(); facts.people.len()];
    for (index, class) in facts.classes.iter().enumerate() {
        class.people.iter().for_each(|&person| classes_of[person].push(index));
    }
    let mut attendees: Vec<Attendee> = Vec::new();
    let mut known = FxHashMap::default();
    for (person, (classes, rules)) in classes_of.iter().zip(rules_of).enumerate() {
        if classes.is_empty() && rules.is_empty() {
            continue;
        }
        let role = facts.people[person].role;
        // Absences limit the classes of all who attend them, but excuse only one's own gaps.
        let absences = facts.people[person].unavailable.iter().copied();
        let excuses = (!rules.is_empty()).then(|| masks_of(absences, facts.week.days));
        let own_weeks = facts.people[person].weeks;
        let is_optional = |&class: &usize| {
            own_weeks != Weeks::Every && facts.classes[class].weeks == Weeks::Either
        };
        let weeks = if classes.iter().any(is_optional) { own_weeks } else { Weeks::Every };
        let index = *known.entry((role, classes, rules, excuses, weeks)).or_insert_with(|| {
            let (optional, classes): (Vec<usize>, Vec<usize>) =
                classes.iter().copied().partition(is_optional);
            let load = classes.iter().map(|&class| facts.classes[class].length).sum();
            attendees.push(Attendee { role, people: Vec::new(), classes, load, optional, weeks });
            attendees.len() - 1
        });
        attendees[index].people.push(person);
    }
    attendees
}

/// No period can hold more classes than this, since each needs a person of its own.
pub fn most_at_once(attendees: &[Attendee], lessons: &[Lesson]) -> usize {
    let limit = |role| {
        let has_role = |&attendee: &usize| attendees[attendee].role == role;
        let without = lessons.iter().filter(|lesson| !lesson.attendees.iter().any(has_role));
        (0..attendees.len()).filter(has_role).count() + without.count()
    };
    limit(Role::Group).min(limit(Role::Professor))
}
