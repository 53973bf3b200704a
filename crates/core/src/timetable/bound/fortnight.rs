//! What the classes that may be in either week add to the solo bound, which leaves them out.

use rustc_hash::FxHashMap;

use crate::timetable::Weeks;
use crate::timetable::model::Model;

/// People with the same such classes get some of their periods in week A and the rest in week B.
/// `alone` is each attendee's least fatigue without them.
pub fn surplus(model: &Model, by_load: &[i64], alone: &[i64]) -> i64 {
    let mut alike: FxHashMap<&[usize], Vec<usize>> = FxHashMap::default();
    for (index, attendee) in model.attendees.iter().enumerate() {
        if !attendee.optional.is_empty() {
            alike.entry(&attendee.optional).or_default().push(index);
        }
    }
    let least = |(classes, attendees): (&[usize], Vec<usize>)| {
        let periods: usize = classes.iter().map(|&class| model.lessons[class].length).sum();
        let with_split = |in_a: usize| -> Option<i64> {
            let gain = |&index: &usize| {
                let attendee = &model.attendees[index];
                let further = if attendee.weeks == Weeks::A { in_a } else { periods - in_a };
                let fatigue = by_load.get(attendee.load + further)?;
                Some(model.weights[index] * (fatigue - alone[index]).max(0))
            };
            attendees.iter().map(gain).sum()
        };
        (0..=periods).filter_map(with_split).min().unwrap_or(0)
    };
    alike.into_iter().map(least).sum()
}
