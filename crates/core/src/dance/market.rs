//! Prices at which every slot draws as many ladies as gentlemen.
//!
//! A *place* is a slot or "out". Everyone is always in a place they like best at the current
//! prices. A place's surplus is its ladies less its gentlemen; one unit of it passes from `a`
//! to `b` when a lady goes from `a` to `b` or a gentleman from `b` to `a`. Passing surplus along
//! shortest paths is a minimum-cost flow on the places alone, with the prices as potentials.

use super::appeal::Appeal;
use super::problem::ABSENT;
use super::shortlist::{IMPOSSIBLE, Shortlist};
use super::{Problem, limits};

/// Each sample is this many times smaller than the market that starts from its prices.
const THINNING: usize = 5;
/// A smaller sample is quicker to balance, but its prices say less about the whole.
const SMALLEST_SAMPLE: usize = 100;

pub(super) struct Market<'a> {
    problem: &'a Problem,
    /// Only every `stride`-th lady and gentleman takes part.
    stride: usize,
    /// By person. The place after the last slot is "out".
    place: Vec<u8>,
    prices: Vec<i64>,
    /// By place, counted so that all are 0 when every slot balances.
    surplus: Vec<i64>,
    /// Who can pass surplus from one place (row) to another (column).
    shortlists: Vec<Shortlist>,
}

impl<'a> Market<'a> {
    /// Balances ever larger samples, each from the prices of the one before.
    pub fn balanced(problem: &'a Problem) -> Self {
        let people = problem.people();
        let mut stride = 1;
        while people / (stride * THINNING) >= SMALLEST_SAMPLE {
            stride *= THINNING;
        }
        let places = problem.slots() + 1;
        let mut market = Self {
            problem,
            stride,
            place: vec![0; people],
            prices: vec![0; places],
            surplus: vec![0; places],
            shortlists: vec![Shortlist::new(); places * places],
        };
        loop {
            market.admit_everyone();
            market.balance();
            if market.stride == 1 {
                return market;
            }
            market.widen();
        }
    }

    pub fn places_taken(&self) -> &[u8] {
        &self.place
    }

    /// The prices with "out" at 0. One beyond the highest bid deters no better than that bid.
    pub fn slot_prices(&self) -> Vec<i64> {
        let (out, most) = (self.problem.slots(), i64::from(limits::BID));
        let prices = self.prices[..out].iter();
        prices.map(|price| (price - self.prices[out]).clamp(-most, most)).collect()
    }

    fn admit_everyone(&mut self) {
        let (ladies, gentlemen) = (self.problem.ladies(), self.problem.gentlemen());
        self.surplus[self.problem.slots()] =
            gentlemen.div_ceil(self.stride) as i64 - ladies.div_ceil(self.stride) as i64;
        let mut appeal = Appeal::new(&self.prices, &self.surplus);
        self.sample().for_each(|person| {
            self.enter(person, appeal.choose(self.problem.bids_of(person), self.sign(person)));
        });
    }

    /// Goes on to the next larger sample.
    fn widen(&mut self) {
        // A sample's prices misplace a number of people that grows with the root of its size.
        let depth = 2 + (self.place.len() / self.stride).isqrt() / self.places();
        self.shortlists.iter_mut().for_each(|list| list.restart(depth, THINNING));
        self.prices = self.slot_prices();
        self.prices.push(0);
        self.stride /= THINNING;
    }

    /// The people who take part.
    fn sample(&self) -> impl Iterator<Item = usize> + use<> {
        let (ladies, people) = (self.problem.ladies(), self.place.len());
        (0..ladies).step_by(self.stride).chain((ladies..people).step_by(self.stride))
    }

    fn places(&self) -> usize {
        self.prices.len()
    }

    /// What a person adds to the surplus of their place.
    fn sign(&self, person: usize) -> i64 {
        if person < self.problem.ladies() { 1 } else { -1 }
    }

    fn bid(&self, person: usize, place: usize) -> Option<i32> {
        Some(*self.problem.bids_of(person).get(place).unwrap_or(&0)).filter(|&bid| bid != ABSENT)
    }

