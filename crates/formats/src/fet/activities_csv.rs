//! The activities that FET exports as CSV.

use std::rc::Rc;

use slotwise_core::timetable::limits::{CLASSES, DAYS};
use slotwise_core::timetable::rules::POINT;
use slotwise_document::catalogue::{ADJACENT, DAYS_APART};
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::rulebook::About;
use slotwise_document::words::quoted;
use slotwise_document::{Content, Course, Rule, School, limits, number, weight};

use crate::cells::Grid;
use crate::reading::Found;
use crate::roster::{Register, USUAL_DAYS, assume_week, nest_by_name, split_total};

/// How each starts, in every version.
const HEADINGS: [&str; COLUMNS] = [
    "students set",
    "subject",
    "teacher",
    "activity tag",
    "total duration",
    "split duration",
    "min ",
    "weight",
    "consecutive",
];
const COLUMNS: usize = 9;
/// The places of three of them, for a file without headings.
const SUBJECT: usize = 1;
const TOTAL: usize = 4;
const SPLIT: usize = 5;
/// Headings are looked for in so many rows, which allows for a few titles above them.
const TOP: usize = 9;
/// The week grows to fit a must of days apart, but not past a real one.
const LONGEST_WEEK: usize = 7;

/// `None` if the grid is something else.
pub fn read(grid: &Grid) -> Result<Option<Found>, Mistake> {
    if grid.height() == 0 {
        return Ok(None);
    }
    let starts_with = |row: usize, headings: &[&str]| {
        grid.row(row)
            .map(|(_, cell)| cell.to_lowercase())
            .take(headings.len())
            .eq(headings.iter().copied())
    };
    if starts_with(0, &["activity id", "day", "hour"]) {
        let message =
            "This is a timetable that FET has made. Open the .fet file, or export its activities.";
        return Err(Mistake::new(Place::Anywhere, message));
    }
    let columns_in = |row: usize| {
        HEADINGS.map(|start| {
            grid.row(row)
                .find(|(_, cell)| cell.to_lowercase().starts_with(start))
                .map(|(column, _)| column)
        })
    };
    let is_header =
        |&row: &usize| matches!(columns_in(row), [Some(_), _, _, _, Some(_), Some(_), ..]);
    let (first_row, columns) = match (0..grid.height().min(TOP)).find(is_header) {
        Some(row) => (row + 1, columns_in(row)),
        None if is_headless(grid) => (0, std::array::from_fn(Some)),
        None => return Ok(None),
    };
    limits::at_most(grid.height(), CLASSES, "course")
        .map_err(|refusal| Mistake::new(Place::Anywhere, refusal))?;
    let mut reader = Reader {
        groups: Register::of_groups(),
        teachers: Register::of_teachers(),
        school: School::default(),
        wishes: Vec::new(),
        days: USUAL_DAYS,
        lessons: 0,
    };
    for row in first_row..grid.height() {
        reader
            .add(columns.map(|column| column.map_or("", |column| grid.cell(row, column))))
            .map_err(|why| Mistake::new(Place::Line(grid.line(row)), why))?;
    }
    let mut found = reader.finish().map_err(|why| Mistake::new(Place::Anywhere, why))?;
    found.lines = vec![(first_row..grid.height()).map(|row| grid.line(row)).collect()];
    Ok(Some(found))
}

/// Every row has a subject and a total, and some have a split that adds up to it.
fn is_headless(grid: &Grid) -> bool {
    let fits = |row: usize| {
        let (total, split) =
            (number::whole(grid.cell(row, TOTAL)).ok()?, lengths(grid.cell(row, SPLIT))?);
        let is_worded = number::whole(grid.cell(row, SUBJECT)) == Err(number::Fault::NotANumber);
        let adds_up = if split.is_empty() {
            total == 1
        } else {
            split.iter().map(|&length| length as i64).sum::<i64>() == total
        };
        (is_worded && adds_up && grid.row(row).all(|(column, _)| column < COLUMNS))
            .then_some(!split.is_empty())
    };
    (0..grid.height()).try_fold(false, |has_split, row| Some(fits(row)? || has_split)) == Some(true)
}

