//! Edited contest text laid over the content it was written from.

use std::rc::Rc;

use slotwise_document::alignment::Alignment;
use slotwise_document::mistake::Mistake;
use slotwise_document::{Content, Kind, Matrix, Party, Roles, Row, School, Series, Sheet};

use super::numbers::Numbers;
use super::table::Table;
use super::write::{Spelling, bid_word, count_word, liking_word, rooms_word, write};

/// Reads `text`, and keeps from `old` all that contest text cannot say.
pub fn reread(old: &Content, text: &str) -> Result<Content, Mistake> {
    if text == write(old) {
        return Ok(old.clone());
    }
    let numbers = Numbers::read(old.kind(), text)?;
    if let (Content::Timetable(old), Numbers::Timetable { rooms, counts }) = (old, &numbers) {
        return Ok(Content::Timetable(Box::new(merge_school(old, *rooms, counts))));
    }
    let mut new = numbers.content();
    match (old, &mut new) {
        (Content::Dance(old), Content::Dance(new)) => merge_dance(old, new),
        (Content::Seating(old), Content::Seating(new)) => merge_parties(old, new),
        (Content::Socks(old), Content::Socks(new)) => {
            merge_sheet(Kind::Socks, old, new, [Series::Pack, Series::Model], count_word);
        }
        _ => {}
    }
    Ok(new)
}

fn merge_school(old: &School, rooms: usize, counts: &Table) -> School {
    let matrix = Matrix::of(old);
    let [rows, columns] = Alignment::of_tables(
        [old.groups.len(), old.professors.len()],
        [counts.rows, counts.columns],
        &|was, now| matrix.total(old, was[0], was[1]) == Ok(counts.row(now[0])[now[1]] as usize),
    );
    let mut school = old.clone();
    school.remove_groups(rows.at..rows.at + rows.old.saturating_sub(rows.new));
    school.insert_groups(rows.at, rows.new.saturating_sub(rows.old));
    school.remove_professors(columns.at..columns.at + columns.old.saturating_sub(columns.new));
    school.insert_professors(columns.at, columns.new.saturating_sub(columns.old));

    let matrix = Matrix::of(&school);
    let mut changes = Vec::new();
    for (at, &count) in counts.values.iter().enumerate() {
        let (group, professor) = (at / counts.columns, at % counts.columns);
        if matrix.total(&school, group, professor) != Ok(count as usize) {
            changes.push((group, professor, count.to_string()));
        }
    }
    school.set_many_classes(&changes);
    if rooms.to_string() != rooms_word(old) {
        school.rooms = rooms.to_string();
    }
    school
}

fn merge_parties(old: &[Party], new: &mut [Party]) {
    let text = |party: &Party| write(&Content::Seating(vec![party.clone()]));
    let cases = Alignment::find(old.len(), new.len(), &|a, b| text(&old[a]) == text(&new[b]));
    for (index, party) in new.iter_mut().enumerate() {
        if let Some(source) = cases.source(index) {
            let series = [Series::Seat, Series::Child];
            let old = &old[source];
            merge_sheet(Kind::Seating, &old.sheet, &mut party.sheet, series, liking_word);
            party.unlucky_limit.clone_from(&old.unlucky_limit);
            party.no_birthday = old.no_birthday && old.birthday_in_text() == party.birthday;
        }
    }
}

fn align_sheets(old: &Sheet, new: &Sheet, spelling: Spelling) -> [Alignment; 2] {
    let size = |sheet: &Sheet| [sheet.rows.len(), sheet.columns.len()];
    Alignment::of_tables(size(old), size(new), &|was, now| {
        spelling(&old.rows[was[0]].cells[was[1]]) == new.rows[now[0]].cells[now[1]]
    })
}