    fn enter(&mut self, person: usize, place: usize) {
        self.place[person] = place as u8;
        self.surplus[place] += self.sign(person);
        let (places, paid) = (self.places(), self.bid(person, place).unwrap_or(0));
        let is_lady = person < self.problem.ladies();
        let (mut index, step) = if is_lady { (place * places, 1) } else { (place, places) };
        for &bid in self.problem.bids_of(person) {
            if bid != ABSENT {
                self.shortlists[index].offer(paid - bid, person);
            }
            index += step;
        }
        self.shortlists[index].offer(paid, person);
    }

    /// Where a person starts and ends when they pass surplus from one place to another.
    fn route(&self, person: usize, from: usize, to: usize) -> (usize, usize) {
        if person < self.problem.ladies() { (from, to) } else { (to, from) }
    }

    fn balance(&mut self) {
        let mut path = Vec::new();
        let mut movers = Vec::new();
        while self.reprice(&mut path) {
            // With tied bids, one path serves many times.
            while self.find_movers(&path, &mut movers) {
                for &(person, (old, new)) in &movers {
                    self.surplus[old] -= self.sign(person);
                    self.enter(person, new);
                }
            }
        }
    }

    /// The least that anyone loses at the current prices by passing surplus, and who that is.
    fn cheapest(&mut self, from: usize, to: usize) -> Option<(i64, Option<usize>)> {
        let (ladies, index) = (self.problem.ladies(), from * self.places() + to);
        let (cost, person) = self.shortlists[index].cheapest(|person| {
            usize::from(self.place[person]) == if person < ladies { from } else { to }
        });
        // A mere lower bound can be negative, though a true loss never is.
        let loss = (i64::from(cost) + self.prices[from] - self.prices[to]).max(0);
        (cost != IMPOSSIBLE).then_some((loss, person))
    }

    /// Dijkstra's algorithm: shifts prices until a path from a surplus to a shortage is free,
    /// and lists it from its end. False when everything balances.
    fn reprice(&mut self, path: &mut Vec<usize>) -> bool {
        const MOST_PLACES: usize = limits::SLOTS + 1;
        let places = self.places();
        let mut distance = [i64::MAX; MOST_PLACES];
        let mut previous = [None::<u8>; MOST_PLACES];
        let mut settled = [false; MOST_PLACES];
        for place in (0..places).filter(|&place| self.surplus[place] > 0) {
            distance[place] = 0;
        }
        let end = loop {
            let reached =
                (0..places).filter(|&place| !settled[place] && distance[place] < i64::MAX);
            let Some(from) = reached.min_by_key(|&place| distance[place]) else { return false };
            if self.surplus[from] < 0 {
                break from;
            }
            settled[from] = true;
            for to in 0..places {
                if distance[to] > distance[from]
                    && let Some((loss, _)) = self.cheapest(from, to)
                    && distance[from] + loss < distance[to]
                {
                    distance[to] = distance[from] + loss;
                    previous[to] = Some(from as u8);
                }
            }
        };
        for place in (0..places).filter(|&place| settled[place]) {
            self.prices[place] -= distance[end] - distance[place];
        }
        path.clear();
        path.extend(std::iter::successors(Some(end), |&place| previous[place].map(usize::from)));
        true
    }

    /// Finds someone for each step of a path, if it is still both needed and free.
    fn find_movers(&mut self, path: &[usize], movers: &mut Vec<(usize, (usize, usize))>) -> bool {
        if self.surplus[path[0]] == 0 || self.surplus[path[path.len() - 1]] == 0 {
            return false;
        }
        movers.clear();
        for step in path.windows(2) {
            let (to, from) = (step[0], step[1]);
            match self.cheapest(from, to) {
                Some((0, Some(person))) => movers.push((person, self.route(person, from, to))),
                Some((0, None)) => {
                    self.refill(from, to);
                    return false;
                }
                _ => return false,
            }
        }
        true
    }

    /// Offers everybody again to a shortlist that has run out.
    fn refill(&mut self, from: usize, to: usize) {
        let index = from * self.places() + to;
        self.shortlists[index].reopen();
        self.sample().for_each(|person| {
            let (old, new) = self.route(person, from, to);
            if usize::from(self.place[person]) == old
                && let Some((paid, bid)) = self.bid(person, old).zip(self.bid(person, new))
            {
                self.shortlists[index].offer(paid - bid, person);
            }
        });
    }
}
