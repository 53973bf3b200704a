//! A timetable under change: free of clashes, perhaps partial, scored, and able to take back
//! whatever has been done since the last commit.

use super::layout::Layout;
use super::roster::Roster;
use super::seen::Seen;
use crate::timetable::model::{Grid, Model, Time};
use crate::timetable::progress::Score;

#[derive(Clone, Copy)]
enum Change {
    Put { unit: u32 },
    Lifted { unit: u32, from: Time },
    Keyed { class: u32, key: u8, before: Option<u16> },
    Judged { watch: u32, before: u32 },
    Demanded { watch: u32, before: u32 },
}

impl Change {
    /// The watches that it can have changed.
    fn watches(self, model: &Model) -> &[usize] {
        match self {
            Self::Put { unit } | Self::Lifted { unit, .. } => &model.units[unit as usize].watches,
            Self::Keyed { class, .. } => &model.lessons[class as usize].room_watches,
            Self::Judged { .. } | Self::Demanded { .. } => &[],
        }
    }
}

/// A moment to roll back to.
#[derive(Clone, Copy)]
pub struct Mark {
    changes: usize,
    settled: usize,
}

#[derive(Clone)]
pub struct Board {
    pub grid: Grid,
    starts: Vec<Option<Time>>,
    waiting: Roster,
    unplaced: usize,
    deviations: Vec<u32>,
    /// The deviation that a watch may have: 0 for a must, and for a wish what it had at the last
    /// commit.
    allowances: Vec<u32>,
    guards_wishes: bool,
    /// The musts, and the guarded wishes, that are past their allowance.
    breaches: Roster,
    broken_wishes: Roster,
    penalty: u64,
    /// Where a repair found everything.
    homes: Option<Layout>,
    journal: Vec<Change>,
    /// How much of the journal the deviations know of.
    settled: usize,
    judged: Seen,
    due: Vec<usize>,
    keeps_score: bool,
}

impl Board {
    pub fn new(model: &Model, homes: Option<Layout>) -> Self {
        let (units, watches) = (model.units.len(), model.watches.len());
        let mut board = Self {
            grid: Grid::new(model),
            starts: vec![None; units],
            waiting: Roster::new(units),
            unplaced: model.lessons.len(),
            deviations: vec![0; watches],
            allowances: vec![0; watches],
            guards_wishes: false,
            breaches: Roster::new(watches),
            broken_wishes: Roster::new(watches),
            penalty: 0,
            homes,
            journal: Vec::new(),
            settled: 0,
            judged: Seen::new(watches),
            due: Vec::new(),
            keeps_score: true,
        };
        (0..units).for_each(|unit| board.waiting.set(unit, true));
        for watch in 0..watches {
            board.judge(model, watch);
        }
        board.commit(model);
        board
    }

    /// The score, as far as it is settled. Counting the moved classes of a repair takes a pass.
    pub fn score(&self) -> Score {
        let moved = self.homes.as_ref().map_or(0, |homes| homes.moved_in(&self.grid));
        Score {
            unplaced: self.unplaced,
            moved,
            penalty: self.penalty,
            fatigue: self.grid.fatigue(),
        }
    }

    pub fn penalty(&self) -> u64 {
        self.penalty
    }

    pub fn start(&self, unit: usize) -> Option<Time> {
        self.starts[unit]
    }

    pub fn homes(&self) -> Option<&Layout> {
        self.homes.as_ref()
    }

    pub fn home(&self, model: &Model, unit: usize) -> Option<Time> {
        self.homes.as_ref()?.start(model.units[unit].classes[0])
    }

    pub fn waiting(&self) -> &[usize] {
        self.waiting.members()
    }

    pub fn breaches(&self) -> &[usize] {
        self.breaches.members()
    }

    pub fn broken_wishes(&self) -> &[usize] {
        self.broken_wishes.members()
    }

    pub fn deviation(&self, watch: usize) -> usize {
        self.deviations[watch] as usize
    }

    /// Whether a wish that gets worse is a breach. Changed only right after a commit.
    pub fn guard_wishes(&mut self, guards: bool) {
        self.guards_wishes = guards;
    }

