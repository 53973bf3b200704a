//! What a document holds, in the words of a summary and a review.

use slotwise_document::words::{counted, listed};
use slotwise_document::{Content, Loads, Member, Party, School, number};

pub fn describe(content: &Content) -> String {
    listed(&match content {
        Content::Timetable(school) => {
            let counts = school.courses.iter().filter_map(|course| course.classes_a_week());
            vec![
                counted(school.groups.len(), "group"),
                counted(school.professors.len(), "teacher"),
                counted(counts.fold(0, usize::saturating_add), "lesson"),
                match number::whole(&school.rooms) {
                    Ok(rooms @ 0..) => counted(rooms as usize, "room"),
                    _ if !school.named_rooms.is_empty() => {
                        counted(school.named_rooms.len(), "room")
                    }
                    _ => "no limit on rooms".into(),
                },
            ]
        }
        Content::Dance(sheet) => {
            let slots = sheet.columns.len().saturating_sub(1);
            vec![counted(sheet.rows.len(), "person"), counted(slots, "slot")]
        }
        Content::Seating(parties) => match &parties[..] {
            [Party { sheet, .. }] => {
                vec![counted(sheet.rows.len(), "seat"), counted(sheet.columns.len(), "child")]
            }
            _ => vec![counted(parties.len(), "case")],
        },
        Content::Socks(sheet) => {
            vec![counted(sheet.rows.len(), "pack"), counted(sheet.columns.len(), "model")]
        }
    })
}

/// The teachers, and the groups that have lessons of their own, each with their periods a week.
pub fn loads(school: &School) -> [Vec<String>; 2] {
    let Loads { teachers, groups, .. } = Loads::of(school);
    let mut is_taught = vec![false; groups.len()];
    school
        .courses
        .iter()
        .flat_map(|course| &course.groups)
        .for_each(|&group| is_taught[group] = true);
    let entry = |(member, halves): (&Member, usize)| {
        format!("{} ({})", member.name, number::format_halves(halves))
    };
    let taught =
        school.groups.iter().zip(groups).zip(is_taught).filter(|(_, is_taught)| *is_taught);
    [
        school.professors.iter().zip(teachers).map(entry).collect(),
        taught.map(|(group, _)| entry(group)).collect(),
    ]
}
