//! Branch and bound on who takes their unlucky seat.
//!
//! Charge a price for each unlucky seat and refund it for the whole cap. No seating within the
//! cap loses by that, so the heaviest matching at any price bounds them all from above.

use super::guests::Guests;
use super::losses::Losses;
use super::matching::{BARRED, Matching};
use super::{Problem, sweep};

/// Prices are in fractions of a liking, so fine that rounding them never costs a bound a unit.
const SCALE: i64 = 1 << 19;

/// Branching and sweeping take turns, as neither suits every party. The first turn is short, and
/// each has `GROWTH` times the effort of the one before, so that the turns which fail cost little.
const FIRST_NODES: usize = 8;
const GROWTH: usize = 4;
/// To even out the turns, a sweep gets a state for so many cells of the table, for each node.
const CELLS_PER_STATE: usize = 4;
/// Keeps a sweep within about 200 MB.
const MOST_STATES: usize = 1 << 24;
/// A sweep adds losses up, so it waits until the bound is this near.
const MOST_LOSS: i128 = 1 << 61;
/// A search that only chooses among equally good seatings is not worth more nodes than this.
const TIE_NODES: usize = 32;

#[derive(Clone, Copy, PartialEq)]
enum UnluckySeat {
    Open,
    Taken,
    Refused,
}

/// A seating that may break the cap.
#[derive(Clone)]
struct Candidate {
    seated: Vec<Option<usize>>,
    worth: i64,
    /// Unlucky children beyond the cap; negative below it.
    excess: i64,
}

impl Candidate {
    /// With many children who must sit, their bonuses pass 64 bits.
    fn worth_at(&self, price: i64) -> i128 {
        scaled(self.worth) - i128::from(price) * i128::from(self.excess)
    }
}

/// Candidates on either side of the cap.
#[derive(Default)]
struct Bracket {
    under: Option<Candidate>,
    over: Option<Candidate>,
}

pub(super) struct Search<'a> {
    problem: &'a Problem,
    /// By child, added to the likings of those who must sit.
    bonuses: Vec<i64>,
    /// A price at which nobody takes an unlucky seat.
    deterrent: i64,
    matching: Matching,
    /// By child.
    decisions: Vec<UnluckySeat>,
    best: Candidate,
    nodes_left: usize,
}

impl<'a> Search<'a> {
    /// The child in each seat. It includes all who must sit if any seating does.
    pub fn best_seating(guests: &'a Guests) -> Vec<Option<usize>> {
        let mut search = Self::new(guests);
        search.run();
        search.best.seated
    }

    /// The best of some seatings and of what a short search finds.
    pub fn better_seating(
        guests: &'a Guests,
        known: [Vec<Option<usize>>; 2],
    ) -> Vec<Option<usize>> {
        let mut search = Self::new(guests);
        for seated in known {
            search.consider(&search.candidate(seated));
        }
        search.nodes_left = TIE_NODES;
        search.explore(0, Bracket::default());
        search.best.seated
    }

    fn new(guests: &'a Guests) -> Self {
        let problem = &*guests.problem;
        let (seats, children) = (problem.seats(), problem.children());
        let row = |seat| (0..children).map(move |child| i64::from(problem.liking(seat, child)));
        let most = (0..seats).flat_map(row).fold(0, i64::max);
        // Seating all who must sit moves the others of them, and each displaces at most two children:
        // one for the seat and one for the cap.
        let upset = (3 * guests.required()).saturating_sub(1).min(seats);
        let bonus = upset as i64 * most + 1;
        let bonuses = Vec::from_iter(guests.must_sit.iter().map(|&must| bonus * i64::from(must)));
        Self {
            problem,
            deterrent: (most + bonus + 1) * SCALE,
            matching: Matching::new(seats, children, |seat, child| {
                worth(problem, &bonuses, seat, child).map_or(BARRED, |worth| worth * SCALE)
            }),
            bonuses,
            decisions: vec![UnluckySeat::Open; children],
            best: Candidate { seated: vec![None; seats], worth: 0, excess: 0 },
            nodes_left: 0,
        }
    }

