//! An answer that passes the checker is written out as one that passes it too.

#![no_main]

use slotwise_core::timetable::check_timetable;
use slotwise_document::Content;
use slotwise_document::{compile, saved};
use slotwise_formats::contest::{read_timetable_answer, write_timetable_answer};

const SCHOOL: &str = include_str!("../../crates/formats/tests/fixtures/timetable-v1.json");

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Content::Timetable(school) = saved::read(SCHOOL).unwrap().content else { unreachable!() };
    let plan = compile::timetable(&school).unwrap();
    let Ok(timetable) = read_timetable_answer(&school, &plan, text) else { return };
    let report = check_timetable(&plan.problem, &timetable);
    for violation in &report.violations {
        plan.explain_violation(&school, violation);
    }
    if report.violations.is_empty() {
        let written = write_timetable_answer(&school, &plan, &timetable, report.fatigue);
        assert_eq!(read_timetable_answer(&school, &plan, &written), Ok(timetable));
    }
});
