//! Rows of a school's workbook, wrapped in a flat spreadsheet that is always well formed.
#![no_main]

use std::collections::BTreeMap;

use slotwise_fuzz::{escaped, read_and_write};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut sheets: BTreeMap<&str, String> = BTreeMap::new();
    let lines = text.lines().chain(["School|Format|Slotwise school 1"]);
    for (sheet, cells) in lines.filter_map(|line| line.split_once('|')) {
        let cell = |text| {
            format!("<table:table-cell><text:p>{}</text:p></table:table-cell>", escaped(text))
        };
        let cells = String::from_iter(cells.split('|').map(cell));
        *sheets.entry(sheet).or_default() += &format!("<table:table-row>{cells}</table:table-row>");
    }
    let sheet = |(name, rows)| {
        format!("<table:table table:name=\"{}\">{rows}</table:table>", escaped(name))
    };
    let sheets = String::from_iter(sheets.into_iter().map(sheet));
    read_and_write(
        format!("<office:document>{sheets}</office:document>").as_bytes(),
        Default::default(),
    );
});
