//! An answer as the JSON writer gives it, which also says who goes where.

use std::num::NonZeroUsize;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use slotwise_core::overrides::Override;
use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::{Checked, SeatingAnswer};
use slotwise_document::compile::DancePlan;
use slotwise_document::exact::Wording;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::{counted, sentence};
use slotwise_document::{Kind, Party, Sheet};

use super::text::{self, wrong_takings, wrong_total, wrong_totals};

#[derive(Deserialize)]
struct Dance {
    takings: Option<serde_json::Number>,
    pairs: Vec<Pair>,
}

#[derive(Deserialize)]
struct Pair {
    lady: NonZeroUsize,
    gentleman: NonZeroUsize,
    slot: NonZeroUsize,
}

#[derive(Deserialize)]
struct Seating {
    cases: Vec<Case>,
}

#[derive(Deserialize)]
struct Case {
    total: Option<u64>,
    #[serde(default)]
    seats: Vec<Seat>,
}

#[derive(Deserialize)]
struct Seat {
    seat: usize,
    child: usize,
}

#[derive(Deserialize)]
struct Socks {
    socks: Option<u64>,
    totals: Option<Vec<u64>>,
    packs: Vec<NonZeroUsize>,
}

pub fn faults(best: &Checked, answer: &str) -> Result<Vec<String>, Mistake> {
    Ok(match best {
        Checked::Dance(sheet, plan, solution) => {
            Vec::from_iter(dance_fault(sheet, plan, solution, read(answer)?))
        }
        Checked::Seating(parties, problems, answers) => {
            let Seating { cases } = read(answer)?;
            if cases.len() != parties.len() {
                let message =
                    format!("Expected {}, found {}.", counted(parties.len(), "case"), cases.len());
                return Err(Mistake::new(Place::Anywhere, message));
            }
            (0..cases.len())
                .filter_map(|at| {
                    seating_fault(at, &parties[at], &problems[at], &answers[at], &cases[at])
                })
                .collect()
        }
        Checked::Socks(sheet, problem, solution) => {
            Vec::from_iter(socks_fault(sheet, problem, solution, read(answer)?))
        }
        // It is refused there, whatever the answer is.
        Checked::Timetable(_) => return text::faults(best, answer),
    })
}

fn read<T: DeserializeOwned>(answer: &str) -> Result<T, Mistake> {
    serde_json::from_str(answer).map_err(|error| {
        Mistake::new(
            Place::Line(error.line()),
            format!("This is not an answer to this problem in JSON: {error}."),
        )
    })
}

fn broken(kind: Kind, sheet: &Sheet, one: &Override) -> String {
    format!("An override is broken: {}.", Wording::new(kind, sheet, 0).overriding(one))
}

fn dance_fault(
    sheet: &Sheet,
    plan: &DancePlan,
    best: &dance::Solution,
    answer: Dance,
) -> Option<String> {
    use dance::Violation;
    // With the best answer's takings and proof, only pairs that are as good pass.
    let mut theirs = best.clone();
    theirs.pairs = answer
        .pairs
        .iter()
        .map(|it| dance::Pair::new(it.lady.get() - 1, it.gentleman.get() - 1, it.slot.get() - 1))
        .collect();
    let overrides = plan.by_person(&sheet.overrides).unwrap_or_default();
    let name = |person| plan.person_name(sheet, person);
    Some(match dance::check_with(&plan.problem, &overrides, &theirs) {
        Ok(()) => {
            let claim = answer.takings?.to_string();
            (text::number(&claim, plan.cents) != Some(best.takings))
                .then(|| format!("The pairs pay {}, not {claim}.", plan.money(best.takings)))?
        }
        Err(Violation::Takings { actual, .. }) => wrong_takings(plan, actual, best.takings)?,
        Err(Violation::NotAPair { pair }) => sentence(&Violation::NotAPair { pair: pair + 1 }),
        Err(Violation::PairedTwice { person }) => format!("{} is in two pairs.", name(person)),
        Err(Violation::CannotCome { person, slot }) => {
            format!("{} has no bid for {}.", name(person), sheet.slot_name(slot))
        }
        Err(Violation::Overfull { slot }) => {
            format!("{} has more pairs than it can hold.", sheet.slot_name(slot))
        }
        Err(Violation::Override { index }) => {
            let one = Override { subject: plan.rows[overrides[index].subject], ..overrides[index] };
            broken(Kind::Dance, sheet, &one)
        }
        Err(other) => sentence(&other),
    })
}

fn seating_fault(
    case: usize,
    party: &Party,
    problem: &seating::Problem,
    best: &SeatingAnswer,
    answer: &Case,
) -> Option<String> {
    let in_case = |fault: String| Some(format!("Case {}: {fault}", case + 1));
    let Ok(mut theirs) = best.clone() else {
        return if answer.seats.is_empty() {
            wrong_total(case, answer.total?, best)
        } else {
            in_case("There is no valid seating.".into())
        };
    };
    theirs.seated.fill(None);
    for &Seat { seat, child } in &answer.seats {
        if theirs.seated.get_mut(seat).is_none_or(|guest| guest.replace(child).is_some()) {
            return in_case(format!("Seat {seat} does not exist, or is taken twice."));
        }
    }
    match seating::check_with(problem, &party.sheet.overrides, &Ok(theirs)) {
        Ok(()) => wrong_total(case, answer.total?, best),
        Err(seating::Violation::Total { actual, .. }) => wrong_total(case, actual, best),
        Err(seating::Violation::Override { index }) => {
            in_case(broken(Kind::Seating, &party.sheet, &party.sheet.overrides[index]))
        }
        Err(other) => in_case(sentence(&other)),
    }
}

fn socks_fault(
    sheet: &Sheet,
    problem: &socks::Problem,
    best: &socks::Solution,
    answer: Socks,
) -> Option<String> {
    let mut bought = vec![false; problem.packs()];
    for pack in answer.packs {
        if bought.get_mut(pack.get() - 1).is_none_or(|bought| std::mem::replace(bought, true)) {
            return Some(format!("Pack {pack} does not exist, or is bought twice."));
        }
    }
    let theirs = socks::Solution::buying(problem, bought);
    if let Err(socks::Violation::Override { index }) =
        socks::check_with(problem, &sheet.overrides, &theirs)
    {
        return Some(broken(Kind::Socks, sheet, &sheet.overrides[index]));
    }
    if answer.totals.is_some_and(|totals| totals != theirs.totals)
        || answer.socks.is_some_and(|socks| socks != theirs.socks)
    {
        return Some("The packs do not hold the socks that the answer says.".into());
    }
    wrong_totals(sheet, problem, &theirs.totals, best)
}
