//! What a list leaves open, beside the roles of its columns.

use std::collections::BTreeSet;

use slotwise_document::words::{counted, quoted};
use slotwise_document::{School, number};

use super::names::{is_everyone, is_nobody};
use super::table::Table;
use crate::reading::{Options, Role, Setting};
use crate::roster::{USUAL_DAYS, assume_week};

/// No lesson has as many periods, and none as few minutes.
const FEWEST_MINUTES: usize = 30;
/// More than a year has. They are offered one by one.
const MOST_TERMS: usize = 60;

/// A list gives no week, and has the contest's unless a school's is chosen.
pub fn choose_week(school: &mut School, options: &Options) -> Setting {
    let choices = [
        ("contest-week", "Monday to Saturday, 7 periods"),
        ("school-week", "Monday to Friday, subjects spread out"),
    ];
    let setting = options.setting("Week", choices, 0);
    if setting.chosen == 1 {
        assume_week(school, USUAL_DAYS, 0);
        school.spread_evenly = true;
    }
    Setting { is_guess: false, ..setting }
}

/// Whether the groups of one row meet together, which is the first choice, or apart.
pub fn several_groups(seem_apart: bool, options: &Options) -> Setting {
    let choices =
        [("groups-together", "Meet together"), ("groups-apart", "Each have these lessons")];
    Setting {
        is_guess: seem_apart,
        ..options.setting("Several groups in a row", choices, seem_apart.into())
    }
}

/// Drops the rows of other terms. A row that names none is in all.
pub fn keep_one_term(table: &mut Table, roles: &[Role], options: &Options) -> Option<Setting> {
    let column = roles.iter().position(|&role| role == Role::Term)?;
    let is_all_year =
        |cell: &str| is_nobody(cell) || is_everyone(cell) || cell.contains(['+', ',', '&']);
    let terms = BTreeSet::from_iter(table.cells(column).filter(|cell| !is_all_year(cell)));
    let choices = terms
        .into_iter()
        .take(MOST_TERMS)
        .enumerate()
        .map(|(at, term)| (format!("term-{}", at + 1), term.to_owned()));
    let setting =
        options.setting("Term", choices.chain([("all-terms".into(), "All in one week".into())]), 0);
    if setting.chosen + 1 < setting.choices.len() {
        let (term, all) = (&setting.choices[setting.chosen].label, table.rows.len());
        table.rows.retain(|row| row.cells[column] == *term || is_all_year(&row.cells[column]));
        table.remarks.push(format!(
            "This is the term {}, which leaves out {}.",
            quoted(term),
            counted(all - table.rows.len(), "row")
        ));
    }
    Some(setting)
}

/// Makes periods of lengths that are in minutes. The shortest is one period.
pub fn convert_minutes(table: &mut Table, roles: &[Role]) {
    let Some(column) = roles.iter().position(|&role| role == Role::Length) else { return };
    let minutes = |cell: &str| {
        number::count(cell.trim_end_matches(|c: char| !c.is_ascii_digit()))
            .ok()
            .filter(|&minutes| minutes > 0)
    };
    let Some(period) =
        table.cells(column).filter_map(minutes).min().filter(|&least| least >= FEWEST_MINUTES)
    else {
        return;
    };
    for row in &mut table.rows {
        if let Some(own) = minutes(&row.cells[column]) {
            row.cells[column] = ((own + period / 2) / period).to_string();
        }
    }
    table.remarks.push(format!("Lengths are taken for minutes, of which {period} are a period."));
}