    fn run(&mut self) {
        let (mut nodes, mut price) = (FIRST_NODES, 0);
        loop {
            self.nodes_left = nodes;
            self.explore(price, Bracket::default());
            if self.nodes_left > 0 {
                return;
            }
            let Some((lowest, ..)) = self.tighten(price, Bracket::default()) else { return };
            price = lowest;
            let cells = self.problem.seats() * self.problem.children();
            let states = nodes.saturating_mul(cells / CELLS_PER_STATE);
            nodes = nodes.saturating_mul(GROWTH);
            let Some(losses) = self.losses_at(price) else { continue };
            if losses.miss_the_cap(self.problem) {
                return;
            }
            if let Ok(found) = sweep::least_loss(self.problem, &losses, states.min(MOST_STATES)) {
                found.into_iter().for_each(|seated| self.consider(&self.candidate(seated)));
                return;
            }
        }
    }

    /// The choices that a better seating could make, from the shares behind the price's bound.
    fn losses_at(&mut self, price: i64) -> Option<Losses> {
        let most = self.heaviest_at(price).worth_at(price) - scaled(self.best.worth + 1);
        let most = (most <= MOST_LOSS).then_some(most as i64)?;
        let (seat_shares, child_shares) = self.matching.shares();
        let choices = seat_shares.iter().enumerate().map(|(seat, &seat_share)| {
            let matches = child_shares.iter().enumerate().filter_map(|(child, child_share)| {
                let charge = price * i64::from(self.problem.is_unlucky(seat, child));
                let weight = self.worth(seat, child)? * SCALE - charge;
                Some((Some(child), seat_share + child_share - weight))
            });
            matches.chain([(None, seat_share)]).filter(|&(_, loss)| loss <= most).collect()
        });
        let left_out = child_shares.to_vec();
        Some(Losses { choices: choices.collect(), left_out, spare_unlucky: price, most })
    }

    /// Searches all seatings that follow the decisions. Each level decides one more child.
    fn explore(&mut self, price: i64, known: Bracket) {
        let Some(nodes_left) = self.nodes_left.checked_sub(1) else { return };
        self.nodes_left = nodes_left;
        let Some((price, under, over)) = self.tighten(price, known) else { return };
        let bound = under.worth_at(price).max(over.worth_at(price));
        let Some(child) = self.blend(&under, &over) else { return };
        let taken = self.decisions.iter().filter(|&&it| it == UnluckySeat::Taken).count();
        if self.is_promising(bound) && taken < self.problem.unlucky_cap() {
            self.decisions[child] = UnluckySeat::Taken;
            self.explore(price, Bracket { under: None, over: Some(over) });
        }
        if self.is_promising(bound) {
            self.decisions[child] = UnluckySeat::Refused;
            self.explore(price, Bracket { under: Some(under), over: None });
        }
        self.decisions[child] = UnluckySeat::Open;
    }

    /// Finds the price with the lowest bound, and the candidates under and over the cap that
    /// tie there. `None` as soon as a bound shows that nothing here beats the best seating.
    fn tighten(
        &mut self,
        mut price: i64,
        mut known: Bracket,
    ) -> Option<(i64, Candidate, Candidate)> {
        loop {
            let found = self.heaviest_at(price);
            self.consider(&found);
            if !self.is_promising(found.worth_at(price)) {
                return None;
            }
            let side = if found.excess > 0 { &mut known.over } else { &mut known.under };
            *side = Some(found);
            price = match (&known.under, &known.over) {
                (None, _) => self.deterrent,
                (_, None) => 0,
                (Some(under), Some(over)) => {
                    let tie =
                        scaled(over.worth - under.worth) / i128::from(over.excess - under.excess);
                    let tie = tie.clamp(0, self.deterrent.into()) as i64;
                    if tie == price {
                        return Some((price, known.under?, known.over?));
                    }
                    tie
                }
            };
        }
    }

    fn is_promising(&self, bound: i128) -> bool {
        bound >= scaled(self.best.worth + 1)
    }

