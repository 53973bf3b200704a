//! An XHSTT instance with some of its names, numbers and references replaced.
#![no_main]

use slotwise_fuzz::read_and_write;

const INSTANCE: &str = include_str!("../../crates/formats/tests/fixtures/village.xhstt.xml");

libfuzzer_sys::fuzz_target!(|edits: &[u8]| {
    let is_border = |c: char| !c.is_alphanumeric() && c != '-';
    let original = Vec::from_iter(INSTANCE.split_inclusive(is_border));
    let is_value = |&at: &usize| {
        original[at].len() > 1
            && (original[at - 1].ends_with('"') && original[at].ends_with('"')
                || original[at - 1].ends_with('>') && original[at].ends_with('<'))
    };
    let values = Vec::from_iter((8..original.len()).filter(is_value));
    let mut pieces = Vec::from_iter(original.iter().map(|piece| piece.to_string()));
    for &[at, with] in edits.as_chunks().0 {
        let at = values[usize::from(at) % values.len()];
        let value = match values.get(usize::from(with)) {
            Some(&other) => original[other].trim_end_matches(is_border).to_owned(),
            None => u64::from(u8::MAX - with).pow(u32::from(with) % 4).to_string(),
        };
        pieces[at] = value + &original[at][original[at].len() - 1..];
    }
    read_and_write(pieces.concat().as_bytes(), Default::default());
});
