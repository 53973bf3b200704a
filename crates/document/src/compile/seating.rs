//! Sheets of likings to seating problems.

use slotwise_core::seating;

use super::findings::{Findings, cell, within};
use crate::content::Party;
use crate::limits;
use crate::mistake::{Mistake, Place};
use crate::number::{self, Fault};
use crate::words::sentence;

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
                findings.add(place, || sentence(&reason));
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
