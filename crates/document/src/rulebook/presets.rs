//! What most schools want, at one click each.

use std::rc::Rc;

use slotwise_core::timetable::{Slot, limits};

use super::USUAL_WISH;
use crate::catalogue::{GAPS_A_WEEK, START_EARLY};
use crate::content::{Layout, People, Period, Rule, School, clock};

const LUNCH: &str = "Lunch";
/// A shorter pause between two periods is not taken for the lunch break.
const SHORTEST_LUNCH_MINUTES: usize = 30;
/// A break that starts in this time is taken for lunch, and not for the one in mid-morning.
const MIDDAY_MINUTES: std::ops::RangeInclusive<usize> = 11 * 60 + 30..=14 * 60 + 30;
/// Without clock times, lunch is no more than so many periods from the middle of the day.
const MOST_OFF_MIDDLE: usize = 1;
/// In a teacher's week. Fewer make the wish harder to meet, and more make it mean little.
const FEW_GAPS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    CompactDays,
    Lunch,
    Spread,
    FewGaps,
}

impl Preset {
    pub const ALL: [Self; 4] = [Self::CompactDays, Self::Lunch, Self::Spread, Self::FewGaps];

    pub fn label(self) -> &'static str {
        match self {
            Self::CompactDays => "Pupils start in the first period and have no gaps",
            Self::Lunch => "Everyone gets lunch",
            Self::Spread => "Subjects are spread over the week",
            Self::FewGaps => "Teachers have few gaps",
        }
    }

    /// What switching it on does.
    pub fn effect(self) -> &'static str {
        match self {
            Self::CompactDays => "Two musts for every group",
            Self::Lunch => "A break in the middle of each day",
            Self::Spread => "A wish that no course has more lessons on one day than it must",
            Self::FewGaps => "A wish for at most 2 gaps a week each",
        }
    }

    /// Lunch needs whole days with a middle.
    pub fn suits(self, school: &School) -> bool {
        let has_middle = (2..limits::PERIODS).contains(&school.week.periods.len());
        let has_whole_days = !matches!(school.week.layout, Layout::HalfDays | Layout::Blocks);
        self != Self::Lunch || self.is_on(school) || (has_middle && has_whole_days)
    }

    pub fn is_on(self, school: &School) -> bool {
        let has = |own: &Rule| school.rules.iter().any(|rule| self.covers(own, rule) && !rule.off);
        match self {
            Self::Lunch => lunch_period(school).is_some(),
            Self::Spread => school.spread_evenly,
            Self::CompactDays | Self::FewGaps => self.rules().iter().all(has),
        }
    }

    pub fn toggle(self, school: &mut School) {
        let is_on = self.is_on(school);
        match self {
            Self::Spread => school.spread_evenly = !is_on,
            Self::Lunch => match lunch_period(school) {
                // The period stays, with its times and whatever has been painted on it.
                Some(at) => school.week.breaks.retain(|slot| slot.period != at),
                None => {
                    let named = school.week.periods.iter().position(is_called_lunch);
                    let period = named.unwrap_or_else(|| add_lunch_period(school));
                    school.week.breaks.retain(|slot| slot.period != period);
                    school
                        .week
                        .breaks
                        .extend((0..school.week.days.len()).map(|day| Slot { day, period }));
                }
            },
            Self::CompactDays | Self::FewGaps => {
                for own in self.rules() {
                    // A rule that has been adjusted is only switched, so that nothing typed is lost.
                    school.rules.retain(|rule| !(is_on && **rule == own));
                    let mut is_missing = !is_on;
                    for rule in school.rules.iter_mut().filter(|rule| self.covers(&own, rule)) {
                        (Rc::make_mut(rule).off, is_missing) = (is_on, false);
                    }
                    school.rules.extend(is_missing.then(|| Rc::new(own)));
                }
            }
        }
    }

    fn rules(self) -> Vec<Rule> {
        let rule = |kind: &str, who| Rule { kind: kind.into(), who: Some(who), ..Rule::default() };
        match self {
            Self::CompactDays => {
                [START_EARLY, GAPS_A_WEEK].map(|kind| rule(kind, People::EveryGroup)).into()
            }
            Self::FewGaps => {
                let wish = Some(USUAL_WISH.into());
                vec![Rule { number: FEW_GAPS, wish, ..rule(GAPS_A_WEEK, People::EveryTeacher) }]
            }
            Self::Lunch | Self::Spread => Vec::new(),
        }
    }

    /// Whether a rule of the school does the job of one of this preset's.
    fn covers(self, own: &Rule, rule: &Rule) -> bool {
        (&rule.kind, rule.who) == (&own.kind, own.who)
            && (self == Self::FewGaps || rule.number == 0)
    }
}

fn is_called_lunch(period: &Period) -> bool {
    period.name.eq_ignore_ascii_case(LUNCH)
}

/// A period that is a break on every day, and by its name, its time or its place is for lunch.
fn lunch_period(school: &School) -> Option<usize> {
    let week = &school.week;
    let is_break = |&period: &usize| {
        (0..week.days.len()).all(|day| week.breaks.contains(&Slot { day, period }))
    };
    let breaks = || (0..week.periods.len()).filter(is_break);
    let times = clock::times(&week.periods);
    let is_at_midday = |&at: &usize| match times[at][0] {
        Some(start) => MIDDAY_MINUTES.contains(&start),
        None => (2 * at + 1).abs_diff(week.periods.len()) <= 2 * MOST_OFF_MIDDLE,
    };
    let named = breaks().find(|&at| is_called_lunch(&week.periods[at]));
    named.or_else(|| breaks().find(is_at_midday))
}

/// In the longest pause of the bell times, or else in the middle of the day.
fn add_lunch_period(school: &mut School) -> usize {
    let periods = school.week.periods.clone();
    let times = clock::times(&periods);
    let pause_before = |at: usize| times[at][0]?.checked_sub(times[at - 1][1]?);
    let longest = (1..periods.len()).max_by_key(|&at| pause_before(at));
    let pause = longest.filter(|&at| pause_before(at) >= Some(SHORTEST_LUNCH_MINUTES));
    let at = pause.unwrap_or(periods.len().div_ceil(2));
    let (start, end) = pause
        .map(|at| (periods[at - 1].end.clone(), periods[at].start.clone()))
        .unwrap_or_default();
    school.insert_periods(at, 1);
    // Inserting numbers the later periods again, but lunch takes no number.
    school.week.periods = periods;
    school.week.periods.insert(at, Period { name: LUNCH.into(), start, end });
    at
}
