//! The small school that the page opens on.

use std::rc::Rc;

use slotwise_document::rulebook::Preset;
use slotwise_document::{Course, Member, School};

use super::empty::empty_school;
use crate::pages::example::sheet;

const BELLS: &str = "8:30-9:15 9:20-10:05 10:25-11:10 11:15-12:00 12:10-12:55 13:40-14:25";

/// Lessons a week, under a subject and its teacher.
const LESSONS: &str = "\
   | Maths, Okafor | English, Lind | History, Sato | Science, Diaz | French, Bézier | Art, Muñoz | Music, Weiß
1A | 5 | 4 | 2 | 4 | 2 | 2 | 3
1B | 4 | 4 | 3 | 3 | 2 | 3 | 3
2A | 5 | 5 | 2 | 3 | 2 | 2 | 3
2B | 5 | 4 | 3 | 3 | 3 | 2 | 2";

pub fn school() -> School {
    let mut school = empty_school(BELLS, &[Preset::CompactDays, Preset::Spread]);
    let table = sheet(LESSONS);
    let headings =
        Vec::from_iter(table.columns.iter().filter_map(|heading| heading.split_once(", ")));
    school.professors = headings.iter().map(|&(_, teacher)| Member::named(teacher)).collect();
    for (group, row) in table.rows.iter().enumerate() {
        school.groups.push(Member::named(&row.name));
        for (teacher, count) in row.cells.iter().enumerate().filter(|(_, count)| !count.is_empty())
        {
            let subject = headings[teacher].0.into();
            school
                .courses
                .push(Rc::new(Course { subject, ..Course::simple(group, teacher, count) }));
        }
    }
    school.rooms = "4".into();
    school
}
