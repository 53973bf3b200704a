//! Short ways to call the reader.

use std::collections::BTreeMap;

use proptest::test_runner::{Config, RngSeed};
use slotwise_core::timetable::{self, Solver};
use slotwise_document::answer::Answer;
use slotwise_document::{Content, Document, Kind, School, compile, number};
use slotwise_formats::export::{self, Format};
use slotwise_formats::read::{Options, Reading, Review, read};

pub mod schools;

pub fn on_page(kind: Kind) -> Options {
    Options { kind: Some(kind), ..Options::default() }
}

/// The document and the summary of input that reads without a question.
pub fn opened(input: impl AsRef<[u8]>, options: &Options) -> (Document, String) {
    match read(input.as_ref(), options) {
        Ok(Reading::Read { document, summary, .. }) => (document, summary),
        other => panic!("{}\ngave {other:?}", String::from_utf8_lossy(input.as_ref())),
    }
}

pub fn content(kind: Kind, input: impl AsRef<[u8]>) -> Content {
    opened(input, &on_page(kind)).0.content
}

pub fn school(input: impl AsRef<[u8]>) -> School {
    match content(Kind::Timetable, input) {
        Content::Timetable(school) => *school,
        other => panic!("{other:?}"),
    }
}

pub fn refusal(kind: Kind, input: impl AsRef<[u8]>) -> String {
    read(input.as_ref(), &on_page(kind)).unwrap_err().to_string()
}

pub fn seeded(cases: u32) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 100,
        ..Config::with_cases(cases)
    }
}

pub fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The school, the summary and the review of input that reads without a question.
pub fn reviewed(input: impl AsRef<[u8]>, options: &Options) -> (School, String, Review) {
    let options = Options { kind: Some(Kind::Timetable), ..options.clone() };
    match read(input.as_ref(), &options) {
        Ok(Reading::Read {
            document: Document { content: Content::Timetable(school), .. },
            summary,
            review,
            ..
        }) => (*school, summary, review),
        other => panic!("{}\ngave {other:?}", String::from_utf8_lossy(input.as_ref())),
    }
}

pub fn summary(input: impl AsRef<[u8]>) -> String {
    reviewed(input, &Options::default()).1
}

pub fn choosing(choice: &str) -> Options {
    Options { choice: Some(choice.into()), ..Options::default() }
}

/// `subject | groups | teachers | periods a week`, in order, with like courses added up.
pub fn teaching(school: &School) -> Vec<String> {
    let mut halves = BTreeMap::new();
    for course in &school.courses {
        let groups = sorted(course.groups.iter().map(|&group| school.group_name(group)));
        let teachers = sorted(course.professors.iter().map(|&one| school.professor_name(one)));
        let key = format!("{} | {} | {}", course.subject, groups.join(" + "), teachers.join(" + "));
        *halves.entry(key).or_default() += course.periods_a_fortnight();
    }
    sorted(
        halves
            .into_iter()
            .map(|(key, halves)| format!("{key} | {}", number::format_halves(halves))),
    )
}

/// `subject, day and period, length, week and rooms` of each lesson of the stored timetable.
pub fn stored(school: &School) -> Vec<String> {
    let plan = compile::timetable(school).unwrap();
    sorted(plan.lessons.iter().enumerate().filter_map(|(class, lesson)| {
        let start = plan.stored.start(class)?;
        let rooms = plan.stored.booking(class).map_or(String::new(), |booking| {
            match &booking.real_rooms[..] {
                [] => school.room_name(booking.room),
                real => school.room_names(real),
            }
        });
        let (subject, week) = (
            &school.courses[lesson.course].subject,
            plan.week_of(&plan.stored, class).unwrap_or(""),
        );
        let words = format!(
            "{subject} {}.{} x{} {week} {rooms}",
            start.day + 1,
            start.period + 1,
            plan.length(class)
        );
        Some(Vec::from_iter(words.split_whitespace()).join(" "))
    }))
}

pub fn sorted(lines: impl Iterator<Item = String>) -> Vec<String> {
    let mut lines = Vec::from_iter(lines);
    lines.sort();
    lines
}

/// Searches from the stored timetable, and stores the first whole one.
pub fn solve(school: &mut School) -> Answer {
    let plan = compile::timetable(school).unwrap();
    let mut solver = Solver::new(
        &plan.problem,
        timetable::Options::beginning(timetable::Start::Improve, &plan.stored),
    );
    assert!(
        (0..200).any(|_| {
            solver.step(500);
            solver.progress().unplaced() == 0
        }),
        "no timetable for {school:?}"
    );
    school.store_timetable(&plan, &solver.best_timetable());
    Answer::of_search(solver.best_timetable(), &solver.progress())
}

pub fn titled(title: &str, school: &School) -> Document {
    Document::new(title, Content::Timetable(Box::new(school.clone())))
}

/// Solves the school, and writes its timetable.
pub fn exported(school: &mut School, format: Format) -> String {
    let answer = solve(school);
    let written = export::write(&titled("", school), &answer, format, &export::Options::default());
    String::from_utf8(written.unwrap()).unwrap()
}

/// The text in each of the encodings that can hold any.
pub fn in_unicode(text: &str) -> [Vec<u8>; 4] {
    let marked = format!("\u{feff}{text}");
    let utf_16 = |order: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(order).collect();
    [text.into(), marked.as_str().into(), utf_16(u16::to_le_bytes), utf_16(u16::to_be_bytes)]
}
