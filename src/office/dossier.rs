//! What every tab of the office is given.

use std::rc::Rc;

use slotwise_document::School;
use slotwise_document::almanac::Date;
use slotwise_document::bulletin::Bulletin;
use yew::prelude::*;

use crate::browser;

pub enum Change {
    Title(String),
    /// The school with the same lessons and timetable.
    Records(Box<School>),
    Whole(Box<School>),
}

#[derive(Clone)]
pub struct Dossier {
    pub title: String,
    pub school: Rc<School>,
    /// Or else why the school has no valid timetable.
    pub bulletin: Result<Rc<Bulletin>, String>,
    pub on_change: Callback<Change>,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub dossier: Dossier,
}

impl PartialEq for Dossier {
    /// Every change makes a new school.
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.school, &other.school)
    }
}

impl Dossier {
    /// A control's callback, which changes the term or the records.
    pub fn edit<T: 'static>(&self, edit: impl Fn(&mut School, T) + 'static) -> Callback<T> {
        let school = self.school.clone();
        self.on_change.reform(move |value| {
            let mut school = School::clone(&school);
            edit(&mut school, value);
            Change::Records(Box::new(school))
        })
    }

    /// Saves the school of a timetable that people now have, so that later edits move as little as they can.
    pub fn hand_out(&self, school: School) {
        self.on_change.emit(Change::Records(Box::new(School { keep: true, ..school })));
    }

    pub fn print(&self, html: &str) {
        self.hand_out(School::clone(&self.school));
        browser::print(html);
    }
}

/// The date in the user's time zone.
pub fn today() -> Date {
    let minutes_behind = js_sys::Date::new_0().get_timezone_offset() as i64;
    Date::at(browser::now_in_seconds().saturating_add_signed(-60 * minutes_behind))
}
