//! Which tabs a school has, and which of them shows what.

use slotwise_document::School;
use slotwise_document::mistake::{CourseField, Place};

/// The shell knows a tab by its position here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tab {
    Grid,
    Text,
    Lessons,
    Rules,
    Times,
    Week,
    Teachers,
    Groups,
    Rooms,
    Subjects,
}

const TABS: [(Tab, &str); 10] = [
    (Tab::Grid, "Grid"),
    (Tab::Text, "Text"),
    (Tab::Lessons, "Lessons"),
    (Tab::Rules, "Rules"),
    (Tab::Times, "Times"),
    (Tab::Week, "Week"),
    (Tab::Teachers, "Teachers"),
    (Tab::Groups, "Groups"),
    (Tab::Rooms, "Rooms"),
    (Tab::Subjects, "Subjects"),
];

impl Tab {
    pub fn at(position: usize) -> Self {
        TABS.get(position).map_or(Self::Grid, |&(tab, _)| tab)
    }

    pub fn opening(school: &School) -> Self {
        match school.fits_matrix() {
            true => Self::Grid,
            false if school.courses.is_empty() => Self::Week,
            false => Self::Lessons,
        }
    }

    /// The tabs on show while this one is open. Those that a school is less likely to need wait
    /// behind "More": a table's lists, and a real school's matrix.
    pub fn bar(self, school: &School) -> Vec<(usize, &'static str)> {
        let (usual, others) = match school.fits_matrix() {
            true => TABS.split_at(Self::Week as usize),
            false => (&TABS[Self::Lessons as usize..], &TABS[..Self::Lessons as usize]),
        };
        let more = [(others[0].0, "More")];
        let rest = if others.iter().any(|&(tab, _)| tab == self) { others } else { &more };
        usual.iter().chain(rest).map(|&(tab, name)| (tab as usize, name)).collect()
    }

    /// The tab that shows a place, which is this one where that will do.
    pub fn showing(self, school: &School, place: Place) -> Self {
        let stays_on_grid = self <= Self::Text && school.fits_matrix();
        match place {
            Place::Line(_) => Self::Text,
            Place::Course { field: CourseField::Count, .. }
            | Place::Group(_)
            | Place::Professor(_)
            | Place::Rooms
                if stays_on_grid =>
            {
                Self::Grid
            }
            Place::Course { .. } => Self::Lessons,
            Place::Group(_) => Self::Groups,
            Place::Professor(_) => Self::Teachers,
            Place::Room(_) | Place::Rooms => Self::Rooms,
            Place::Rule(_) => Self::Rules,
            Place::TimesOf(_) | Place::Breaks => Self::Times,
            Place::Period(_) | Place::DayCost => Self::Week,
            Place::Anywhere
            | Place::Cell { .. }
            | Place::Birthday { .. }
            | Place::Capacity(_)
            | Place::UnluckyLimit { .. } => self,
        }
    }
}
