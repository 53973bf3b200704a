//! The week of a timetable problem.

use slotwise_core::timetable as core;

use super::findings::Findings;
use crate::content::{Layout, School, clock};
use crate::mistake::Place;
use crate::number::is_blank;
use crate::words::{counted, quoted, sentence};

pub fn read_week(school: &School, findings: &mut Findings) -> core::Week {
    let typed = &school.week;
    let mut week = core::Week::new(typed.days.len(), typed.periods.len());
    week.breaks.clone_from(&typed.breaks);
    week.days_are_parallel = typed.layout == Layout::Blocks;
    let uneven = match typed.layout {
        Layout::HalfDays if !week.days.is_multiple_of(2) => Some("mornings and afternoons".into()),
        Layout::Terms { days } if !week.days.is_multiple_of(days) => {
            Some(format!("terms of {}", counted(days, "day")))
        }
        _ => None,
    };
    if let Some(parts) = uneven {
        let days = counted(week.days, "day");
        findings.add(Place::Anywhere, || {
            format!("A week of {days} does not divide into {parts}. Add or remove a day.")
        });
    }
    let cost = findings.count(&typed.day_cost, Place::DayCost, &|| "Cost of a day".into());
    week.day_cost = cost as u32;
    if week.day_cost > core::limits::DAY_COST {
        findings.add(Place::DayCost, || sentence(&core::Invalid::DayCost));
    }
    check_clock_times(school, findings);
    week
}

fn check_clock_times(school: &School, findings: &mut Findings) {
    let periods = &school.week.periods;
    for (index, (period, [start, end])) in periods.iter().zip(clock::times(periods)).enumerate() {
        let unreadable = [(start, &period.start), (end, &period.end)]
            .into_iter()
            .find(|(minutes, text)| minutes.is_none() && !is_blank(text));
        let why = match (unreadable, start, end) {
            (Some((_, text)), ..) => format!("{} is not a time such as 9:00.", quoted(text)),
            (None, Some(start), Some(end)) if end <= start => "It must end after it starts.".into(),
            (None, None, Some(_)) => "It has an end, so it needs a start too.".into(),
            _ => continue,
        };
        findings
            .add(Place::Period(index), || format!("Period {}: {why}", school.period_name(index)));
    }
}

/// The days with a period in which all of these people are free.
pub fn usable_days(week: &core::Week, persons: &[core::Person], attending: &[usize]) -> usize {
    let mut closed = vec![0_u32; week.days];
    let absences = attending.iter().flat_map(|&person| &persons[person].unavailable);
    // One outside the week is for the core to refuse.
    let is_inside = |slot: &&core::Slot| slot.day < week.days && slot.period < week.periods;
    for slot in week.breaks.iter().chain(absences).filter(is_inside) {
        closed[slot.day] |= 1 << slot.period;
    }
    closed.iter().filter(|periods| (periods.count_ones() as usize) < week.periods).count()
}
