//! Windows in the form that monitors read them.

use super::{Spot, low_bits};
use crate::timetable::Window;

const NO_WINDOW: u32 = u32::MAX;

/// `lightest` tells so many loads apart. More would be exact for longer windows, but slower to clear.
const LOAD_SIZES: usize = 16;

/// One stretch of a window.
#[derive(Clone, Copy)]
pub struct Pane {
    pub day: usize,
    pub mask: u32,
    pub ends_window: bool,
    window: u32,
    first: u32,
    /// How many periods of its window come before it.
    offset: u32,
}

impl Pane {
    /// Where one of its periods stands in its window.
    pub fn position(self, period: usize) -> usize {
        period - self.first as usize + self.offset as usize
    }
}

pub struct Frames {
    periods: usize,
    panes: Vec<Pane>,
    /// Per day: each window that lies partly in it, with that part.
    by_day: Vec<Vec<(usize, u32)>>,
    /// Per period of the week, the first window that holds it.
    first_window: Vec<u32>,
    /// The most windows that hold one period.
    overlap: usize,
    most_on_a_day: usize,
}

impl Frames {
    pub fn new(windows: &[Window], days: usize, periods: usize) -> Self {
        let mut panes = Vec::new();
        let mut by_day = vec![Vec::new(); days];
        let mut first_window = vec![NO_WINDOW; days * periods];
        let mut holders = vec![0; days * periods];
        for (index, window) in windows.iter().enumerate() {
            let mut offset = 0;
            for (at, stretch) in window.0.iter().enumerate() {
                let (day, first) = (stretch.day, stretch.periods.start);
                let mask = low_bits(stretch.periods.end) ^ low_bits(first);
                let ends_window = at + 1 == window.0.len();
                panes.push(Pane {
                    day,
                    mask,
                    ends_window,
                    window: index as u32,
                    first: first as u32,
                    offset,
                });
                by_day[day].push((index, mask));
                offset += stretch.periods.len() as u32;
            }
            if window.0.is_empty() {
                panes.push(Pane {
                    day: 0,
                    mask: 0,
                    ends_window: true,
                    window: index as u32,
                    first: 0,
                    offset,
                });
            }
            for at in window.slots().map(|slot| slot.day * periods + slot.period) {
                first_window[at] = first_window[at].min(index as u32);
                holders[at] += 1;
            }
        }
        Self {
            periods,
            panes,
            first_window,
            overlap: holders.into_iter().max().unwrap_or(0),
            most_on_a_day: by_day.iter().map(Vec::len).max().unwrap_or(0),
            by_day,
        }
    }

    pub fn panes(&self) -> &[Pane] {
        &self.panes
    }

    /// Adds up something over the panes of each window.
    fn sums(&self, of_pane: impl Fn(&Pane) -> u64) -> impl Iterator<Item = u64> {
        let mut panes = self.panes.iter();
        std::iter::from_fn(move || {
            let mut sum = 0;
            loop {
                let pane = panes.next()?;
                sum += of_pane(pane);
                if pane.ends_window {
                    return Some(sum);
                }
            }
        })
    }

    /// The busy periods of each window, as bits in its order. Needs windows of up to 64 periods.
    pub fn rows(&self, week: &[u32]) -> impl Iterator<Item = u64> {
        self.sums(|pane| u64::from((week[pane.day] & pane.mask) >> pane.first) << pane.offset)
    }

    /// How many busy periods each window has.
    pub fn loads(&self, week: &[u32]) -> impl Iterator<Item = usize> {
        self.sums(|pane| (week[pane.day] & pane.mask).count_ones().into()).map(|load| load as usize)
    }

    /// A bit for each window with a busy period. Needs at most 64 windows.
    pub fn attended(&self, week: &[u32]) -> u64 {
        let bit = |pane: &Pane| u64::from(week[pane.day] & pane.mask != 0) << pane.window;
        self.panes.iter().fold(0, |attended, pane| attended | bit(pane))
    }

    pub fn attended_count(&self, week: &[u32]) -> usize {
        if self.panes.len() <= u64::BITS as usize {
            return self.attended(week).count_ones() as usize;
        }
        self.sums(|pane| (week[pane.day] & pane.mask).into()).filter(|&busy| busy != 0).count()
    }

    /// A bit for each window that a class touches. Needs at most 64 windows.
    pub fn touched(&self, spot: Spot) -> u64 {
        let touches = |&(window, mask): &(usize, u32)| u64::from(mask & spot.mask() != 0) << window;
        self.by_day[spot.day].iter().map(touches).fold(0, |touched, bit| touched | bit)
    }

    /// The windows that hold all of some periods of a day.
    pub fn holding(&self, day: usize, periods: u32) -> impl Iterator<Item = usize> {
        self.by_day[day]
            .iter()
            .filter(move |(_, mask)| mask & periods == periods)
            .map(|&(window, _)| window)
    }

    /// The first window that holds the start of a class.
    pub fn window_of(&self, spot: Spot) -> Option<usize> {
        let window = self.first_window[spot.day * self.periods + spot.first];
        (window != NO_WINDOW).then_some(window as usize)
    }

    /// The most that so many further periods can add to the loads of all windows together.
    pub fn relief(&self, missing: usize) -> usize {
        missing * self.overlap
    }

    /// No class touches more windows than this.
    pub fn most_on_a_day(&self) -> usize {
        self.most_on_a_day
    }

    /// Whether each day lies, whole, in exactly one window.
    pub fn holds_every_day_whole(&self) -> bool {
        self.by_day
            .iter()
            .all(|parts| matches!(parts[..], [(_, mask)] if mask == low_bits(self.periods)))
    }

    /// Whether each day lies, whole, in some window.
    pub fn covers_every_day(&self) -> bool {
        self.by_day
            .iter()
            .all(|parts| parts.iter().any(|&(_, mask)| mask == low_bits(self.periods)))
    }

    /// The day of each window, if each is one whole day.
    pub fn whole_days(&self) -> Option<Vec<usize>> {
        let is_day = |pane: &Pane| pane.ends_window && pane.mask == low_bits(self.periods);
        self.panes.iter().map(|pane| is_day(pane).then_some(pane.day)).collect()
    }
}

/// The sum of the `count` lightest loads above 0.
pub fn lightest(loads: impl Iterator<Item = usize>, count: usize) -> usize {
    let loads = loads.filter(|&load| load > 0);
    match count {
        0 => 0,
        1 => loads.min().unwrap_or(0),
        _ => {
            // Counting by size spares an allocation. Heavier loads count as the heaviest here.
            let mut by_size = [0_usize; LOAD_SIZES];
            loads.for_each(|load| by_size[load.min(by_size.len() - 1)] += 1);
            let sorted =
                (0..).zip(by_size).flat_map(|(load, many)| std::iter::repeat_n(load, many));
            sorted.take(count).sum()
        }
    }
}
