//! Which problem a table holds.

use slotwise_document::compile;
use slotwise_document::mistake::Place;
use slotwise_document::words::{counted, quoted};
use slotwise_document::{Content, Kind};

use super::frame::{kind_in_corner, kinds_in_corner};
use super::{bare, list, matrix, sign_ups};
use crate::cells::Grid;
use crate::contest::recognise as contest_text;
use crate::reading::{Found, Options, Role, Stop};

/// Reads the table in `grid`, which came from `container`: "CSV", or "the sheet ...".
pub fn read(grid: &Grid, container: &str, options: &Options) -> Result<Found, Stop> {
    if grid.height() == 0 {
        return Err(Stop::refusal("The input has only empty cells."));
    }
    let mut found = interpret(grid, options)?;
    found.source += &format!(" from {container}");
    found.note_hidden(grid);
    Ok(found)
}

fn interpret(grid: &Grid, options: &Options) -> Result<Found, Stop> {
    if let Some(found) = bare::read(grid, options)? {
        return Ok(found);
    }
    if let Some(table) = list::find(grid, options)? {
        return list::read(table, options);
    }
    let roles = sign_ups::find_roles(grid);
    let kind = match (options.kind, &roles) {
        (_, Some(roles)) if roles.is_plain => Kind::Dance,
        (Some(Kind::Dance), None) => kind_in_corner(grid).unwrap_or(Kind::Dance),
        (Some(kind), _) => match kinds_in_corner(grid)[..] {
            [other] if other != kind && kind != Kind::Dance => {
                contest_text::ask_kind(&[kind, other], options)?
            }
            _ => kind,
        },
        (None, _) => {
            kind_in_corner(grid).map_or_else(|| contest_text::ask_kind(&Kind::ALL, options), Ok)?
        }
    };
    match kind {
        Kind::Timetable => matrix::timetable(grid, options),
        Kind::Dance => sign_ups::read(grid, options),
        Kind::Seating => matrix::seating(grid, options),
        Kind::Socks => matrix::socks(grid, options),
    }
}

/// Reads the sheet that holds the problem, and asks if several might.
pub fn read_workbook(sheets: &[(String, Grid)], options: &Options) -> Result<Found, Stop> {
    let read_sheet =
        |at: usize| read(&sheets[at].1, &format!("the sheet {}", quoted(&sheets[at].0)), options);
    let promise: Vec<Promise> = match sheets.len() {
        0 => return Err(Stop::refusal("The workbook has only empty sheets.")),
        1 => return read_sheet(0),
        count => {
            if let Some(found) = list::read_together(sheets, options)? {
                return Ok(found);
            }
            (0..count).map(|at| promise(&read_sheet(at), options)).collect()
        }
    };
    let is_chosen = |at: &usize| options.has_chosen(&list::sheet_choice(*at));
    let best = promise.iter().max();
    let candidates: Vec<usize> =
        (0..sheets.len()).filter(|&at| Some(&promise[at]) == best).collect();
    let chosen = match candidates[..] {
        _ if let Some(chosen) = (0..sheets.len()).find(is_chosen) => chosen,
        [only] => only,
        _ => {
            let ids: Vec<String> = candidates.iter().map(|&at| list::sheet_choice(at)).collect();
            let labels = candidates.iter().map(|&at| sheets[at].0.as_str());
            let choices: Vec<_> = ids.iter().map(String::as_str).zip(labels).collect();
            candidates[options.ask("Which sheet holds the problem?".into(), &choices)?]
        }
    };
    let mut found = read_sheet(chosen)?;
    found.skipped.push(counted(sheets.len() - 1, "other sheet"));
    Ok(found)
}

/// How much a sheet looks like what was asked for, from the least to the most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Promise {
    NoTable,
    MostlyWrong,
    /// A sound table, but not of what is wanted.
    SomethingElse,
    Likely,
}

/// A typing slip, which is a mistake with a line, must not put a sheet out of the race.
fn promise(reading: &Result<Found, Stop>, options: &Options) -> Promise {
    let content = match reading {
        Ok(found) => &found.document.content,
        Err(Stop::Unclear(mistake, _)) if mistake.place == Place::Anywhere => {
            return Promise::MostlyWrong;
        }
        Err(Stop::Mistake(mistake)) if mistake.place == Place::Anywhere => {
            return Promise::NoTable;
        }
        Err(_) => return Promise::Likely,
    };
    let cells = match content {
        Content::Timetable(school) => school.courses.len(),
        Content::Dance(sheet) | Content::Socks(sheet) => sheet.rows.len() * sheet.columns.len(),
        Content::Seating(parties) => {
            parties.iter().map(|p| p.sheet.rows.len() * p.sheet.columns.len()).sum()
        }
    };
    // A list of teachers with their subjects stands beside the lessons, and counts none.
    let is_lookup = reading.as_ref().is_ok_and(|found| {
        let has = |wanted: &[Role]| {
            found.review.columns.iter().any(|column| wanted.contains(&column.role))
        };
        let counts_lessons = has(&[Role::Group]) && has(&[Role::Periods, Role::Lessons]);
        !found.review.columns.is_empty() && !counts_lessons
    });
    // A seating that has no birthday child yet is none the worse for it.
    let wrong = compile::mistakes(content)
        .len()
        .saturating_sub(usize::from(content.kind() == Kind::Seating));
    if options.kind.is_some_and(|kind| kind != content.kind()) {
        Promise::SomethingElse
    } else if 2 * wrong >= cells {
        Promise::MostlyWrong
    } else if is_lookup {
        Promise::SomethingElse
    } else {
        Promise::Likely
    }
}
