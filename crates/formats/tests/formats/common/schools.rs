//! Made-up schools for property tests. Each is loose enough to have a timetable.

use std::rc::Rc;

use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use slotwise_document::rulebook::About;
use slotwise_document::{Course, Member, Room, Rule, School};

/// Names that a careless writer or reader would take for something else.
pub fn awkward_name() -> impl Strategy<Value = String> + Clone {
    prop_oneof!["[A-Zé漢][a-z]{0,3}[0-9]", "[1-9][0-9]{0,2}", "[=+@'\"<&-][a-z1][,;|\" +][a-z>]"]
}

/// Two groups, the first of them split in two ways, with three teachers and two rooms.
pub fn school() -> impl Strategy<Value = School> {
    let names = btree_set(awkward_name(), 9).prop_map(Vec::from_iter).prop_shuffle();
    let course = (
        (0..2_usize, select(vec![&[0_usize][..], &[1], &[0, 1], &[2], &[3], &[5], &[1, 4], &[]])),
        (subsequence(vec![0, 1, 2], 0..3), subsequence(vec![0, 1], 0..3)),
        select(&[("1", ""), ("2", ""), ("2", "2+1"), ("1", "2"), ("0.5", ""), ("1.5", "")][..]),
        select(&["", "", "A", "B", "either"][..]),
    );
    (names, vec(course, 1..7)).prop_map(|(names, courses)| {
        let room = |name: &String| Room { name: name.clone(), ..Room::default() };
        let mut school = School {
            groups: names[..2].iter().map(Member::named).collect(),
            professors: names[2..5].iter().map(Member::named).collect(),
            named_rooms: names[5..7].iter().map(room).collect(),
            ..School::default()
        };
        school.split_group(0, "French / German").unwrap();
        school.split_group(0, "Boys / Girls").unwrap();
        let named = |part: &str| {
            school
                .groups
                .iter()
                .position(|group| group.name == format!("{} {part}", names[0]))
                .unwrap()
        };
        let groups = [0, 1, named("French"), named("German"), named("Boys"), named("Girls")];
        for ((subject, own), (professors, _), (count, length), week) in &courses {
            school.courses.push(Rc::new(Course {
                subject: names[7 + subject].clone(),
                groups: own.iter().map(|&at| groups[at]).collect(),
                professors: if own.is_empty() { vec![0] } else { professors.clone() },
                count: (*count).into(),
                length: (*length).into(),
                week: (*week).into(),
                ..Course::default()
            }));
        }
        school.number_lessons();
        for (course, (_, (_, rooms), ..)) in courses.into_iter().enumerate() {
            let rule = Rule { rooms, ..About::Course(course).room_rule(&school) };
            school.rules.extend((!rule.rooms.is_empty()).then(|| Rc::new(rule)));
        }
        school
    })
}

/// The text with a few of its pieces dropped, doubled, or replaced by awkward ones.
pub fn damaged(text: String) -> impl Strategy<Value = String> {
    let awkward = select(
        &["", "0", "-1", "99999999999999999999", "4294967295", "1e9", "0.5", "10,01", "é", "+"][..],
    );
    vec((any::<prop::sample::Index>(), any::<prop::sample::Index>(), awkward, any::<bool>()), 1..5)
        .prop_map(move |edits| {
            let is_border = |c: char| matches!(c, '"' | ',' | ';' | '\n');
            let mut pieces = Vec::from_iter(text.split_inclusive(is_border).map(String::from));
            for (at, from, awkward, copies) in edits {
                let new = if copies {
                    from.get(&pieces).trim_end_matches(is_border).to_owned()
                } else {
                    awkward.into()
                };
                let piece = at.get_mut(&mut pieces);
                piece.replace_range(..piece.trim_end_matches(is_border).len(), &new);
            }
            pieces.concat()
        })
}

/// Whatever is read must compile or say why not, and must survive being saved.
pub fn assert_is_read_or_refused(input: &[u8], options: &slotwise_formats::read::Options) {
    use slotwise_document::{compile, saved};
    use slotwise_formats::read::{Reading, read};
    match read(input, options) {
        Ok(Reading::Read { document, .. }) => {
            compile::mistakes(&document.content);
            assert_eq!(saved::read(&saved::write(&document)), Ok(document));
        }
        Ok(Reading::Question { choices, .. }) => assert!(choices.len() > 1),
        Ok(Reading::Unclear { mistake, .. }) | Err(mistake) => {
            assert!(mistake.message.ends_with('.'), "{mistake}")
        }
    }
}
