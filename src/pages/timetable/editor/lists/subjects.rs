//! The Subjects tab.

use slotwise_document::number::format_halves;
use slotwise_document::rulebook::About;
use slotwise_document::{Label, School, abbreviate, colour, limits};
use yew::Html;

use super::definition::{Column, Facts, List, Outcome, Trimmings, set, set_colour};
use super::roll::Roll;

/// Far more than a school has. It keeps a stray paste from stalling the page.
const MOST_SUBJECTS: usize = 10_000;

pub static SUBJECTS: List = List {
    label: "Subjects",
    noun: "subject",
    columns: &[
        Column::words(
            "Subject",
            150,
            |facts, row| facts.subjects()[row].name.clone(),
            |school, row, text| school.rename_subject(row, text.trim()),
        ),
        Column::words(
            "Short",
            72,
            |facts, row| facts.subjects()[row].short_name.clone(),
            |school, row, text| set(&mut own(school, row).short_name, text),
        )
        .unset(|facts, row| abbreviate(&facts.subjects()[row].name, "")),
        Column::figure("Periods", 72, |facts, row| format_halves(load(facts, row))),
        Column::colour(
            |facts, row| facts.subjects()[row].colour.clone(),
            |school, row, text| set_colour(&mut own(school, row).colour, text),
            |facts, row| colour::or_automatic(&facts.subjects()[row].colour, row),
        ),
        Column::words(
            "Rooms",
            150,
            |facts, row| facts.school().room_names(about(facts, row).rooms(facts.school())),
            |school, row, text| {
                let rooms = Roll::Rooms.take(school, &text)?;
                About::Subject(own(school, row).name.clone()).set_rooms(school, rooms);
                Ok(())
            },
        )
        .of(Roll::Rooms),
        Column::words(
            "Full name",
            160,
            |facts, row| facts.subjects()[row].long_name.clone(),
            |school, row, text| set(&mut own(school, row).long_name, text),
        ),
    ],
    count: |facts| facts.subjects().len(),
    grow,
    remove: |school, rows| {
        school.remove_subjects(rows);
        Ok(())
    },
    locate: |_| None,
    tree: None,
    tab: Some(Trimmings {
        about,
        filters: &[
            ("with rooms", |facts, row| !about(facts, row).rooms(facts.school()).is_empty()),
            ("without lessons", |facts, row| load(facts, row) == 0),
        ],
        hint: "Each lesson of a subject gets one of its rooms. Join several with +.",
        tools: |_, _, _| Html::default(),
    }),
};

fn about(facts: &Facts, row: usize) -> About {
    About::Subject(facts.subjects()[row].name.clone())
}

fn load(facts: &Facts, row: usize) -> usize {
    facts.loads().subjects.get(&facts.subjects()[row].name).copied().unwrap_or(0)
}

/// A subject that so far only courses name is first added to the school's own list.
fn own(school: &mut School, row: usize) -> &mut Label {
    if row >= school.subjects.len() {
        school.subjects = school.all_subjects();
    }
    &mut school.subjects[row]
}

fn grow(school: &mut School, count: usize) -> Outcome {
    let taken = Roll::Subjects.names(school);
    limits::at_most(taken.len() + count, MOST_SUBJECTS, "subject")?;
    let names = (taken.len() + 1..).map(|number| format!("Subject {number}"));
    let names = names.filter(|name| !taken.contains(name)).take(count);
    school.subjects = school.all_subjects();
    school.subjects.extend(names.map(|name| Label { name, ..Label::default() }));
    Ok(())
}
