//! The steps from a list's cells to a school, and the review of what each has decided.

use slotwise_document::mistake::Mistake;
use slotwise_document::number::format_halves;
use slotwise_document::words::{listed, quoted};
use slotwise_document::{Content, Loads, School};

use super::table::Table;
use super::{blanks, build, roles, settings};
use crate::reading::{ColumnReview, Found, Options, Review, Role, Stop};

/// How many rows a review shows.
const FIRST_ROWS: usize = 6;

pub fn read(mut table: Table, options: &Options) -> Result<Found, Stop> {
    let roles::Casting { roles, guessed, are_groups_apart, doubt } = roles::cast(&table, options);
    let mut review =
        Review { columns: review_columns(&table, &roles, &guessed), ..Review::default() };
    let guesses = Vec::from_iter(
        guessed.iter().map(|&at| format!("{} ({})", table.describe(at), roles[at].word())),
    );
    if !guesses.is_empty() {
        table.remarks.push(format!("Guessed what these hold: {}.", listed(&guesses)));
    }
    let is_skipped = |&at: &usize| roles[at] == Role::Skip && !table.columns[at].is_added;
    let skipped = (0..roles.len()).filter(is_skipped).map(|at| match &*table.columns[at].heading {
        "" => table.describe(at),
        heading => format!("the column {}", quoted(heading)),
    });
    table.skipped.extend(Vec::from_iter(skipped));
    let is_in_doubt = doubt.is_some() || !guessed.is_empty() || !options.columns.is_empty();
    let built = doubt.map_or(Ok(()), Err).and_then(|()| {
        blanks::drop_totals(&mut table, &roles);
        refuse_errors(&table, &roles)?;
        review.settings.extend(blanks::fill(&mut table, &roles, options)?);
        review.settings.extend(settings::keep_one_term(&mut table, &roles, options));
        settings::convert_minutes(&mut table, &roles);
        let setting = settings::several_groups(are_groups_apart, options);
        let are_apart = setting.chosen == 1;
        let (school, lines) = build::school(&mut table, &roles, are_apart)?;
        let matters = are_apart || school.courses.iter().any(|course| course.groups.len() > 1);
        review.settings.extend(matters.then_some(setting));
        Ok((school, lines))
    });
    let (mut school, lines) = match built {
        Ok(built) => built,
        Err(mistake) if is_in_doubt => return Err(Stop::Unclear(mistake, Box::new(review))),
        Err(mistake) => return Err(mistake.into()),
    };
    review.settings.push(settings::choose_week(&mut school, options));
    table.remarks.extend(overload(&school));
    let mut found = Found::new(Content::Timetable(Box::new(school)), table.source);
    (found.skipped, found.remarks, found.lines) = (table.skipped, table.remarks, vec![lines]);
    found.review = review;
    Ok(found)
}

fn review_columns(table: &Table, roles: &[Role], guessed: &[usize]) -> Vec<ColumnReview> {
    let review = |at: usize| ColumnReview {
        heading: table.columns[at].heading.clone(),
        role: roles[at],
        is_guess: guessed.contains(&at),
        first_cells: table.cells(at).take(FIRST_ROWS).map(String::from).collect(),
    };
    (0..roles.len()).map(review).collect()
}

fn refuse_errors(table: &Table, roles: &[Role]) -> Result<(), Mistake> {
    let mut errors = table.rows.iter().flat_map(|row| &row.errors);
    errors
        .find(|(column, _)| roles[*column] != Role::Skip)
        .map_or(Ok(()), |(_, mistake)| Err(mistake.clone()))
}

/// More periods than the week has are more often a misread column than a fact.
fn overload(school: &School) -> Option<String> {
    let (Loads { teachers, groups, .. }, week) = (Loads::of(school), &school.week);
    let loads = school.professors.iter().zip(teachers).chain(school.groups.iter().zip(groups));
    let (busiest, halves) = loads.max_by_key(|(_, halves)| *halves)?;
    (halves > 2 * week.days.len() * week.periods.len()).then(|| {
        format!(
            "{} comes to {} periods a week. A list gives no week, so it has {} days of {}: check the columns, or lengthen the week.",
            quoted(&busiest.name), format_halves(halves), week.days.len(), week.periods.len(),
        )
    })
}
