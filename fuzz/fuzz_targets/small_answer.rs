//! A small problem with overrides, and someone's answer to it.

#![no_main]

use slotwise_document::Choice;
use slotwise_document::Kind;
use slotwise_document::answer::Checked;
use slotwise_document::exact::{Case, Unsolved, settle};
use slotwise_formats::export::{self, Format};
use slotwise_formats::judge;
use slotwise_formats::read::{Options, Reading, read};

const PROBLEMS: [(Kind, &str); 3] = [
    (Kind::Dance, "2 3 2\n5 1\n2 7\n3 3\n1 9\n4 2\n"),
    (Kind::Seating, "4 3 0\n5 1 2 0\n-1 7 3 3\n1 9 4 2\n-1\n"),
    (Kind::Socks, "4 2\n1 2\n3 0\n1 1\n2 5\n"),
];

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(([problem, overrides @ ..], answer)) = bytes.split_first_chunk::<5>() else { return };
    let (kind, text) = PROBLEMS[usize::from(*problem) % PROBLEMS.len()];
    let options = Options { kind: Some(kind), ..Options::default() };
    let Ok(Reading::Read { mut document, .. }) = read(text.as_bytes(), &options) else { panic!() };
    let sheet = document.content.sheet_mut(0).unwrap();
    for byte in overrides.iter().map(|&byte| usize::from(byte)) {
        let choice = Choice { subject: byte & 7, option: (byte >> 3 & 7).checked_sub(1) };
        if choice.is_in(kind, sheet) {
            sheet.overrides.push(choice.decided(byte >> 6 & 1 == 1));
        }
    }
    let best = match settle(&Case::all(&document.content).unwrap(), &[], &mut |_| {}) {
        Ok(settled) => settled.answer,
        Err(Unsolved::Clash(clash)) => return assert!(!clash.overrides.is_empty()),
        Err(Unsolved::Faulty(why)) => panic!("{why}"),
    };
    let checked = Checked::new(&document.content, &best).unwrap();
    let _ = judge::faults(&checked, &String::from_utf8_lossy(answer));
    for format in [Format::Text, Format::Json] {
        let own = export::write_checked("", &checked, format, &export::Options::default()).unwrap();
        assert_eq!(judge::faults(&checked, str::from_utf8(&own).unwrap()), Ok(Vec::new()));
    }
});
