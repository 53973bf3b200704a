//! Swapping the rows and columns of a table that was read the wrong way round.

use std::rc::Rc;

use super::{Content, Row, School, Series, Sheet};

impl Content {
    /// Whether the other way round means anything: roles and subgroups exist only for rows,
    /// and rules, records and overrides know rows from columns.
    pub fn can_transpose(&self) -> bool {
        match self {
            Self::Timetable(school) => {
                school.groups.iter().all(|group| group.parts.is_empty())
                    && school.rules.is_empty()
                    && school.records.cover.is_empty()
                    && school.records.issued.courses.is_empty()
            }
            Self::Dance(_) => false,
            Self::Seating(_) | Self::Socks(_) => {
                self.sheets().all(|sheet| sheet.overrides.is_empty())
            }
        }
    }

    /// Swaps rows and columns, if [`Self::can_transpose`].
    pub fn transpose(&mut self) {
        if !self.can_transpose() {
            return;
        }
        match self {
            Self::Timetable(school) => transpose_school(school),
            Self::Dance(_) => {}
            Self::Seating(parties) => {
                for party in parties {
                    let before = party.birthday.map(|child| party.child_name(child));
                    transpose_sheet(&mut party.sheet, Series::Seat, Series::Child);
                    party.birthday = (0..party.sheet.columns.len())
                        .find(|&child| Some(party.child_name(child)) == before);
                }
            }
            Self::Socks(sheet) => transpose_sheet(sheet, Series::Pack, Series::Model),
        }
    }
}

/// A typed name moves across; a default one becomes the other side's default.
fn crossed(name: &str, index: usize, from: Series, to: Series) -> String {
    if name == from.name(index) { to.name(index) } else { name.into() }
}

fn transpose_school(school: &mut School) {
    std::mem::swap(&mut school.groups, &mut school.professors);
    for (members, from, to) in [
        (&mut school.groups, Series::Professor, Series::Group),
        (&mut school.professors, Series::Group, Series::Professor),
    ] {
        for (index, member) in members.iter_mut().enumerate() {
            member.name = crossed(&member.name, index, from, to);
        }
    }
    for course in &mut school.courses {
        let course = Rc::make_mut(course);
        std::mem::swap(&mut course.groups, &mut course.professors);
    }
}

fn transpose_sheet(sheet: &mut Sheet, down: Series, across: Series) {
    let rows = sheet.columns.iter().enumerate().map(|(column, name)| {
        let cells = sheet.rows.iter().map(|row| row.cells[column].clone()).collect();
        Rc::new(Row { name: crossed(name, column, across, down), cells })
    });
    let names = sheet.rows.iter().enumerate();
    let columns = names.map(|(index, row)| crossed(&row.name, index, down, across)).collect();
    *sheet = Sheet::new(columns, rows.collect());
}
