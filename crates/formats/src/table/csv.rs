//! CSV that opens in Excel with its accents intact and no name run as a formula.

use slotwise_document::number::format_amount;

use super::listing::{Cell, Listing};
use crate::cells::formula;

pub fn write(listing: &Listing) -> Vec<u8> {
    let mut bytes = Vec::from("\u{feff}");
    for row in listing {
        for (index, cell) in row.iter().enumerate() {
            if index > 0 {
                bytes.push(b',');
            }
            bytes.extend(field(cell).bytes());
        }
        bytes.extend(b"\r\n");
    }
    bytes
}

fn field(cell: &Cell) -> String {
    match cell {
        Cell::Number(value) => value.to_string(),
        Cell::Cents(value) => format_amount(*value, true),
        // Other separators are quoted too: where Excel expects those, it would split at them.
        Cell::Text(text) if text.contains([',', ';', '\t', '|', '"', '\r', '\n']) => {
            format!("\"{}\"", formula::disarm(text).replace('"', "\"\""))
        }
        Cell::Text(text) => formula::disarm(text),
    }
}
