//! Dynamic programming, seat by seat, over the few matches that could still beat the best.
//!
//! Branching is helpless when many separate swaps are as good as each other and none hits the
//! cap, as with likings that fall with distance. But then few matches come near the bound, and
//! a sweep need only remember which of a handful of children are taken.

use super::Problem;
use super::losses::Losses;

/// One state's `taken` has a bit for each child wanted by both a swept and an unswept seat.
type Bits = u64;

/// Bounds the memory of one seat's states, which are held whole until they are sorted.
const WIDEST_LAYER: usize = 1 << 20;

/// The sweep gave up.
pub(super) struct TooWide;

#[derive(Clone, Copy, Default)]
struct State {
    taken: Bits,
    unlucky: u16,
    loss: i64,
    step: Step,
}

#[derive(Clone, Copy, Default)]
struct Step {
    /// The state in the layer before.
    parent: u32,
    child: Option<u16>,
}

/// The seating with the least loss, if there is one, found in at most `budget` states.
pub(super) fn least_loss(
    problem: &Problem,
    losses: &Losses,
    mut budget: usize,
) -> Result<Option<Vec<Option<usize>>>, TooWide> {
    let mut frontier = Frontier::new(losses);
    let mut layer = vec![State::default()];
    let mut history: Vec<(usize, Vec<Step>)> = Vec::new();
    while let Some(seat) = frontier.next_seat() {
        let finished = frontier.sweep(seat)?;
        let mut next = Vec::new();
        for (parent, state) in layer.iter().enumerate() {
            for &(child, loss) in &losses.choices[seat] {
                let bit = child.map_or(0, |child| frontier.bits[child]);
                let is_unlucky = child.is_some_and(|child| problem.is_unlucky(seat, child));
                let unlucky = state.unlucky + u16::from(is_unlucky);
                let (mut taken, mut loss) = (state.taken | bit, state.loss + loss);
                for &child in &finished {
                    if taken & frontier.bits[child] == 0 {
                        loss = loss.saturating_add(losses.left_out[child]);
                    }
                    taken &= !frontier.bits[child];
                }
                let is_allowed =
                    state.taken & bit == 0 && usize::from(unlucky) <= problem.unlucky_cap();
                if is_allowed && loss <= losses.most {
                    let step =
                        Step { parent: parent as u32, child: child.map(|child| child as u16) };
                    next.push(State { taken, unlucky, loss, step });
                }
            }
            if next.len() > budget.min(WIDEST_LAYER) {
                return Err(TooWide);
            }
        }
        budget -= next.len();
        next.sort_unstable_by_key(|state| (state.taken, state.unlucky, state.loss));
        next.dedup_by_key(|state| (state.taken, state.unlucky));
        history.push((seat, next.iter().map(|state| state.step).collect()));
        layer = next;
    }

    let spare = |state: &State| problem.unlucky_cap() as i64 - i64::from(state.unlucky);
    let total = |&index: &usize| {
        losses.spare_unlucky.saturating_mul(spare(&layer[index])).saturating_add(layer[index].loss)
    };
    Ok((0..layer.len()).min_by_key(total).map(|last| retrace(&history, last)))
}

fn retrace(history: &[(usize, Vec<Step>)], mut index: usize) -> Vec<Option<usize>> {
    let mut seated = vec![None; history.len()];
    for (seat, steps) in history.iter().rev() {
        seated[*seat] = steps[index].child.map(usize::from);
        index = steps[index].parent as usize;
    }
    seated
}

/// Orders the seats so that few children need remembering, and lends those their bits.
struct Frontier<'a> {
    losses: &'a Losses,
    unswept: Vec<usize>,
    /// By child: the unswept seats that want them, and their bit once any seat has.
    wanted_by: Vec<usize>,
    bits: Vec<Bits>,
    lent: Bits,
}

impl<'a> Frontier<'a> {
    fn new(losses: &'a Losses) -> Self {
        let children = losses.left_out.len();
        let mut wanted_by = vec![0; children];
        let unswept: Vec<usize> = (0..losses.choices.len()).collect();
        for child in unswept.iter().flat_map(|&seat| children_of(losses, seat)) {
            wanted_by[child] += 1;
        }
        Self { losses, unswept, wanted_by, bits: vec![0; children], lent: 0 }
    }

    /// A seat next to the swept ones that brings in the fewest new children.
    fn next_seat(&self) -> Option<usize> {
        self.unswept.iter().copied().min_by_key(|&seat| {
            let new = children_of(self.losses, seat).filter(|&child| self.bits[child] == 0).count();
            (new == children_of(self.losses, seat).count(), new)
        })
    }

    /// Gives the seat's children bits, and returns those whom no later seat wants.
    fn sweep(&mut self, seat: usize) -> Result<Vec<usize>, TooWide> {
        self.unswept.retain(|&other| other != seat);
        let mut finished = Vec::new();
        for child in children_of(self.losses, seat) {
            if self.bits[child] == 0 {
                self.bits[child] =
                    Bits::checked_shl(1, self.lent.trailing_ones()).ok_or(TooWide)?;
                self.lent |= self.bits[child];
            }
            self.wanted_by[child] -= 1;
            if self.wanted_by[child] == 0 {
                finished.push(child);
            }
        }
        finished.iter().for_each(|&child| self.lent &= !self.bits[child]);
        Ok(finished)
    }
}

fn children_of(losses: &Losses, seat: usize) -> impl Iterator<Item = usize> {
    losses.choices[seat].iter().filter_map(|&(child, _)| child)
}
