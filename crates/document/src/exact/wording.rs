//! Choices, overrides and their consequences in words.

use slotwise_core::overrides::{Override, Pick};

use super::{Difference, Problem, WhatIf};
use crate::content::{Choice, Content, Kind, Series, Sheet};
use crate::mistake::{Mistake, Place};
use crate::words::{MOST_LISTED, counted, listed, thousands};

const SOCKS_A_PAIR: u64 = 2;

#[derive(Clone, Copy)]
pub struct Wording<'a> {
    pub kind: Kind,
    pub sheet: &'a Sheet,
    case: usize,
}

impl<'a> Wording<'a> {
    pub fn of(content: &'a Content, case: usize) -> Option<Self> {
        Some(Self::new(content.kind(), content.sheet(case)?, case))
    }

    pub fn new(kind: Kind, sheet: &'a Sheet, case: usize) -> Self {
        Self { kind, sheet, case }
    }

    fn subject(self, subject: usize) -> String {
        match self.kind {
            Kind::Seating => self.sheet.column_name(Series::Child, subject),
            Kind::Socks => self.sheet.row_name(Series::Pack, subject),
            Kind::Dance | Kind::Timetable => self.sheet.row_name(Series::Person, subject),
        }
    }

    fn option(self, option: usize) -> String {
        if self.kind == Kind::Dance {
            self.sheet.slot_name(option)
        } else {
            self.sheet.row_name(Series::Seat, option)
        }
    }

    /// "Noor on Thursday", "Noor not on Thursday", "With Noor" or "Without Noor".
    pub fn supposing(self, choice: Choice, is_wanted: bool) -> String {
        let subject = self.subject(choice.subject);
        match choice.option {
            Some(option) => format!(
                "{subject} {}on {}",
                if is_wanted { "" } else { "not " },
                self.option(option)
            ),
            None => format!("With{} {subject}", if is_wanted { "" } else { "out" }),
        }
    }

    /// "Noor must be on Thursday".
    pub fn overriding(self, one: &Override) -> String {
        let what = match one.option {
            Some(option) => format!("be on {}", self.option(option)),
            None if self.kind == Kind::Socks => "be bought".into(),
            None => "take part".into(),
        };
        format!(
            "{} must {}{what}",
            self.subject(one.subject),
            if one.is_required { "" } else { "not " }
        )
    }

    pub fn overrides(self, overrides: &[Override]) -> Vec<String> {
        overrides.iter().map(|one| self.overriding(one)).collect()
    }

    /// "2 overrides cost €4."
    pub fn override_cost(self, problem: &Problem, cost: u64) -> String {
        let count = self.sheet.overrides.len();
        let cost = if cost == 0 { "nothing".into() } else { amount(problem, cost) };
        format!("{} cost{} {cost}.", counted(count, "override"), if count == 1 { "s" } else { "" })
    }

