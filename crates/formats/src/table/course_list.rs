//! A timetable as a list with a row per course.

use std::collections::HashMap;
use std::rc::Rc;

use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::{counted, quoted};
use slotwise_document::{Content, Course, Member, School};
use unicode_normalization::UnicodeNormalization;

use super::block::{Block, TOP};
use super::frame::rooms_above;
use super::headings::{
    COUNT, DAYS_APART, GROUP, Heading, LENGTH, PER_DAY, PROFESSOR, RULE, SUBJECT, is_total,
};
use crate::cells::{Grid, column_letters};
use crate::reading::{Found, Options, Stop};

/// The row of headings, and its columns of groups and of professors.
pub struct Header {
    row: usize,
    groups: usize,
    professors: usize,
}

pub fn find_header(grid: &Grid) -> Option<Header> {
    (0..grid.height().min(TOP)).find_map(|row| {
        let find = |heading: Heading| {
            let ranked = grid.row(row).filter_map(|(at, cell)| Some((heading.rank(cell)?, at)));
            ranked.min().map(|(_, column)| column)
        };
        // "Teachers: 7, Groups: 5" above a matrix is not a list's header.
        let is_words = grid.numbers_in(row) == 0;
        Some(Header { row, groups: find(GROUP)?, professors: find(PROFESSOR)? })
            .filter(|_| is_words)
    })
}

pub fn read(grid: &Grid, header: &Header, options: &Options) -> Result<Found, Stop> {
    let mut block = Block::new(grid, 0..grid.height(), header.row, true);
    block.take(header.groups);
    block.take(header.professors);
    let [subject, length, per_day, days_apart, rule] = [SUBJECT, LENGTH, PER_DAY, DAYS_APART, RULE]
        .map(|heading| {
            let column =
                block.columns.iter().copied().find(|&at| heading.matches(block.heading(at)));
            column.inspect(|&column| block.take(column))
        });
    let count = find_count(&mut block, options)?;
    let name = |row, column: Option<usize>| column.map(|at| grid.name(row, at)).unwrap_or_default();
    drop_total_rows(&mut block, [Some(header.groups), Some(header.professors), subject]);
    limits::at_most(block.rows.len(), slotwise_core::timetable::limits::CLASSES, "course")
        .map_err(Stop::refusal)?;

    let (mut groups, mut professors) = (Register::default(), Register::default());
    let mut courses = Vec::new();
    for &row in &block.rows {
        let course = Course {
            subject: name(row, subject),
            groups: groups.enter(&grid.name(row, header.groups)),
            professors: professors.enter(&grid.name(row, header.professors)),
            count: count.map_or("1".into(), |column| block.count_text(row, column)),
            length: name(row, length),
            per_day: name(row, per_day),
            days_apart: name(row, days_apart),
            wish: is_wish(&name(row, rule), grid.line(row))?,
            ..Course::default()
        };
        limits::timetable(groups.members.len(), professors.members.len()).map_err(Stop::refusal)?;
        courses.push(Rc::new(course));
    }
    block.remarks.extend(groups.remark.into_iter().chain(professors.remark));
    for (noun, lacking) in [
        ("group", courses.iter().filter(|course| course.groups.is_empty()).count()),
        ("professor", courses.iter().filter(|course| course.professors.is_empty()).count()),
    ] {
        if lacking > 0 {
            block.remarks.push(format!("No {noun} is named for {}.", counted(lacking, "course")));
        }
    }
    let (groups, professors, rooms) = (groups.members, professors.members, rooms_above(&block));
    let school = School { rooms, groups, professors, courses, ..School::default() };
    let mut found = Found::new(Content::Timetable(Box::new(school)), "a list of courses");
    found.lines = vec![block.lines()];
    block.account(&mut found);
    Ok(found)
}

