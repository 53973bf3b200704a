//! The `slotwise` command: arguments, files and threads around the solvers.

mod arguments;
mod check;
mod exact;
mod failure;
mod handout;
mod input;
mod numbers;
mod output;
mod progress;
mod school;
mod search;
mod timetable;
mod why_not;

use std::process::ExitCode;
use std::time::Instant;

use arguments::{Arguments, Command};
use clap::Parser;
use exact::Rules;
use slotwise_document::Kind;

fn main() -> ExitCode {
    let started = Instant::now();
    let outcome = match Arguments::parse().command {
        Command::Timetable(arguments) => timetable::run(&arguments, started),
        Command::Dance { files, rules } => {
            exact::run(Kind::Dance, &files, &Rules { dance: rules, ..Rules::default() })
        }
        Command::Seating { files, rules } => {
            exact::run(Kind::Seating, &files, &Rules { seating: rules, ..Rules::default() })
        }
        Command::Socks(files) => exact::run(Kind::Socks, &files, &Rules::default()),
        Command::Check(arguments) => check::run(&arguments),
        Command::School(arguments) => school::run(&arguments),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            output::tell(&failure.message);
            ExitCode::from(failure.cause as u8)
        }
    }
}