    /// Until there is a complete timetable, keeping penalty and fatigue is a waste. The board must
    /// be settled.
    pub fn keep_score(&mut self, model: &Model, keeps: bool) {
        if std::mem::replace(&mut self.keeps_score, keeps) != keeps {
            self.grid.keep_fatigue(model, keeps);
            if keeps {
                for watch in 0..model.watches.len() {
                    self.judge(model, watch);
                }
            }
            self.commit(model);
        }
    }

    /// Whether a watch can be breached.
    pub fn is_guarded(&self, model: &Model, watch: usize) -> bool {
        self.guards_wishes || model.watches[watch].price.is_none()
    }

    /// By how much a watch is past its allowance now, settled or not.
    pub fn excess(&self, model: &Model, watch: usize) -> usize {
        (model.watches[watch].monitor)(&self.grid).saturating_sub(self.allowances[watch] as usize)
    }

    /// By how much a watch is further past its allowance than when it was last settled.
    pub fn worsening(&self, model: &Model, watch: usize) -> usize {
        let tolerated =
            if self.guards_wishes { self.allowances[watch] } else { self.deviations[watch] };
        (model.watches[watch].monitor)(&self.grid).saturating_sub(tolerated as usize)
    }

    /// Makes a broken wish a breach until it is a little better.
    pub fn demand(&mut self, model: &Model, watch: usize) {
        let before = self.allowances[watch];
        self.journal.push(Change::Demanded { watch: watch as u32, before });
        self.allowances[watch] = before.saturating_sub(1);
        self.record(model, watch, self.deviations[watch]);
    }

    /// Whether everyone in a unit is free.
    pub fn is_free(&self, model: &Model, unit: usize, time: Time) -> bool {
        model.units[unit].witnesses_at(time).iter().all(|&(attendee, length)| {
            self.grid.busy(attendee, time.day()) >> time.period << (u32::BITS as usize - length)
                == 0
        })
    }

    /// Places a waiting unit, as yet without rooms, where everyone in it is free.
    pub fn put(&mut self, model: &Model, unit: usize, time: Time) {
        self.journal.push(Change::Put { unit: unit as u32 });
        self.set_start(model, unit, Some(time));
    }

    pub fn lift(&mut self, model: &Model, unit: usize) {
        let Some(from) = self.starts[unit] else { return };
        if model.units[unit].uses_rooms {
            model.units[unit].classes.iter().for_each(|&class| self.vacate(model, class));
        }
        self.journal.push(Change::Lifted { unit: unit as u32, from });
        self.set_start(model, unit, None);
    }

    /// Gives a placed class one more room, which must be free.
    pub fn take_room(&mut self, model: &Model, class: usize, room: usize) {
        self.set_key(model, class, self.grid.rooms_taken(class).count(), Some(room));
    }

    pub fn vacate(&mut self, model: &Model, class: usize) {
        for key in 0..self.grid.rooms_taken(class).count() {
            self.set_key(model, class, key, None);
        }
    }

    fn set_key(&mut self, model: &Model, class: usize, key: usize, room: Option<usize>) {
        let before = self.grid.set_key(model, class, key, room).map(|room| room as u16);
        self.journal.push(Change::Keyed { class: class as u32, key: key as u8, before });
    }

    fn set_start(&mut self, model: &Model, unit: usize, start: Option<Time>) {
        let classes = &model.units[unit].classes;
        self.starts[unit] = start;
        self.waiting.set(unit, start.is_none());
        match start {
            Some(time) => {
                classes.iter().for_each(|&class| self.grid.put(model, class, time));
                self.unplaced -= classes.len();
            }
            None => {
                classes.iter().for_each(|&class| self.grid.lift(model, class));
                self.unplaced += classes.len();
            }
        }
    }

    /// Brings the deviations, and with them the penalty and the breaches, up to date.
    pub fn settle(&mut self, model: &Model) {
        self.settle_while(model, |_, _, _| true);
    }

