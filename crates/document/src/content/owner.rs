//! Those who have a week of their own.

use serde::{Deserialize, Serialize};
use slotwise_core::timetable::Slot;

use super::{People, School, abbreviate};

/// Whose week it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Owner {
    Group(usize),
    Professor(usize),
    Room(usize),
}

impl Owner {
    /// The one group or teacher that a rule is about, unless it is about all.
    pub fn named_by(who: People) -> Option<Self> {
        match who {
            People::Group(group) => Some(Self::Group(group)),
            People::Teacher(teacher) => Some(Self::Professor(teacher)),
            People::EveryGroup | People::EveryTeacher => None,
        }
    }

    pub fn name(self, school: &School) -> String {
        match self {
            Self::Group(group) => school.group_name(group),
            Self::Professor(professor) => school.professor_name(professor),
            Self::Room(room) => school.room_name(room),
        }
    }

    pub fn short_name(self, school: &School) -> String {
        let typed = match self {
            Self::Group(group) => &school.groups[group].short_name,
            Self::Professor(professor) => &school.professors[professor].short_name,
            Self::Room(room) => school.named_rooms.get(room).map_or("", |room| &room.short_name),
        };
        abbreviate(&self.name(school), typed)
    }

    /// The periods that it was given as unavailable itself.
    pub fn unavailable(self, school: &School) -> &[Slot] {
        match self {
            Self::Group(group) => &school.groups[group].unavailable,
            Self::Professor(professor) => &school.professors[professor].unavailable,
            Self::Room(room) => school.named_rooms.get(room).map_or(&[], |room| &room.unavailable),
        }
    }

    /// A room must be a named one.
    pub(crate) fn unavailable_mut(self, school: &mut School) -> &mut Vec<Slot> {
        match self {
            Self::Group(group) => &mut school.groups[group].unavailable,
            Self::Professor(professor) => &mut school.professors[professor].unavailable,
            Self::Room(room) => &mut school.named_rooms[room].unavailable,
        }
    }
}
