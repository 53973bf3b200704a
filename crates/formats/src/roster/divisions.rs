//! A class that is divided in several ways at once.

use std::collections::HashSet;

use slotwise_document::{Member, limits};

/// With more ways to combine its divisions, a class gets only enough of them to have every two
/// groups share a pupil.
const MOST_CROSSINGS: usize = 32;
/// Every two groups are compared.
const MOST_PARTS: usize = 200;

/// Makes some groups the parts of `whole`. Those of one division share no pupil, and those of
/// different ones do.
pub fn divide(
    groups: &mut Vec<Member>,
    whole: usize,
    divisions: &[Vec<usize>],
) -> Result<(), String> {
    groups[whole].parts = divisions.concat();
    if divisions.len() < 2 {
        return Ok(());
    }
    limits::at_most(groups[whole].parts.len(), MOST_PARTS, "subgroup")?;
    let stem = groups[whole].name.clone();
    let mut taken: HashSet<String> = groups.iter().map(|group| group.name.clone()).collect();
    for crossing in crossings(divisions) {
        let labels = crossing.iter().map(|&part| {
            groups[part].name.strip_prefix(&stem).unwrap_or(&groups[part].name).trim()
        });
        let mut name = format!("{stem} {}", Vec::from_iter(labels).join(" / "));
        while !taken.insert(name.clone()) {
            name.push('\'');
        }
        let index = groups.len();
        limits::timetable(index + 1, 0)?;
        groups.push(Member::named(name));
        crossing.iter().for_each(|&part| groups[part].parts.push(index));
    }
    Ok(())
}

/// Each has one group of every division.
fn crossings(divisions: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let all = divisions.iter().fold(1, |all: usize, division| all.saturating_mul(division.len()));
    if all > MOST_CROSSINGS {
        return covering(divisions);
    }
    divisions.iter().fold(vec![Vec::new()], |crossings, division| {
        let longer = crossings
            .iter()
            .flat_map(|start| division.iter().map(|&part| [&start[..], &[part]].concat()));
        longer.collect()
    })
}

/// Few crossings among which every two groups of different divisions occur together.
fn covering(divisions: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let (mut crossings, mut met) = (Vec::new(), HashSet::new());
    for (at, division) in divisions.iter().enumerate() {
        let later = || divisions[at + 1..].iter().flatten();
        for (one, other) in division.iter().flat_map(|&one| later().map(move |&other| (one, other)))
        {
            if met.contains(&(one, other)) {
                continue;
            }
            let mut crossing: Vec<usize> = Vec::new();
            for division in divisions {
                let worth = |part: &&usize| {
                    let new =
                        crossing.iter().filter(|&&chosen| !met.contains(&(chosen, **part))).count();
                    ([one, other].contains(part), new)
                };
                crossing.extend(division.iter().max_by_key(worth).copied());
            }
            met.extend(
                crossing.iter().flat_map(|&one| crossing.iter().map(move |&other| (one, other))),
            );
            crossings.push(crossing);
        }
    }
    crossings
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_large_divisions_get_few_crossings_that_still_hold_every_pair() {
        let divisions: Vec<Vec<usize>> =
            (0..5).map(|at| Vec::from_iter(4 * at..4 * at + 4)).collect();
        let crossings = crossings(&divisions);
        assert!(crossings.len() <= MOST_CROSSINGS, "{}", crossings.len());
        for (one, other) in (0..20).flat_map(|one| (0..one).map(move |other| (one, other))) {
            let meet = crossings
                .iter()
                .any(|crossing| crossing.contains(&one) && crossing.contains(&other));
            assert_eq!(meet, one / 4 != other / 4, "{one} {other}");
        }
    }
}
