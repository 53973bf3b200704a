//! `slotwise timetable`.

use std::io::{self, IsTerminal};
use std::time::Instant;

use slotwise_core::timetable::{
    Errand, Options, Start, Timetable, check_timetable, explain, find_obstacle, force_in,
};
use slotwise_document::answer::{Answer, Checked};
use slotwise_document::compile::{self, Plan};
use slotwise_document::weight;
use slotwise_document::why::unmet_wishes;
use slotwise_document::words::{counted, thousands};
use slotwise_document::{Content, Document, Kind, School};
use slotwise_formats::export::{self, Effort, Format};
use slotwise_formats::read;

use crate::failure::{Failure, first_lines};
use crate::input::{Input, read_companions};
use crate::output::{Output, tell};
use crate::search::{Outcome, catch_interrupt, search};
use crate::{arguments, handout, why_not};

pub fn run(arguments: &arguments::Timetable, started: Instant) -> Result<(), Failure> {
    let arguments::Timetable { files, companions, rooms, search: settings, handout: flags } =
        arguments;
    let output = Output::new(files, companions)?;
    handout::check(flags, output.format)?;
    if settings.closest && !output.format.can_say_invalid() {
        return Err(Failure::bad_input(
            "--closest writes only text, json, csv or xhstt, which can say that a timetable is not valid.",
        ));
    }
    let reading = read::Options {
        rooms: *rooms,
        companions: read_companions(companions)?,
        ..read::Options::default()
    };
    let input = Input::load(Kind::Timetable, files.file.as_ref(), &files.reading, reading)?;
    let interrupted = catch_interrupt();
    let mut document = input.into_document();
    let mut options = handout::apply(flags, &mut document, &output)?;
    let (school, plan) = prepare(&document)?;
    if output.format == Format::Xhstt && school.archive.is_none() {
        return Err(Failure::bad_input(
            "--format xhstt writes a solution to an XHSTT instance, and this is none.",
        ));
    }
    export::caveats(output.format, school, &plan).iter().for_each(|caveat| tell(caveat));
    // What people are to live by must be the timetable that was saved.
    let keeps = school.keep || output.format.is_handed_out();
    let repairs = keeps && plan.stored.starts.iter().any(Option::is_some);
    let start =
        if repairs { Options::beginning(Start::Repair, &plan.stored) } else { Options::default() };
    let seek = |errand| search(&plan.problem, &start, &errand, settings, started, &interrupted);
    let mut write = |answer: Answer, moves: u64| {
        let microseconds = started.elapsed().as_micros() as u64;
        options.effort = Some(Effort { moves, microseconds });
        let checked = Checked::of_school(school, plan.clone(), &answer)?;
        output.write(&export::write_checked(
            &document.title,
            &checked,
            output.format,
            &options,
        )?)?;
        if let Checked::Timetable(checked) = checked
            && let Some(cost) = checked.archive_cost()
        {
            let proof = if checked.is_proven { ", proven best" } else { "" };
            tell(&format!("{cost}{proof}."));
        }
        Ok(())
    };

    let (failure, conflict, partial) = match find_obstacle(&plan.problem) {
        Some(obstacle) => {
            let conflict = explain(&plan.problem, obstacle);
            (why_not::of_conflict(school, &plan, &conflict), Some(conflict), None)
        }
        None => match seek(Errand::Best) {
            outcome if outcome.progress.fatigue().is_some() => {
                report(school, &plan, &outcome, repairs);
                let Outcome { timetable, progress, .. } = outcome;
                return write(Answer::of_search(timetable, &progress), progress.moves());
            }
            outcome => {
                let failure = why_not::of_search(school, &plan, &outcome);
                (failure, outcome.conflict, Some(outcome.timetable))
            }
        },
    };
    if !settings.closest {
        return Err(failure);
    }
    let closest = seek(Errand::Closest(conflict));
    let moves = closest.progress.moves();
    if closest.progress.fatigue().is_some() && closest.progress.broken_musts() == 0 {
        report(school, &plan, &closest, false);
        return write(Answer::of_search(closest.timetable, &closest.progress), moves);
    }
    let closest = match school.archive {
        Some(_) => least_infeasible(&plan, [closest.timetable].into_iter().chain(partial)),
        None => closest.progress.fatigue().map(|_| closest.timetable),
    };
    let verdict = why_not::closest(school, &plan, closest.as_ref());
    if let Some(timetable) = closest {
        write(Answer::Closest(timetable), moves)?;
    }
    Err(Failure { message: format!("{}\n{verdict}", failure.message), ..failure })
}

/// The archive puts a price on every clash, so even an attempt that left lessons out is a solution.
fn least_infeasible(plan: &Plan, attempts: impl Iterator<Item = Timetable>) -> Option<Timetable> {
    attempts.filter_map(|attempt| force_in(&plan.problem, &attempt)).min_by_key(|timetable| {
        let report = check_timetable(&plan.problem, timetable);
        (report.infeasibility, report.penalty)
    })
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

/// Tells of broken wishes and moved lessons, and at a terminal how good the timetable is.
fn report(
    school: &School,
    plan: &Plan,
    Outcome { timetable, progress, .. }: &Outcome,
    repairs: bool,
) {
    if progress.broken_wishes() > 0 {
        let checked = check_timetable(&plan.problem, timetable);
        let broken = unmet_wishes(school, plan, &checked);
        let wishes = broken.iter().map(|wish| format!("  {}", wish.sentence));
        let heading = format!(
            "{}, at a penalty of {}",
            counted(broken.len(), "broken wish"),
            weight::write(checked.penalty)
        );
        tell(&format!("{heading}:\n{}", first_lines(wishes.collect())));
    }
    if repairs {
        let moved = plan.stored.moved_in(timetable);
        tell(&format!("Kept the saved timetable, and moved {}.", counted(moved.count(), "lesson")));
    }
    if let Some(fatigue) = progress.fatigue()
        && io::stderr().is_terminal()
        && school.archive.is_none()
    {
        let (fatigue, bound) = (thousands(fatigue), progress.bound());
        tell(&if progress.is_proven() && school.not_applied.is_empty() {
            format!("Fatigue {fatigue}, proven best by the {} bound.", bound.kind.name())
        } else {
            format!("Fatigue {fatigue}. The best possible is at least {}.", thousands(bound.value))
        });
    }
}
