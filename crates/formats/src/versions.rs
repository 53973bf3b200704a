//! Named versions of a school, kept inside its document.

use std::rc::Rc;

use slotwise_document::almanac::Date;
use slotwise_document::comparison::counterparts;
use slotwise_document::words::quoted;
use slotwise_document::{Content, Document, KeptVersion, Owner, School, limits};

use crate::share;

/// Adds the school as it is now to its own versions.
pub fn keep(school: &mut School, name: &str, today: Date) -> Result<(), String> {
    let (name, versions) = (name.trim(), &school.records.versions);
    if name.is_empty() {
        return Err("Give the version a name.".into());
    }
    if versions.iter().any(|version| version.name == name) {
        return Err(format!("There is a version {} already. Choose another name.", quoted(name)));
    }
    let bare = School { records: Rc::default(), ..school.clone() };
    let packed = share::encode(&Document::new(name, Content::Timetable(Box::new(bare))));
    let bytes = versions.iter().map(|version| version.packed.len()).sum::<usize>() + packed.len();
    limits::at_most(versions.len() + 1, limits::VERSIONS, "version")
        .and(limits::at_most(bytes, limits::VERSION_BYTES, "byte"))
        .map_err(|why| format!("{why} Delete a version first."))?;
    let version = KeptVersion { name: name.into(), date: today.to_string(), packed };
    Rc::make_mut(&mut school.records).versions.push(Rc::new(version));
    Ok(())
}

pub fn open(version: &KeptVersion) -> Result<School, String> {
    match share::decode(&version.packed).map(|document| document.content) {
        Ok(Content::Timetable(school)) => Ok(*school),
        _ => {
            Err(format!("The version {} is damaged, and cannot be opened.", quoted(&version.name)))
        }
    }
}

/// The school of a version, with the term and the records of today's.
pub fn restored(now: &School, version: &KeptVersion) -> Result<School, String> {
    let (then, mut records, mut term) = (open(version)?, now.records.clone(), now.term.clone());
    let [teachers, groups] =
        [Owner::Professor, Owner::Group].map(|kind| counterparts(now, &then, kind));
    Rc::make_mut(&mut records).follow_teachers(&|teacher| teachers[teacher]);
    Rc::make_mut(&mut records).follow_groups(&|group| groups[group]);
    if then.week.days.len() != now.week.days.len() {
        term.weekdays.clone_from(&then.term.weekdays);
    }
    Ok(School { records, term, keep: true, ..then })
}
