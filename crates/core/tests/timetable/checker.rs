use slotwise_core::timetable::*;

use crate::schools::*;

fn report(school: &School, starts: &[Slot]) -> Report {
    check(&problem(school), &starts.iter().copied().map(Some).collect::<Vec<_>>())
}

#[test]
fn breaks_and_absences_tire_but_are_not_idle() {
    let mut school = table(1, &[&[2]]);
    school.week.breaks.push(at(0, 1));
    school.people[1].unavailable.push(at(0, 2));
    let report = report(&school, &[at(0, 0), at(0, 4)]);
    assert_eq!((report.violations.len(), report.fatigue, report.idle), (0, 2 * 49, 2 + 1));
}

#[test]
fn each_broken_rule_is_named() {
    let mut school = table(1, &[&[1, 1], &[0, 1]]);
    school.week.breaks.push(at(5, 0));
    school.people[0].unavailable.push(at(4, 0));
    school.classes[2].pinned_day = Some(2);
    school.spreads.push(Spread::must([0, 2], SpreadRule::DaysApart(2)));
    let broken = |starts: &[Slot]| report(&school, starts).violations;
    let (second, third) = (at(1, 0), at(2, 0));

    assert_eq!(broken(&[at(0, 0), second, third]), []);
    assert_eq!(broken(&[at(0, 0), second]), [Violation::Unplaced { class: 2 }]);
    assert_eq!(broken(&[at(0, 7), second, third]), [Violation::OutsideDay { class: 0 }]);
    assert_eq!(broken(&[at(0, 0), second, at(3, 0)]), [Violation::PinMoved { class: 2 }]);
    assert_eq!(
        broken(&[at(5, 0), second, third]),
        [Violation::InBreak { class: 0, slot: at(5, 0) }]
    );
    assert_eq!(
        broken(&[at(4, 0), second, third]),
        [Violation::Unavailable { class: 0, person: 0, slot: at(4, 0) }]
    );
    assert_eq!(broken(&[at(3, 0), second, third]), [Violation::Spread { spread: 0 }]);
    assert_eq!(
        broken(&[at(0, 0), third, third]),
        [
            Violation::Clash { person: 3, slot: third, classes: [1, 2] },
            Violation::TooFewRooms { slot: third, classes: 2 }
        ]
    );
}
