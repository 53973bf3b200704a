//! A document's content as contest text.

use slotwise_document::number::{self, is_space};
use slotwise_document::{Content, Matrix, Roles, Row, School};

/// Cells that are not numbers yet are written as typed, so the text may not read back.
pub fn write(content: &Content) -> String {
    let mut text = String::new();
    match content {
        Content::Timetable(school) => write_timetable(school, &mut text),
        Content::Dance(sheet) => {
            let [ladies, gentlemen] = Roles::of(sheet).rows(sheet);
            let slots = sheet.columns.len().saturating_sub(1);
            text = format!("{} {} {slots}\n", ladies.len(), gentlemen.len());
            for &row in ladies.iter().chain(&gentlemen) {
                write_row(&sheet.rows[row].cells[1..], bid_word, &mut text);
            }
        }
        Content::Seating(parties) => {
            for party in parties {
                let seats = party.seats();
                let birthday =
                    party.birthday_in_text().map_or("?".into(), |child| child.to_string());
                text += &format!("{} {} {birthday}\n", party.sheet.columns.len(), seats.len());
                for seat in seats {
                    write_row(&seat.cells, seat_words(seat), &mut text);
                }
            }
            text += "-1\n";
        }
        Content::Socks(sheet) => {
            text = format!("{} {}\n", sheet.rows.len(), sheet.columns.len());
            sheet.rows.iter().for_each(|row| write_row(&row.cells, count_word, &mut text));
        }
    }
    text
}

/// How a cell is spelled in contest text.
pub(super) type Spelling = fn(&str) -> String;

fn write_row(cells: &[String], spelling: Spelling, text: &mut String) {
    for (index, cell) in cells.iter().enumerate() {
        if index > 0 {
            text.push(' ');
        }
        text.push_str(&spelling(cell));
    }
    text.push('\n');
}

fn write_timetable(school: &School, text: &mut String) {
    let (groups, professors) = (school.groups.len(), school.professors.len());
    *text = format!("{groups} {professors} {}\n", rooms_word(school));
    let matrix = Matrix::of(school);
    for group in 0..groups {
        let cells: Vec<String> = (0..professors)
            .map(|professor| matrix.total(school, group, professor))
            .map(|total| total.map_or_else(String::from, |total| total.to_string()))
            .collect();
        write_row(&cells, count_word, text);
    }
}

/// Unlimited rooms are written as the most that the matrix could ever fill.
pub(super) fn rooms_word(school: &School) -> String {
    if number::is_blank(&school.rooms) {
        return school.groups.len().min(school.professors.len()).max(1).to_string();
    }
    count_word(&school.rooms)
}

/// An unfinished cell stays one word, so that it cannot pass for two numbers.
fn as_typed(cell: &str) -> String {
    let word = cell.trim_matches(is_space).chars();
    word.map(|c| if is_space(c) || c == '|' { '_' } else { c }).collect()
}

pub(super) fn count_word(cell: &str) -> String {
    number::count(cell).map_or_else(|_| as_typed(cell), |count| count.to_string())
}

pub(super) fn liking_word(cell: &str) -> String {
    match number::whole(cell) {
        Ok(liking) => liking.to_string(),
        Err(number::Fault::Empty) => "?".into(),
        Err(_) => as_typed(cell),
    }
}

/// A blank seat between others keeps its number, and nobody sits on it.
fn seat_words(seat: &Row) -> Spelling {
    if seat.is_blank() { |_| "-1".into() } else { liking_word }
}

pub(super) fn bid_word(cell: &str) -> String {
    match number::bid(cell).map(|bid| bid.map(|amount| amount.hundredths as u64)) {
        Ok(Some(bid)) if bid % 100 == 0 => (bid / 100).to_string(),
        Ok(Some(bid)) => number::format_amount(bid, true),
        Ok(None) => "-".into(),
        Err(_) => as_typed(cell),
    }
}
