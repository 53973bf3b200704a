//! What a list and its columns consist of.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use slotwise_document::mistake::Place;
use slotwise_document::rulebook::About;
use slotwise_document::{Document, Label, Loads, School, colour, number};
use yew::Html;

use super::roll::Roll;
use crate::pages::scene::Scene;
use crate::pages::timetable::school::school_of;

/// Nothing, or why a change is refused.
pub type Outcome = Result<(), String>;
type Read = fn(&Facts, usize) -> String;
type Write = fn(&mut School, usize, String) -> Outcome;
type Tree = fn(&School) -> Vec<(usize, usize)>;
type Test = fn(&Facts, usize) -> bool;

/// A school, and what is worked out from it once for all cells.
pub struct Facts {
    document: Rc<Document>,
    loads: OnceCell<Loads>,
    subjects: OnceCell<Vec<Label>>,
}

impl Facts {
    pub fn of(document: &Rc<Document>) -> Self {
        Self { document: document.clone(), loads: OnceCell::new(), subjects: OnceCell::new() }
    }

    pub fn school(&self) -> &School {
        school_of(&self.document.content).expect("only a school has lists")
    }

    pub fn loads(&self) -> &Loads {
        self.loads.get_or_init(|| Loads::of(self.school()))
    }

    pub fn subjects(&self) -> &[Label] {
        self.subjects.get_or_init(|| self.school().all_subjects())
    }
}

pub struct Column {
    pub title: &'static str,
    /// In pixels.
    pub width: usize,
    pub is_text: bool,
    pub read: Read,
    /// `None` for a figure that is worked out.
    pub write: Option<Write>,
    /// What an empty cell stands for.
    pub unset: Read,
    /// The names that it takes.
    pub roll: Option<Roll>,
    /// The colour to show in it, as CSS.
    pub swatch: Option<Read>,
}

impl Column {
    pub const fn words(title: &'static str, width: usize, read: Read, write: Write) -> Self {
        Self { is_text: true, write: Some(write), ..Self::figure(title, width, read) }
    }

    pub const fn number(title: &'static str, width: usize, read: Read, write: Write) -> Self {
        Self { write: Some(write), ..Self::figure(title, width, read) }
    }

    pub const fn figure(title: &'static str, width: usize, read: Read) -> Self {
        let unset = |_: &Facts, _| String::new();
        Self { title, width, is_text: false, read, write: None, unset, roll: None, swatch: None }
    }

    pub const fn colour(read: Read, write: Write, swatch: Read) -> Self {
        Self { swatch: Some(swatch), ..Self::words("Colour", 88, read, write).of(Roll::Colours) }
    }

    pub const fn unset(self, unset: Read) -> Self {
        Self { unset, ..self }
    }

    pub const fn of(self, roll: Roll) -> Self {
        Self { roll: Some(roll), ..self }
    }
}

/// Rows and columns count from 0, and column 0 names the row.
pub struct List {
    pub label: &'static str,
    /// What one row is called.
    pub noun: &'static str,
    pub columns: &'static [Column],
    pub count: fn(&Facts) -> usize,
    /// Adds so many empty rows.
    pub grow: fn(&mut School, usize) -> Outcome,
    pub remove: fn(&mut School, Range<usize>) -> Outcome,
    /// The row and column of a place.
    pub locate: fn(Place) -> Option<(usize, usize)>,
    /// The rows in the order of a tree, each with its depth, if they form one.
    pub tree: Option<Tree>,
    /// What a list has when it fills a tab.
    pub tab: Option<Trimmings>,
}

pub struct Trimmings {
    pub about: fn(&Facts, usize) -> About,
    pub filters: &'static [(&'static str, Test)],
    pub hint: &'static str,
    /// Controls below the list, given the selected row.
    pub tools: fn(&Scene, &School, Option<usize>) -> Html,
}

impl PartialEq for List {
    /// Each list is a `static`.
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

pub fn set<T>(field: &mut T, value: T) -> Outcome {
    *field = value;
    Ok(())
}

pub fn set_colour(field: &mut String, text: String) -> Outcome {
    if !text.trim().is_empty() && colour::read(&text).is_none() {
        let names = Vec::from_iter(colour::names()).join(", ");
        return Err(format!("Type a code such as #2a9d8f, or one of {names}."));
    }
    set(field, text)
}

/// `None` for an empty cell.
pub fn count_in(text: &str) -> Result<Option<usize>, String> {
    let count = (!number::is_blank(text)).then(|| number::count(text));
    count.transpose().map_err(|fault| fault.explain(text))
}

pub fn shown(count: Option<usize>) -> String {
    count.map_or(String::new(), |count| count.to_string())
}
