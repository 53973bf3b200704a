//! A timetable as the JSON writer gives it, read back to be checked.

use std::collections::HashMap;

use serde::Deserialize;
use slotwise_core::timetable::Slot;
use slotwise_document::compile::Plan;
use slotwise_document::mistake::{Mistake, Place};

/// The start of each class in a timetable's JSON, and the fatigue that it claims.
pub fn read_timetable_json(
    plan: &Plan,
    text: &str,
) -> Result<(Vec<Option<Slot>>, Option<u64>), Mistake> {
    #[derive(Deserialize)]
    struct Written {
        fatigue: Option<u64>,
        classes: Vec<Start>,
    }
    #[derive(Deserialize)]
    struct Start {
        id: u32,
        day: std::num::NonZeroUsize,
        period: std::num::NonZeroUsize,
    }
    let Written { fatigue, classes } = serde_json::from_str(text).map_err(|error| {
        Mistake::new(
            Place::Line(error.line()),
            format!("This is not a timetable in JSON: {error}."),
        )
    })?;
    let mut unseen: HashMap<u32, usize> = plan.lessons.iter().map(|l| l.id).zip(0..).collect();
    let mut starts = vec![None; plan.lessons.len()];
    for Start { id, day, period } in classes {
        let message = || format!("Class {id} is not in the problem, or is placed twice.");
        let class = unseen.remove(&id).ok_or_else(|| Mistake::new(Place::Anywhere, message()))?;
        starts[class] = Some(Slot { day: day.get() - 1, period: period.get() - 1 });
    }
    Ok((starts, fatigue))
}
