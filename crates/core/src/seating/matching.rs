//! A heaviest matching of seats and children that is mended, not redone, when a weight changes.
//!
//! This is the Hungarian method. Every seat and child has a share of at least 0, and two shares
//! always cover the weight between them, exactly so for a matched pair. The matching is a
//! heaviest one when, besides, nobody unmatched has a share above 0.

/// The weight of a pair that must not be matched: shares never add up to it.
pub(super) const BARRED: i64 = -1;

/// The seats, or the children. The method treats both alike.
struct Side {
    /// A row per member, a column per member of the other side.
    weights: Vec<i64>,
    share: Vec<i64>,
    mate: Vec<Option<usize>>,
}

impl Side {
    fn new(members: usize, others: usize, weight: impl Fn(usize, usize) -> i64) -> Self {
        let mut weights = Vec::with_capacity(members * others);
        for member in 0..members {
            weights.extend((0..others).map(|other| weight(member, other)));
        }
        Self { weights, share: vec![0; members], mate: vec![None; members] }
    }

    fn row(&self, member: usize) -> &[i64] {
        let others = self.weights.len() / self.share.len();
        &self.weights[member * others..][..others]
    }
}

pub(super) struct Matching {
    seats: Side,
    children: Side,
    paths: Paths,
}

impl Matching {
    pub fn new(seats: usize, children: usize, weight: impl Fn(usize, usize) -> i64) -> Self {
        let mut matching = Self {
            seats: Side::new(seats, children, &weight),
            children: Side::new(children, seats, |child, seat| weight(seat, child)),
            paths: Paths::default(),
        };
        // Each share above 0 costs a search, so the smaller side gets them.
        let side = if seats <= children { &mut matching.seats } else { &mut matching.children };
        for member in 0..side.share.len() {
            side.share[member] = side.row(member).iter().fold(0, |most, &weight| most.max(weight));
        }
        matching
    }

    pub fn set_weight(&mut self, seat: usize, child: usize, weight: i64) {
        let Self { seats, children, .. } = self;
        seats.weights[seat * children.share.len() + child] = weight;
        children.weights[child * seats.share.len() + seat] = weight;
        let uncovered = weight - seats.share[seat] - children.share[child];
        let is_matched = seats.mate[seat] == Some(child);
        if uncovered > 0 {
            seats.share[seat] += uncovered;
        }
        let is_loose = if is_matched { uncovered < 0 } else { uncovered > 0 };
        if is_loose && let Some(mate) = seats.mate[seat].take() {
            children.mate[mate] = None;
        }
    }

    /// The child in each seat, in a heaviest matching.
    pub fn heaviest(&mut self) -> &[Option<usize>] {
        self.paths.mend_all(&mut self.seats, &mut self.children);
        self.paths.mend_all(&mut self.children, &mut self.seats);
        &self.seats.mate
    }

    /// The shares of the seats and of the children.
    pub fn shares(&self) -> (&[i64], &[i64]) {
        (&self.seats.share, &self.children.share)
    }
}

/// Dijkstra's algorithm on alternating paths. The lists are by member of the far side.
#[derive(Default)]
struct Paths {
    distance: Vec<i64>,
    reached_from: Vec<usize>,
    /// The members not yet settled, then the settled ones.
    order: Vec<usize>,
}

impl Paths {
    fn mend_all(&mut self, near: &mut Side, far: &mut Side) {
        for root in 0..near.share.len() {
            if near.mate[root].is_none() && near.share[root] > 0 {
                self.mend(root, near, far);
            }
        }
    }

    /// Matches `root` or brings its share to 0, and leaves nobody else in need of mending.
    fn mend(&mut self, root: usize, near: &mut Side, far: &mut Side) {
        let mut open = far.share.len();
        self.distance.clear();
        self.distance.resize(open, i64::MAX);
        self.reached_from.resize(open, root);
        self.order.clear();
        self.order.extend(0..open);

        // The path ends at an unmatched far member, or at a near one whose share runs out.
        let (mut length, mut leaver) = (near.share[root], root);
        let (mut member, mut travelled) = (root, 0);
        let end = loop {
            let nearest = self.relax(member, travelled, open, near, far);
            let Some(position) = nearest.filter(|&it| self.distance[self.order[it]] < length)
            else {
                break near.mate[leaver].take();
            };
            let other = self.order[position];
            travelled = self.distance[other];
            let Some(mate) = far.mate[other] else {
                length = travelled;
                break Some(other);
            };
            open -= 1;
            self.order.swap(position, open);
            member = mate;
            if travelled + near.share[member] < length {
                (length, leaver) = (travelled + near.share[member], member);
            }
        };

        near.share[root] -= length;
        for &other in &self.order[open..] {
            let shift = length - self.distance[other];
            far.share[other] += shift;
            if let Some(mate) = far.mate[other] {
                near.share[mate] -= shift;
            }
        }
        let mut next = end;
        while let Some(other) = next {
            let member = self.reached_from[other];
            far.mate[other] = Some(member);
            next = near.mate[member].replace(other);
        }
    }

    /// Extends the paths through `member`, and returns where in `order` the nearest open one is.
    fn relax(
        &mut self,
        member: usize,
        travelled: i64,
        open: usize,
        near: &Side,
        far: &Side,
    ) -> Option<usize> {
        let (weights, start) = (near.row(member), travelled + near.share[member]);
        let (mut least, mut nearest) = (i64::MAX, None);
        for (position, &other) in self.order[..open].iter().enumerate() {
            let distance = start + far.share[other] - weights[other];
            if distance < self.distance[other] {
                self.distance[other] = distance;
                self.reached_from[other] = member;
            }
            // On a tie an unmatched member wins, as it ends the search.
            let rank = 2 * self.distance[other] + i64::from(far.mate[other].is_some());
            if rank < least {
                (least, nearest) = (rank, Some(position));
            }
        }
        nearest
    }
}
