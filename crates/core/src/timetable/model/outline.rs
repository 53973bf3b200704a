//! A person's musts about whole days, judged together.
//!
//! Alone, "no gaps", "start early" and "at least 4 a day" each see trouble only when the week is
//! nearly full. Together they see it as soon as the periods that the week still needs outnumber
//! those left to place.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{first_to_last, lightest};

/// More than a week has periods.
const UNLIMITED: usize = 10_000;
/// Days are looked up in tables until those hold this many entries in all, which is 1 MB. More
/// would take longer to fill than most schools take to place.
const MOST_ENTRIES: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DayOutline {
    /// Periods that are neither breaks nor unavailable.
    open: u32,
    /// The load of a day with any class.
    least: usize,
    most: usize,
    pub may_be_empty: bool,
    gaps: usize,
    /// Whether a day may begin in the second open period, if beginning early is asked at all.
    may_be_late: Option<bool>,
}

/// What one day, or several together, say of the week.
#[derive(Clone, Copy, Default)]
#[repr(C, align(16))]
struct Need {
    /// Periods too many.
    over: u16,
    /// Periods that must still come.
    needed: u16,
    /// Gaps and late starts that the day may have, if the week may.
    gaps: u16,
    late_starts: u16,
    attended: u16,
    /// Periods that could still come, on attended days and on others.
    space: u16,
    space_if_attended: u16,
    /// Makes eight numbers, which are added in one instruction.
    padding: u16,
}

impl std::ops::Add for Need {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            over: self.over + other.over,
            needed: self.needed + other.needed,
            gaps: self.gaps + other.gaps,
            late_starts: self.late_starts + other.late_starts,
            attended: self.attended + other.attended,
            space: self.space + other.space,
            space_if_attended: self.space_if_attended + other.space_if_attended,
            padding: self.padding + other.padding,
        }
    }
}

impl DayOutline {
    /// The periods in which its first class may start.
    pub fn first_periods(&self) -> u32 {
        let without_first = |mask: u32| mask & mask.wrapping_sub(1);
        match self.may_be_late {
            None => self.open,
            Some(false) => self.open ^ without_first(self.open),
            Some(true) => self.open ^ without_first(without_first(self.open)),
        }
    }

    /// Whether it can have this span with so many busy periods.
    pub fn allows(&self, span: u32, load: usize) -> bool {
        (self.least..=self.most).contains(&load)
            && (self.open & span).count_ones() as usize <= load + self.gaps
    }

    // Mostly looked up. Out of line, it leaves the registers to the sum of a week.
    #[inline(never)]
    fn need(&self, busy: u32) -> Need {
        if busy == 0 && self.may_be_empty {
            return Need { space_if_attended: self.most as u16, ..Need::default() };
        }
        let load = busy.count_ones() as usize;
        let mut idle =
            (first_to_last(busy.into()) as u32 & !busy & self.open).count_ones() as usize;
        let (mut forced, mut is_late) = (0, false);
        if let Some(may_be_late) = self.may_be_late.filter(|_| busy != 0) {
            let wait = ((busy - 1) & !busy & self.open).count_ones() as usize;
            // One class at the start of the day turns the rest of the wait into gaps.
            if let Some(rest) = wait.checked_sub(1 + usize::from(may_be_late)) {
                (forced, idle) = (1, idle + rest);
            }
            is_late = may_be_late && (wait == 1 || (wait > 1 && self.gaps == 0));
        }
        forced += idle.saturating_sub(self.gaps);
        let filler = self.least.saturating_sub(load + forced);
        Need {
            over: (load + forced + filler).saturating_sub(self.most) as u16,
            needed: (forced + filler) as u16,
            gaps: idle.min(self.gaps).saturating_sub(filler) as u16,
            late_starts: (is_late && filler == 0).into(),
            attended: 1,
            space: self.most.saturating_sub(load) as u16,
            ..Need::default()
        }
    }
}

#[derive(Clone)]
pub struct Outline {
    pub days: Vec<DayOutline>,
    pub least_days: usize,
    pub most_days: usize,
    gaps: usize,
    late_starts: usize,
    /// The rules that it stands for.
    pub rules: Vec<usize>,
}

