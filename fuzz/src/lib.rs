//! What every target asks of the reader.

use slotwise_core::timetable::{self, Solver};
use slotwise_document::answer::Answer;
use slotwise_document::{Content, Document, compile, saved};
use slotwise_formats::export::{self, Format};
use slotwise_formats::read::{Options, Reading, read, read_strictly};
use slotwise_formats::{contest, fet};

/// Larger schools would spend the time on the search.
const MOST_LESSONS_SOLVED: usize = 30;

/// Whatever the reader makes of some bytes must compile, save and export without a panic.
pub fn read_and_write(bytes: &[u8], mut options: Options) {
    while let Ok(reading) = read(bytes, &options) {
        match reading {
            Reading::Question { choices, .. } => {
                options.choice = Some(choices[bytes.len() % choices.len()].id.clone());
            }
            Reading::Unclear { review, .. } => return drop(review.flags()),
            Reading::Read { document, .. } => {
                let _ = read_strictly(bytes, &options);
                compile::mistakes(&document.content);
                export::input_csv(&document);
                write_for_others(&document);
                let _ =
                    contest::reread(&document.content, &(contest::write(&document.content) + " "));
                return assert_eq!(saved::read(&saved::write(&document)), Ok(document));
            }
        }
    }
}

fn write_for_others(document: &Document) {
    let Content::Timetable(school) = &document.content else { return };
    let Ok(plan) = compile::timetable(school) else { return };
    // FET takes the stored timetable, valid or not.
    let _ = fet::write("", school, &plan, &plan.stored).map(|text| fet::read(&text));
    if plan.lessons.len() > MOST_LESSONS_SOLVED {
        return;
    }
    let mut solver = Solver::new(&plan.problem, timetable::Options::default());
    solver.step(100);
    let answer = Answer::of_search(solver.best_timetable(), &solver.progress());
    for format in
        Format::BY_EXTENSION.into_iter().chain([Format::Asc, Format::Untis, Format::Xhstt])
    {
        export::caveats(format, school, &plan);
        let _ = export::write(document, &answer, format, &export::Options::default());
    }
}

/// The bytes as the content of an OpenDocument file, which mutating a zip would never reach.
pub fn as_ods(content: &[u8]) -> Vec<u8> {
    use std::io::{Cursor, Write};
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    zip.start_file("content.xml", stored).unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}
