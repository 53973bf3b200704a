//! An answer as the contests want it, which is only totals.

use slotwise_core::socks;
use slotwise_document::answer::{Checked, SeatingAnswer};
use slotwise_document::compile::DancePlan;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number::is_space;
use slotwise_document::words::{counted, quoted, thousands};
use slotwise_document::{Series, Sheet};

/// More than any total, and few enough that a sum of totals in hundredths cannot overflow.
const MOST_DIGITS: usize = 15;

pub fn faults(best: &Checked, answer: &str) -> Result<Vec<String>, Mistake> {
    Ok(match best {
        Checked::Dance(_, plan, solution) => {
            let claimed = numbers(answer, 1, "the takings", plan.cents)?[0];
            Vec::from_iter(wrong_takings(plan, claimed, solution.takings))
        }
        Checked::Seating(_, _, answers) => {
            let claims = numbers(answer, answers.len(), "a total for each case", false)?;
            (0..answers.len())
                .filter_map(|case| wrong_total(case, claims[case], &answers[case]))
                .collect()
        }
        Checked::Socks(sheet, problem, solution) => {
            let totals = numbers(answer, problem.models(), "a total for each model", false)?;
            Vec::from_iter(wrong_totals(sheet, problem, &totals, solution))
        }
        Checked::Timetable(_) => {
            return Err(Mistake::new(Place::Anywhere, "A timetable has a checker of its own."));
        }
    })
}

pub fn wrong_takings(plan: &DancePlan, claimed: u64, best: u64) -> Option<String> {
    let [claim, highest] = [claimed, best].map(|amount| plan.money_with_commas(amount));
    (claimed != best)
        .then(|| format!("The answer has {claim}, but the highest takings are {highest}."))
}

pub fn wrong_total(case: usize, claimed: u64, best: &SeatingAnswer) -> Option<String> {
    let truth = match best {
        Ok(solution) if solution.total != claimed => {
            format!("the best total is {}", thousands(solution.total))
        }
        Err(_) if claimed != 0 => "there is no valid seating, which is written 0".into(),
        _ => return None,
    };
    Some(format!("Case {}: the answer has {}, but {truth}.", case + 1, thousands(claimed)))
}

pub fn wrong_totals(
    sheet: &Sheet,
    problem: &socks::Problem,
    totals: &[u64],
    best: &socks::Solution,
) -> Option<String> {
    let socks = totals.iter().fold(0, |sum: u64, &total| sum.saturating_add(total));
    if let Some(model) = totals.iter().position(|total| total % 2 == 1) {
        return Some(format!("{} has an odd total.", sheet.column_name(Series::Model, model)));
    }
    if socks != best.socks {
        return Some(format!(
            "The answer has {} socks, but the best purchase has {}.",
            thousands(socks),
            thousands(best.socks)
        ));
    }
    let can_be_bought = totals == best.totals
        || socks::best_purchase_with(problem, &sheet.overrides, totals).is_some();
    (!can_be_bought)
        .then(|| "The number of socks is the best, but no choice of packs has these totals.".into())
}

/// With `cents`, each is in hundredths.
fn numbers(answer: &str, count: usize, what: &str, cents: bool) -> Result<Vec<u64>, Mistake> {
    let mut numbers = Vec::new();
    for (line, text) in (1..).zip(answer.lines()) {
        for word in text.split(is_space).filter(|word| !word.is_empty()) {
            let why = match number(word, cents) {
                Some(_) if numbers.len() == count => "is a number too many",
                Some(number) => {
                    numbers.push(number);
                    continue;
                }
                None if cents => "is not an amount such as 12.50",
                None => "is not a whole number from 0",
            };
            return Err(Mistake::new(
                Place::Line(line),
                format!("{} {why}. Write {what}, and nothing else.", quoted(word)),
            ));
        }
    }
    let message =
        || format!("Expected {}, found {}. Write {what}.", counted(count, "number"), numbers.len());
    if numbers.len() < count { Err(Mistake::new(Place::Anywhere, message())) } else { Ok(numbers) }
}

/// Plain digits, perhaps with decimals. With `cents`, it is in hundredths.
pub fn number(word: &str, cents: bool) -> Option<u64> {
    let (whole, fraction) = word.split_once('.').unwrap_or((word, ""));
    let (fraction, places) = (fraction.trim_end_matches('0'), if cents { 2 } else { 0 });
    let is_plain = (1..=MOST_DIGITS).contains(&whole.len()) && fraction.len() <= places;
    if is_plain { format!("{whole}{fraction:0<places$}").parse().ok() } else { None }
}
