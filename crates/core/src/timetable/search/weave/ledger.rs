//! What a cloth costs: its penalty, its fatigue, and its troubles at their present prices.

use super::cloth::Cloth;
use super::threads::Threads;
use crate::timetable::model::{Grid, Model, Sight, Watch};
use crate::timetable::search::aim::Aim;
use crate::timetable::search::random::Random;
use crate::timetable::search::roster::Roster;
use crate::timetable::search::seen::Seen;

/// Weeks remembered for each track that has watches, up to a size that stays in the processor's cache.
const MEMORIES_A_TRACK: usize = 512;
const MOST_MEMORIES: usize = 1 << 16;

/// What some watches say.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Verdict {
    pub penalty: u64,
    /// The deviations of musts.
    pub breach: u32,
    /// Tells a remembered week from others that would be kept in its place.
    tag: u32,
}

impl Verdict {
    fn weight(self) -> f32 {
        self.penalty as i64 as f32
    }

    fn of(watch: &Watch, grid: &Grid) -> Self {
        let deviation = (watch.monitor)(grid);
        match watch.price {
            Some(price) => Self { penalty: price.cost(deviation), ..Self::default() },
            None => Self { breach: deviation as u32, ..Self::default() },
        }
    }
}

/// A track with its own watches, or any other watch.
#[derive(Clone, Copy, Default)]
struct Account {
    verdict: Verdict,
    /// The periods in which an attendee has two classes.
    clashes: u32,
    price: f32,
    /// The energy of a millionth of its penalty.
    worth: f32,
    /// Of a track's week.
    hash: u64,
}

impl Account {
    fn trouble(&self) -> u32 {
        self.verdict.breach + self.clashes
    }
}

/// What an account is kept for.
pub enum Owner {
    Track(usize),
    Watch(usize),
}

/// What a price gains while its cause lasts, and the share of its gains that it loses.
#[derive(Clone, Copy)]
pub struct Trend {
    pub rise: f32,
    pub fall: f32,
}

pub struct Ledger {
    /// The tracks, then all watches.
    accounts: Vec<Account>,
    tracks: usize,
    aim: Aim,
    pub penalty: u64,
    pub fatigue: i64,
    /// The accounts with a clash or a broken must, and those with a penalty.
    pub troubled: Roster,
    pub penalised: Roster,
    /// Per thread, how many of its light and heavy watches cost anything.
    debts: Vec<u32>,
    /// Most weeks that a move tries have been tried before.
    memory: Vec<Verdict>,
    day_keys: Vec<u64>,
    /// The accounts that the move in hand changes, and its change of fatigue.
    pending: Vec<(usize, Account)>,
    tiring: i64,
    due: Seen,
}

impl Ledger {
    pub fn new(
        model: &Model,
        threads: &Threads,
        cloth: &Cloth,
        price: f32,
        aim: Aim,
        random: &mut Random,
    ) -> Self {
        let worth = aim.penalty as f32;
        let (tracks, accounts) = (model.track_count, model.track_count + model.watches.len());
        let watched = threads.track_watches.iter().filter(|watches| !watches.is_empty()).count();
        let mut ledger = Self {
            accounts: vec![Account { price, worth, ..Account::default() }; accounts],
            tracks,
            aim,
            penalty: 0,
            fatigue: model
                .weights
                .iter()
                .enumerate()
                .map(|(attendee, weight)| weight * model.fatigue(cloth.grid.week(attendee)))
                .sum(),
            troubled: Roster::new(accounts),
            penalised: Roster::new(accounts),
            debts: vec![0; threads.list.len()],
            memory: vec![
                Verdict::default();
                (watched * MEMORIES_A_TRACK).clamp(2, MOST_MEMORIES).next_power_of_two()
            ],
            day_keys: (0..model.days).map(|_| random.bits()).collect(),
            pending: Vec::new(),
            tiring: 0,
            due: Seen::new(model.watches.len()),
        };
        for track in 0..tracks {
            let days = cloth.grid.week(track).iter().zip(&ledger.day_keys);
            let hash = days.fold(random.bits(), |hash, (&busy, key)| {
                hash.wrapping_add(key.wrapping_mul(busy.into()))
            });
            let clashes = (0..model.days)
                .filter(|_| track < model.attendees.len())
                .map(|day| cloth.twice(track, day).count_ones())
                .sum();
            let verdict = ledger.recall(model, threads, cloth, track, hash);
            ledger.pending.push((track, Account { verdict, clashes, price, worth, hash }));
        }
        let is_other = |&watch: &usize| !matches!(model.watches[watch].sight, Sight::Track(_));
        ledger.list_due(&Vec::from_iter((0..model.watches.len()).filter(is_other)));
        ledger.judge(model, cloth, tracks, f32::INFINITY);
        ledger.commit(model, threads);
        ledger
    }

    pub fn owner(&self, account: usize) -> Owner {
        account.checked_sub(self.tracks).map_or(Owner::Track(account), Owner::Watch)
    }

    fn energy(&self, account: &Account) -> f32 {
        account.verdict.weight() * account.worth + account.trouble() as f32 * account.price
    }

    #[inline]
    fn recall(
        &mut self,
        model: &Model,
        threads: &Threads,
        cloth: &Cloth,
        track: usize,
        hash: u64,
    ) -> Verdict {
        let watches = &threads.track_watches[track];
        if watches.is_empty() {
            return Verdict::default();
        }
        let place = (hash >> (self.memory.len() as u64 - 1).leading_zeros()) as usize;
        let (memory, tag) = (&mut self.memory[place], (hash >> 16) as u32 | 1);
        if memory.tag != tag {
            *memory = Verdict { tag, ..Verdict::default() };
            for &watch in watches {
                let own = Verdict::of(&model.watches[watch], &cloth.grid);
                (memory.penalty, memory.breach) = (
                    memory.penalty.wrapping_add(own.penalty),
                    memory.breach.saturating_add(own.breach),
                );
            }
        }
        *memory
    }

