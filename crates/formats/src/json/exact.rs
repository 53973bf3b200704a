//! Answers to the small problems. Their long lists are made as they are written.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::Number;
use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::SeatingAnswer;
use slotwise_document::compile::{DancePlan, explain_no_seating};
use slotwise_document::exact::Wording;
use slotwise_document::{Kind, Party, Series, Sheet};

use super::output::{OPTIMAL, write_value};

/// A list of so many items, each made from its index.
struct Stream<'a, T>(usize, &'a dyn Fn(usize) -> T);

impl<T: Serialize> Serialize for Stream<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((0..self.0).map(self.1))
    }
}

fn overrides(kind: Kind, sheet: &Sheet) -> Vec<String> {
    Wording::new(kind, sheet, 0).overrides(&sheet.overrides)
}

#[derive(Serialize)]
struct Dance<'a> {
    status: &'static str,
    takings: Option<Number>,
    currency: &'a str,
    prices: Vec<Option<Number>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    capacities: Vec<Option<usize>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    fees: Vec<Option<Number>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    overrides: Vec<String>,
    first_choices: usize,
    pairs: Stream<'a, Pair>,
}

#[derive(Serialize)]
struct Pair {
    lady: usize,
    gentleman: usize,
    slot: usize,
    lady_name: String,
    gentleman_name: String,
    slot_name: String,
}

/// The solution must have passed its checker. Without a sheet, everything has its default name.
pub fn write_dance(
    sheet: Option<&Sheet>,
    plan: &DancePlan,
    solution: &dance::Solution,
    out: &mut dyn Write,
) -> io::Result<()> {
    // Sums have at most 15 digits, which come back from a float unchanged.
    let money = |value: i64| match plan.cents {
        true => Number::from_f64(value as f64 / 100.0),
        false => Some(value.into()),
    };
    let name = |series: Series, person| {
        sheet.map_or_else(|| series.name(person), |sheet| plan.person_name(sheet, person))
    };
    let pair = |index: usize| {
        let dance::Pair { lady, gentleman, slot, .. } = solution.pairs[index];
        Pair {
            lady: lady + 1,
            gentleman: gentleman + 1,
            slot: slot + 1,
            lady_name: name(Series::Lady, lady),
            gentleman_name: name(Series::Gentleman, gentleman),
            slot_name: sheet.map_or_else(|| Series::Slot.name(slot), |sheet| sheet.slot_name(slot)),
        }
    };
    let limited = 0..if plan.problem.has_capacities() { plan.problem.slots() } else { 0 };
    let dance = Dance {
        status: OPTIMAL,
        takings: money(solution.takings as i64),
        currency: &plan.currency,
        prices: solution.prices.iter().map(|&price| money(price)).collect(),
        capacities: limited.clone().map(|slot| plan.problem.capacity(slot)).collect(),
        fees: limited.map(|slot| money(solution.fees.get(slot).copied().unwrap_or(0))).collect(),
        overrides: sheet.map(|sheet| overrides(Kind::Dance, sheet)).unwrap_or_default(),
        first_choices: plan.first_choices(solution),
        pairs: Stream(solution.pairs.len(), &pair),
    };
    write_value(&dance, out)
}

#[derive(Serialize)]
struct Seating<'a> {
    cases: Stream<'a, Case>,
}

#[derive(Serialize)]
#[serde(tag = "status", rename_all = "lowercase")]
enum Case {
    Optimal {
        total: u64,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        overrides: Vec<String>,
        seats: Vec<Seat>,
    },
    Impossible {
        reason: String,
    },
}

#[derive(Serialize)]
struct Seat {
    seat: usize,
    child: usize,
    seat_name: String,
    child_name: String,
    liking: i32,
    unlucky: bool,
}

pub fn write_seating(
    parties: &[Party],
    problems: &[seating::Problem],
    answers: &[SeatingAnswer],
    out: &mut dyn Write,
) -> io::Result<()> {
    write_value(
        &Seating {
            cases: Stream(parties.len(), &|at| case(&parties[at], &problems[at], &answers[at])),
        },
        out,
    )
}

fn case(party: &Party, problem: &seating::Problem, answer: &SeatingAnswer) -> Case {
    let solution = match answer {
        Ok(solution) => solution,
        Err(reason) => return Case::Impossible { reason: explain_no_seating(party, reason) },
    };
    let seats = solution.seated.iter().enumerate().filter_map(|(seat, &child)| {
        child.map(|child| Seat {
            seat,
            child,
            seat_name: party.seat_name(seat),
            child_name: party.child_name(child),
            liking: problem.liking(seat, child),
            unlucky: problem.is_unlucky(seat, child),
        })
    });
    Case::Optimal {
        total: solution.total,
        overrides: overrides(Kind::Seating, &party.sheet),
        seats: seats.collect(),
    }
}

#[derive(Serialize)]
struct Socks<'a> {
    status: &'static str,
    socks: u64,
    totals: &'a [u64],
    models: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    overrides: Vec<String>,
    packs: Vec<usize>,
    pack_names: Vec<String>,
}

pub fn write_socks(
    sheet: &Sheet,
    solution: &socks::Solution,
    out: &mut dyn Write,
) -> io::Result<()> {
    let bought = || (0..sheet.rows.len()).filter(|&pack| solution.bought[pack]);
    let socks = Socks {
        status: OPTIMAL,
        socks: solution.socks,
        totals: &solution.totals,
        models: (0..sheet.columns.len()).map(|at| sheet.column_name(Series::Model, at)).collect(),
        overrides: overrides(Kind::Socks, sheet),
        packs: bought().map(|pack| pack + 1).collect(),
        pack_names: bought().map(|pack| sheet.row_name(Series::Pack, pack)).collect(),
    };
    write_value(&socks, out)
}
