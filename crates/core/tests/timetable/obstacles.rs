use slotwise_core::timetable::*;

use crate::schools::*;

fn obstacle(school: &School) -> Obstacle {
    find_obstacle(&problem(school)).expect("an obstacle")
}

fn first_slots(count: usize) -> Vec<Slot> {
    (0..count).map(|index| at(index / 7, index % 7)).collect()
}

#[test]
fn counts_say_who_and_by_how_much() {
    let mut busy = table(9, &[&[24]]);
    busy.people[0].unavailable = first_slots(19);
    assert_eq!(obstacle(&busy), Obstacle::Overloaded { person: 0, needed: 24, free: 23 });

    let cramped = table(1, &[&[15, 0, 0], &[0, 15, 0], &[0, 0, 15]]);
    assert_eq!(obstacle(&cramped), Obstacle::TooFewRooms { needed: 45, rooms_needed: 2 });

    let mut apart = table(9, &[&[3]]);
    apart.people[0].unavailable = first_slots(20);
    apart.people[1].unavailable = first_slots(42).split_off(22);
    assert_eq!(
        obstacle(&apart),
        Obstacle::TooLittleInCommon { people: [1, 0], classes: vec![0, 1, 2], needed: 3, free: 2 }
    );
}

#[test]
fn pins_that_collide_are_named() {
    let mut school = table(9, &[&[1, 1]]);
    for class in &mut school.classes {
        (class.pinned_day, class.pinned_period) = (Some(1), Some(2));
    }
    assert_eq!(
        obstacle(&school),
        Obstacle::PinsCollide { classes: [0, 1], person: 0, slot: at(1, 2) }
    );
}

#[test]
fn long_classes_and_tight_spreads_are_counted() {
    let mut school = table(9, &[&[7]]);
    school.spreads.push(Spread::must([0, 1, 2, 3], SpreadRule::DaysApart(2)));
    assert_eq!(obstacle(&school), Obstacle::SpreadTooTight { spread: 0, fit: 3 });
    school.spreads.clear();
    school.classes.iter_mut().for_each(|class| class.length = 4);
    assert_eq!(obstacle(&school), Obstacle::LongClasses { person: 0, length: 4, count: 7, fit: 6 });
}

#[test]
fn two_part_timers_can_crowd_one_group() {
    let mut school = table(9, &[&[4, 4, 1]]);
    school.people[1].unavailable = first_slots(35);
    school.people[2].unavailable = first_slots(35);
    assert_eq!(
        obstacle(&school),
        Obstacle::Crowded { person: Some(0), classes: (0..8).collect(), needed: 8, free: 7 }
    );
}

#[test]
fn a_triangle_of_joint_courses_can_outgrow_the_week() {
    let mut school = table(9, &[&[0], &[0], &[0]]);
    for people in [[0, 1], [1, 2], [0, 2]] {
        school.classes.extend(vec![Class::new(people); 15]);
    }
    assert!(matches!(
        obstacle(&school),
        Obstacle::Crowded { person: None, needed: 45, free: 42, .. }
    ));
}
