//! Anything that can be pasted or opened.
#![no_main]

use slotwise_document::Kind;
use slotwise_formats::read::Options;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the settings, so that any real file serves as a seed.
    let (kind, swap) = (Kind::ALL.get(bytes.len() % 5).copied(), bytes.len().is_multiple_of(7));
    slotwise_fuzz::read_and_write(bytes, Options { kind, swap, ..Options::default() });
});
