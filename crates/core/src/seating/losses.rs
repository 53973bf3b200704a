//! The few choices that a seating better than the best so far could make.

use super::Problem;

/// By how much each choice puts a seating below the bound. A seating's losses add up.
pub(super) struct Losses {
    /// For each seat, its possible children (`None` leaves it empty) with their losses.
    pub choices: Vec<Vec<(Option<usize>, i64)>>,
    /// For each child, the loss if they are left out.
    pub left_out: Vec<i64>,
    /// The loss for each unlucky seat that the cap allows and that is not used.
    pub spare_unlucky: i64,
    /// A seating that loses more is of no interest.
    pub most: i64,
}

impl Losses {
    /// Whether the choices force so much of the cap to go unused that no seating is of interest.
    ///
    /// Label every seat and child so that, modulo some `step`, a seat's label less its child's
    /// is 1 for an unlucky choice and 0 for any other, with 0 for nobody. Then every seating has
    /// the same number of unlucky children modulo `step`: the seats' labels less the children's.
    pub fn miss_the_cap(&self, problem: &Problem) -> bool {
        let (seats, nobody) = (problem.seats(), problem.seats() + problem.children());
        let mut links = vec![Vec::new(); nobody + 1];
        let mut link = |one: usize, other: usize, difference: i64| {
            links[one].push((other, -difference));
            links[other].push((one, difference));
        };
        for (seat, choices) in self.choices.iter().enumerate() {
            for &(child, _) in choices {
                let is_unlucky = child.is_some_and(|child| problem.is_unlucky(seat, child));
                link(seat, child.map_or(nobody, |child| seats + child), is_unlucky.into());
            }
        }
        for child in (0..problem.children()).filter(|&child| self.left_out[child] <= self.most) {
            link(nobody, seats + child, 0);
        }

        let (labels, step) = label(&links);
        let unlucky = labels[..seats].iter().sum::<i64>() - labels[seats..].iter().sum::<i64>();
        let spare = (problem.unlucky_cap() as i64 - unlucky).checked_rem_euclid(step);
        spare.is_some_and(|spare| spare.saturating_mul(self.spare_unlucky) > self.most)
    }
}

/// Labels, with the last at 0, and the largest modulus in which they differ as the links say.
fn label(links: &[Vec<(usize, i64)>]) -> (Vec<i64>, i64) {
    let mut labels = vec![None; links.len()];
    let mut step = 0;
    for root in (0..links.len()).rev() {
        let mut pending = vec![(root, labels[root].unwrap_or(0))];
        while let Some((node, wanted)) = pending.pop() {
            if let Some(label) = labels[node] {
                step = greatest_common_divisor(step, label - wanted);
            } else {
                labels[node] = Some(wanted);
                pending.extend(links[node].iter().map(|&(other, rise)| (other, wanted + rise)));
            }
        }
    }
    (labels.into_iter().flatten().collect(), step)
}

fn greatest_common_divisor(one: i64, other: i64) -> i64 {
    if other == 0 { one.abs() } else { greatest_common_divisor(other, one % other) }
}
