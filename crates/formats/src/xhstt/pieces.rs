//! How an event is cut into lessons: in the only way that its constraints leave, or by the search.

use slotwise_core::timetable::rules::Lengths;
use slotwise_document::Course;
use slotwise_document::mistake::Mistake;

use super::instance::{Constraint, Instance};
use super::week::Rows;
use crate::roster::spell_lengths;

/// A long event has too many cuts to list. After so many, there are taken to be several that will
/// do.
const MOST_CUTS_TRIED: usize = 2_000;

pub enum Pieces {
    Fixed(Vec<usize>),
    /// Into lessons of up to so many periods.
    Free {
        longest: usize,
    },
}

pub const KINDS: [&str; 2] = ["SplitEvents", "DistributeSplitEvents"];

/// What a constraint of one of those kinds asks.
pub fn lengths(constraint: &Constraint) -> Result<Lengths, Mistake> {
    let allows_others = constraint.kind == KINDS[1];
    let ([shortest, longest], [least, most]) = match allows_others {
        true => ([constraint.element.number("Duration")?; 2], constraint.range("")?),
        false => (constraint.range("Duration")?, constraint.range("Amount")?),
    };
    Ok(Lengths { shortest, longest, least, most, allows_others })
}

impl Pieces {
    /// Only people keep the periods of a split course from overlapping.
    pub fn of(
        instance: &Instance,
        rows: &Rows,
        event: usize,
        has_people: bool,
    ) -> Result<Self, Mistake> {
        let (details, day) = (&instance.events[event], rows.week.periods.len());
        let crosses = || details.element.refusal("event", "has to run past the end of a day");
        if let Some(start) = details.start {
            let fits = rows.starts_that_fit(details.duration).any(|time| time == start);
            return fits.then(|| Self::Fixed(vec![details.duration])).ok_or_else(crosses);
        }
        if !minds_lessons(instance, rows, event)? {
            return Ok(Self::Fixed(vec![1; details.duration]));
        }
        let of_strength = |is_required: bool| {
            let own = KINDS.iter().flat_map(|kind| instance.about(event, kind));
            own.filter(|one| one.is_required == is_required)
                .map(lengths)
                .collect::<Result<Vec<_>, _>>()
        };
        let (musts, wishes) = (of_strength(true)?, of_strength(false)?);
        let limit = |rules: &[Lengths], longest: usize| {
            rules
                .iter()
                .filter(|rule| !rule.allows_others)
                .fold(longest, |longest, rule| longest.min(rule.longest.max(1)))
        };
        let mut longest = limit(&musts, details.duration.min(day));
        let mut cuts = Vec::new();
        cut(details.duration, longest, &mut Vec::new(), &mut cuts);
        let has_all = cuts.len() < MOST_CUTS_TRIED;
        cuts.retain(|cut| musts.iter().all(|must| must.of(cut) == 0));
        match &cuts[..] {
            [] if has_all
                && details.duration > day
                && musts.iter().all(|must| must.of(&[details.duration]) == 0) =>
            {
                return Err(crosses());
            }
            [only] if has_all => return Ok(Self::Fixed(only.clone())),
            [first, ..] => longest = first[0],
            [] => {}
        }
        if !has_people {
            return Ok(Self::Fixed(
                cuts.into_iter().next().unwrap_or_else(|| vec![1; details.duration]),
            ));
        }
        // A run of periods is cut no further than it has to be, so a wish for short lessons must say so.
        if musts.is_empty()
            && instance.about(event, "SpreadEvents").all(|spread| !spread.is_required)
        {
            longest = limit(&wishes, longest);
        }
        Ok(if longest == 1 {
            Self::Fixed(vec![1; details.duration])
        } else {
            Self::Free { longest }
        })
    }

    /// The length of each class of its course.
    pub fn classes(&self, duration: usize) -> Vec<usize> {
        match self {
            Self::Fixed(lengths) => lengths.clone(),
            Self::Free { .. } => vec![1; duration],
        }
    }

    pub fn course(&self, duration: usize) -> Course {
        let (count, length) = match self {
            Self::Fixed(lengths) => (lengths.len(), spell_lengths(lengths)),
            Self::Free { longest } => (duration, format!("1-{longest}")),
        };
        Course { count: count.to_string(), length, ..Course::default() }
    }
}

/// Whether single periods could cost more than longer lessons in the same times.
fn minds_lessons(instance: &Instance, rows: &Rows, event: usize) -> Result<bool, Mistake> {
    for preference in instance.about(event, "PreferTimes") {
        let times = instance.times.members_in(preference.element)?;
        let reaches_further = |&time: &usize| {
            rows.slots.get(time + 1).is_some_and(|next| next.period > 0)
                && times.binary_search(&(time + 1)).is_err()
        };
        if preference
            .element
            .optional("Duration")?
            .map_or_else(|| times.iter().any(reaches_further), |length| length == 1)
        {
            return Ok(true);
        }
    }
    Ok(KINDS
        .iter()
        .chain(&["SpreadEvents"])
        .any(|kind| instance.about(event, kind).next().is_some()))
}

/// Adds the ways to cut what is left into pieces of falling length, those with long pieces first.
fn cut(left: usize, longest: usize, pieces: &mut Vec<usize>, cuts: &mut Vec<Vec<usize>>) {
    if left == 0 || longest == 1 {
        return cuts.push([&pieces[..], &vec![1; left]].concat());
    }
    for length in (1..=longest.min(left)).rev() {
        if cuts.len() < MOST_CUTS_TRIED {
            pieces.push(length);
            cut(left - length, length, pieces, cuts);
            pieces.pop();
        }
    }
}