impl Outline {
    pub fn new(open: &[u32]) -> Self {
        let day = |&open: &u32| DayOutline {
            open,
            least: 1,
            most: open.count_ones() as usize,
            may_be_empty: true,
            gaps: UNLIMITED,
            may_be_late: None,
        };
        Self {
            days: open.iter().map(day).collect(),
            least_days: 0,
            most_days: open.len(),
            gaps: UNLIMITED,
            late_starts: UNLIMITED,
            rules: Vec::new(),
        }
    }

    pub fn limit_load(&mut self, day: usize, least: usize, most: usize, may_be_empty: bool) {
        let day = &mut self.days[day];
        // One more than a day holds is as impossible as any higher number.
        let least = least.min(day.open.count_ones() as usize + 1);
        (day.least, day.most) = (day.least.max(least), day.most.min(most));
        day.may_be_empty &= may_be_empty || least == 0;
    }

    pub fn limit_days(&mut self, least: usize, most: usize) {
        (self.least_days, self.most_days) = (self.least_days.max(least), self.most_days.min(most));
    }

    pub fn limit_gaps(&mut self, day: usize, most: usize) {
        self.days[day].gaps = self.days[day].gaps.min(most);
    }

    pub fn limit_gaps_a_week(&mut self, most: usize) {
        self.gaps = self.gaps.min(most);
        (0..self.days.len()).for_each(|day| self.limit_gaps(day, most));
    }

    pub fn limit_late_starts(&mut self, most: usize) {
        self.late_starts = self.late_starts.min(most);
        self.days.iter_mut().for_each(|day| day.may_be_late = Some(self.late_starts > 0));
    }

    /// From a week and its missing periods to a deviation. That is 0 if those periods might
    /// complete the week within all limits, and once none is missing, exactly if it is within them.
    /// Up to `optional` of the missing periods may go to the other week.
    pub fn judge(
        &self,
        optional: usize,
        tables: &mut Tables,
    ) -> impl Fn(&[u32], usize) -> usize + use<> {
        let days: Vec<_> = self.days.iter().map(|day| (tables.of(day), *day)).collect();
        let least_load = self.days.iter().map(|day| day.least).min().unwrap_or(0);
        let most_load = self.days.iter().map(|day| day.most).max().unwrap_or(0);
        let Self { least_days, most_days, gaps, late_starts, .. } = *self;
        move |week, missing| {
            let needs = days.iter().zip(week).map(|((table, day), &busy)| {
                table.get(busy as usize).copied().unwrap_or_else(|| day.need(busy))
            });
            let sum = needs.fold(Need::default(), |sum, need| sum + need);
            let attended = usize::from(sum.attended);
            let needed = usize::from(sum.needed)
                + usize::from(sum.gaps).saturating_sub(gaps)
                + usize::from(sum.late_starts).saturating_sub(late_starts)
                + least_days.saturating_sub(attended) * least_load;
            let space = usize::from(sum.space)
                + usize::from(sum.space_if_attended)
                    .min(most_days.saturating_sub(attended) * most_load);
            let surplus = match attended.saturating_sub(most_days) {
                0 => 0,
                days => {
                    lightest(week.iter().map(|busy| busy.count_ones() as usize), days).max(days)
                }
            };
            usize::from(sum.over)
                + needed.saturating_sub(missing)
                + missing.saturating_sub(space + optional)
                + surplus
        }
    }
}

/// The need of every possible day, for the sorts of day that are met first.
#[derive(Default)]
pub struct Tables {
    known: FxHashMap<DayOutline, Arc<[Need]>>,
    entries: usize,
}

impl Tables {
    fn of(&mut self, day: &DayOutline) -> Arc<[Need]> {
        let fill = || {
            let size = 1_u64 << (u32::BITS - day.open.leading_zeros());
            let size =
                if self.entries as u64 + size > MOST_ENTRIES as u64 { 0 } else { size as u32 };
            self.entries += size as usize;
            (0..size).map(|busy| day.need(busy)).collect()
        };
        self.known.entry(*day).or_insert_with(fill).clone()
    }
}
