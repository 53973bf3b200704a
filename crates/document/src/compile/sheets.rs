//! The three problems that are one table each.

use serde::{Deserialize, Serialize};
use slotwise_core::overrides::Override;
use slotwise_core::{dance, seating, socks};

use super::{Findings, refused, within};
use crate::content::{Party, Roles, Series, Sheet};
use crate::limits;
use crate::mistake::{Mistake, Place};
use crate::number::{self, Fault, LARGEST, LIMIT_WITH_CENTS};
use crate::words::{quoted, thousands};

/// A dance problem, and how its numbers relate to the sheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DancePlan {
    pub problem: dance::Problem,
    /// The sheet's row of each person.
    pub rows: Vec<usize>,
    /// What the sheet calls ladies and gentlemen.
    pub roles: [String; 2],
    /// Whether bids and takings count cents.
    pub cents: bool,
    /// The sign written beside the bids, or nothing.
    pub currency: String,
}

impl DancePlan {
    /// A bid or a sum as the sheet would write it: `€17.75`, `40 zł`.
    pub fn money(&self, value: u64) -> String {
        self.with_currency(&number::format_amount(value, self.cents))
    }

    fn with_currency(&self, amount: &str) -> String {
        match self.currency.chars().last() {
            Some(last) if last.is_alphabetic() || last == '.' => {
                format!("{amount} {}", self.currency)
            }
            _ => format!("{}{amount}", self.currency),
        }
    }

    pub fn money_with_commas(&self, value: u64) -> String {
        if self.cents {
            self.cents_with_commas(value)
        } else {
            self.with_currency(&thousands(value))
        }
    }

    pub fn cents_with_commas(&self, cents: u64) -> String {
        self.with_currency(&format!("{}.{:02}", thousands(cents / 100), cents % 100))
    }

    /// A blank row is nobody.
    pub fn person_in(&self, row: usize) -> Option<usize> {
        let (ladies, gentlemen) = self.rows.split_at(self.problem.ladies());
        ladies
            .binary_search(&row)
            .or_else(|_| gentlemen.binary_search(&row).map(|at| ladies.len() + at))
            .ok()
    }

    /// A sheet's overrides, for the solver. `None` if one requires a blank row.
    pub fn by_person(&self, overrides: &[Override]) -> Option<Vec<Override>> {
        let mut found = Vec::new();
        for one in overrides {
            match self.person_in(one.subject) {
                Some(subject) => found.push(Override { subject, ..*one }),
                None if one.is_required => return None,
                None => {}
            }
        }
        Some(found)
    }

    /// How many people dance in a slot for which they bid the most.
    pub fn first_choices(&self, solution: &dance::Solution) -> usize {
        let count = |person, slot| usize::from(self.problem.is_first_choice(person, slot));
        solution
            .pairs
            .iter()
            .map(|pair| count(pair.lady, pair.slot) + count(pair.gentleman, pair.slot))
            .sum()
    }

    /// "11 of 15 people got their first choice."
    pub fn first_choices_in_words(&self, solution: &dance::Solution) -> String {
        let people = crate::words::counted(self.rows.len(), "person");
        format!(
            "{} of {people} got their first choice.",
            thousands(self.first_choices(solution) as u64)
        )
    }

    pub fn person_name(&self, sheet: &Sheet, person: usize) -> String {
        let series = if person < self.problem.ladies() { Series::Lady } else { Series::Gentleman };
        series.shown(&sheet.rows[self.rows[person]].name, person)
    }
}

impl Findings {
    /// A limit that may be left empty.
    fn limit(&mut self, text: &str, place: Place, name: &dyn Fn() -> String) -> Option<usize> {
        let count = (!number::is_blank(text)).then(|| number::count(text))?;
        count
            .map_err(|fault| self.add(place, || format!("{}: {}", name(), fault.explain(text))))
            .ok()
    }
}

fn cell(sheet: usize, row: usize, column: usize) -> Place {
    Place::Cell { sheet, row: Some(row), column: Some(column) }
}

pub fn dance(sheet: &Sheet) -> Result<DancePlan, Vec<Mistake>> {
    let roles = Roles::of(sheet);
    let [ladies, gentlemen] = roles.rows(sheet);
    let rows = [&ladies[..], &gentlemen[..]].concat();
    let slots = sheet.columns.len().saturating_sub(1);
    within(limits::dance(rows.len(), slots))?;

    let mut findings = Findings::default();
    let mut hundredths = Vec::with_capacity(rows.len() * slots);
    let mut currency = "";
    for &row in &rows {
        let who = || sheet.row_name(Series::Person, row);
        let role = sheet.rows[row].role();
        if roles.side(role).is_none() {
            findings.add(cell(0, row, 0), || {
                let found = if role.is_empty() { "empty".into() } else { quoted(role) };
                format!("The role of {} is {found}. Write {} or {}.", who(), roles.0[0], roles.0[1])
            });
        }
        for (slot, text) in sheet.rows[row].cells[1..].iter().enumerate() {
            let bid = read_bid(text, &mut currency).unwrap_or_else(|why| {
                let message = || format!("{}, {}: {why}", who(), sheet.slot_name(slot));
                findings.add(cell(0, row, slot + 1), message);
                None
            });
            hundredths.push(bid);
        }
    }
    let cents = hundredths.iter().flatten().any(|bid| bid % 100 != 0);
    if let Some(at) = hundredths.iter().position(|&bid| cents && bid > Some(LARGEST)) {
        findings.add(cell(0, rows[at / slots], at % slots + 1), || LIMIT_WITH_CENTS.into());
    }
    let capacity = |(slot, text): (usize, &String)| {
        findings.limit(text, Place::Capacity(slot), &|| {
            format!("The most couples for {}", sheet.slot_name(slot))
        })
    };
    let capacities = sheet.capacities.iter().enumerate().map(capacity).collect();
    findings.finish()?;

    let in_units = |bid: i64| (if cents { bid } else { bid / 100 }) as u32;
    let bids = hundredths.into_iter().map(|bid| bid.map(in_units));
    let problem = dance::Problem::new(ladies.len(), gentlemen.len(), slots, bids)
        .map_err(|reason| refused(&reason))?
        .with_capacities(capacities);
    Ok(DancePlan { problem, rows, roles: roles.0, cents, currency: currency.into() })
}

