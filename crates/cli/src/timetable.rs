//! `slotwise timetable`.

use std::io::{self, IsTerminal};
use std::time::{Instant, SystemTime};

use slotwise_core::timetable::{Options, Start, check_timetable, find_obstacle};
use slotwise_document::answer::Answer;
use slotwise_document::compile::{self, Plan};
use slotwise_document::weight;
use slotwise_document::words::{counted, thousands};
use slotwise_document::{Content, Document, Kind, School};
use slotwise_formats::export::{self, Effort, Format};
use slotwise_formats::read;

use crate::arguments::{Calendar, Timetable};
use crate::failure::{Cause, Failure, first_lines};
use crate::input::Input;
use crate::output::{Output, tell};
use crate::search::{Outcome, catch_interrupt, search};

pub fn run(arguments: &Timetable, started: Instant) -> Result<(), Failure> {
    let Timetable { files, rooms, search: settings, calendar } = arguments;
    let output = Output::new(files)?;
    let mut options = export_options(calendar, output.format)?;
    let reading = read::Options { rooms: *rooms, ..read::Options::default() };
    let input = Input::load(Kind::Timetable, files.file.as_ref(), &files.reading, reading)?;
    let interrupted = catch_interrupt();
    let document = input.into_document();
    let (school, plan) = prepare(&document)?;
    if output.format == Format::Ics {
        export::check_calendar(school, &options)?;
        export::calendar_defaults(school).iter().for_each(|assumption| tell(assumption));
    }
    if output.format == Format::Fet {
        export::fet_caveats(school, &plan).iter().for_each(|caveat| tell(caveat));
    }
    if let Some(obstacle) = find_obstacle(&plan.problem) {
        let message = format!("No timetable exists. {}", plan.explain_obstacle(school, &obstacle));
        return Err(Failure { cause: Cause::Impossible, message });
    }
    let repairs = school.keep && plan.stored.starts.iter().any(Option::is_some);
    let mut start = Options::default();
    if repairs {
        (start.start, start.bookings) =
            (Start::Repair(plan.stored.starts.clone()), plan.stored.bookings.clone());
    }
    let outcome = search(&plan.problem, &start, settings, started, &interrupted);
    if outcome.progress.fatigue().is_none() {
        return Err(not_found(school, &plan, &outcome));
    }
    let microseconds = started.elapsed().as_micros() as u64;
    options.effort = Some(Effort { moves: outcome.progress.moves(), microseconds });
    report(school, &plan, &outcome, repairs);
    let answer = Answer::of_search(outcome.timetable, &outcome.progress);
    output.write(&export::write(&document, &answer, output.format, &options)?)
}

/// Compiles a timetable document, and warns of the rules that it leaves out.
pub fn prepare(document: &Document) -> Result<(&School, Plan), Failure> {
    let Content::Timetable(school) = &document.content else {
        unreachable!("input of another kind is refused when it is loaded")
    };
    let plan = compile::timetable(school)?;
    if !school.not_applied.is_empty() {
        let rules =
            school.not_applied.iter().map(|rule| format!("\n  {}: {}", rule.kind, rule.count));
        let rules: String = rules.collect();
        tell(&format!("These rules are not applied, so the timetable may break them:{rules}"));
    }
    Ok((school, plan))
}

fn export_options(calendar: &Calendar, format: Format) -> Result<export::Options, Failure> {
    let mut options = export::Options {
        for_name: calendar.for_name.clone(),
        from: calendar.from.clone(),
        weeks: calendar.weeks,
        ..export::Options::default()
    };
    if format != Format::Ics && options != export::Options::default() {
        let message = "--for, --from and --weeks are for a calendar. Add --format ics.";
        return Err(Failure::bad_input(message));
    }
    options.now = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.as_secs());
    Ok(options)
}

fn not_found(school: &School, plan: &Plan, outcome: &Outcome) -> Failure {
    let left_over =
        (0..plan.lessons.len()).filter(|&class| outcome.timetable.start(class).is_none());
    let left_over: Vec<_> =
        left_over.map(|at| format!("  {}", plan.class_label(school, at))).collect();
    let message = format!(
        "No timetable was found in time, though one may exist. Try a longer --time-limit. The \
         best attempt leaves out {}:\n{}",
        counted(left_over.len(), "class"),
        first_lines(left_over),
    );
    Failure { cause: Cause::NotFound, message }
}

fn report(school: &School, plan: &Plan, Outcome { timetable, progress }: &Outcome, repairs: bool) {
    if progress.broken_wishes() > 0 {
        let broken = plan.broken_wishes(school, &check_timetable(&plan.problem, timetable));
        let wishes = broken.iter().map(|wish| format!("  {wish}"));
        let heading = format!(
            "{}, at a penalty of {}",
            counted(broken.len(), "broken wish"),
            weight::write(progress.penalty())
        );
        tell(&format!("{heading}:\n{}", first_lines(wishes.collect())));
    }
    if repairs {
        let moved = plan.stored.moved_in(timetable);
        tell(&format!("Kept the saved timetable, and moved {}.", counted(moved.count(), "class")));
    }
    if let (Some(fatigue), true) = (progress.fatigue(), io::stderr().is_terminal()) {
        let (fatigue, bound) = (thousands(fatigue), progress.bound());
        tell(&if progress.is_proven() && school.not_applied.is_empty() {
            format!("Fatigue {fatigue}, proven best by the {} bound.", bound.kind.name())
        } else {
            format!("Fatigue {fatigue}. The best possible is at least {}.", thousands(bound.value))
        });
    }
}
