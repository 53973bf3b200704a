//! What differs between two timetables of one school. Lessons and people are matched by name.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::bulletin::{Bulletin, Listed, Owners};
use crate::content::{Owner, School};
use crate::weight;
use crate::words::thousands;

/// One lesson. A side on which it does not exist is empty.
pub struct Change {
    pub lesson: String,
    pub sides: [String; 2],
}

pub struct Comparison {
    /// Each timetable by the rules that its school had.
    pub scores: Vec<(&'static str, [String; 2])>,
    /// Old names and new ones.
    pub renamed: Vec<[String; 2]>,
    pub changes: Vec<Change>,
    /// For the teachers and then the groups, the name and the changes of each who has any.
    pub concerned: [Vec<(String, Vec<usize>)>; 2],
}

/// Where each teacher or each group of `old` is in `new`. One who has kept their place among the
/// others has only been renamed.
pub fn counterparts(old: &School, new: &School, kind: fn(usize) -> Owner) -> Vec<Option<usize>> {
    let [old, new] = [old, new].map(|school| {
        let members =
            if matches!(kind(0), Owner::Group(_)) { &school.groups } else { &school.professors };
        Vec::from_iter((0..members.len()).map(|index| kind(index).name(school)))
    });
    let known: HashSet<&String> = old.iter().collect();
    let places: HashMap<&String, usize> = new.iter().zip(0..).collect();
    let mut next = 0;
    let counterpart = |name: &String| {
        let is_same = new.get(next).is_some_and(|other| other == name);
        let is_renamed = new.get(next).is_some_and(|other| !known.contains(other));
        let found =
            is_same.then_some(next).or(places.get(name).copied()).or(is_renamed.then_some(next));
        next = found.map_or(next, |found| found + 1);
        found
    };
    old.iter().map(counterpart).collect()
}

impl Comparison {
    pub fn new(old: &Bulletin, new: &Bulletin) -> Self {
        let (old, renamed) = with_new_names(old, &new.school);
        let both = [&old, new];
        let pairs = differing(both);
        let concerned = [Owners::Teachers, Owners::Groups].map(|kind| {
            let mut lists: Vec<(String, Vec<usize>)> = Vec::new();
            for (side, bulletin) in both.into_iter().enumerate().rev() {
                let changes: HashMap<usize, usize> = pairs
                    .iter()
                    .zip(0..)
                    .filter_map(|(pair, change)| Some((pair[side]?, change)))
                    .collect();
                for owner in bulletin.rows(kind) {
                    let own = bulletin
                        .lessons_of(owner)
                        .iter()
                        .filter_map(|lesson| changes.get(lesson))
                        .copied();
                    let name = owner.name(&bulletin.school);
                    match lists.iter_mut().find(|(other, _)| *other == name) {
                        Some((_, list)) => list.extend(own),
                        None => lists.push((name, own.collect())),
                    }
                }
            }
            lists.retain_mut(|(_, list)| {
                list.sort_unstable();
                list.dedup();
                !list.is_empty()
            });
            lists
        });
        let score = |of: fn(&Bulletin) -> String| both.map(of);
        let scores = vec![
            ("Lessons", score(|it| thousands(it.lessons.len() as u64))),
            ("Wishes broken", score(|it| thousands(it.broken_wishes as u64))),
            ("Penalty", score(|it| weight::write(it.penalty))),
            ("Fatigue", score(|it| thousands(it.fatigue))),
        ];
        Self {
            scores,
            renamed,
            changes: pairs.iter().map(|&pair| describe(both, pair)).collect(),
            concerned,
        }
    }
}

fn with_new_names(old: &Bulletin, new: &School) -> (Bulletin, Vec<[String; 2]>) {
    let (mut updated, mut renamed) = (old.clone(), Vec::new());
    let School { groups, professors, .. } = &mut updated.school;
    for (members, kind) in
        [(professors, Owner::Professor as fn(usize) -> Owner), (groups, Owner::Group)]
    {
        for (index, now) in counterparts(&old.school, new, kind).into_iter().enumerate() {
            let before = kind(index).name(&old.school);
            members[index].name = now.map_or(before.clone(), |now| kind(now).name(new));
            renamed.extend(
                (members[index].name != before).then(|| [before, members[index].name.clone()]),
            );
        }
    }
    (updated, renamed)
}

/// What is compared of a lesson, in words. The constants say which is where.
type Facts = [String; 4];
/// Its subject and groups.
const WHAT: usize = 0;
const TEACHERS: usize = 1;
const TIME: usize = 2;
const ROOMS: usize = 3;

fn facts(bulletin: &Bulletin, lesson: usize) -> Facts {
    let [groups, teachers, rooms] =
        bulletin.company(lesson, None).map(|owners| bulletin.names(&owners));
    let (school, Listed { start, length, weeks, .. }) =
        (&bulletin.school, &bulletin.lessons[lesson]);
    let mut time = school.slot_name(*start);
    time.extend(
        (*length > 1).then(|| format!("–{}", school.period_name(start.period + length - 1))),
    );
    time.extend(weeks.letter().map(|letter| format!(", week {letter}")));
    [joined(&[bulletin.course(lesson).subject.clone(), groups]), teachers, time, rooms]
}

fn joined(parts: &[String]) -> String {
    Vec::from_iter(parts.iter().filter(|part| !part.is_empty()).cloned()).join(" · ")
}

/// The lessons that are not the same on both sides, paired as closely as they can be, by time.
fn differing(both: [&Bulletin; 2]) -> Vec<[Option<usize>; 2]> {
    /// The facts that a pair shares: all, then a new room, a new time, a new teacher, and both.
    const LIKENESSES: [&[usize]; 5] = [
        &[WHAT, TEACHERS, TIME, ROOMS],
        &[WHAT, TEACHERS, TIME],
        &[WHAT, TEACHERS],
        &[WHAT, TIME],
        &[WHAT],
    ];
    let facts = both.map(|bulletin| {
        Vec::from_iter((0..bulletin.lessons.len()).map(|lesson| facts(bulletin, lesson)))
    });
    let mut left = both.map(|bulletin| Vec::from_iter(0..bulletin.lessons.len()));
    let mut pairs = Vec::new();
    for (rank, shared) in LIKENESSES.into_iter().enumerate() {
        let mut alike: BTreeMap<Vec<&String>, [Vec<usize>; 2]> = BTreeMap::new();
        for side in 0..2 {
            for lesson in left[side].drain(..) {
                alike
                    .entry(shared.iter().map(|&fact| &facts[side][lesson][fact]).collect())
                    .or_default()[side]
                    .push(lesson);
            }
        }
        for mut sides in alike.into_values() {
            let count = sides[0].len().min(sides[1].len());
            for (side, lessons) in sides.iter_mut().enumerate() {
                lessons.sort_by_key(|&lesson| {
                    (both[side].lessons[lesson].length, both[side].lessons[lesson].start)
                });
                left[side].extend(lessons.drain(count..));
            }
            // Those that share all their facts have not changed.
            pairs.extend(
                (0..count).filter(|_| rank > 0).map(|at| [Some(sides[0][at]), Some(sides[1][at])]),
            );
        }
    }
    pairs.extend(left[0].iter().map(|&lesson| [Some(lesson), None]));
    pairs.extend(left[1].iter().map(|&lesson| [None, Some(lesson)]));
    pairs.sort_by_key(|pair| (0..2).find_map(|side| Some(both[side].lessons[pair[side]?].start)));
    pairs
}

fn describe(both: [&Bulletin; 2], pair: [Option<usize>; 2]) -> Change {
    let sides = [0, 1].map(|side| pair[side].map(|lesson| facts(both[side], lesson)));
    let [what, teachers, ..] = sides.iter().flatten().next().cloned().unwrap_or_default();
    let has_one_teacher = sides.iter().flatten().all(|facts| facts[TEACHERS] == teachers);
    let side = |facts: Option<Facts>| {
        let [_, teachers, time, rooms] = facts.unwrap_or_default();
        joined(&[time, rooms, if has_one_teacher { String::new() } else { teachers }])
    };
    Change {
        lesson: joined(&[what, if has_one_teacher { teachers } else { String::new() }]),
        sides: sides.map(side),
    }
}
