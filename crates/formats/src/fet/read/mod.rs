//! From a FET file to a school.

mod activities;
mod blanks;
mod lists;
mod rules;
mod xml;

use lists::Lists;
use slotwise_document::mistake::Mistake;
use slotwise_document::words::quoted;
use slotwise_document::{Content, Layout, School};
use xml::{Element, Flaw};

use super::names;
use crate::reading::Found;

/// FET's own, where a file in the Terms mode gives none.
const DAYS_PER_TERM: usize = 5;

pub fn read(text: &str) -> Result<Found, Mistake> {
    let document = crate::xml::parse(text, "FET file")?;
    read_root(Element(document.root_element())).map_err(|flaw| flaw.into_mistake(&document))
}

fn read_root(root: Element) -> Result<Found, Flaw> {
    let edition = Edition::of(root)?;
    let mut school = School { note: root.note(), ..School::default() };
    school.week.layout = edition.layout;
    let lists = Lists::read(root, &mut school)?;
    lists::read_behaviours(root, &lists, edition.suffix, &mut school)?;
    let activities = activities::read(root, &lists, &mut school)?;
    let remark = rules::read(root, &lists, &activities, edition.counts_real_days, &mut school)?;

    let mut found = Found::new(Content::Timetable(Box::new(school)), "a FET file");
    found.remarks.extend(remark);
    let name = root.text_of("Institution_Name").trim();
    found.document.title = if name == "Default institution" { "" } else { name }.into();
    Ok(found)
}

struct Edition {
    layout: Layout,
    /// Version 5 had a separate edition for each mode, named after the version number.
    suffix: &'static str,
    counts_real_days: bool,
}

impl Edition {
    fn of(root: Element) -> Result<Self, Flaw> {
        if !root.tag().eq_ignore_ascii_case("fet") {
            return Err(Flaw::anywhere(format!(
                "This is XML, but not a FET file, an aSc file or a spreadsheet: it starts with {}.",
                quoted(root.tag())
            )));
        }
        let version = root.0.attribute("version").unwrap_or("");
        if !matches!(version.split('.').next(), Some("5" | "6" | "7")) {
            return Err(Flaw::anywhere(format!(
                "This is FET version {}. Slotwise reads 5, 6 and 7.",
                quoted(version)
            )));
        }
        let terms = Layout::Terms {
            days: root
                .child("Number_of_Days_Per_Term")
                .map_or(Ok(DAYS_PER_TERM), Element::number)?,
        };
        if let Some(mode) = root.child("Mode").map(|mode| mode.text().trim()) {
            let layouts = [Layout::Days, Layout::HalfDays, terms, Layout::Blocks];
            let Some(layout) = layouts.into_iter().find(|&one| names::mode(one) == mode) else {
                return Err(Flaw::anywhere(format!(
                    "This FET file uses the mode {}, which Slotwise does not know. It reads {}.",
                    quoted(mode),
                    layouts.map(names::mode).join(", ")
                )));
            };
            return Ok(Self { layout, suffix: "", counts_real_days: false });
        }
        let editions = [
            ("-mathmake", terms),
            ("-bp", Layout::Blocks),
            ("-ma", Layout::HalfDays),
            ("-morocco", Layout::HalfDays),
            ("-algeria", Layout::HalfDays),
        ];
        let is_its = |(suffix, _): &(&str, Layout)| {
            version
                .split(suffix)
                .skip(1)
                .any(|rest| !rest.starts_with(|next: char| next.is_alphabetic()))
        };
        let (suffix, layout) = editions.into_iter().find(is_its).unwrap_or(("", Layout::Days));
        Ok(Self { layout, suffix, counts_real_days: layout == Layout::HalfDays })
    }
}