/// The column of classes a week, among those left. All others are skipped.
fn find_count(block: &mut Block, options: &Options) -> Result<Option<usize>, Stop> {
    let columns = block.columns.iter().copied();
    let mut candidates: Vec<usize> =
        columns.clone().filter(|&at| COUNT.matches(block.heading(at))).collect();
    let is_labelled = candidates.len() == 1;
    // A list of placed classes has numbers too, but a row for each class.
    let is_placed = columns.clone().any(|at| block.heading(at).eq_ignore_ascii_case("day"));
    if candidates.is_empty() && !is_placed {
        let is_numbers =
            |&at: &usize| matches!(block.grid.census(&block.rows, at), (n, t) if n > t);
        candidates =
            columns.filter(|&at| !block.is_aside(at)).filter(is_numbers).take(TOP).collect();
    }
    let count = match candidates[..] {
        [] => None,
        [only] if is_labelled => Some(only),
        _ => {
            let mut choices: Vec<(String, String)> = (candidates.iter())
                .map(|&at| (format!("column-{}", column_letters(at)), quoted(block.heading(at))))
                .collect();
            choices.push(("no-count".into(), "None: each row is one class".into()));
            let choices: Vec<_> = choices.iter().map(|(id, label)| (&**id, &**label)).collect();
            let question = "Which column holds the classes a week?";
            candidates.get(options.ask(question.into(), &choices)?).copied()
        }
    };
    if count.is_none() {
        block.remarks.push("No column gives classes a week, so each row is one class.".into());
    }
    refuse_overhang(block, count)?;
    block.skip_columns(&|_, column| Some(column) != count);
    Ok(count)
}

/// A number beyond the headings, with text where the count should be, is a row that slipped.
fn refuse_overhang(block: &Block, count: Option<usize>) -> Result<(), Mistake> {
    let last_heading = block.header.and_then(|header| block.grid.row(header).last());
    let end = last_heading.map_or(usize::MAX, |(column, _)| column);
    let overhangs = |&&row: &&usize| block.grid.row(row).any(|(column, _)| column > end);
    let slipped = block.rows.iter().filter(overhangs).count();
    match block.rows.iter().find(overhangs) {
        Some(&row)
            if count.is_some()
                && 2 * slipped <= block.rows.len()
                && block.grid.separator == Some(',') =>
        {
            let message = "This row has more cells than there are headings. Put quotes around \
                           a name that has a comma.";
            Err(Mistake::new(Place::Line(block.grid.line(row)), message))
        }
        _ => Ok(()),
    }
}

/// A row of totals names nobody, or only says that it is one.
fn drop_total_rows(block: &mut Block, naming: [Option<usize>; 3]) {
    let (grid, all) = (block.grid, block.rows.len());
    block.rows.retain(|&row| {
        let cells = naming.iter().flatten().map(|&column| grid.cell(row, column));
        let names: Vec<&str> = cells.filter(|name| !name.is_empty()).collect();
        !matches!(names[..], [] | [_] if names.iter().all(|name| is_total(name)))
    });
    if block.rows.len() < all {
        block.skipped.push(format!("{} of totals", counted(all - block.rows.len(), "row")));
    }
}

fn is_wish(cell: &str, line: usize) -> Result<bool, Mistake> {
    match cell.to_lowercase().as_str() {
        "wish" | "yes" | "true" => Ok(true),
        "must" | "no" | "false" | "" => Ok(false),
        _ => Err(Mistake::new(
            Place::Line(line),
            format!("Write must or wish, not {}.", quoted(cell)),
        )),
    }
}

/// Groups or professors in the order they are first named.
#[derive(Default)]
struct Register {
    members: Vec<Member>,
    indices: HashMap<String, usize>,
    remark: Option<String>,
}

impl Register {
    /// The people in a cell such as `1A + 1B`. Case, spacing and the way that accents are
    /// encoded do not tell two apart.
    fn enter(&mut self, cell: &str) -> Vec<usize> {
        let mut people = Vec::new();
        let names = cell.split(" + ").map(str::trim).filter(|name| !name.is_empty());
        for name in names.take(slotwise_core::timetable::limits::GROUPS + 1) {
            let spelling = name.trim_end_matches('.').nfkc().collect::<String>().to_lowercase();
            let key = spelling.split_whitespace().collect::<Vec<_>>().join(" ");
            let index = *self.indices.entry(key).or_insert_with(|| {
                self.members.push(Member::named(name));
                self.members.len() - 1
            });
            let known = &self.members[index].name;
            if known != name && self.remark.is_none() {
                self.remark = Some(format!("{} is taken to be {}.", quoted(name), quoted(known)));
            }
            if !people.contains(&index) {
                people.push(index);
            }
        }
        people
    }
}
