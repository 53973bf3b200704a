//! What the cards of each course show: short names and colours.

use std::collections::HashMap;
use std::rc::Rc;

use slotwise_document::{Course, Label, Owner, School, abbreviate, colour};
use yew::AttrValue;

/// What a card takes its colour from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tint {
    Subject,
    Teacher,
    Group,
    Room,
}

pub struct Entry {
    pub label: String,
    pub subject: AttrValue,
    pub teachers: AttrValue,
    pub groups: AttrValue,
    subject_colour: Option<String>,
}

/// An entry for each course.
pub struct Legend(pub Vec<Entry>);

impl Legend {
    pub fn of(school: &School) -> Self {
        let subjects = school.all_subjects();
        let by_name: HashMap<&str, (usize, &Label)> =
            subjects.iter().enumerate().map(|it| (&*it.1.name, it)).collect();
        let short = |indices: &[usize], owner: fn(usize) -> Owner| {
            joined(Vec::from_iter(indices.iter().map(|&index| owner(index).short_name(school))))
                .into()
        };
        let entry = |(index, course): (usize, &Rc<Course>)| {
            let subject = by_name.get(&*course.subject);
            Entry {
                label: school.course_label(index),
                subject: subject
                    .map_or(String::new(), |(_, it)| abbreviate(&it.name, &it.short_name))
                    .into(),
                teachers: short(&course.professors, Owner::Professor),
                groups: short(&course.groups, Owner::Group),
                subject_colour: subject.map(|(index, it)| colour::or_automatic(&it.colour, *index)),
            }
        };
        Self(school.courses.iter().enumerate().map(entry).collect())
    }

    /// As CSS. A course without a subject goes by whoever is not the `viewer`.
    pub fn colour(
        &self,
        school: &School,
        course: usize,
        room: Option<usize>,
        tint: Tint,
        viewer: Owner,
    ) -> String {
        let Course { groups, professors, .. } = &*school.courses[course];
        let (teacher, group) = (
            professors.first().copied().map(Owner::Professor),
            groups.first().copied().map(Owner::Group),
        );
        let owner = match (tint, &self.0[course].subject_colour, viewer) {
            (Tint::Subject, Some(colour), _) => return colour.clone(),
            (Tint::Group, ..) | (Tint::Subject, _, Owner::Professor(_)) => group,
            (Tint::Teacher | Tint::Subject, ..) => teacher,
            (Tint::Room, ..) => room.map(Owner::Room),
        };
        owner.map_or("grey".into(), |owner| owner.colour(school))
    }
}

/// Several short names in little space: "9C Fr" and "9D Fr" are "9CD".
fn joined(names: Vec<String>) -> String {
    let [first, _, ..] = &names[..] else { return names.concat() };
    let first_word = |name: &'_ String| name.split(' ').next().unwrap_or_default().to_owned();
    let mut stem = first_word(first);
    stem.pop();
    let last_letter = |name| {
        first_word(name)
            .strip_prefix(&stem)
            .filter(|rest| rest.chars().count() == 1)
            .map(String::from)
    };
    match names.iter().map(last_letter).collect::<Option<Vec<String>>>() {
        Some(mut letters)
            if stem.ends_with(char::is_numeric)
                && letters.iter().all(|it| !it.starts_with(char::is_numeric)) =>
        {
            letters.dedup();
            stem + &letters.concat()
        }
        _ => names.join("+"),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn forms_of_one_year_share_its_name() {
        let joined =
            |names: &[&str]| super::joined(names.iter().copied().map(String::from).collect());
        assert_eq!(joined(&["9C Fr", "9D Fr"]), "9CD");
        assert_eq!(joined(&["9C Fr"]), "9C Fr");
        assert_eq!(joined(&["9C", "10C"]), "9C+10C");
        assert_eq!(joined(&["G1", "G2"]), "G1+G2");
    }
}
