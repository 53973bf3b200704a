//! A document's own table as CSV, in a shape that reads back the same.

use slotwise_document::BIRTHDAY_MARK;
use slotwise_document::number::is_blank;
use slotwise_document::{Content, Document, Matrix, School, Series, Sheet};

use super::csv;
use super::listing::{Cell, Listing, text};

/// Of a list of courses.
pub const OWN_HEADINGS: [&str; 8] =
    ["Group", "Professor", "Subject", "Classes", "Length", "Per day", "Days apart", "Rule"];

/// A timetable is a matrix if that says it all, and otherwise a list of courses.
pub fn input_csv(document: &Document) -> Vec<u8> {
    csv::write(&match &document.content {
        Content::Timetable(school) => {
            let rooms =
                (!is_blank(&school.rooms)).then(|| vec![text("Rooms"), text(&school.rooms)]);
            rooms.into_iter().chain(matrix(school).unwrap_or_else(|| courses(school))).collect()
        }
        Content::Dance(sheet) => {
            let slots = (1..sheet.columns.len()).map(|column| sheet.slot_name(column - 1));
            let headings = std::iter::once("Role".into()).chain(slots).collect();
            table("Name", headings, sheet, Series::Person)
        }
        Content::Seating(parties) => (parties.iter())
            .flat_map(|party| {
                let children = (0..party.sheet.columns.len()).map(|child| match party.birthday {
                    Some(birthday) if birthday == child && !party.no_birthday => {
                        format!("{} {BIRTHDAY_MARK}", party.child_name(child))
                    }
                    _ => party.child_name(child),
                });
                table("Seat", children.collect(), &party.sheet, Series::Seat)
            })
            .collect(),
        Content::Socks(sheet) => {
            let models = (0..sheet.columns.len()).map(|at| sheet.column_name(Series::Model, at));
            table("Pack", models.collect(), sheet, Series::Pack)
        }
    })
}

fn row(name: String, cells: impl Iterator<Item = String>) -> Vec<Cell> {
    std::iter::once(name).chain(cells).map(Cell::Text).collect()
}

fn table(corner: &str, headings: Vec<String>, sheet: &Sheet, series: Series) -> Listing {
    let rows = (0..sheet.rows.len())
        .map(|index| row(sheet.row_name(series, index), sheet.rows[index].cells.iter().cloned()));
    std::iter::once(row(corner.into(), headings.into_iter())).chain(rows).collect()
}

fn matrix(school: &School) -> Option<Listing> {
    let matrix = Matrix::of(school);
    let says_it_all = school.courses.iter().all(|course| {
        let details =
            [&course.subject, &course.week, &course.length, &course.per_day, &course.days_apart];
        course.is_simple()
            && details.iter().all(|detail| detail.is_empty())
            && matrix.courses(course.groups[0], course.professors[0]).len() == 1
    });
    let professors = || 0..school.professors.len();
    let count = |group, professor| match matrix.courses(group, professor)[..] {
        [course] => school.courses[course].count.clone(),
        _ => "0".into(),
    };
    let header = row("Group".into(), professors().map(|at| school.professor_name(at)));
    let rows = (0..school.groups.len())
        .map(|group| row(school.group_name(group), professors().map(|at| count(group, at))));
    says_it_all.then(|| std::iter::once(header).chain(rows).collect())
}

fn courses(school: &School) -> Listing {
    let has_weeks = school.courses.iter().any(|course| !course.week.is_empty());
    let header = OWN_HEADINGS.into_iter().chain(has_weeks.then_some("Week"));
    // A blank could be taken to mean the same as above.
    let or_nobody = |names: String| text(if names.is_empty() { "-".into() } else { names });
    let rows = school.courses.iter().map(|course| {
        let has_rule = !course.per_day.is_empty() || !course.days_apart.is_empty();
        let cells = [
            or_nobody(school.group_names(&course.groups)),
            or_nobody(school.professor_names(&course.professors)),
            text(&course.subject),
            text(&course.count),
            text(&course.length),
            text(&course.per_day),
            text(&course.days_apart),
            text(match (course.wish, has_rule) {
                (true, _) => "wish",
                (false, true) => "must",
                (false, false) => "",
            }),
        ];
        cells.into_iter().chain(has_weeks.then(|| text(&course.week))).collect()
    });
    std::iter::once(header.map(text).collect()).chain(rows).collect()
}
