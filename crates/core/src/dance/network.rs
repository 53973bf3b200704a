//! A dance with capacities, overrides or an earlier answer, as a minimum-cost flow.
//!
//! The plain market has a node for each slot. Here a slot has two, where its ladies and its gentlemen
//! stand, joined by an arc that carries its pairs up to its capacity. The last node is "out". A
//! unit of excess passes from `a` to `b` when a lady goes from `a` to `b`, or a gentleman from `b`
//! to `a`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::problem::ABSENT;
use super::{Problem, limits};
use crate::overrides::{Override, Pick, Refutation};

/// A unit of money outweighs staying put on every arc of a cycle, and can be had back by rounding.
const PER_BID: i64 = 4 * limits::SLOTS as i64;
/// A queue's entry is a cost, and then a person in this many bits.
const PERSON_BITS: u32 = limits::PEOPLE.ilog2() + 1;

/// A price and a fee for each slot.
pub(super) type Tariff = (Vec<i64>, Vec<i64>);

#[derive(Clone, Copy)]
pub(super) enum Aim<'a> {
    /// The highest takings, and then the most people with these picks.
    BestNear(&'a [Pick]),
    AnyEnrolment,
}

#[derive(Clone, Copy)]
enum Step {
    Move(usize),
    AddPair,
    RemovePair,
}

pub(super) struct Network<'a> {
    problem: &'a Problem,
    aim: Aim<'a>,
    /// The places open to the person who is entering, each with its worth.
    offers: Vec<(usize, i64)>,
    /// By person, a bit for each place that overrides bar. The place after the last slot is "out".
    barred: Vec<u128>,
    place: Vec<u8>,
    /// By slot.
    pairs: Vec<usize>,
    excess: Vec<i64>,
    potential: Vec<i64>,
    /// Who can pass excess from one node (row) to another (column). Whoever has left is dropped late.
    queues: Vec<BinaryHeap<Reverse<i64>>>,
}

impl<'a> Network<'a> {
    /// Any tariff will do to start from, and a good one saves work.
    pub fn balanced(
        problem: &'a Problem,
        overrides: &[Override],
        aim: Aim<'a>,
        (prices, fees): &Tariff,
    ) -> Result<Self, Refutation> {
        let (slots, people) = (problem.slots(), problem.people());
        let nodes = 2 * slots + 1;
        let mut network = Self {
            problem,
            aim,
            offers: Vec::new(),
            barred: vec![0; people],
            place: vec![0; people],
            pairs: vec![0; slots],
            excess: vec![0; nodes],
            potential: vec![0; nodes],
            queues: vec![BinaryHeap::new(); nodes * nodes],
        };
        for one in overrides {
            for place in 0..=slots {
                network.barred[one.subject] |=
                    u128::from(!one.allows(network.pick(place))) << place;
            }
        }
        for (slot, price) in prices.iter().enumerate() {
            let fee = fees.get(slot).filter(|_| network.capacity(slot) < people).unwrap_or(&0);
            network.potential[slot] = price * PER_BID;
            network.potential[slots + slot] = (price + fee) * PER_BID;
        }
        network.admit_everyone()?;
        while let Some(path) = network.reprice()? {
            while network.pass_along(&path) {}
        }
        Ok(network)
    }

    pub fn places_taken(&self) -> &[u8] {
        &self.place
    }

    /// The tariff that proves it best by the bids alone: shortest paths, by Bellman and Ford.
    pub fn tariff(&mut self) -> Tariff {
        let nodes = self.excess.len();
        let (mut distance, mut has_changed) = (vec![0; nodes], true);
        while std::mem::take(&mut has_changed) {
            for (from, to) in (0..nodes * nodes).map(|arc| (arc / nodes, arc % nodes)) {
                let Some((cost, _)) = self.cheapest(from, to) else { continue };
                let reached = distance[from] + (cost + PER_BID / 2).div_euclid(PER_BID);
                has_changed |= reached < distance[to];
                distance[to] = distance[to].min(reached);
            }
        }
        tariff_of(&distance)
    }

    fn admit_everyone(&mut self) -> Result<(), Refutation> {
        let (problem, slots) = (self.problem, self.problem.slots());
        self.excess[2 * slots] = problem.gentlemen() as i64 - problem.ladies() as i64;
        for person in 0..self.place.len() {
            self.list_offers(person);
            let appeal = |&&(place, worth): &&(usize, i64)| {
                worth + self.sign(person) * self.potential[self.node(person, place)]
            };
            let favourite = self
                .offers
                .iter()
                .max_by_key(appeal)
                .ok_or_else(|| Refutation(vec![0; 2 * slots]))?;
            self.enter(person, favourite.0);
        }
        for slot in 0..slots {
            let present = self.excess[slot].min(-self.excess[slots + slot]) as usize;
            // A fee is only due in a slot that is full.
            let has_fee = self.potential[slots + slot] > self.potential[slot];
            self.pairs[slot] =
                if has_fee { self.capacity(slot) } else { present.min(self.capacity(slot)) };
            self.excess[slot] -= self.pairs[slot] as i64;
            self.excess[slots + slot] += self.pairs[slot] as i64;
        }
        Ok(())
    }

    fn capacity(&self, slot: usize) -> usize {
        self.problem.capacity(slot).unwrap_or(usize::MAX)
    }

    fn pick(&self, place: usize) -> Pick {
        (place < self.problem.slots()).then_some(place)
    }

