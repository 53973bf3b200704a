//! What makes a school a problem: sizes within the limits, and indices that name something.

use rustc_hash::FxHashMap;

use super::rules::{Rule, Strength};
use super::{Class, Role, Room, School, Slot, SpreadRule, Weeks, Window, limits};

/// Why a [`School`] is not a timetable problem at all.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)] // The messages are the documentation.
pub enum Invalid {
    #[error("a timetable can have at most {limit} {what}, not {found}")]
    TooMany { what: &'static str, found: usize, limit: usize },
    #[error("the week needs at least one day and one period")]
    EmptyWeek,
    #[error("the cost of a day can be at most {}", limits::DAY_COST)]
    DayCost,
    #[error("a break, an unavailable period or a pin lies outside the week")]
    OutsideWeek,
    #[error(
        "class {class} lasts no period or more than any day, or names a person who does not exist"
    )]
    Class { class: usize },
    #[error("spread {spread} has a limit of 0, or names a class that does not exist")]
    Spread { spread: usize },
    #[doc(hidden)]
    #[error(
        "rule {rule} names something that does not exist, or is too heavy, or has unfit windows"
    )]
    Rule { rule: usize },
    #[doc(hidden)]
    #[error("virtual room {room} has too many sets, or one with a room that is not real")]
    Room { room: usize },
}

/// Each step relies on those before it.
pub fn validate(school: &School) -> Result<(), Invalid> {
    validate_sizes(school)?;
    validate_references(school)?;
    validate_rooms(school)?;
    validate_rules(school)
}

fn validate_sizes(school: &School) -> Result<(), Invalid> {
    // Whoever is listed for both weeks counts once.
    let people = || school.people.iter().filter(|person| person.weeks != Weeks::B);
    let groups = people().filter(|person| person.role == Role::Group).count();
    for (what, found, limit) in [
        ("groups", groups, limits::GROUPS),
        ("professors", people().count() - groups, limits::PROFESSORS),
        ("classes", school.classes.len(), limits::CLASSES),
        ("rooms", school.named_rooms.len(), limits::NAMED_ROOMS),
        ("days", school.week.days, limits::DAYS),
        ("periods a day", school.week.periods, limits::PERIODS),
    ] {
        if found > limit {
            return Err(Invalid::TooMany { what, found, limit });
        }
    }
    if school.week.days == 0 || school.week.periods == 0 {
        return Err(Invalid::EmptyWeek);
    }
    if school.week.day_cost > limits::DAY_COST {
        return Err(Invalid::DayCost);
    }
    Ok(())
}

fn validate_references(school: &School) -> Result<(), Invalid> {
    let week = &school.week;
    let pins = school.classes.iter().map(|class| Slot {
        day: class.pinned_day.unwrap_or(0),
        period: class.pinned_period.unwrap_or(0),
    });
    let absences = school.people.iter().flat_map(|person| &person.unavailable);
    let closures = school.named_rooms.iter().flat_map(|room| &room.unavailable);
    let mut slots = week.breaks.iter().chain(absences).chain(closures).copied().chain(pins);
    if slots.any(|slot| slot.day >= week.days || slot.period >= week.periods) {
        return Err(Invalid::OutsideWeek);
    }
    let mut courses = FxHashMap::default();
    for (index, class) in school.classes.iter().enumerate() {
        // Its people keep the periods of a split course from overlapping.
        let is_badly_split = class.split.is_some_and(|split| {
            let first: &Class = courses.entry(split.course).or_insert(class);
            (split.longest == 0
                || class.length > 1
                || class.people.is_empty()
                || class.weeks == Weeks::Either)
                || (first.split, &first.people, first.weeks)
                    != (class.split, &class.people, class.weeks)
        });
        if is_badly_split
            || !(1..=limits::PERIODS).contains(&class.length)
            || class.people.iter().any(|&person| person >= school.people.len())
            || (week.days_are_parallel && class.weeks != Weeks::Every)
        {
            return Err(Invalid::Class { class: index });
        }
    }
    for (index, spread) in school.spreads.iter().enumerate() {
        if matches!(spread.rule, SpreadRule::AtMostPerDay(0) | SpreadRule::DaysApart(0))
            || spread.classes.iter().any(|&class| class >= school.classes.len())
        {
            return Err(Invalid::Spread { spread: index });
        }
    }
    Ok(())
}

fn validate_rooms(school: &School) -> Result<(), Invalid> {
    let rooms = &school.named_rooms;
    let is_real = |&room: &usize| rooms.get(room).is_some_and(|room| room.sets.is_empty());
    let is_wrong = |room: &Room| {
        room.sets.len() > limits::REAL_ROOMS || !room.sets.iter().flatten().all(is_real)
    };
    rooms.iter().position(is_wrong).map_or(Ok(()), |room| Err(Invalid::Room { room }))
}

fn validate_rules(school: &School) -> Result<(), Invalid> {
    if let Some(rule) = school.rules.iter().position(|rule| !is_sound(school, rule)) {
        return Err(Invalid::Rule { rule });
    }
    let mut attended = vec![1_usize; school.people.len()];
    school.classes.iter().flat_map(|class| &class.people).for_each(|&person| attended[person] += 1);
    let (mut pairs, mut holds) = (0_u64, 0_u64);
    for rule in &school.rules {
        let classes = rule.sets.iter().map(Vec::len).sum::<usize>() as u64;
        pairs += if rule.kind.law().shape().is_pairwise { classes * classes / 2 } else { 0 };
        holds += classes * rule.rooms.len().max(1) as u64;
        holds += rule.people.iter().map(|&person| attended[person] as u64).sum::<u64>();
    }
    for (what, found, limit) in [
        ("pairs of lessons under rules", pairs, limits::PAIRS),
        ("holds of rules on lessons", holds, limits::HOLDS),
    ] {
        if found > limit as u64 {
            return Err(Invalid::TooMany {
                what,
                found: found.try_into().unwrap_or(usize::MAX),
                limit,
            });
        }
    }
    Ok(())
}

fn is_sound(school: &School, rule: &Rule) -> bool {
    let (week, shape) = (&school.week, rule.kind.law().shape());
    let below = |list: &[usize], end: usize| list.iter().all(|&index| index < end);
    let fits = |window: &Window| {
        let in_week = window.0.iter().all(|stretch| {
            stretch.day < week.days
                && !stretch.periods.is_empty()
                && stretch.periods.end <= week.periods
        });
        let in_order = window
            .0
            .is_sorted_by(|one, next| (one.day, one.periods.end) <= (next.day, next.periods.start));
        in_week
            && in_order
            && window.0.iter().map(|stretch| stretch.periods.len()).sum::<usize>()
                <= shape.longest_window
    };
    below(&rule.people, school.people.len())
        && rule.sets.iter().all(|set| below(set, school.classes.len()))
        && below(&rule.rooms, school.named_rooms.len())
        && rule.windows.len() <= shape.most_windows
        && rule.windows.iter().all(fits)
        && !matches!(rule.strength, Strength::Wish(weight) if weight > limits::WEIGHT)
}
