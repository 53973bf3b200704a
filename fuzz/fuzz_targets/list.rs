//! A teaching list, with a role given to one column.
#![no_main]

use slotwise_document::Kind;
use slotwise_formats::read::{Options, Role};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [column, role, list @ ..] = bytes else { return };
    let mut options = Options { kind: Some(Kind::Timetable), ..Options::default() };
    if let Ok(role) = Role::try_from(role % 32) {
        options.give_role(usize::from(column % 8), role);
    }
    slotwise_fuzz::read_and_write(list, options);
});