    fn heaviest_at(&mut self, price: i64) -> Candidate {
        for (child, decision) in self.decisions.iter().enumerate() {
            let seat = self.problem.unlucky_seat(child);
            let Some(worth) = self.worth(seat, child) else { continue };
            let weight = match decision {
                UnluckySeat::Open => (worth * SCALE - price).max(BARRED),
                // More than the two matches that it could displace.
                UnluckySeat::Taken => 2 * self.deterrent,
                UnluckySeat::Refused => BARRED,
            };
            self.matching.set_weight(seat, child, weight);
        }
        let seated = self.matching.heaviest().to_vec();
        self.candidate(seated)
    }

    fn candidate(&self, seated: Vec<Option<usize>>) -> Candidate {
        let mut candidate =
            Candidate { seated, worth: 0, excess: -(self.problem.unlucky_cap() as i64) };
        for (seat, &child) in candidate.seated.iter().enumerate() {
            let (worth, unlucky) = self.score(seat, child);
            candidate.worth += worth;
            candidate.excess += unlucky;
        }
        candidate
    }

    /// Two seatings differ in separate chains of seats, and each chain can be adopted alone.
    /// Takes from `over` those that gain and fit the cap, which often meets the bound. Returns a
    /// child to branch on: one who is unlucky only in `over`, if possible in a chain left behind.
    fn blend(&mut self, under: &Candidate, over: &Candidate) -> Option<usize> {
        let mut blend = under.clone();
        let mut branch = None;
        for chain in chains(&under.seated, &over.seated, self.problem.children()) {
            let (mut gain, mut more_unlucky, mut unlucky_child) = (0, 0, None);
            for &seat in &chain {
                let (old_worth, was_unlucky) = self.score(seat, under.seated[seat]);
                let (new_worth, is_unlucky) = self.score(seat, over.seated[seat]);
                gain += new_worth - old_worth;
                more_unlucky += is_unlucky - was_unlucky;
                if is_unlucky > 0 {
                    unlucky_child = over.seated[seat];
                }
            }
            if blend.excess + more_unlucky > 0 {
                branch = unlucky_child;
                continue;
            }
            branch = branch.or(unlucky_child);
            if gain > 0 {
                chain.iter().for_each(|&seat| blend.seated[seat] = over.seated[seat]);
                blend.worth += gain;
                blend.excess += more_unlucky;
            }
        }
        self.consider(&blend);
        branch
    }

    fn consider(&mut self, candidate: &Candidate) {
        if candidate.excess <= 0 && candidate.worth > self.best.worth {
            self.best.clone_from(candidate);
        }
    }

    fn worth(&self, seat: usize, child: usize) -> Option<i64> {
        worth(self.problem, &self.bonuses, seat, child)
    }

    /// What a seat adds to a candidate's worth and to its excess.
    fn score(&self, seat: usize, child: Option<usize>) -> (i64, i64) {
        let Some(child) = child else { return (0, 0) };
        (self.worth(seat, child).unwrap_or(0), self.problem.is_unlucky(seat, child).into())
    }
}

fn worth(problem: &Problem, bonuses: &[i64], seat: usize, child: usize) -> Option<i64> {
    let liking = i64::from(problem.liking(seat, child));
    (liking >= 0).then_some(liking + bonuses[child])
}

fn scaled(worth: i64) -> i128 {
    i128::from(worth) * i128::from(SCALE)
}

/// The seats in which two seatings differ, split so that no child appears in two parts.
fn chains(old: &[Option<usize>], new: &[Option<usize>], children: usize) -> Vec<Vec<usize>> {
    let mut seats_of = vec![[None; 2]; children];
    for (which, seating) in [old, new].into_iter().enumerate() {
        for (seat, child) in seating.iter().enumerate() {
            if let Some(child) = *child {
                seats_of[child][which] = Some(seat);
            }
        }
    }
    let mut pending: Vec<bool> = old.iter().zip(new).map(|(old, new)| old != new).collect();
    let mut chains = Vec::new();
    for first in 0..old.len() {
        if !std::mem::take(&mut pending[first]) {
            continue;
        }
        let (mut chain, mut next) = (vec![first], 0);
        while let Some(&seat) = chain.get(next) {
            let children = [old[seat], new[seat]].into_iter().flatten();
            let linked = children.flat_map(|child| seats_of[child]).flatten();
            chain.extend(linked.filter(|&seat| std::mem::take(&mut pending[seat])));
            next += 1;
        }
        chains.push(chain);
    }
    chains
}
