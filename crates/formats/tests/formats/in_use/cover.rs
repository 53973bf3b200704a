//! Whom the cover proposes. The assignment itself is compared with brute force in the core crate.

use std::rc::Rc;

use slotwise_core::timetable::Slot;
use slotwise_document::cover::{Proposals, Rota};
use slotwise_document::{Absence, CoverDay, Duty, School};

use super::{bulletin, placed};

/// The first teachers are absent all Monday.
fn absent(count: usize) -> CoverDay {
    let absences = (0..count).map(|teacher| Absence { teacher, first: 0, last: 6 }).collect();
    CoverDay { date: "2027-03-22".into(), absences, duties: Vec::new() }
}

fn proposed(school: &School, day: &CoverDay) -> Vec<String> {
    let rota = Rota::new(&bulletin(school), day, Proposals::Rethink).unwrap();
    let name = |teacher| school.professor_name(teacher) + ": ";
    rota.vacancies.iter().map(|it| it.duty.teacher.map_or(String::new(), name) + &it.why).collect()
}

#[test]
fn a_gap_outweighs_the_subject_and_the_subject_the_group() {
    let lines = [
        "Maths 7A Lind 1.2",
        "Art 7B Gap 1.1 1.3",
        "Maths 7C Subject 1.1",
        "Art 7A Group 1.1",
        "Art 7D Stranger 1.1",
        "Maths 7A Away 2.1",
    ];
    let best = |from: usize| {
        proposed(&placed(&[&lines[..1], &lines[from..]].concat().join("\n")), &absent(1)).concat()
    };
    assert_eq!(
        [1, 2, 3, 4, 5, 6].map(best),
        [
            "Gap: Has a gap, no cover so far",
            "Subject: Stays one period longer, teaches Maths, no cover so far",
            "Group: Stays one period longer, knows 7A, no cover so far",
            "Stranger: Stays one period longer, no cover so far",
            "Away: Has no lessons that day, teaches Maths, knows 7A, no cover so far",
            "Nobody is free",
        ]
    );
}

#[test]
fn the_day_is_settled_as_a_whole() {
    // Ruiz is the best for either lesson, but only Berg knows 7A, and nobody else music.
    let school = placed(
        "Maths 7A Lind 1.2 \n Music 7B Sato 1.2 \n Maths 7B Ruiz 1.1 \n Music 7B Ruiz 1.3 \n Art 7A Berg 1.1 1.3",
    );
    let cover = proposed(&school, &absent(2));
    assert!(cover[0].starts_with("Berg") && cover[1].starts_with("Ruiz"), "{cover:?}");
}

#[test]
fn whoever_has_covered_least_is_next_unless_unavailable() {
    let mut school = placed("Maths 7A Lind 1.2 \n Art 7B Ruiz 1.1 \n Art 7C Berg 1.1");
    for (teacher, next) in [(1, "Berg"), (2, "Ruiz")] {
        let duties = vec![Duty { absent: 0, period: 1, teacher: Some(teacher), is_chosen: false }];
        Rc::make_mut(&mut school.records)
            .record_cover(CoverDay { date: "2027-03-15".into(), duties, ..absent(1) })
            .unwrap();
        assert!(proposed(&school, &absent(1))[0].starts_with(next));
    }
    school.professors[1].unavailable.push(Slot { day: 0, period: 1 });
    assert_eq!(
        proposed(&school, &absent(1)),
        ["Berg: Stays one period longer, 1 period of cover so far"]
    );
}

#[test]
fn a_choice_stays_and_the_rest_goes_round_it() {
    let school = placed("Maths 7A Lind 1.2 \n Music 7B Sato 1.2 \n Music 7B Ruiz 1.1");
    let choosing = |teacher| CoverDay {
        duties: vec![Duty { absent: 0, period: 1, teacher, is_chosen: true }],
        ..absent(2)
    };
    assert_eq!(proposed(&school, &absent(2))[0], "Nobody is free");
    assert_eq!(
        proposed(&school, &choosing(Some(2))),
        ["Ruiz: Stays one period longer, no cover so far", "Nobody is free"]
    );
    assert_eq!(proposed(&school, &choosing(None))[0], "Left without cover");
    // Sato is absent, so that choice lapses.
    assert_eq!(proposed(&school, &choosing(Some(1))), proposed(&school, &absent(2)));
}

#[test]
fn only_lessons_that_take_place_and_lack_a_teacher_want_cover() {
    let mut school = placed("Maths 7A Lind+Sato 1.1 \n Art 7A Lind 1.2 \n Art 7A Lind 1.5");
    Rc::make_mut(&mut school.courses[1]).week = "A".into();
    let mut morning = absent(1);
    morning.absences[0].last = 3;
    assert_eq!(proposed(&school, &morning), ["Taken by Sato alone"]);
    school.term.starts_in_week_b = true;
    assert_eq!(proposed(&school, &morning).len(), 2);
    school.term.holidays.push(morning.date.clone());
    assert_eq!(proposed(&school, &morning).len(), 0);
}
