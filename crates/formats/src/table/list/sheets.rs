//! One school that is spread over several sheets: a sheet for each year, group or teacher.

use std::collections::HashMap;
use std::rc::Rc;

use slotwise_document::mistake::Mistake;
use slotwise_document::words::{counted, listed, quoted};
use slotwise_document::{Content, Course, Kind, School};

use super::find::find;
use super::read::read;
use super::roles::cast;
use super::table::{Column, Row, Table, check_size};
use super::topic::Topic;
use crate::cells::Grid;
use crate::reading::{Found, Options, Role, Stop};
use crate::table::frame::kind_in_corner;
use crate::table::matrix;

/// Two teachers may share a few courses, so sheets may repeat one row in so many unasked.
const ROWS_A_REPEAT: usize = 5;

/// The id of the choice to read all sheets together.
const ALL_SHEETS: &str = "all-sheets";

/// The id of the choice to read one sheet alone.
pub fn sheet_choice(index: usize) -> String {
    format!("sheet-{}", index + 1)
}

/// What the columns of different sheets are matched by.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Meaning {
    Known(Topic),
    /// In lower case.
    Heading(String),
}

struct Sheet<'a> {
    number: usize,
    name: &'a str,
    grid: &'a Grid,
    table: Table,
    /// Whether it has groups, teachers, subjects and counts.
    parts: [bool; 4],
}

/// `None` unless several sheets are lists of the same sort, and are to be read together.
pub fn read_together(sheets: &[(String, Grid)], options: &Options) -> Result<Option<Found>, Stop> {
    if (0..sheets.len()).any(|index| options.has_chosen(&sheet_choice(index))) {
        return Ok(None);
    }
    let unordered = Options { columns: Vec::new(), ..options.clone() };
    let sheet = |number: usize| {
        let (name, grid) = &sheets[number];
        let table = find(grid, &unordered).ok()?.or_else(|| of_matrix(grid, &unordered))?;
        let roles = cast(&table, &unordered).roles;
        let has = |wanted: &[Role]| wanted.iter().any(|role| roles.contains(role));
        let parts = [
            has(&[Role::Group]),
            has(&[Role::Teacher, Role::NamePart]),
            has(&[Role::Subject]),
            has(&[Role::Periods, Role::Lessons]),
        ];
        Some(Sheet { number, name, grid, table, parts })
    };

    let mut lists = Vec::from_iter((0..sheets.len()).filter_map(sheet));
    let fullest = lists
        .iter()
        .map(|sheet| sheet.parts)
        .max_by_key(|parts| (parts.iter().filter(|&&has| has).count(), parts[3]));
    lists.retain(|sheet| Some(sheet.parts) == fullest);
    if lists.len() < 2 {
        return Ok(None);
    }
    let mut table = joined(&lists)?;
    let alone = lists.iter().map(|sheet| (sheet_choice(sheet.number), sheet.name.to_owned()));
    let choices = Vec::from_iter(
        [(ALL_SHEETS.into(), "All of them together".into())].into_iter().chain(alone),
    );
    if repeat_each_other(&table, options) {
        let choices = Vec::from_iter(choices.iter().map(|(id, label)| (&**id, &**label)));
        options.ask(
            "Several sheets have the same courses. Which one holds the school?".into(),
            &choices,
        )?;
    }
    let others = sheets.len() - lists.len();
    table.skipped.extend((others > 0).then(|| counted(others, "other sheet")));
    let mut found = read(table, options)?;
    lists.iter().for_each(|sheet| found.note_hidden(sheet.grid));
    found.source += &format!(
        " from the sheets {}",
        listed(&Vec::from_iter(lists.iter().map(|sheet| quoted(sheet.name))))
    );
    found.review.is_due = true;
    Ok(Some(found))
}

