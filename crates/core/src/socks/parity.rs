//! The heart of the problem: the lightest set of packs whose masks XOR to a target.

#[derive(Clone, Copy)]
pub(super) struct Pack {
    /// Its number in the problem.
    pub index: usize,
    pub mask: usize,
    pub weight: u64,
}

/// A question in which bit `i` of a mask stands for the `i`-th pack of the lightest basis.
///
/// So masks have no more bits than needed, and light packs use only low bits.
pub(super) struct Parity {
    /// Lightest first.
    pub packs: Vec<Pack>,
    pub target: usize,
    /// The weight of the pack that each bit stands for.
    basis_weights: Vec<u64>,
}

impl Parity {
    /// The packs must come lightest first, and some of them must XOR to the target.
    /// Drops those that the basis can replace at no greater weight.
    pub fn new(packs: impl Iterator<Item = Pack>, target: usize) -> Self {
        let mut echelon = Vec::new();
        let mut parity = Self { packs: Vec::new(), target: 0, basis_weights: Vec::new() };
        for pack in packs {
            let (rest, mask) = eliminate(&echelon, pack.mask);
            if rest != 0 {
                let bit = 1 << echelon.len();
                echelon.push((rest, mask | bit));
                parity.basis_weights.push(pack.weight);
                parity.packs.push(Pack { mask: bit, ..pack });
            } else if pack.weight < parity.weight_by_basis(mask) {
                parity.packs.push(Pack { mask, ..pack });
            }
        }
        parity.target = eliminate(&echelon, target).1;
        parity
    }

    /// How many masks there are.
    pub fn states(&self) -> usize {
        1 << self.basis_weights.len()
    }

    /// The weight of making a mask from basis packs alone.
    pub fn weight_by_basis(&self, mask: usize) -> u64 {
        let weights = self.basis_weights.iter().enumerate();
        weights.map(|(bit, weight)| weight * (mask >> bit & 1) as u64).sum()
    }

    /// Splits into questions that share no bit, and omits those whose target is 0.
    pub fn parts(&self) -> Vec<Self> {
        let mut families: Vec<usize> = Vec::new();
        for pack in &self.packs {
            let touched = families.extract_if(.., |bits| *bits & pack.mask != 0);
            let merged = touched.fold(pack.mask, |merged, bits| merged | bits);
            families.push(merged);
        }
        families.retain(|bits| bits & self.target != 0);
        let packs_in = |bits: usize| self.packs.iter().filter(move |pack| pack.mask & bits != 0);
        families
            .iter()
            .map(|&bits| Self::new(packs_in(bits).copied(), self.target & bits))
            .collect()
    }

    /// The packs of a lightest way to make `mask`, given the least weight of each mask on it.
    pub fn trace(&self, mut mask: usize, least: impl Fn(usize) -> Option<u64>) -> Vec<usize> {
        let mut used = Vec::new();
        while let Some(pack) = self.packs.iter().find(|pack| {
            least(mask ^ pack.mask).is_some_and(|rest| Some(rest + pack.weight) == least(mask))
        }) {
            used.push(pack.index);
            mask ^= pack.mask;
        }
        used
    }
}

/// Bits of which every pack has an even number and the target an odd one. There are some exactly when
/// no packs make the target.
pub(super) fn separating_bits(packs: &[Pack], target: usize) -> Option<usize> {
    let mut echelon = Vec::new();
    for pack in packs {
        let rest = eliminate(&echelon, pack.mask).0;
        echelon.extend((rest != 0).then_some((rest, 0)));
    }
    let first = 1 << eliminate(&echelon, target).0.checked_ilog2()?;
    // A row's highest bit is in no later row, nor in what is left of the target.
    Some(echelon.iter().rev().fold(first, |bits: usize, &(row, _)| {
        bits ^ ((bits & row).count_ones() as usize % 2) << row.ilog2()
    }))
}

/// Gaussian elimination. Each row is a mask and the basis packs that make it, and so is the
/// result: what is left of `mask`, and the basis packs that make the rest.
fn eliminate(echelon: &[(usize, usize)], mask: usize) -> (usize, usize) {
    echelon.iter().fold((mask, 0), |(rest, made_of), &(row, row_made_of)| {
        if rest ^ row < rest { (rest ^ row, made_of ^ row_made_of) } else { (rest, made_of) }
    })
}