fn merge_sheet(
    kind: Kind,
    old: &Sheet,
    new: &mut Sheet,
    [down, across]: [Series; 2],
    spelling: Spelling,
) {
    let [rows, columns] = align_sheets(old, new, spelling);
    keep_column_names(&old.columns, &mut new.columns, columns, across);
    new.overrides.clone_from(&old.overrides);
    new.follow(kind, &|row| rows.target(row), columns);
    for (index, row) in new.rows.iter_mut().enumerate() {
        if let Some(source) = rows.source(index) {
            keep_row(&old.rows[source], row, &down.name(source), columns, spelling);
        }
    }
}

/// Default names are not kept, so that they go on matching the contest's numbers.
fn keep_column_names(old: &[String], new: &mut [String], columns: Alignment, series: Series) {
    for (index, name) in new.iter_mut().enumerate() {
        if let Some(source) = columns.source(index).filter(|&was| old[was] != series.name(was)) {
            name.clone_from(&old[source]);
        }
    }
}

/// Keeps the row's own name, and the spelling of each cell whose value is the same.
fn keep_row(
    old: &Rc<Row>,
    new: &mut Rc<Row>,
    default: &str,
    columns: Alignment,
    spelling: Spelling,
) {
    let row = Rc::make_mut(new);
    if old.name != default {
        row.name.clone_from(&old.name);
    }
    for (index, cell) in row.cells.iter_mut().enumerate() {
        if let Some(was) = columns.source(index).map(|source| &old.cells[source])
            && was != cell
            && spelling(was) == spelling(cell)
        {
            cell.clone_from(was);
        }
    }
    if new == old {
        *new = Rc::clone(old);
    }
}

fn merge_dance(old: &Sheet, new: &mut Sheet) {
    let Some((role_heading, old_slots)) = old.columns.split_first() else { return };
    let roles = Roles::of(old);
    let (was, now) = (roles.rows(old), Roles::of(new).rows(new));
    let align = |side: usize| {
        let sizes = ([was[side].len(), old_slots.len()], [now[side].len(), new.columns.len() - 1]);
        Alignment::of_tables(sizes.0, sizes.1, &|a, b| {
            bid_word(&old.rows[was[side][a[0]]].cells[a[1] + 1])
                == bid_word(&new.rows[now[side][b[0]]].cells[b[1] + 1])
        })
    };
    let [[ladies, slots], [gentlemen, _]] = [align(0), align(1)];
    new.columns[0].clone_from(role_heading);
    keep_column_names(old_slots, &mut new.columns[1..], slots, Series::Slot);
    let columns = Alignment { at: slots.at + 1, old: slots.old + 1, new: slots.new + 1 };

    // Each old row's place in the sheet is taken by what became of it and what was added after.
    let mut places: Vec<Vec<(Option<usize>, Rc<Row>)>> = vec![Vec::new(); old.rows.len() + 1];
    for (side, people) in [ladies, gentlemen].into_iter().enumerate() {
        let mut place = was[side].first().copied().unwrap_or(side * old.rows.len());
        for (index, &row) in now[side].iter().enumerate() {
            let mut row = Rc::clone(&new.rows[row]);
            Rc::make_mut(&mut row).cells[0].clone_from(&roles.0[side]);
            if let Some(source) = people.source(index) {
                place = was[side][source];
                let default =
                    [Series::Lady, Series::Gentleman][side].name(source + side * ladies.old);
                Rc::make_mut(&mut row).cells[0].clone_from(&old.rows[place].cells[0]);
                keep_row(&old.rows[place], &mut row, &default, columns, bid_word);
            }
            places[place].push((people.source(index).map(|_| place), row));
        }
    }
    let mut targets = vec![None; old.rows.len()];
    new.rows.clear();
    for (source, row) in places.into_iter().flatten() {
        if let Some(source) = source {
            targets[source] = Some(new.rows.len());
        }
        new.rows.push(row);
    }
    (new.overrides, new.capacities) = (old.overrides.clone(), old.capacities.clone());
    new.follow(Kind::Dance, &|row| targets[row], columns);
}