fn lengths(split: &str) -> Option<Vec<usize>> {
    split
        .split('+')
        .filter(|length| !length.is_empty())
        .map(|length| number::count(length).ok())
        .collect()
}

struct Reader {
    groups: Register,
    teachers: Register,
    school: School,
    /// For some courses, a rule that lacks only its lessons.
    wishes: Vec<(usize, Rule)>,
    /// Enough for every must.
    days: usize,
    lessons: usize,
}

impl Reader {
    fn add(
        &mut self,
        [groups, subject, teachers, tags, total, split, apart, percent, consecutive]: [&str;
            COLUMNS],
    ) -> Result<(), String> {
        let names = |cell: &str| {
            Vec::from_iter(
                cell.split('+').map(str::trim).filter(|name| !name.is_empty()).map(String::from),
            )
        };
        let count = |heading: &str, cell: &str| {
            number::count(cell).map_err(|fault| format!("{heading}: {}", fault.explain(cell)))
        };
        let mut lengths = lengths(split).ok_or_else(|| {
            format!("Split Duration: {} is not a sum such as 2+2+1.", quoted(split))
        })?;
        let listed = lengths.iter().fold(0, |sum: usize, &length| sum.saturating_add(length));
        let total = if total.is_empty() { listed.max(1) } else { count("Total Duration", total)? };
        if lengths.is_empty() {
            lengths.push(total);
        } else if listed != total {
            return Err(format!(
                "Split Duration {} does not add up to the Total Duration of {total}.",
                quoted(split)
            ));
        }
        let mut course = Course {
            subject: subject.into(),
            tags: names(tags),
            groups: self.groups.enter_all_exactly(&names(groups))?,
            professors: self.teachers.enter_all_exactly(&names(teachers))?,
            ..split_total(total.saturating_mul(2), &lengths)?
        };
        self.lessons += lengths.len();
        limits::classes(self.lessons)?;
        let (apart, percent) =
            (count("Min Days", apart)?.min(DAYS), if percent.is_empty() { "100" } else { percent });
        let weight =
            weight::read(percent.trim_end_matches('%')).filter(|&weight| weight <= 100 * POINT);
        let weight = weight
            .ok_or_else(|| format!("Weight: {} is not a number from 0 to 100.", quoted(percent)))?
            / 100;
        if apart > 0 && lengths.len() > 1 && weight == POINT {
            course.days_apart = apart.to_string();
            self.days = self.days.max(((lengths.len() - 1) * apart + 1).min(LONGEST_WEEK));
        } else if apart > 0 && lengths.len() > 1 {
            let options = Vec::from_iter(
                ["1", "true", "yes"]
                    .contains(&&*consecutive.to_lowercase())
                    .then(|| ADJACENT.into()),
            );
            let wish = Rule {
                kind: DAYS_APART.into(),
                number: apart,
                options,
                wish: Some(weight::write(weight)),
                ..Rule::default()
            };
            self.wishes.push((self.school.courses.len(), wish));
        }
        self.school.courses.push(Rc::new(course));
        Ok(())
    }

    fn finish(self) -> Result<Found, String> {
        let Self { groups, teachers, mut school, wishes, days, .. } = self;
        school.groups = groups.to_members();
        school.professors = teachers.to_members();
        school.subjects = school.all_subjects();
        let mut remarks = nest_by_name(&mut school.groups, &[])?;
        school.number_lessons();
        for (course, wish) in wishes {
            school.rules.push(Rc::new(Rule {
                lessons: Vec::from_iter(About::Course(course).lessons(&school)),
                ..wish
            }));
        }
        remarks.push(assume_week(&mut school, days, 0));
        remarks.push("It cannot say which groups share pupils or which activities are inactive, and has no other rules. The .fet file has all of that.".into());
        Ok(Found {
            remarks,
            ..Found::new(Content::Timetable(Box::new(school)), "FET's list of activities")
        })
    }
}
