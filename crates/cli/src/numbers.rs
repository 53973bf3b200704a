//! From plain contest text straight to the small problems, with no document between.

use std::fmt::Display;

use slotwise_core::{dance, seating, socks};
use slotwise_document::DEFAULT_ROLES;
use slotwise_document::compile::DancePlan;
use slotwise_document::exact::Problem;
use slotwise_document::words::sentence;
use slotwise_formats::contest::{ABSENT, Numbers};

use crate::failure::Failure;

/// `capacity` is the most couples in each slot of a dance.
pub fn problems(numbers: Numbers, capacity: Option<u32>) -> Result<Vec<Problem>, Failure> {
    match numbers {
        Numbers::Dance { ladies, bids: table } => {
            // Taken by value, the numbers become the problem's without a second buffer.
            let bids = table.values.into_iter().map(|bid| (bid != ABSENT).then_some(bid as u32));
            let problem = dance::Problem::new(ladies, table.rows - ladies, table.columns, bids)
                .map_err(invalid)?;
            let capacities = vec![capacity.map(|most| most as usize); table.columns];
            Ok(vec![Problem::Dance(DancePlan {
                problem: problem.with_capacities(capacities),
                rows: (0..table.rows).collect(),
                roles: DEFAULT_ROLES.map(String::from),
                cents: table.cents,
                currency: String::new(),
            })])
        }
        Numbers::Seating(cases) => {
            let problems = cases.into_iter().map(|(birthday, table)| {
                seating::Problem::new(table.columns, table.rows, birthday, table.values)
            });
            problems.map(|problem| problem.map(Problem::Seating).map_err(invalid)).collect()
        }
        Numbers::Socks(table) => {
            let counts = table.values.into_iter().map(|count| count as u32).collect();
            Ok(vec![Problem::Socks(
                socks::Problem::new(table.rows, table.columns, counts).map_err(invalid)?,
            )])
        }
        Numbers::Timetable { .. } => unreachable!("a timetable has its own command"),
    }
}

fn invalid(reason: impl Display) -> Failure {
    Failure::bad_input(sentence(&reason))
}
