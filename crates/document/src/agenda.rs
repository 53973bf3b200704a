//! One group's, professor's or room's week, for the screen and for paper alike.

use slotwise_core::timetable::{Slot, Timetable, Weeks};

use crate::compile::Plan;
use crate::content::{Course, Owner, School};

impl Owner {
    /// All owners of the same kind, in order.
    pub fn peers(self, school: &School, rooms: &[Option<usize>]) -> Vec<Self> {
        let (count, owner): (usize, fn(usize) -> Self) = match self {
            Self::Group(_) => (school.groups.len(), Self::Group),
            Self::Professor(_) => (school.professors.len(), Self::Professor),
            Self::Room(_) if !school.named_rooms.is_empty() => {
                (school.named_rooms.len(), Self::Room)
            }
            Self::Room(_) => (rooms.iter().flatten().max().map_or(0, |last| last + 1), Self::Room),
        };
        (0..count).map(owner).collect()
    }
}

pub struct Card {
    pub class: usize,
    pub start: Slot,
    pub length: usize,
    pub weeks: Weeks,
    /// Subgroups can have classes at once, which then stand side by side in lanes. So do
    /// week A, on the left, and week B.
    pub lane: usize,
    pub lanes: usize,
}

impl Card {
    /// Puts a class among some cards as it is while held: at `start`, and in a lane of its own.
    pub fn hold(cards: &mut Vec<Self>, class: usize, start: Slot, length: usize) {
        let held = Self { class, start, length, weeks: Weeks::Every, lane: 0, lanes: 1 };
        match cards.iter_mut().find(|card| card.class == class) {
            Some(card) => *card = Self { weeks: card.weeks, ..held },
            None => cards.push(held),
        }
    }

    pub fn slots(&self) -> impl Iterator<Item = Slot> {
        (self.start.period..).take(self.length).map(|period| Slot { period, ..self.start })
    }

    pub fn covers(&self, slot: Slot) -> bool {
        slot.day == self.start.day
            && (self.start.period..self.start.period + self.length).contains(&slot.period)
    }
}

pub struct Agenda<'a> {
    pub school: &'a School,
    pub plan: &'a Plan,
    pub timetable: &'a Timetable,
    pub rooms: &'a [Option<usize>],
    pub owner: Owner,
}

impl Agenda<'_> {
    pub fn course(&self, class: usize) -> &Course {
        &self.school.courses[self.plan.lessons[class].course]
    }

    /// The owner's placed classes, in the order of the classes.
    pub fn cards(&self) -> Vec<Card> {
        let people = self.owner.people(self.plan);
        let classes = &self.plan.problem.school().classes;
        let is_own = |&class: &usize| match self.owner {
            Owner::Room(room) => {
                self.rooms[class] == Some(room)
                    || self
                        .timetable
                        .booking(class)
                        .is_some_and(|booking| booking.real_rooms.contains(&room))
            }
            _ => classes[class].people.iter().any(|person| people.binary_search(person).is_ok()),
        };
        self.cards_of((0..classes.len()).filter(is_own))
    }

    /// Likewise, where the owner's classes are known already.
    pub fn cards_of(&self, classes: impl Iterator<Item = usize>) -> Vec<Card> {
        let card = |class: usize| {
            Some(Card {
                class,
                start: self.timetable.start(class)?,
                length: self.plan.length(class),
                weeks: self.timetable.weeks(&self.plan.problem.school().classes, class),
                lane: 0,
                lanes: 1,
            })
        };
        let mut cards: Vec<Card> = classes.filter_map(card).collect();
        for day in 0..self.school.week.days.len() {
            share_lanes(&mut cards, day, self.school.week.periods.len());
        }
        cards
    }

    /// The breaks, and the periods in which the owner is unavailable.
    pub fn closed(&self) -> Vec<Slot> {
        let persons = &self.plan.problem.school().people;
        let away = match self.owner.people(self.plan) {
            [first, others @ ..] => {
                let are_all_away =
                    |slot: &Slot| others.iter().all(|&at| persons[at].unavailable.contains(slot));
                persons[*first].unavailable.iter().copied().filter(are_all_away).collect()
            }
            [] => self.owner.unavailable(self.school).to_vec(),
        };
        [&self.school.week.breaks[..], &away].concat()
    }

    /// The open periods between two of a person's cards on one day.
    pub fn gaps(&self, cards: &[Card]) -> Vec<Slot> {
        let mut busy = vec![0_u64; self.school.week.days.len()];
        let people_cards = cards.iter().filter(|_| !matches!(self.owner, Owner::Room(_)));
        people_cards.flat_map(Card::slots).for_each(|slot| busy[slot.day] |= 1 << slot.period);
        let closed = self.closed();
        let between = busy.iter().enumerate().flat_map(|(day, &busy)| {
            let span = busy.trailing_zeros()..u64::BITS - busy.leading_zeros();
            span.filter(move |period| busy >> period & 1 == 0)
                .map(move |period| Slot { day, period: period as usize })
        });
        between.filter(|slot| !closed.contains(slot)).collect()
    }

    /// A card's two lines. They leave out the owner, whose name is on the page already.
    pub fn caption(&self, class: usize) -> (String, String) {
        let course = self.course(class);
        let is_owner = |indices: &[usize], owner: fn(usize) -> Owner| matches!(indices, [only] if owner(*only) == self.owner);
        let room = self.rooms[class]
            .map(Owner::Room)
            .filter(|&room| room != self.owner && self.school.has_rooms());
        let parts = [
            Some(course.subject.clone()),
            (!is_owner(&course.professors, Owner::Professor))
                .then(|| self.school.professor_names(&course.professors)),
            (!is_owner(&course.groups, Owner::Group))
                .then(|| self.school.group_names(&course.groups)),
            room.map(|room| room.name(self.school)),
        ];
        let mut parts = parts.into_iter().flatten().filter(|part| !part.trim().is_empty());
        (parts.next().unwrap_or_else(|| "Lesson".into()), parts.collect::<Vec<_>>().join(" · "))
    }
}

/// Gives a day's cards lanes. Cards that overlap, directly or through others, share a width.
fn share_lanes(cards: &mut [Card], day: usize, periods: usize) {
    let (mut lane_ends, mut cluster) = (Vec::<usize>::new(), Vec::<usize>::new());
    for period in 0..=periods {
        if lane_ends.iter().all(|&end| end <= period) {
            let is_halved = cluster.iter().any(|&index| cards[index].weeks != Weeks::Every);
            let lanes = lane_ends.len().max(1 + usize::from(is_halved));
            cluster.drain(..).for_each(|index| cards[index].lanes = lanes);
            lane_ends.clear();
        }
        for first_lane in 0..2 {
            let is_due = |card: &Card| {
                card.start == Slot { day, period }
                    && usize::from(card.weeks == Weeks::B) == first_lane
            };
            for (index, card) in cards.iter_mut().enumerate().filter(|(_, card)| is_due(card)) {
                let is_free = |&lane: &usize| lane_ends.get(lane).is_none_or(|&end| end <= period);
                card.lane = (first_lane..=lane_ends.len()).find(is_free).unwrap_or(first_lane);
                lane_ends.resize(lane_ends.len().max(card.lane + 1), 0);
                lane_ends[card.lane] = period + card.length;
                cluster.push(index);
            }
        }
    }
}