    /// Tells `goes_on` of each watch that changes, with its old and new deviation, those that were
    /// broken first. If that ever says no, so does this, and the caller must roll back.
    pub fn settle_while(
        &mut self,
        model: &Model,
        mut goes_on: impl FnMut(usize, usize, usize) -> bool,
    ) -> bool {
        self.judged.clear();
        self.due.clear();
        let mut broken = 0;
        for change in &self.journal[self.settled..] {
            for &watch in change.watches(model) {
                if (self.keeps_score || model.watches[watch].price.is_none())
                    && self.judged.insert(watch)
                {
                    self.due.push(watch);
                    if self.deviations[watch] > 0 {
                        let last = self.due.len() - 1;
                        self.due.swap(broken, last);
                        broken += 1;
                    }
                }
            }
        }
        for at in 0..self.due.len() {
            let watch = self.due[at];
            if let Some(before) = self.judge(model, watch)
                && !goes_on(watch, before, self.deviation(watch))
            {
                return false;
            }
        }
        self.settled = self.journal.len();
        true
    }

    /// The deviation that a watch had, if it has another now.
    fn judge(&mut self, model: &Model, watch: usize) -> Option<usize> {
        let (before, now) =
            (self.deviations[watch], (model.watches[watch].monitor)(&self.grid) as u32);
        (now != before).then(|| {
            self.journal.push(Change::Judged { watch: watch as u32, before });
            self.record(model, watch, now);
            before as usize
        })
    }

    fn record(&mut self, model: &Model, watch: usize, deviation: u32) {
        let before = std::mem::replace(&mut self.deviations[watch], deviation);
        if let Some(price) = model.watches[watch].price {
            self.penalty = self
                .penalty
                .wrapping_sub(price.cost(before as usize))
                .wrapping_add(price.cost(deviation as usize));
            self.broken_wishes.set(watch, deviation > 0);
        }
        self.breaches
            .set(watch, self.is_guarded(model, watch) && deviation > self.allowances[watch]);
    }

    pub fn mark(&self) -> Mark {
        Mark { changes: self.journal.len(), settled: self.settled }
    }

    /// The units that have been lifted since a mark, and from where.
    pub fn lifted_since(&self, mark: Mark) -> impl Iterator<Item = (usize, Time)> {
        self.journal[mark.changes..].iter().filter_map(|change| match *change {
            Change::Lifted { unit, from } => Some((unit as usize, from)),
            _ => None,
        })
    }

    /// The watches that settling will judge, some of them more than once.
    pub fn touched_watches(&self, model: &Model) -> impl Iterator<Item = usize> {
        self.journal[self.settled..].iter().flat_map(|change| change.watches(model)).copied()
    }

    pub fn roll_back(&mut self, model: &Model, mark: Mark) {
        while self.journal.len() > mark.changes
            && let Some(change) = self.journal.pop()
        {
            match change {
                Change::Put { unit } => self.set_start(model, unit as usize, None),
                Change::Lifted { unit, from } => self.set_start(model, unit as usize, Some(from)),
                Change::Keyed { class, key, before } => {
                    self.grid.set_key(model, class as usize, key.into(), before.map(usize::from));
                }
                Change::Judged { watch, before } => self.record(model, watch as usize, before),
                Change::Demanded { watch, before } => {
                    self.allowances[watch as usize] = before;
                    self.record(model, watch as usize, self.deviations[watch as usize]);
                }
            }
        }
        self.settled = mark.settled;
    }

    /// Takes back everything since the last commit.
    pub fn revert(&mut self, model: &Model) {
        self.roll_back(model, Mark { changes: 0, settled: 0 });
    }

    pub fn keep_if(&mut self, model: &Model, is_kept: bool) {
        if is_kept { self.commit(model) } else { self.revert(model) }
    }

    /// Makes the settled board the one to revert to.
    pub fn commit(&mut self, model: &Model) {
        for change in self.journal.drain(..) {
            if let Change::Judged { watch, .. } = change
                && model.watches[watch as usize].price.is_some()
            {
                self.allowances[watch as usize] = self.deviations[watch as usize];
                self.breaches.set(watch as usize, false);
            }
        }
        self.settled = 0;
    }
}