    /// Weighs the tracks that the cloth has touched, and returns what is left of `slack`. Once that
    /// is below `floor`, it stops.
    pub fn weigh_tracks(
        &mut self,
        model: &Model,
        threads: &Threads,
        cloth: &Cloth,
        days: [usize; 2],
        mut slack: f32,
        floor: f32,
    ) -> f32 {
        self.pending.clear();
        self.tiring = 0;
        let sides = 1 + usize::from(days[0] != days[1]);
        for touch in &cloth.touches {
            let track = touch.track;
            let (busy, twice) = (
                days.map(|day| cloth.grid.busy(track, day)),
                days.map(|day| cloth.twice(track, day)),
            );
            if (busy, twice) == (touch.busy, touch.twice) {
                continue;
            }
            let mut account = self.accounts[track];
            slack += self.energy(&account);
            for side in 0..sides {
                let change = u64::from(busy[side]).wrapping_sub(touch.busy[side].into());
                account.hash =
                    account.hash.wrapping_add(self.day_keys[days[side]].wrapping_mul(change));
                if let Some(weight) = model.weights.get(track) {
                    if twice[side] != touch.twice[side] {
                        account.clashes = account.clashes + twice[side].count_ones()
                            - touch.twice[side].count_ones();
                    }
                    if model.tires {
                        self.tiring += weight
                            * i64::from(
                                model.day_cost(busy[side]) - model.day_cost(touch.busy[side]),
                            );
                    }
                }
            }
            slack -= account.clashes as f32 * account.price;
            self.pending.push((track, account));
        }
        slack -= self.tiring as f32 * self.aim.fatigue as f32;
        for at in 0..self.pending.len() {
            if slack < floor {
                break;
            }
            let (track, Account { hash, price, worth, .. }) = self.pending[at];
            let verdict = self.recall(model, threads, cloth, track, hash);
            self.pending[at].1.verdict = verdict;
            slack -= verdict.weight() * worth + verdict.breach as f32 * price;
        }
        slack
    }

    /// The most that moving a thread can gain from its light and heavy watches.
    pub fn debt(&self, threads: &Threads, thread: usize) -> f32 {
        if self.debts[thread] == 0 {
            return 0.0;
        }
        let thread = &threads.list[thread];
        let watches = thread.light_watches.iter().chain(&thread.heavy_watches);
        watches.map(|watch| self.energy(&self.accounts[self.tracks + watch])).sum()
    }

    /// Weighs some watches, each once, and returns what is left of `slack`. Once that is below
    /// `floor`, it stops.
    pub fn weigh_watches<'a>(
        &mut self,
        model: &Model,
        cloth: &Cloth,
        lists: impl Iterator<Item = &'a Vec<usize>>,
        slack: f32,
        floor: f32,
    ) -> f32 {
        let first = self.pending.len();
        self.due.clear();
        let debts: f32 = lists.map(|watches| self.list_due(watches)).sum();
        floor + self.judge(model, cloth, first, slack + debts - floor)
    }

    /// Returns what those that were not due yet have cost.
    fn list_due(&mut self, watches: &[usize]) -> f32 {
        let mut debts = 0.0;
        for &watch in watches {
            if self.due.insert(watch) {
                let account = self.accounts[self.tracks + watch];
                debts += self.energy(&account);
                self.pending.push((self.tracks + watch, account));
            }
        }
        debts
    }

    fn judge(&mut self, model: &Model, cloth: &Cloth, first: usize, mut slack: f32) -> f32 {
        for at in first..self.pending.len() {
            if slack < 0.0 {
                break;
            }
            self.pending[at].1.verdict =
                Verdict::of(&model.watches[self.pending[at].0 - self.tracks], &cloth.grid);
            slack -= self.energy(&self.pending[at].1);
        }
        slack
    }

    /// Books the move that has been weighed.
    pub fn commit(&mut self, model: &Model, threads: &Threads) {
        self.fatigue += self.tiring;
        for (at, now) in self.pending.drain(..) {
            let before = std::mem::replace(&mut self.accounts[at], now);
            if (before.trouble(), before.verdict.penalty) == (now.trouble(), now.verdict.penalty) {
                continue;
            }
            self.penalty =
                self.penalty.wrapping_sub(before.verdict.penalty).wrapping_add(now.verdict.penalty);
            self.troubled.set(at, now.trouble() > 0);
            self.penalised.set(at, now.verdict.penalty > 0);
            let [owed, owes] =
                [before, now].map(|account| u32::from(account.verdict != Verdict::default()));
            if let Some(watch) = at.checked_sub(self.tracks).filter(|_| owed != owes) {
                for &unit in &model.watches[watch].movers {
                    let debts = &mut self.debts[threads.thread_of(model.units[unit].leader)];
                    *debts = *debts + owes - owed;
                }
            }
        }
    }

    /// Raises the prices of what is in trouble, and lets the others fall towards `least`. The broken
    /// wishes share one rise of their energy.
    pub fn adjust(&mut self, prices: Trend, least: f32, wishes: Trend) {
        let (share, usual) =
            (wishes.rise / self.penalised.members().len().max(1) as f32, self.aim.penalty as f32);
        for account in &mut self.accounts {
            account.price += if account.trouble() > 0 {
                prices.rise
            } else {
                (least - account.price) * prices.fall
            };
            account.worth += (usual - account.worth) * wishes.fall;
            if account.verdict.penalty > 0 {
                account.worth += share / account.verdict.weight();
            }
        }
    }
}
