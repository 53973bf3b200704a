//! Prints `docs/rules.md` from the catalogue.

use slotwise_document::catalogue::{Entry, Form, Needs, Side, entries};

const INTRODUCTION: &str = "\
# Rules

`make docs` writes this page from the catalogue in `crates/document/src/catalogue`.

Each rule can be a must or a wish. Its **blanks** are in italics: *who* is a teacher, a group, or
every one of either. What follows in square brackets is optional. The **key** and the keys of the
options are for [saved files](formats.md#saved-files).

**FET's names** follow `Constraint`. A `…` stands for `Teacher`, `Teachers`, `StudentsSet` or
`Students`. In a week of half days, FET's *real day* is a *whole day* here. Breaks, pins, and a
course's own most a day and days apart are part of [the school](guide.md#describing-a-school).";

const HEADINGS: [&str; 4] =
    ["Teachers and groups", "Lessons", "Rooms and buildings", "Mornings and afternoons"];

fn main() {
    println!("{INTRODUCTION}");
    for heading in HEADINGS {
        println!("\n## {heading}\n\n| Rule | Key | In FET |\n| --- | --- | --- |");
        for entry in entries().filter(|entry| heading_of(entry) == heading) {
            println!("| {} | `{}` | {} |", sentence(entry), entry.key, fet_names(entry));
        }
    }
}

fn heading_of(entry: &Entry) -> &'static str {
    let [people, lessons, rooms, half_days] = HEADINGS;
    match entry {
        _ if entry.needs == Needs::HalfDays => half_days,
        _ if entry.fet_space || entry.has_blank("rooms") => rooms,
        _ if entry.has_blank("who") => people,
        _ => lessons,
    }
}

fn sentence(entry: &Entry) -> String {
    let mut pieces = entry.sentence.split('{');
    let mut text = String::from_iter(pieces.next());
    for (blank, words) in pieces.filter_map(|piece| piece.split_once('}')) {
        text += &match blank.split_once(' ') {
            Some((name, noun)) => {
                format!("*{name}* {}{words}", slotwise_document::words::plural(2, noun))
            }
            None => format!("*{blank}*{words}"),
        };
    }
    for choice in entry.options {
        text += &format!(" \\[{}: `{}`]", choice.phrase.trim_start_matches([',', ' ']), choice.key);
    }
    text
}

fn fet_names(entry: &Entry) -> String {
    let name = |&(form, name): &(Form, &str)| {
        format!("`{}{name}`", if form.follows_people() { "…" } else { "" })
    };
    let mut names = Vec::from_iter(entry.fet_names.iter().map(name));
    names.dedup();
    names.join(", ")
        + match entry.fet_side {
            _ if entry.fet_names.is_empty() => "none",
            Side::Both => "",
            Side::Teachers => ", for teachers only",
            Side::Groups => ", for groups only",
            Side::Neither => ", later than 6.8.5",
        }
}
