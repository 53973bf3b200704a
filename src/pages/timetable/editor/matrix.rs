//! The Grid tab: lessons a week for each group and teacher.

use slotwise_document::limits;
use slotwise_document::mistake::{CourseField, Place};
use slotwise_document::{Content, Matrix, School, Series};

use crate::grid::{Axis, Cell, Change, Table, Totals, width_for};

/// The least widths in pixels. They are narrow, since a school has many teachers to fit in view.
const TEACHER_WIDTH: usize = 48;
const GROUP_WIDTH: usize = 68;
/// With more teachers than this, the whole names of unnamed ones would hide most of the table.
const FEW_TEACHERS: usize = 4;

pub struct MatrixTable {
    school: School,
    matrix: Matrix,
    totals: Totals,
    widths: Vec<usize>,
}

impl MatrixTable {
    pub fn new(school: School) -> Self {
        let mut totals = Totals::new(school.groups.len(), school.professors.len());
        for course in school.courses.iter().filter(|course| course.is_simple()) {
            totals.add(
                course.groups[0],
                course.professors[0],
                course.classes_a_week().unwrap_or(0) as i64,
            );
        }
        let groups: Vec<String> =
            (0..school.groups.len()).map(|group| school.group_name(group)).collect();
        let professors = (0..school.professors.len()).map(|professor| {
            let heading =
                short_name(&school, professor).unwrap_or_else(|| school.professor_name(professor));
            width_for([&heading].into_iter(), TEACHER_WIDTH)
        });
        let widths =
            std::iter::once(width_for(groups.iter(), GROUP_WIDTH)).chain(professors).collect();
        Self { matrix: Matrix::of(&school), school, totals, widths }
    }
}

/// "P12" for "Professor 12", unless the teachers are few.
fn short_name(school: &School, professor: usize) -> Option<String> {
    let is_unnamed = school.professor_name(professor) == Series::Professor.name(professor);
    (is_unnamed && school.professors.len() > FEW_TEACHERS).then(|| format!("P{}", professor + 1))
}

impl Table for MatrixTable {
    fn label(&self) -> &'static str {
        "Lessons"
    }

    fn count(&self, axis: Axis) -> usize {
        if axis == Axis::Rows { self.school.groups.len() } else { self.school.professors.len() }
    }

    fn noun(&self, axis: Axis) -> Option<&'static str> {
        Some(if axis == Axis::Rows { "group" } else { "teacher" })
    }

    fn text(&self, cell: Cell) -> String {
        match cell.position() {
            (Some(group), Some(professor)) => {
                match self.matrix.total(&self.school, group, professor) {
                    Ok(0) => String::new(),
                    Ok(total) => total.to_string(),
                    Err(typed) => typed.into(),
                }
            }
            (Some(group), None) => self.school.groups[group].name.clone(),
            (None, Some(professor)) => self.school.professors[professor].name.clone(),
            (None, None) => String::new(),
        }
    }

    fn placeholder(&self, cell: Cell) -> String {
        match cell.position() {
            (Some(group), None) => Series::Group.name(group),
            (None, Some(professor)) => Series::Professor.name(professor),
            (None, None) => self.label().into(),
            _ => String::new(),
        }
    }

    fn short_heading(&self, column: usize) -> Option<String> {
        short_name(&self.school, column.checked_sub(1)?)
    }

    fn width(&self, column: usize) -> usize {
        self.widths[column]
    }

    fn amount(&self, cell: Cell) -> Option<i64> {
        let (group, professor) = cell.position();
        Some(self.matrix.total(&self.school, group?, professor?).ok()? as i64)
    }

    fn totals(&self) -> Option<&Totals> {
        Some(&self.totals)
    }

    fn locate(&self, place: Place) -> Option<Cell> {
        match place {
            Place::Group(group) => Some(Cell::new(group + 1, 0)),
            Place::Professor(professor) => Some(Cell::new(0, professor + 1)),
            Place::Course { course, field: CourseField::Count } => {
                let course = self.school.courses.get(course).filter(|course| course.is_simple())?;
                Some(Cell::new(course.groups[0] + 1, course.professors[0] + 1))
            }
            _ => None,
        }
    }

    fn apply(&self, change: Change) -> Result<Content, String> {
        let mut school = self.school.clone();
        match change {
            Change::Remove(Axis::Rows, groups) => school.remove_groups(groups),
            Change::Remove(Axis::Columns, professors) => school.remove_professors(professors),
            Change::Write { rows, columns, cells } => {
                limits::timetable(rows, columns)?;
                let (groups, professors) = (school.groups.len(), school.professors.len());
                if rows > groups {
                    school.insert_groups(groups, rows - groups);
                }
                if columns > professors {
                    school.insert_professors(professors, columns - professors);
                }
                let mut counts = Vec::new();
                for (cell, text) in cells {
                    match cell.position() {
                        (Some(group), Some(professor)) => counts.push((group, professor, text)),
                        (Some(group), None) => school.groups[group].name = text,
                        (None, Some(professor)) => school.professors[professor].name = text,
                        (None, None) => {}
                    }
                }
                school.set_many_classes(&counts);
            }
        }
        Ok(Content::Timetable(Box::new(school)))
    }
}
