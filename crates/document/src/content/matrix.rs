//! The quick view of a school: classes a week for each group and professor.

use std::rc::Rc;

use super::{Course, School, Week};
use crate::number;

impl Course {
    /// Whether it has exactly one group and one professor, and so a cell in the matrix.
    pub fn is_simple(&self) -> bool {
        self.groups.len() == 1 && self.professors.len() == 1
    }

    pub fn simple(group: usize, professor: usize, count: impl Into<String>) -> Self {
        let (groups, professors) = (vec![group], vec![professor]);
        Self { groups, professors, count: count.into(), ..Self::default() }
    }

    /// Whether it has no class, and nothing else that someone typed.
    fn says_nothing(&self) -> bool {
        let typed = [&self.subject, &self.week, &self.length, &self.per_day, &self.days_apart];
        self.classes_a_week() == Some(0) && typed.iter().all(|text| text.is_empty())
    }
}

/// Which courses are behind each cell of the matrix.
pub struct Matrix {
    /// For each group, its simple courses as (professor, course), in order.
    rows: Vec<Vec<(usize, usize)>>,
}

impl Matrix {
    pub fn of(school: &School) -> Self {
        let mut rows = vec![Vec::new(); school.groups.len()];
        for (index, course) in school.courses.iter().enumerate() {
            if let ([group], [professor]) = (&course.groups[..], &course.professors[..]) {
                let row: &mut Vec<(usize, usize)> = &mut rows[*group];
                let at = row.partition_point(|entry| entry.0 <= *professor);
                row.insert(at, (*professor, index));
            }
        }
        Self { rows }
    }

    pub fn courses(&self, group: usize, professor: usize) -> Vec<usize> {
        let row = &self.rows[group];
        let from = row.partition_point(|entry| entry.0 < professor);
        row[from..].iter().take_while(|entry| entry.0 == professor).map(|entry| entry.1).collect()
    }

    /// The total of a cell, or the text that keeps it from having one.
    pub fn total<'a>(
        &self,
        school: &'a School,
        group: usize,
        professor: usize,
    ) -> Result<usize, &'a str> {
        self.courses(group, professor).into_iter().try_fold(0, |total: usize, index| {
            let course = &school.courses[index];
            number::count(&course.count)
                .map(|count| total.saturating_add(count))
                .or(Err(&*course.count))
        })
    }
}

impl School {
    /// Whether contest text can say all of it but the names.
    pub fn is_contest_table(&self) -> bool {
        let (week, usual) = (&self.week, Week::default());
        let is_plain = |course: &Rc<Course>| {
            let limits = [&course.length, &course.per_day, &course.days_apart];
            course.is_simple()
                && !course.is_fortnightly()
                && limits.iter().all(|text| text.is_empty())
        };
        let mut members = self.groups.iter().chain(&self.professors);
        self.courses.iter().all(is_plain)
            && !self.spread_evenly
            && self.rules.is_empty()
            && members.all(|member| member.unavailable.is_empty() && member.parts.is_empty())
            && (week.days.len(), week.periods.len(), &week.breaks, &week.day_cost)
                == (usual.days.len(), usual.periods.len(), &usual.breaks, &usual.day_cost)
    }

    /// Whether the matrix shows its lessons better than a list would.
    pub fn fits_matrix(&self) -> bool {
        /// With more, the matrix of a school with subjects is mostly empty, and wider than a screen.
        const MOST_TEACHERS: usize = 12;
        let has_subjects = self.courses.iter().any(|course| !course.subject.is_empty());
        (self.is_contest_table() || !self.groups.is_empty())
            && self.subjects.is_empty()
            && self.named_rooms.is_empty()
            && self.groups.iter().all(|group| group.parts.is_empty())
            && self.courses.iter().all(|course| course.is_simple() && course.week.is_empty())
            && (!has_subjects || self.professors.len() <= MOST_TEACHERS)
    }

    /// Types `text` into a cell of the matrix. Several courses are adjusted to that total.
    pub fn set_classes(&mut self, group: usize, professor: usize, text: &str) {
        self.set_many_classes(&[(group, professor, text.into())]);
    }

    /// [`Self::set_classes`] for many different cells, in one pass over the courses.
    pub fn set_many_classes(&mut self, cells: &[(usize, usize, String)]) {
        let matrix = Matrix::of(self);
        let mut emptied = vec![false; self.courses.len()];
        for (group, professor, text) in cells {
            let courses = matrix.courses(*group, *professor);
            if courses.is_empty() && number::count(text) != Ok(0) {
                self.courses.push(Rc::new(Course::simple(*group, *professor, text)));
            }
            self.share_out(&courses, text);
            for index in courses {
                emptied[index] = self.courses[index].says_nothing();
            }
        }
        let mut emptied = emptied.into_iter();
        self.courses.retain(|_| emptied.next() != Some(true));
    }

    /// Earlier courses keep their classes as far as the total goes; the last takes the rest.
    fn share_out(&mut self, courses: &[usize], text: &str) {
        let Some((&last, earlier)) = courses.split_last() else { return };
        let mut rest = text.to_owned();
        if let (Ok(mut left), false) = (number::count(text), earlier.is_empty()) {
            for &index in earlier {
                let had = number::count(&self.courses[index].count).ok();
                let count = had.unwrap_or(0).min(left);
                if had != Some(count) {
                    Rc::make_mut(&mut self.courses[index]).count = count.to_string();
                }
                left -= count;
            }
            rest = left.to_string();
        }
        Rc::make_mut(&mut self.courses[last]).count = rest;
    }
}