    /// Why overrides can have no answer, without naming them.
    pub fn obstacle(self) -> &'static str {
        match self.kind {
            Kind::Seating => {
                "The seats would not go round, given the dislikes, the unlucky limit and the birthday child."
            }
            Kind::Socks => "An odd sock would be left, whatever else is bought.",
            Kind::Dance | Kind::Timetable => {
                "Someone would lack a bid, a partner or room in the slot."
            }
        }
    }

    /// How a conflict of so many overrides is headed.
    pub fn conflict_heading(count: usize) -> &'static str {
        if count == 1 { "This override cannot hold" } else { "These overrides cannot all hold" }
    }

    /// A mistake at each of some overrides that conflict. All say the same.
    pub fn conflict(self, overrides: &[Override]) -> Vec<Mistake> {
        let lead = Self::conflict_heading(overrides.len());
        let message =
            format!("{lead}: {}. {}", listed(&self.overrides(overrides)), self.obstacle());
        let mistake = |one| {
            let (row, column) = Choice::of(one).position(self.kind);
            Mistake::new(Place::Cell { sheet: self.case, row, column }, &message)
        };
        overrides.iter().map(mistake).collect()
    }

    fn moving(self, subject: usize, pick: Pick) -> String {
        let subject = self.subject(subject);
        match (pick, self.kind) {
            (Some(_), Kind::Socks) => subject + " is bought",
            (None, Kind::Socks) => subject + " stays on the shelf",
            (Some(option), _) => format!("{subject} goes to {}", self.option(option)),
            (None, _) => subject + " is left out",
        }
    }

    /// "€4 less, and Zofia is left out." The move that is `implied` goes unsaid.
    pub fn difference(
        self,
        problem: &Problem,
        difference: &Difference,
        implied: Option<usize>,
    ) -> String {
        let size = match (problem, difference.gain.unsigned_abs()) {
            (Problem::Dance(plan), cents) if difference.in_cents => plan.cents_with_commas(cents),
            (_, size) => amount(problem, size),
        };
        let gain = match (difference.gain, size) {
            (0, _) => "just as good".into(),
            (1.., amount) => amount + " more",
            (_, amount) => amount + if self.kind == Kind::Socks { " fewer" } else { " less" },
        };
        let moves =
            difference.moves.iter().filter(|(subject, _)| Some(*subject) != implied).enumerate();
        // There may be thousands, and those that are only counted need no words.
        let moves = moves.map(|(at, &(subject, pick))| match at {
            ..MOST_LISTED => self.moving(subject, pick),
            _ => String::new(),
        });
        match &Vec::from_iter(moves)[..] {
            [] => format!("{gain}, and nothing else changes."),
            [only] => format!("{gain}, and {only}."),
            several => format!("{gain}. {}.", listed(several)),
        }
    }

    pub fn what_if(self, problem: &Problem, what_if: &WhatIf) -> String {
        let &WhatIf { choice, decision, ref replaced, ref outcome, contender } = what_if;
        let mut lead = match decision {
            Some(is_wanted) => self.supposing(choice, is_wanted),
            None => {
                let lifted = choice.decided(choice.decision(&self.sheet.overrides) == Some(true));
                self.overriding(&lifted) + ". Without this override"
            }
        };
        if !replaced.is_empty() {
            lead += &format!(", lifting “{}”", listed(&self.overrides(replaced)));
        }
        let difference = match outcome {
            Ok(difference) => difference,
            Err(others) if others.is_empty() => {
                return format!("{lead}: impossible. {}", self.obstacle());
            }
            Err(others) => {
                return format!("{lead}: impossible while {}.", listed(&self.overrides(others)));
            }
        };
        if decision == Some(true)
            && choice.option.is_some_and(|option| problem.value(choice.subject, option).is_none())
        {
            lead += if self.kind == Kind::Dance {
                ", at a bid of 0 where there is none"
            } else {
                ", at a liking of 0 where it is disliked"
            };
        }
        let is_implied = decision.is_some_and(|is_wanted| {
            is_wanted == choice.option.is_some() || self.kind == Kind::Socks
        });
        let consequence =
            self.difference(problem, difference, is_implied.then_some(choice.subject));
        let margin = contender.map(|option| self.margin(problem, choice, option, difference.gain));
        format!("{lead}: {consequence}{}", margin.unwrap_or_default())
    }

    /// How much higher a value must be to win.
    fn margin(self, problem: &Problem, choice: Choice, option: usize, gain: i64) -> String {
        let noun = if self.kind == Kind::Dance { "bid" } else { "liking" };
        let Ok(loss) = u64::try_from(-gain) else {
            return format!(" Any {noun} from 0 would win.");
        };
        if self.kind == Kind::Socks {
            return format!(
                " With {} more, in pairs, it would be bought.",
                amount(problem, loss + SOCKS_A_PAIR)
            );
        }
        let which = if choice.option.is_none() {
            format!(" for {}", self.option(option))
        } else {
            String::new()
        };
        let value = problem.value(choice.subject, option);
        let rise = value
            .filter(|_| loss > 0)
            .map(|_| format!("over {} higher: ", amount(problem, loss)))
            .unwrap_or_default();
        format!(
            " To win, the {noun}{which} must be {rise}above {}.",
            amount(problem, value.unwrap_or(0) + loss)
        )
    }
}

fn amount(problem: &Problem, value: u64) -> String {
    match problem {
        Problem::Dance(plan) => plan.money_with_commas(value),
        Problem::Seating(_) => thousands(value),
        Problem::Socks(_) => {
            format!("{} sock{}", thousands(value), if value == 1 { "" } else { "s" })
        }
    }
}
