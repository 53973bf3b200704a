//! Moving a class by hand: what would happen in each period of the week.

use super::check::{Report, check_rules};
use super::model::{Model, Source, Time};
use super::progress::Score;
use super::search::{Board, Chain, Layout, Random, Tolls, house};
use super::{Booking, Problem, Slot, Timetable, Violation};
use crate::order::Order as _;

/// Longer chains would surprise the person who drops the class.
const LONGEST_CHAIN: usize = 12;
/// How many ways of choosing among interchangeable classes and rooms are tried, with wishes guarded
/// and again without. More find more landings, and take longer.
const VARIANTS: usize = 4;

/// What dropping a class in one period would do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Landing {
    /// It can go there. `moves` has the class itself, then any that come along or make way.
    /// `bookings` has every class whose room changes, and `in_week_b` is the timetable's afterwards.
    Open {
        moves: Vec<(usize, Slot)>,
        bookings: Vec<(usize, Option<Booking>)>,
        in_week_b: Vec<usize>,
        fatigue_change: i64,
        penalty_change: i64,
    },
    /// It cannot, for this reason, and no short chain of swaps helps.
    Blocked(Violation),
}

impl Landing {
    fn upheaval(&self) -> Upheaval {
        match *self {
            Self::Open { ref moves, fatigue_change, penalty_change, .. } => {
                Upheaval { penalty_change, moves: moves.len(), fatigue_change }
            }
            Self::Blocked(_) => {
                Upheaval { penalty_change: i64::MAX, moves: usize::MAX, fatigue_change: i64::MAX }
            }
        }
    }
}

/// How much a landing disturbs, most important first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Upheaval {
    penalty_change: i64,
    moves: usize,
    fatigue_change: i64,
}

/// The landing of a class in each period of the week, day by day. `timetable` may leave classes
/// out, but must break no rule.
///
/// The `viewers`' own classes are in plain sight, so a clash names someone else if it can.
pub fn landings(
    problem: &Problem,
    timetable: &Timetable,
    class: usize,
    viewers: &[usize],
) -> Vec<Landing> {
    let model = problem.model();
    let mut board = Board::new(model, None);
    Layout::of(model, timetable).lay_on(model, &mut board);
    let mut hand = Hand {
        problem,
        model,
        chain: Chain::new(model, LONGEST_CHAIN),
        random: Random::new(0),
        timetable: Layout::taken_from(model, &board.grid).timetable(),
        board,
        class,
        unit: model.lessons[class].unit,
    };
    let is_in_b = model.has_choice_of_week(class) && timetable.is_in_week_b(class);
    let landing = |to: Time| {
        // It changes its week only if that disturbs less.
        let (own, other) = (Time { is_in_b, ..to }, Time { is_in_b: !is_in_b, ..to });
        let times = [own, other].into_iter().take(1 + usize::from(model.has_choice_of_week(class)));
        let open =
            times.filter_map(|to| hand.open(to)).min_by_key(|landing| landing.upheaval().moves);
        open.unwrap_or_else(|| Landing::Blocked(hand.blocker(own, viewers)))
    };
    (0..model.slots()).map(|index| model.time(index)).map(landing).collect()
}

struct Hand<'a> {
    problem: &'a Problem,
    model: &'a Model,
    timetable: Timetable,
    board: Board,
    chain: Chain,
    random: Random,
    class: usize,
    unit: usize,
}

