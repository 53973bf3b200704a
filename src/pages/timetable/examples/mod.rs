//! Made-up schools, the contest's samples, and random tables.

use std::rc::Rc;

use slotwise_core::timetable::Slot;
use slotwise_document::limits;
use slotwise_document::{Content, Course, Kind, Member, Period, School, Series};

use super::editor::{find_or_add, names_in};
use crate::pages::{Example, sample, sheet};

const CONTEST: &str = "From “University Schedule”, Codeforces 775A";
const THIRD_SAMPLE: &str =
    "5 7 10\n1 3 6 0 1 2 4\n0 3 0 6 5 1 4\n3 5 1 2 3 2 4\n2 3 1 1 4 1 2\n2 4 3 2 4 3 2";

pub const ALL: &[Example] = &[
    Example {
        title: "Hillside School",
        note: "5 groups and 7 professors, each course spread over the week",
        content: hillside,
    },
    Example {
        title: "Riverside Secondary",
        note: "Joint classes, doubles, language subgroups, part-timers and a lunch break",
        content: riverside,
    },
    Example {
        title: "Contest sample 1",
        note: CONTEST,
        content: || sample(Kind::Timetable, "3 3 1\n1 0 0\n0 1 0\n0 0 1"),
    },
    Example {
        title: "Contest sample 2",
        note: CONTEST,
        content: || sample(Kind::Timetable, "3 1 1\n1\n1\n1"),
    },
    Example {
        title: "Contest sample 3",
        note: CONTEST,
        content: || sample(Kind::Timetable, THIRD_SAMPLE),
    },
];

/// Classes a week, under a subject and its professor.
const HILLSIDE: &str = "\
    | Maths, Okafor | English, Lind | History, Sato | Science, Diaz | French, Bézier | Art, Muñoz | Music, Weiß
    1A | 5 | 5 | 3 | 4 | 3 | 2 | 2
    1B | 5 | 4 | 3 | 4 | 3 | 3 | 2
    2A | 4 | 5 | 4 | 4 | 3 | 2 | 2
    2B | 5 | 4 | 3 | 5 | 4 | 2 | 1
    3A | 5 | 4 | 4 | 5 | 3 | | 3";

/// A course for each of the sets of groups between commas.
const RIVERSIDE: &str = "\
    | Groups | Professors | Classes | Length
    Maths | 7A, 7B, 8A, 8B | Okafor | 5 |
    Maths | 9A, 9B | Novak | 5 |
    English | 7A, 7B, 9A, 9B | Lind | 4 |
    English | 8A, 8B | Hart | 4 |
    Science | 7A, 7B, 8A, 8B | Diaz | 3 | 2+1
    Physics | 9A, 9B | Novak | 2 | 2+1
    Biology | 9A, 9B | Diaz | 2 |
    History | 7A, 7B, 8A, 8B, 9A, 9B | Sato | 3 |
    Geography | 7A, 7B, 8A, 8B, 9A, 9B | Hart | 2 |
    French | 7A, 7B, 8 French, 9 French | Bézier | 3 |
    Spanish | 8 Spanish, 9 Spanish | Muñoz | 3 |
    Art | 7A, 7B, 8A, 8B, 9A, 9B | Ferro | 1 | 2
    Music | 7A, 7B, 8A, 8B | Weiß | 1 |
    Sport | 7A + 7B, 8A + 8B, 9A + 9B | Adeyemi + Quinn | 2 | 2+1
    Assembly | 7A + 7B + 8A + 8B + 9A + 9B | Lind | 1 |
    Staff meeting | | Okafor + Lind + Diaz + Sato | 1 |";

const RIVERSIDE_SUBGROUPS: &str = "\
    | Split into
    8A | 8A-fr + 8A-es
    8B | 8B-fr + 8B-es
    9A | 9A-fr + 9A-es
    9B | 9B-fr + 9B-es
    8 French | 8A-fr + 8B-fr
    8 Spanish | 8A-es + 8B-es
    9 French | 9A-fr + 9B-fr
    9 Spanish | 9A-es + 9B-es";

fn five_day_school(times: &str) -> School {
    let mut school = School { spread_evenly: true, ..School::default() };
    school.week.days.truncate(5);
    let period = |row: &Rc<slotwise_document::Row>| Period {
        name: row.name.clone(),
        start: row.cells[0].clone(),
        end: row.cells[1].clone(),
    };
    school.week.periods = sheet(times).rows.iter().map(period).collect();
    school
}

fn hillside() -> Content {
    let mut school = five_day_school(
        "\n1|8:30|9:15\n2|9:20|10:05\n3|10:25|11:10\n4|11:15|12:00\n5|12:45|13:30\n6|13:35|14:20\n7|14:25|15:10",
    );
    let table = sheet(HILLSIDE);
    for row in &table.rows {
        let group = find_or_add(&mut school.groups, Series::Group, &row.name);
        for (heading, count) in
            table.columns.iter().zip(&row.cells).filter(|(_, count)| !count.is_empty())
        {
            let (subject, professor) = heading.split_once(", ").unwrap_or_default();
            let professor = find_or_add(&mut school.professors, Series::Professor, professor);
            school.courses.push(Rc::new(Course {
                subject: subject.into(),
                ..Course::simple(group, professor, count)
            }));
        }
    }
    school.rooms = "5".into();
    Content::Timetable(Box::new(school))
}

fn riverside() -> Content {
    let mut school = five_day_school(
        "\n1|8:30|9:15\n2|9:20|10:05\n3|10:25|11:10\n4|11:15|12:00\nLunch|12:00|12:45\n5|12:45|13:30\n6|13:35|14:20\n7|14:25|15:10",
    );
    school.week.breaks = (0..5).map(|day| Slot { day, period: 4 }).collect();
    for row in &sheet(RIVERSIDE).rows {
        for groups in row.cells[0].split(',') {
            school.courses.push(Rc::new(Course {
                subject: row.name.clone(),
                groups: names_in(&mut school.groups, Series::Group, groups),
                professors: names_in(&mut school.professors, Series::Professor, &row.cells[1]),
                count: row.cells[2].clone(),
                length: row.cells[3].clone(),
                ..Course::default()
            }));
        }
    }
    for row in &sheet(RIVERSIDE_SUBGROUPS).rows {
        let group = find_or_add(&mut school.groups, Series::Group, &row.name);
        school.groups[group].parts = names_in(&mut school.groups, Series::Group, &row.cells[0]);
    }
    for (name, days_off) in [("Weiß", 0..3), ("Ferro", 3..5), ("Muñoz", 2..3), ("Sato", 4..5)] {
        let professor = find_or_add(&mut school.professors, Series::Professor, name);
        school.professors[professor].unavailable =
            days_off.flat_map(|day| (0..8).map(move |period| Slot { day, period })).collect();
    }
    school.rooms = "9".into();
    Content::Timetable(Box::new(school))
}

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

/// A contest table: at most 24 classes for anyone, in the fewest rooms that the contest allows.
pub fn random(
    groups: usize,
    professors: usize,
    load: usize,
    below: &dyn Fn(usize) -> usize,
) -> Result<Content, String> {
    const MOST_LOAD: usize = 24;
    limits::timetable(groups, professors)?;
    if load > MOST_LOAD {
        return Err(format!(
            "Hours, the usual number of classes a week for one person, has a limit of {MOST_LOAD}."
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
    school.rooms = (classes * 2).div_ceil(63).to_string();
    Ok(Content::Timetable(Box::new(school)))
}
