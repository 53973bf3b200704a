//! Contest tables: a blank one, and random ones.

use std::rc::Rc;

use slotwise_document::{Content, Course, Member, School, Series, limits};

/// The contest's terms: the periods of its week, the most classes for one person, and how full the
/// rooms may be.
const CONTEST_PERIODS: usize = 42;
const MOST_LOAD: usize = 24;
const FULLEST_PERCENT: usize = 75;

fn unnamed(groups: usize, professors: usize) -> School {
    let members =
        |series: Series, count| series.names(count).into_iter().map(Member::named).collect();
    School {
        groups: members(Series::Group, groups),
        professors: members(Series::Professor, professors),
        ..School::default()
    }
}

pub fn blank() -> Content {
    Content::Timetable(Box::new(unnamed(3, 3)))
}

/// A contest table: about `load` classes for everyone, in the fewest rooms that the contest allows.
pub fn random(
    groups: usize,
    professors: usize,
    load: usize,
    below: &dyn Fn(usize) -> usize,
) -> Result<Content, String> {
    limits::timetable(groups, professors)?;
    if load > MOST_LOAD {
        return Err(format!(
            "Hours, the usual number of lessons a week for one person, has a limit of {MOST_LOAD}."
        ));
    }
    let classes = load * groups.min(professors);
    limits::classes(classes)?;
    // Each person has a ticket for each class that they could still take.
    let mut tickets = [groups, professors]
        .map(|people| (0..people * MOST_LOAD).map(|ticket| ticket % people).collect::<Vec<_>>());
    let mut counts = vec![Vec::<(usize, usize)>::new(); groups];
    for _ in 0..classes {
        let [group, professor] =
            tickets.each_mut().map(|tickets| tickets.swap_remove(below(tickets.len())));
        match counts[group].iter_mut().find(|(known, _)| *known == professor) {
            Some((_, count)) => *count += 1,
            None => counts[group].push((professor, 1)),
        }
    }
    let mut school = unnamed(groups, professors);
    for (group, counts) in counts.into_iter().enumerate() {
        school.courses.extend(counts.into_iter().map(|(professor, count)| {
            Rc::new(Course::simple(group, professor, count.to_string()))
        }));
    }
    school.rooms = (classes * 100).div_ceil(CONTEST_PERIODS * FULLEST_PERCENT).to_string();
    Ok(Content::Timetable(Box::new(school)))
}
