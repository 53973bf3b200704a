//! Rows of an aSc file, wrapped in XML that is always well formed.
#![no_main]

use slotwise_fuzz::{escaped, read_and_write};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let row = |line: &str| {
        let (table, attributes) = line.split_once(' ')?;
        let attributes = attributes.split(' ').filter_map(|attribute| attribute.split_once('='));
        let attributes = attributes.map(|(name, value)| format!(" {name}=\"{}\"", escaped(value)));
        Some(format!("<{table}><row{}/></{table}>", String::from_iter(attributes)))
    };
    let rows = String::from_iter(text.lines().filter_map(row));
    read_and_write(format!("<timetable>{rows}</timetable>").as_bytes(), Default::default());
});
