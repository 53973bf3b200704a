//! Who has a row, and which classes are in it.

use std::mem::discriminant;
use std::rc::Rc;

use slotwise_document::agenda::Card;
use slotwise_document::{Owner, master};

use crate::pages::timetable::studio::picture::Picture;

pub struct Rows {
    pub owners: Vec<Owner>,
    /// Of each row, in order.
    classes: Vec<Vec<usize>>,
    picture: Rc<Picture>,
    sort: Owner,
}

impl PartialEq for Rows {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Rows {
    pub fn of(picture: &Rc<Picture>, sort: Owner) -> Self {
        let (school, plan) = (picture.school(), picture.plan());
        let owners = match sort {
            Owner::Group(_) => master::group_rows(school, plan),
            _ => sort.peers(school, &picture.rooms),
        };
        let mut classes = vec![Vec::new(); owners.len()];
        if let Owner::Room(_) = sort {
            for (class, room) in picture.rooms.iter().enumerate() {
                let real =
                    picture.timetable.booking(class).into_iter().flat_map(|it| &it.real_rooms);
                room.iter().chain(real).for_each(|&room| classes[room].push(class));
            }
        } else {
            let diaries = plan.diaries();
            for (own, owner) in classes.iter_mut().zip(&owners) {
                own.extend(owner.people(plan).iter().flat_map(|&person| &diaries[person]));
                own.sort_unstable();
                own.dedup();
            }
        }
        Self { owners, classes, picture: picture.clone(), sort }
    }

    /// People keep their classes through a search, and rooms do not.
    pub fn suit(&self, picture: &Picture, sort: Owner) -> bool {
        discriminant(&sort) == discriminant(&self.sort)
            && match sort {
                Owner::Room(_) => *self.picture == *picture,
                _ => self.picture.has_problem_of(&picture.solved),
            }
    }

    pub fn row_with(&self, class: usize) -> Option<usize> {
        self.classes.iter().position(|own| own.binary_search(&class).is_ok())
    }

    pub fn cards(&self, picture: &Picture, row: usize) -> Vec<Card> {
        picture.agenda(self.owners[row]).cards_of(self.classes[row].iter().copied())
    }
}
