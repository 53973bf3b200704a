//! Keeping, comparing and going back to versions.

use std::rc::Rc;

use slotwise_document::almanac::Date;
use slotwise_document::comparison::Comparison;
use slotwise_document::{Absence, CoverDay, Member};
use slotwise_formats::versions;

use super::{bulletin, placed};

fn compared(old: &str, new: &str) -> (Vec<String>, Comparison) {
    let comparison = Comparison::new(&bulletin(&placed(old)), &bulletin(&placed(new)));
    let changes =
        comparison.changes.iter().map(|it| format!("{}: {}", it.lesson, it.sides.join(" > ")));
    (changes.collect(), comparison)
}

#[test]
fn a_comparison_says_what_moved_and_for_whom() {
    let (changes, comparison) = compared(
        "Maths 7A Lind 1.1 2.1 \n Art 7B Sato 3.1 \n Music 7B Sato 4.1 \n Games 7C Berg 1.1",
        "Maths 7A Lind 2.1 5.2 \n Art 7B Lind 3.1 \n Drama 7B Sato 6.1 \n Games 7C Berg 1.1",
    );
    assert_eq!(
        changes,
        [
            "Maths · 7A · Lind: Mon period 1 > Fri period 2",
            "Art · 7B: Wed period 1 · Sato > Wed period 1 · Lind",
            "Music · 7B · Sato: Thu period 1 > ",
            "Drama · 7B · Sato:  > Sat period 1",
        ]
    );
    assert_eq!(
        comparison.concerned[0],
        [("Lind".into(), vec![0, 1]), ("Sato".into(), vec![1, 2, 3])]
    );
    assert_eq!(comparison.concerned[1], [("7A".into(), vec![0]), ("7B".into(), vec![1, 2, 3])]);
}

#[test]
fn a_new_name_or_order_moves_no_lesson() {
    let (changes, comparison) = compared("Maths 7A Lind 1.1 2.1", "Maths 7A Lind-Berg 2.1 1.1");
    assert_eq!((changes.len(), comparison.renamed), (0, vec![["Lind".into(), "Lind-Berg".into()]]));
}

#[test]
fn going_back_keeps_the_term_the_versions_and_the_absences() {
    let (then, today) = (placed("Maths 7A Lind 1.1"), Date::read("2027-03-20").unwrap());
    let mut kept = then.clone();
    versions::keep(&mut kept, " March ", today).unwrap();
    assert!(versions::keep(&mut kept, "March", today).unwrap_err().contains("already"));
    assert!(versions::keep(&mut kept, " ", today).unwrap_err().contains("a name"));

    let mut now = placed("Art 7A Sato 2.2 \n Maths 7A Lind 3.3");
    (now.records, now.term.time_zone) = (kept.records, "UTC".into());
    let absences = vec![Absence { teacher: 1, first: 0, last: 1 }];
    Rc::make_mut(&mut now.records)
        .record_cover(CoverDay { date: today.to_string(), absences, duties: vec![] })
        .unwrap();
    let restored = versions::restored(&now, &now.records.versions[0]).unwrap();
    assert_eq!(
        (&restored.courses, &restored.professors),
        (&then.courses, &vec![Member::named("Lind")])
    );
    assert_eq!((&restored.term, &restored.records.versions), (&now.term, &now.records.versions));
    assert_eq!(restored.records.cover[0].absences[0].teacher, 0);
}
