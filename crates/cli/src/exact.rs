//! `slotwise dance`, `seating` and `socks`.

use std::fmt::Display;

use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::{self, Answer};
use slotwise_document::words::sentence;
use slotwise_document::{Content, Kind, compile, exact};
use slotwise_formats::contest::{self, ABSENT, Numbers};
use slotwise_formats::export::{self, Format};
use slotwise_formats::read;

use crate::arguments::Files;
use crate::failure::Failure;
use crate::input::Input;
use crate::output::Output;
use crate::progress::while_waiting;

pub fn run(kind: Kind, files: &Files, birthday: Option<String>) -> Result<(), Failure> {
    let output = Output::new(files, &[])?;
    let options = read::Options { birthday, ..read::Options::default() };
    let bytes = match Input::load(kind, files.file.as_ref(), &files.reading, options)? {
        Input::Numbers(numbers) if output.format == Format::Text => {
            while_waiting(|| answer_numbers(numbers))?.into()
        }
        input => {
            let document = input.into_document();
            let answer = while_waiting(|| answer_content(&document.content))?;
            export::write(&document, &answer, output.format, &export::Options::default())?
        }
    };
    output.write(&bytes)
}

/// Not through [`exact`]: every writer checks the answer it is given, and once is enough.
fn answer_content(content: &Content) -> Result<Answer, Failure> {
    Ok(match content {
        Content::Dance(sheet) => Answer::Dance(dance::solve(&compile::dance(sheet)?.problem)),
        Content::Seating(parties) => {
            Answer::Seating(compile::seating(parties)?.iter().map(seating::solve).collect())
        }
        Content::Socks(sheet) => Answer::Socks(socks::solve(&compile::socks(sheet)?)),
        Content::Timetable(_) => unreachable!("a timetable has its own command"),
    })
}

/// From contest text to contest text, with no cell ever held as a string.
fn answer_numbers(numbers: Numbers) -> Result<String, Failure> {
    match numbers {
        Numbers::Dance { ladies, bids: table } => {
            // Taken by value, the numbers become the problem's without a second buffer.
            let bids = table.values.into_iter().map(|bid| (bid != ABSENT).then_some(bid as u32));
            let problem = dance::Problem::new(ladies, table.rows - ladies, table.columns, bids);
            let solution = exact::dance(&problem.map_err(invalid)?).map_err(rejected)?;
            Ok(contest::dance_text(&solution, table.cents))
        }
        Numbers::Seating(cases) => {
            let problems = cases.into_iter().map(|(birthday, table)| {
                seating::Problem::new(table.columns, table.rows, birthday, table.values)
            });
            let problems = problems.collect::<Result<Vec<_>, _>>().map_err(invalid)?;
            Ok(contest::seating_text(&exact::seating(&problems).map_err(rejected)?))
        }
        Numbers::Socks(table) => {
            let counts = table.values.into_iter().map(|count| count as u32).collect();
            let problem =
                socks::Problem::new(table.rows, table.columns, counts).map_err(invalid)?;
            Ok(contest::socks_text(&exact::socks(&problem).map_err(rejected)?))
        }
        Numbers::Timetable { .. } => unreachable!("a timetable has its own command"),
    }
}

fn invalid(reason: impl Display) -> Failure {
    Failure::bad_input(sentence(&reason))
}

fn rejected(reason: impl Display) -> Failure {
    answer::rejected(&reason).into()
}
