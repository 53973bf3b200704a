//! Whatever the reader makes of some bytes must compile, save and export without a panic.

#![no_main]

use slotwise_document::{Content, Kind, compile, saved};
use slotwise_formats::read::{Options, Reading, read, read_strictly};
use slotwise_formats::{contest, export, fet};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the settings, so that any real file serves as a seed.
    let (kind, swap) = (Kind::ALL.get(bytes.len() % 5).copied(), bytes.len().is_multiple_of(7));
    let mut options = Options { kind, swap, ..Options::default() };
    while let Ok(reading) = read(bytes, &options) {
        match reading {
            Reading::Question { choices, .. } => {
                options.choice = Some(choices[bytes.len() % choices.len()].id.clone());
            }
            Reading::Read { document, .. } => {
                let _ = read_strictly(bytes, &options);
                compile::mistakes(&document.content);
                export::input_csv(&document);
                write_for_fet(&document.content);
                let _ =
                    contest::reread(&document.content, &(contest::write(&document.content) + " "));
                assert_eq!(saved::read(&saved::write(&document)), Ok(document));
                break;
            }
        }
    }
});

/// With the stored timetable, valid or not, so that no search is needed.
fn write_for_fet(content: &Content) {
    let Content::Timetable(school) = content else { return };
    let Ok(plan) = compile::timetable(school) else { return };
    fet::caveats(school, &plan);
    let _ = fet::read(&fet::write("", school, &plan, &plan.stored));
}