/// A matrix as a list, if nothing is wrong with it.
fn of_matrix(grid: &Grid, options: &Options) -> Option<Table> {
    let is_labelled = kind_in_corner(grid) == Some(Kind::Timetable);
    let found = (is_labelled && options.kind == Some(Kind::Timetable) && !options.swap)
        .then(|| matrix::timetable(grid, options).ok())??;
    let Content::Timetable(school) = &found.document.content else { return None };
    let School { courses, rooms, .. } = &**school;
    let row = |(course, &line): (&Rc<Course>, &usize)| {
        let cells = vec![
            school.group_names(&course.groups),
            school.professor_names(&course.professors),
            course.count.clone(),
        ];
        Row { line, cells, errors: Vec::new() }
    };
    Some(Table {
        columns: ["Group", "Teacher", "Lessons"].map(Column::made_up).into(),
        rows: courses.iter().zip(found.lines.first()?).map(row).collect(),
        rooms: rooms.clone(),
        source: "a table",
        skipped: found.skipped.clone(),
        ..Table::default()
    })
}

/// One list of all, with columns matched by what their headings mean, and the sheets' names first.
fn joined(sheets: &[Sheet]) -> Result<Table, Mistake> {
    let first = &sheets[0].table;
    let mut all = Table {
        columns: vec![Column::added("Sheet")],
        rooms: first.rooms.clone(),
        source: first.source,
        ..Table::default()
    };
    let mut places: HashMap<(Meaning, usize), usize> = HashMap::new();
    for Sheet { name, table, .. } in sheets {
        let mut seen: HashMap<Meaning, usize> = HashMap::new();
        let place = |column: &Column| {
            let topic = Topic::of(&column.heading, None).filter(|topic| topic.is_sure);
            let meaning = topic
                .map_or_else(|| Meaning::Heading(column.heading.to_lowercase()), Meaning::Known);
            let ordinal = seen.entry(meaning.clone()).and_modify(|count| *count += 1).or_insert(0);
            *places.entry((meaning, *ordinal)).or_insert_with(|| {
                all.columns.push(column.clone());
                all.columns.len() - 1
            })
        };
        let own = Vec::from_iter(table.columns.iter().map(place));
        check_size(all.rows.len() + table.rows.len(), all.columns.len())?;
        for row in &table.rows {
            let mut cells = vec![String::new(); all.columns.len()];
            cells[0] = all.copies.copy(name)?;
            own.iter().zip(&row.cells).for_each(|(&at, cell)| cells[at].clone_from(cell));
            let errors = row.errors.iter().cloned().map(|(column, mut mistake)| {
                mistake.message = format!("In the sheet {}: {}", quoted(name), mistake.message);
                (own[column], mistake)
            });
            all.rows.push(Row { line: row.line, cells, errors: errors.collect() });
        }
        all.skipped
            .extend(table.skipped.iter().map(|skipped| format!("{skipped} in {}", quoted(name))));
        all.remarks.extend(
            table
                .remarks
                .iter()
                .filter(|remark| !all.remarks.contains(remark))
                .cloned()
                .collect::<Vec<_>>(),
        );
    }
    all.rows.iter_mut().for_each(|row| row.cells.resize(all.columns.len(), String::new()));
    Ok(all)
}

/// Whether a group has one course in two sheets, as it has in two terms or two drafts.
fn repeat_each_other(table: &Table, options: &Options) -> bool {
    let roles = cast(table, options).roles;
    let what = if roles.contains(&Role::Subject) { Role::Subject } else { Role::Teacher };
    let columns = Vec::from_iter(
        (0..roles.len()).filter(|&at| [Role::Group, Role::Subgroup, what].contains(&roles[at])),
    );
    let mut sheets: HashMap<Vec<&str>, &str> = HashMap::new();
    let repeated = table.rows.iter().filter(|row| {
        let course = Vec::from_iter(columns.iter().map(|&at| &*row.cells[at]));
        let is_named =
            columns.iter().all(|&at| roles[at] == Role::Subgroup || !row.cells[at].is_empty());
        is_named && *sheets.entry(course).or_insert(&row.cells[0]) != row.cells[0]
    });
    ROWS_A_REPEAT * repeated.count() > table.rows.len()
}
