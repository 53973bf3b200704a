//! A sheet of bids to a dance problem.

use serde::{Deserialize, Serialize};
use slotwise_core::dance;
use slotwise_core::overrides::Override;

use super::findings::{Findings, cell, refused, within};
use crate::content::{Roles, Series, Sheet};
use crate::limits;
use crate::mistake::{Mistake, Place};
use crate::number::{self, LARGEST, LIMIT_WITH_CENTS};
use crate::words::{counted, quoted, thousands};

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

    pub(crate) fn cents_with_commas(&self, cents: u64) -> String {
        self.with_currency(&format!("{}.{:02}", thousands(cents / 100), cents % 100))
    }

    /// A blank row is nobody.
    pub(crate) fn person_in(&self, row: usize) -> Option<usize> {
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
        let people = counted(self.rows.len(), "person");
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
