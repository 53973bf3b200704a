//! The rooms of a course or a subject, and the home of a group or a teacher, as one cell each.

use std::rc::Rc;

use super::About;
use crate::catalogue::{HOME_ROOM, ROOM};
use crate::content::{Rule, School};

impl About {
    /// The rooms of the rule that gives them to just this.
    pub fn rooms<'a>(&self, school: &'a School) -> &'a [usize] {
        self.find_room_rule(school).map_or(&[], |rule| &school.rules[rule].rooms)
    }

    /// Changes, adds or removes that rule.
    pub fn set_rooms(&self, school: &mut School, rooms: Vec<usize>) {
        if matches!(self, Self::Course(_)) && !rooms.is_empty() {
            school.number_lessons();
        }
        match self.find_room_rule(school) {
            Some(rule) if rooms.is_empty() => drop(school.rules.remove(rule)),
            Some(rule) => Rc::make_mut(&mut school.rules[rule]).rooms = rooms,
            None if rooms.is_empty() => {}
            None => school.rules.push(Rc::new(Rule { rooms, ..self.room_rule(school) })),
        }
    }

    /// That rule, without its rooms.
    pub fn room_rule(&self, school: &School) -> Rule {
        match self.who() {
            who @ Some(_) => Rule { kind: HOME_ROOM.into(), who, ..Rule::default() },
            None => Rule {
                kind: ROOM.into(),
                lessons: Vec::from_iter(self.lessons(school)),
                ..Rule::default()
            },
        }
    }

    fn find_room_rule(&self, school: &School) -> Option<usize> {
        let own = self.room_rule(school);
        school.rules.iter().position(|rule| {
            !rule.off && (rule.who, &rule.lessons, &rule.kind) == (own.who, &own.lessons, &own.kind)
        })
    }
}
