//! The classes that a class must keep away from.

use crate::timetable::model::{Model, Time};

#[derive(Clone, Copy)]
pub struct Rival {
    pub class: u32,
    /// How many days apart they must be; 0 when they only must not overlap.
    days: u8,
    length: u8,
}

/// The starts, by position in the week, that a rival at `time` rules out for a class.
pub fn blocked(model: &Model, length: usize, rival: Rival, time: Time) -> std::ops::Range<usize> {
    let (day, days) = (time.day(), usize::from(rival.days));
    if days > 0 {
        return day.saturating_sub(days - 1) * model.periods
            ..(day + days).min(model.days) * model.periods;
    }
    let first = model.index(time);
    first - time.period().min(length - 1)..first + usize::from(rival.length)
}

/// With `is_strict`, wishes make rivals too.
pub fn find_rivals(model: &Model, class: usize, is_strict: bool) -> Vec<Rival> {
    let lesson = &model.lessons[class];
    let mut is_listed = vec![false; model.lessons.len()];
    is_listed[class] = true;
    let mut rivals: Vec<Rival> = Vec::new();
    let rules = lesson.rules.iter().map(|&rule| &model.rules[rule]);
    let by_rule = rules
        .filter(|rule| rule.most == 1 && (is_strict || !rule.wish))
        .map(|rule| (&rule.classes, rule.window as u8));
    let by_person =
        lesson.attendees.iter().map(|&attendee| (&model.attendees[attendee].classes, 0));
    for (classes, days) in by_rule.chain(by_person) {
        for &other in classes {
            if !std::mem::replace(&mut is_listed[other], true) {
                rivals.push(Rival {
                    class: other as u32,
                    days,
                    length: model.lessons[other].length as u8,
                });
            } else if days > 1
                && let Some(known) = rivals.iter_mut().find(|rival| rival.class as usize == other)
            {
                known.days = known.days.max(days);
            }
        }
    }
    rivals
}