/// A bid in hundredths. The first currency that is named becomes the sheet's.
fn read_bid<'a>(text: &'a str, currency: &mut &'a str) -> Result<Option<i64>, String> {
    let Some(bid) = number::bid(text).map_err(|fault| fault.explain(text))? else {
        return Ok(None);
    };
    if currency.is_empty() {
        *currency = bid.currency;
    } else if !bid.currency.is_empty() && !bid.currency.eq_ignore_ascii_case(currency) {
        return Err(format!("{} is not in {currency}, as other bids are.", quoted(text)));
    }
    Ok(Some(bid.hundredths))
}

/// Blank rows at the end are no seats. One between others is a seat on which nobody sits.
pub fn seating(parties: &[Party]) -> Result<Vec<seating::Problem>, Vec<Mistake>> {
    within(limits::at_most(parties.len(), seating::limits::CASES, "case"))?;
    let mut findings = Findings::default();
    let mut problems = Vec::with_capacity(parties.len());
    for (case, party) in parties.iter().enumerate() {
        let (children, seats) = (party.sheet.columns.len(), party.seats());
        within(limits::seating(children, seats.len()))?;
        let mut likings = Vec::with_capacity(children * seats.len());
        for (seat, row) in seats.iter().enumerate() {
            let unused = row.is_blank();
            for (child, text) in row.cells.iter().enumerate() {
                let liking = if unused { Ok(-1) } else { number::whole(text) };
                if let Err(fault) = liking {
                    let message = || wrong_liking(party, seat, child, fault);
                    findings.add(cell(case, seat, child), message);
                }
                likings.push(liking.unwrap_or(0) as i32);
            }
        }
        if seats.is_empty() && children > 0 && !party.sheet.rows.is_empty() {
            findings.add(cell(case, 0, 0), || "No seat has any likings yet. Type them in.".into());
            continue;
        }
        if party.birthday.is_none() && !party.no_birthday {
            let message = || "Choose the child whose birthday it is.".into();
            findings.add(Place::Birthday { sheet: case }, message);
        }
        let cap = match party.has_unlucky_seats() {
            true => {
                findings.limit(&party.unlucky_limit, Place::UnluckyLimit { sheet: case }, &|| {
                    "The limit on unlucky seats".into()
                })
            }
            false => Some(seats.len()),
        };
        match seating::Problem::new(children, seats.len(), party.birthday.unwrap_or(0), likings) {
            Ok(problem) => {
                let problem = if party.no_birthday { problem.without_birthday() } else { problem };
                problems.push(if let Some(cap) = cap {
                    problem.with_unlucky_cap(cap)
                } else {
                    problem
                });
            }
            Err(reason) => {
                let place = Place::Cell { sheet: case, row: None, column: None };
                findings.add(place, || crate::words::sentence(&reason));
            }
        }
    }
    findings.finish().map(|()| problems)
}

fn wrong_liking(party: &Party, seat: usize, child: usize, fault: Fault) -> String {
    let why = match fault {
        Fault::Empty => "The liking is missing. Write a number; below 0 means never.".into(),
        _ => fault.explain(&party.sheet.rows[seat].cells[child]),
    };
    format!("{}, {}: {why}", party.seat_name(seat), party.child_name(child))
}

pub fn socks(sheet: &Sheet) -> Result<socks::Problem, Vec<Mistake>> {
    let (packs, models) = (sheet.rows.len(), sheet.columns.len());
    within(limits::socks(packs, models))?;
    let mut findings = Findings::default();
    let mut counts = Vec::with_capacity(packs * models);
    for (pack, row) in sheet.rows.iter().enumerate() {
        for (model, text) in row.cells.iter().enumerate() {
            let count = number::count(text);
            if let Err(fault) = count {
                findings.add(cell(0, pack, model), || {
                    let pack = sheet.row_name(Series::Pack, pack);
                    let model = sheet.column_name(Series::Model, model);
                    format!("{pack}, {model}: {}", fault.explain(text))
                });
            }
            counts.push(count.unwrap_or(0) as u32);
        }
    }
    findings.finish()?;
    socks::Problem::new(packs, models, counts).map_err(|reason| refused(&reason))
}