impl Hand<'_> {
    fn open(&mut self, to: Time) -> Option<Landing> {
        let (model, unit, before) = (self.model, self.unit, self.board.score());
        let direct = self.drop_alone(to).then(|| vec![(unit, to)]);
        if let Some(landing) = self.conclude(direct, before) {
            return Some(landing);
        }
        let chains = (0..2 * VARIANTS).filter_map(|variant| {
            self.chain.guards_wishes = variant < VARIANTS;
            let is_made = self.chain.make(model, &mut self.board, unit, to, &mut self.random);
            let shifts = is_made
                .then(|| self.chain.shifts().iter().map(|shift| (shift.unit, shift.to)).collect());
            self.conclude(shifts, before)
        });
        chains.min_by_key(Landing::upheaval)
    }

    /// Moves the unit and nothing else, and tells whether it found its people and rooms free.
    fn drop_alone(&mut self, to: Time) -> bool {
        let Self { model, board, random, timetable, unit, .. } = self;
        board.lift(model, *unit);
        if !model.allows(self.class, to) || !board.is_free(model, *unit, to) {
            return false;
        }
        board.put(model, *unit, to);
        model.units[*unit].classes.iter().all(|&class| {
            let own = timetable.booking(class).filter(|booking| booking.real_rooms.is_empty());
            match own.filter(|own| board.grid.is_room_free(model, own.room, class, to)) {
                Some(own) => {
                    board.take_room(model, class, own.room);
                    true
                }
                None => house(model, board, class, &Tolls::FREE_ROOMS_ONLY, random).is_some(),
            }
        })
    }

    /// Describes the move on the board if it was made and breaks no must, and takes it back.
    fn conclude(&mut self, shifts: Option<Vec<(usize, Time)>>, before: Score) -> Option<Landing> {
        let Self { model, board, .. } = self;
        let landing = shifts.and_then(|shifts| {
            board.settle(model);
            if !board.breaches().is_empty() {
                return None;
            }
            let classes = |(unit, to): (usize, Time)| {
                model.units[unit].classes.iter().map(move |&class| (class, to.slot()))
            };
            let mut moves: Vec<(usize, Slot)> = shifts.into_iter().flat_map(classes).collect();
            moves.order_by_key(|&(class, _)| class != self.class);
            let Timetable { bookings, in_week_b, .. } =
                Layout::taken_from(model, &board.grid).timetable();
            Some(Landing::Open {
                moves,
                in_week_b,
                bookings: bookings
                    .into_iter()
                    .enumerate()
                    .filter(|(class, booking)| booking.as_ref() != self.timetable.booking(*class))
                    .collect(),
                fatigue_change: board.score().fatigue - before.fatigue,
                penalty_change: board.penalty() as i64 - before.penalty as i64,
            })
        });
        board.revert(model);
        landing
    }

    /// The first rule that keeps the class, and those tied to it, from starting at `time`.
    fn blocker(&mut self, time: Time, viewers: &[usize]) -> Violation {
        let (model, class) = (self.model, self.class);
        let tied = || [class].into_iter().chain(model.units[self.unit].classes.iter().copied());
        if let Some(closed) = tied().find_map(|class| self.closed(class, time)) {
            return closed;
        }
        self.board.lift(model, self.unit);
        let clashes = [false, true].map(|with_viewer| {
            tied().find_map(|class| self.clash(class, time, viewers, with_viewer))
        });
        self.board.revert(model);
        let [unseen, seen] = clashes;
        unseen
            .or_else(|| self.full_spread(time))
            .or(seen)
            .or_else(|| self.broken_rule(time))
            .or_else(|| self.breach(time))
            .unwrap_or(Violation::NoFreeRoom { class })
    }

    fn closed(&self, class: usize, time: Time) -> Option<Violation> {
        let school = self.problem.school();
        let details = &school.classes[class];
        if time.period() + details.length > self.model.periods {
            return Some(Violation::OutsideDay { class });
        }
        let mut covered =
            (time.period()..).take(details.length).map(|period| Slot { day: time.day(), period });
        let is_off_its_pin = details.pinned_day.is_some_and(|day| day != time.day())
            || details.pinned_period.is_some_and(|period| period != time.period());
        let closed = covered.find_map(|slot| {
            if school.week.breaks.contains(&slot) {
                return Some(Violation::InBreak { class, slot });
            }
            let person = details
                .people
                .iter()
                .copied()
                .find(|&person| school.people[person].unavailable.contains(&slot))?;
            Some(Violation::Unavailable { class, person, slot })
        });
        closed.or(is_off_its_pin.then_some(Violation::PinMoved { class }))
    }

    fn clash(
        &self,
        class: usize,
        time: Time,
        viewers: &[usize],
        with_viewer: bool,
    ) -> Option<Violation> {
        let (lesson, day) = (&self.model.lessons[class], time.day());
        (time.period()..).take(lesson.length).find_map(|period| {
            lesson.attendees_at(time).find_map(|attendee| {
                let classes = [self.board.grid.occupant(attendee, day, period)?, class];
                let person = self.model.attendees[attendee].people[0];
                let clash = Violation::Clash { person, slot: Slot { day, period }, classes };
                (viewers.contains(&person) == with_viewer).then_some(clash)
            })
        })
    }

    fn full_spread(&self, time: Time) -> Option<Violation> {
        let school = self.problem.school();
        let spread = school.spreads.iter().position(|spread| {
            let Some((days, most)) = spread.days_and_most(school) else { return false };
            let others = spread.classes.iter().filter(|&&other| other != self.class);
            let near = others
                .filter_map(|&other| self.timetable.start(other))
                .filter(|start| start.day.abs_diff(time.day()) < days);
            !spread.wish && spread.classes.contains(&self.class) && near.count() >= most
        })?;
        Some(Violation::Spread { spread })
    }

    /// Asks the checker, which unlike the monitors knows each rule apart.
    fn broken_rule(&self, time: Time) -> Option<Violation> {
        let (school, tied) = (self.problem.school(), &self.model.units[self.unit].classes);
        let mut moved = self.timetable.clone();
        tied.iter().for_each(|&class| moved.starts[class] = Some(time.slot()));
        let attends = |person: usize| {
            tied.iter().any(|&class| school.classes[class].people.binary_search(&person).is_ok())
        };
        let concerns = |&rule: &usize| {
            let rule = &school.rules[rule];
            let names_it =
                |set: &Vec<usize>| tied.iter().any(|class| set.binary_search(class).is_ok());
            rule.is_must() && (!rule.people.is_empty() || rule.sets.iter().any(names_it))
        };
        let mut report = Report::default();
        check_rules(school, &moved, (0..school.rules.len()).filter(concerns), attends, &mut report);
        report.violations.into_iter().next()
    }

    /// Asks the monitors, which unlike the checker can judge a partial timetable.
    fn breach(&mut self, time: Time) -> Option<Violation> {
        let model = self.model;
        let source = self.drop_alone(time).then(|| {
            self.board.settle(model);
            self.board.breaches().first().map(|&watch| model.watches[watch].source)
        });
        let counts = model
            .rooms
            .map(|_| self.board.grid.tally(Model::ROOMS_TALLY).0.to_vec())
            .unwrap_or_default();
        self.board.revert(model);
        Some(match source?? {
            Source::Rule(rule) => Violation::Rule { rule, person: None },
            Source::Spread(spread) => Violation::Spread { spread },
            Source::Outline(attendee) => Violation::Rule {
                rule: *model.outlines[attendee].as_ref()?.rules.first()?,
                person: Some(model.attendees[attendee].people[0]),
            },
            Source::Rooms => {
                let (index, &classes) =
                    counts.iter().enumerate().max_by_key(|(_, classes)| **classes)?;
                Violation::TooFewRooms { slot: model.time(index).slot(), classes: classes as usize }
            }
            Source::ParallelDays(attendee) => {
                let other = (0..model.days).find_map(|day| {
                    let mut periods =
                        (time.period()..model.periods).take(model.lessons[self.class].length);
                    periods.find_map(|period| {
                        self.board
                            .grid
                            .occupant(attendee, day, period)
                            .filter(|&other| other != self.class)
                    })
                });
                Violation::Clash {
                    person: model.attendees[attendee].people[0],
                    slot: time.slot(),
                    classes: [other?, self.class],
                }
            }
        })
    }
}