    fn list_offers(&mut self, person: usize) {
        let (out, barred) = (self.problem.slots(), self.barred[person]);
        let (per_bid, earlier) = match self.aim {
            Aim::BestNear(picks) => (PER_BID, picks.get(person).map(|pick| pick.unwrap_or(out))),
            Aim::AnyEnrolment => (0, None),
        };
        self.offers.clear();
        for (place, &bid) in self.problem.bids_of(person).iter().enumerate() {
            if bid != ABSENT {
                self.offers
                    .push((place, i64::from(bid) * per_bid + i64::from(earlier == Some(place))));
            }
        }
        self.offers.push((out, i64::from(earlier == Some(out))));
        if barred != 0 {
            self.offers.retain(|(place, _)| barred >> place & 1 == 0);
        }
    }

    /// What a person adds to the excess of their node.
    fn sign(&self, person: usize) -> i64 {
        if person < self.problem.ladies() { 1 } else { -1 }
    }

    fn node(&self, person: usize, place: usize) -> usize {
        let slots = self.problem.slots();
        if place < slots && self.sign(person) > 0 { place } else { slots + place }
    }

    /// The offers must be this person's.
    fn enter(&mut self, person: usize, place: usize) {
        let (here, nodes, is_lady) =
            (self.node(person, place), self.excess.len(), self.sign(person) > 0);
        let worth = self.offers.iter().find(|offer| offer.0 == place).map_or(0, |offer| offer.1);
        self.place[person] = place as u8;
        self.excess[here] += self.sign(person);
        for &(other, offered) in self.offers.iter().filter(|offer| offer.0 != place) {
            let there = self.node(person, other);
            let arc = if is_lady { here * nodes + there } else { there * nodes + here };
            self.queues[arc].push(Reverse((worth - offered) << PERSON_BITS | person as i64));
        }
    }

    /// The least worth that is lost by passing excess along an arc, and how.
    fn cheapest(&mut self, from: usize, to: usize) -> Option<(i64, Step)> {
        let (slots, arc) = (self.problem.slots(), from * self.excess.len() + to);
        if from < slots && to == slots + from {
            return (self.pairs[from] < self.capacity(from)).then_some((0, Step::AddPair));
        }
        if to < slots && from == slots + to {
            return (self.pairs[to] > 0).then_some((0, Step::RemovePair));
        }
        loop {
            let Reverse(entry) = *self.queues[arc].peek()?;
            let person = (entry & ((1 << PERSON_BITS) - 1)) as usize;
            let start = if self.sign(person) > 0 { from } else { to };
            if self.node(person, self.place[person].into()) == start {
                return Some((entry >> PERSON_BITS, Step::Move(person)));
            }
            self.queues[arc].pop();
        }
    }

    /// Shifts the potentials until a path from an excess to a shortage is free, and lists it from its
    /// end. `None` when everything balances.
    fn reprice(&mut self) -> Result<Option<Vec<usize>>, Refutation> {
        let nodes = self.excess.len();
        let mut distance =
            Vec::from_iter(self.excess.iter().map(|&excess| if excess > 0 { 0 } else { i64::MAX }));
        if !distance.contains(&0) {
            return Ok(None);
        }
        let (mut previous, mut open) = (vec![None; nodes], Vec::from_iter(0..nodes));
        let end = loop {
            let nearest = (0..open.len()).min_by_key(|&at| distance[open[at]]);
            let Some(at) = nearest.filter(|&at| distance[open[at]] < i64::MAX) else {
                // The excess is shut in. Lowering the nodes that it can reach shows that.
                let lowered = distance.iter().map(|&distance| -i64::from(distance < i64::MAX));
                let (prices, fees) = tariff_of(&Vec::from_iter(lowered));
                return Err(Refutation([prices, fees].concat()));
            };
            let from = open.swap_remove(at);
            if self.excess[from] < 0 {
                break from;
            }
            for &to in &open {
                let Some((cost, _)) = self.cheapest(from, to) else { continue };
                let reached = distance[from] + cost + self.potential[from] - self.potential[to];
                if reached < distance[to] {
                    (distance[to], previous[to]) = (reached, Some(from));
                }
            }
        };
        for (potential, &own) in self.potential.iter_mut().zip(&distance) {
            *potential -= (distance[end] - own).max(0);
        }
        Ok(Some(std::iter::successors(Some(end), |&node| previous[node]).collect()))
    }

    /// Passes one unit, if the path is still both needed and free.
    fn pass_along(&mut self, path: &[usize]) -> bool {
        if self.excess[path[0]] == 0 || self.excess[path[path.len() - 1]] == 0 {
            return false;
        }
        let mut steps = Vec::with_capacity(path.len());
        for arc in path.windows(2) {
            let (to, from) = (arc[0], arc[1]);
            match self.cheapest(from, to) {
                Some((cost, step)) if cost + self.potential[from] == self.potential[to] => {
                    steps.push((from, to, step))
                }
                _ => return false,
            }
        }
        for (from, to, step) in steps {
            match step {
                Step::AddPair => self.pairs[from] += 1,
                Step::RemovePair => self.pairs[to] -= 1,
                Step::Move(person) => {
                    let (old, new) = if self.sign(person) > 0 { (from, to) } else { (to, from) };
                    self.excess[old] -= self.sign(person);
                    self.list_offers(person);
                    self.enter(person, new.checked_sub(self.problem.slots()).unwrap_or(new));
                    continue;
                }
            }
            self.excess[from] -= 1;
            self.excess[to] += 1;
        }
        true
    }
}

fn tariff_of(potential: &[i64]) -> Tariff {
    let slots = potential.len() / 2;
    let of_slot = |slot: usize| {
        let price = potential[slot].min(potential[slots + slot]);
        (price - potential[2 * slots], potential[slots + slot] - price)
    };
    (0..slots).map(of_slot).unzip()
}
