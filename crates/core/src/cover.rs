//! Who stands in for whom on one day: a cheapest assignment, found as a flow.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

/// Dearer than any assignment, so that as many needs as possible are met.
const UNMET: i64 = 1 << 48;
/// The node at which every path ends.
const SINK: usize = 0;

/// One period of one lesson that wants a teacher.
#[derive(Clone, Debug)]
pub struct Need {
    /// Nobody meets two needs of one period.
    pub period: usize,
    /// The teachers who are free then, each with a cost.
    pub offers: Vec<(usize, u32)>,
}

/// A teacher for as many needs as can have one, at the least cost. Each need that a teacher meets
/// costs `step` more than their one before.
pub fn assign(needs: &[Need], step: u32) -> Vec<Option<usize>> {
    let mut network = Network { leaving: vec![Vec::new()], ..Network::default() };
    let (mut teachers, mut free_periods) = (FxHashMap::default(), FxHashMap::default());
    let mut sources = Vec::new();
    for need in needs {
        let source = network.add_node();
        for &(teacher, cost) in &need.offers {
            let free_period = *free_periods.entry((teacher, need.period)).or_insert_with(|| {
                let (whole_day, taken) =
                    teachers.entry(teacher).or_insert_with(|| (network.add_node(), 0));
                let free_period = network.add_node();
                network.join(free_period, *whole_day, 0);
                network.join(*whole_day, SINK, *taken * i64::from(step));
                *taken += 1;
                free_period
            });
            network.join(source, free_period, cost.into());
        }
        network.join(source, SINK, UNMET);
        sources.push(source);
    }
    let mut potentials = vec![0; network.leaving.len()];
    sources.iter().for_each(|&source| network.send_from(source, &mut potentials));
    let taken = |(need, source): (&Need, usize)| {
        let offer = network.leaving[source].iter().position(|&arc| !network.arcs[arc].is_open)?;
        Some(need.offers.get(offer)?.0)
    };
    needs.iter().zip(sources).map(taken).collect()
}

/// It carries one unit. Its reverse stands beside it, at `index ^ 1`.
struct Arc {
    to: usize,
    cost: i64,
    is_open: bool,
}

#[derive(Default)]
struct Network {
    arcs: Vec<Arc>,
    leaving: Vec<Vec<usize>>,
}

impl Network {
    fn add_node(&mut self) -> usize {
        self.leaving.push(Vec::new());
        self.leaving.len() - 1
    }

    fn join(&mut self, from: usize, to: usize, cost: i64) {
        for (from, to, cost, is_open) in [(from, to, cost, true), (to, from, -cost, false)] {
            self.leaving[from].push(self.arcs.len());
            self.arcs.push(Arc { to, cost, is_open });
        }
    }

    /// Sends a unit to the sink along a cheapest path. The potentials keep every cost that
    /// Dijkstra's search sees from being negative.
    fn send_from(&mut self, source: usize, potentials: &mut [i64]) {
        let mut reached = vec![(i64::MAX, 0); self.leaving.len()];
        reached[source].0 = 0;
        let mut queue = BinaryHeap::from([Reverse((0, source))]);
        while let Some(Reverse((distance, node))) = queue.pop().filter(|next| next.0.1 != SINK) {
            if distance > reached[node].0 {
                continue;
            }
            for &index in &self.leaving[node] {
                let Arc { to, cost, is_open } = self.arcs[index];
                let further = distance + cost + potentials[node] - potentials[to];
                if is_open && further < reached[to].0 {
                    reached[to] = (further, index);
                    queue.push(Reverse((further, to)));
                }
            }
        }
        for (potential, &(distance, _)) in potentials.iter_mut().zip(&reached) {
            *potential += distance.min(reached[SINK].0) - reached[SINK].0;
        }
        let mut node = SINK;
        while node != source {
            let index = reached[node].1;
            (self.arcs[index].is_open, self.arcs[index ^ 1].is_open) = (false, true);
            node = self.arcs[index ^ 1].to;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::{btree_map, vec};
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    /// The unmet needs and the cost, unless someone is in two places.
    fn score(needs: &[Need], step: u32, chosen: &[Option<usize>]) -> Option<(usize, u32)> {
        let mut cost = 0;
        for (at, teacher) in chosen.iter().enumerate().filter_map(|(at, one)| Some((at, (*one)?))) {
            cost += needs[at].offers.iter().find(|offer| offer.0 == teacher)?.1;
            for earlier in (0..at).filter(|&earlier| chosen[earlier] == Some(teacher)) {
                if needs[earlier].period == needs[at].period {
                    return None;
                }
                cost += step;
            }
        }
        Some((chosen.iter().filter(|one| one.is_none()).count(), cost))
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(400) })]

        #[test]
        fn no_assignment_is_better(wanted in vec((0..3_usize, btree_map(0..3_usize, 0..9_u32, 0..4)), 0..7), step in 0..8_u32) {
            let need = |(period, offers): (usize, _)| Need { period, offers: Vec::from_iter(offers) };
            let needs = Vec::from_iter(wanted.into_iter().map(need));
            let every = (0..1_usize << (2 * needs.len())).filter_map(|code| {
                let chosen = (0..needs.len()).map(|at| (code >> (2 * at) & 3).checked_sub(1));
                score(&needs, step, &Vec::from_iter(chosen))
            });
            prop_assert_eq!(score(&needs, step, &assign(&needs, step)), every.min());
        }
    }
}
