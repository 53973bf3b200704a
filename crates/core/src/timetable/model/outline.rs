//! A person's musts about whole days, judged together.
//!
//! Alone, "no gaps", "start early" and "at least 4 a day" each see trouble only when the week is
//! nearly full. Together they see it as soon as the periods that the week still needs outnumber
//! those left to place.

use super::{first_to_last, lightest};

const UNLIMITED: usize = usize::MAX / 2;

#[derive(Clone)]
pub struct DayOutline {
    /// Periods that are neither breaks nor unavailable.
    open: u32,
    /// The load of a day with any class.
    pub least: usize,
    pub most: usize,
    pub may_be_empty: bool,
    gaps: usize,
}

#[derive(Clone)]
pub struct Outline {
    pub days: Vec<DayOutline>,
    pub least_days: usize,
    pub most_days: usize,
    gaps: usize,
    /// How many days may begin in the second open period, if beginning early is asked at all.
    late_starts: Option<usize>,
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
        };
        Self {
            days: open.iter().map(day).collect(),
            least_days: 0,
            most_days: open.len(),
            gaps: UNLIMITED,
            late_starts: None,
            rules: Vec::new(),
        }
    }

    pub fn limit_load(&mut self, day: usize, least: usize, most: usize, may_be_empty: bool) {
        let day = &mut self.days[day];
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
        self.late_starts = Some(self.late_starts.map_or(most, |known| known.min(most)));
    }

    /// The periods in which a day's first class may start.
    pub fn first_periods(&self, day: usize) -> u32 {
        let open = self.days[day].open;
        let without_first = |mask: u32| mask & mask.wrapping_sub(1);
        match self.late_starts {
            None => open,
            Some(0) => open ^ without_first(open),
            Some(_) => open ^ without_first(without_first(open)),
        }
    }

    /// Whether a day can have this span with so many busy periods.
    pub fn allows(&self, day: usize, span: u32, load: usize) -> bool {
        let day = &self.days[day];
        (day.least..=day.most).contains(&load)
            && (day.open & span).count_ones() as usize <= load + day.gaps
    }

    /// 0 if `missing` further periods might complete the week within all limits. Once none is
    /// missing, it is 0 exactly if the week is within them.
    pub fn deviation(&self, week: &[u32], missing: usize) -> usize {
        let (mut over, mut needed, mut gaps, mut late_starts) = (0, 0, 0, 0);
        let (mut attended, mut space) = (0, 0);
        let (mut least_of_empty, mut most_of_empty, mut space_in_empty) = (UNLIMITED, 0, 0);
        for (day, &busy) in self.days.iter().zip(week) {
            if busy == 0 && day.may_be_empty {
                least_of_empty = least_of_empty.min(day.least);
                most_of_empty = most_of_empty.max(day.most);
                space_in_empty += day.most;
                continue;
            }
            let load = busy.count_ones() as usize;
            let mut idle =
                (first_to_last(busy.into()) as u32 & !busy & day.open).count_ones() as usize;
            let (mut forced, mut is_late) = (0, false);
            if let Some(allowed) = self.late_starts.filter(|_| busy != 0) {
                let wait = ((busy - 1) & !busy & day.open).count_ones() as usize;
                // One class at the start of the day turns the rest of the wait into gaps.
                if let Some(rest) = wait.checked_sub(1 + allowed.min(1)) {
                    (forced, idle) = (1, idle + rest);
                }
                is_late = allowed > 0 && (wait == 1 || (wait > 1 && day.gaps == 0));
            }
            forced += idle.saturating_sub(day.gaps);
            let filler = day.least.saturating_sub(load + forced);
            over += (load + forced + filler).saturating_sub(day.most);
            needed += forced + filler;
            gaps += idle.min(day.gaps).saturating_sub(filler);
            late_starts += usize::from(is_late && filler == 0);
            attended += 1;
            space += day.most.saturating_sub(load);
        }
        needed += gaps.saturating_sub(self.gaps);
        needed += late_starts.saturating_sub(self.late_starts.unwrap_or(0));
        needed += self.least_days.saturating_sub(attended) * least_of_empty.min(missing + 1);
        space += space_in_empty.min(self.most_days.saturating_sub(attended) * most_of_empty);
        let surplus_days = attended.saturating_sub(self.most_days);
        let loads = week.iter().map(|busy| busy.count_ones() as usize);
        over + needed.saturating_sub(missing)
            + missing.saturating_sub(space)
            + lightest(loads, surplus_days).max(surplus_days)
    }
}
