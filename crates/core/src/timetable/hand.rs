//! Moving a class by hand: what would happen in each period of the week.

use super::model::{Model, Time};
use super::search::{Board, Chain, Shift};
use super::{Problem, Slot, Violation};

/// Longer chains would surprise the person who drops the class.
const LONGEST_CHAIN: usize = 12;
/// How many ways of choosing among interchangeable classes are tried.
const VARIANTS: usize = 4;

/// What dropping a class in one period would do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Landing {
    /// It can go there. `moves` has the class itself, then any that make way for it.
    Open { moves: Vec<(usize, Slot)>, fatigue_change: i64, wishes_change: i64 },
    /// It cannot, for this reason, and no short chain of swaps helps.
    Blocked(Violation),
}

/// The landing of a class in each period of the week, day by day. `starts` may leave classes
/// out, but must break no rule.
///
/// The `viewers`' own classes are in plain sight, so a clash names someone else if it can.
pub fn landings(
    problem: &Problem,
    starts: &[Option<Slot>],
    class: usize,
    viewers: &[usize],
) -> Vec<Landing> {
    let model = Model::new(problem);
    let times: Vec<Option<Time>> = starts.iter().map(|&start| model.time_of(start?)).collect();
    let board = Board::filled(&model, &times, &[]);
    let mut chain = Chain::new(&model, &board);
    let mut without = board.clone();
    without.lift(&model, class);
    let before = board.score();

    let landing = |to: Time| {
        let (moves, after) = if without.fits(&model, class, to) {
            without.place(&model, class, to);
            let after = without.score();
            without.lift(&model, class);
            (vec![(class, to.slot())], after)
        } else {
            let chains = (0..2 * VARIANTS).filter_map(|variant| {
                chain.guards_wishes = variant < VARIANTS;
                let first = Shift { class, from: board.start(class)?, to };
                let after = chain.build(&model, &board, first, LONGEST_CHAIN, variant)?;
                let moves: Vec<_> =
                    chain.shifts().iter().map(|shift| (shift.class, shift.to.slot())).collect();
                Some((moves, after))
            });
            match chains.min_by_key(|(moves, after)| (after.broken_wishes, moves.len(), *after)) {
                Some(shortest) => shortest,
                None => {
                    return Landing::Blocked(blocker(
                        problem, &model, &without, class, to, viewers,
                    ));
                }
            }
        };
        let wishes_change = after.broken_wishes as i64 - before.broken_wishes as i64;
        Landing::Open { moves, fatigue_change: after.fatigue - before.fatigue, wishes_change }
    };
    (0..model.slots()).map(|index| model.time(index)).map(landing).collect()
}

/// The first rule that keeps a class, which is off the board, from starting at `time`.
fn blocker(
    problem: &Problem,
    model: &Model,
    board: &Board,
    class: usize,
    time: Time,
    viewers: &[usize],
) -> Violation {
    let school = problem.school();
    let lesson = &model.lessons[class];
    if time.period() + lesson.length > model.periods {
        return Violation::OutsideDay { class };
    }
    let covered = (0..lesson.length).map(|offset| model.index(time) + offset);
    let closed = covered.clone().map(|index| model.time(index).slot()).find_map(|slot| {
        if school.week.breaks.contains(&slot) {
            return Some(Violation::InBreak { class, slot });
        }
        let mut people = school.classes[class].people.iter().copied();
        let person = people.find(|&person| school.people[person].unavailable.contains(&slot))?;
        Some(Violation::Unavailable { class, person, slot })
    });
    let pinned = || (!model.allows(class, time)).then_some(Violation::PinMoved { class });
    let spread = || {
        let is_full = |&&rule: &&usize| {
            !model.rules[rule].wish && board.is_rule_full(model, rule, time.day())
        };
        lesson
            .rules
            .iter()
            .find(is_full)
            .map(|&rule| Violation::Spread { spread: model.rules[rule].spread })
    };
    let clash = |with_viewer: bool| {
        covered.clone().find_map(|index| {
            lesson.attendees.iter().find_map(|&attendee| {
                let classes = [board.occupant(model, attendee, index)?, class];
                let person = model.attendees[attendee].people[0];
                let clash = Violation::Clash { person, slot: model.time(index).slot(), classes };
                (viewers.contains(&person) == with_viewer).then_some(clash)
            })
        })
    };
    closed
        .or_else(pinned)
        .or_else(|| clash(false))
        .or_else(spread)
        .or_else(|| clash(true))
        .unwrap_or_else(|| {
            let first = model.index(time);
            let full = (first..first + lesson.length)
                .find(|&index| board.full_house(model, index).is_some());
            let index = full.unwrap_or(first);
            Violation::TooFewRooms {
                slot: model.time(index).slot(),
                classes: board.rooms_used(index) + 1,
            }
        })
}
