//! The content of an OpenDocument spreadsheet.
#![no_main]

use slotwise_document::Kind;
use slotwise_formats::read::{Options, read};

libfuzzer_sys::fuzz_target!(|content: &[u8]| {
    let options = Options { kind: Some(Kind::Socks), ..Options::default() };
    let _ = read(&slotwise_fuzz::as_ods(content), &options);
});
