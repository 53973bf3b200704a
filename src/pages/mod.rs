//! One folder per problem, each behind the same small trait.

mod dance;
pub mod overruling;
mod random;
mod seating;
mod sheet_table;
mod socks;
pub mod timetable;

use std::rc::Rc;

pub use random::{Dimension, random};
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{Choice, Content, Document, Kind, Row, Sheet};
use slotwise_formats::contest;
use yew::prelude::*;

use crate::desk::Solved;
use crate::grid::{Cell, Grid, Table};
use crate::widgets::button;

/// Every page has the Grid tab first and the Text tab second.
pub const TEXT_TAB: usize = 1;

pub fn page(kind: Kind) -> &'static dyn Page {
    match kind {
        Kind::Timetable => &timetable::TimetablePage,
        Kind::Dance => &dance::DancePage,
        Kind::Seating => &seating::SeatingPage,
        Kind::Socks => &socks::SocksPage,
    }
}

pub trait Page {
    fn label(&self) -> &'static str;

    /// What the page does, in a sentence.
    fn purpose(&self) -> &'static str;

    /// The contest's input format, in a sentence or two.
    fn text_format(&self) -> &'static str;

    /// A warning when the document has more to it than contest text can say.
    fn beyond_text(&self, content: &Content) -> Option<&'static str> {
        content.has_extras().then_some(
            "Contest text cannot show the overrides and limits of the Grid tab. They still apply.",
        )
    }

    /// The page opens on the first.
    fn examples(&self) -> &'static [Example];

    /// A small table to start from.
    fn blank(&self) -> Content;

    /// The sizes that a random problem is asked for.
    fn dimensions(&self) -> &'static [Dimension];

    /// `below(n)` is a random number under `n`.
    fn random(&self, sizes: &[usize], below: &dyn Fn(usize) -> usize) -> Result<Content, String>;

    /// What New offers. Without any, it gives the blank table.
    fn beginnings(&self) -> &'static [Example] {
        &[]
    }

    /// The tabs on show while one is open, each with its number.
    fn tabs(&self, _content: &Content, _open: usize) -> Vec<(usize, &'static str)> {
        vec![(0, "Grid"), (TEXT_TAB, "Text")]
    }

    fn opening(&self, _content: &Content) -> Opening {
        Opening { tab: 0, is_guided: false }
    }

    /// The tab and the case that show a place. `tab` is the one that is open.
    fn whereabouts(&self, _content: &Content, place: Place, _tab: usize) -> (usize, usize) {
        match place {
            Place::Line(_) => (TEXT_TAB, 0),
            Place::Cell { sheet, .. }
            | Place::Birthday { sheet }
            | Place::UnluckyLimit { sheet } => (0, sheet),
            _ => (0, 0),
        }
    }

    /// The inside of any tab but Text.
    fn editor(&self, tab: usize, scene: &Scene) -> Option<Html>;

    /// The answer as a picture. It may be out of date.
    fn answer(&self, solved: &Rc<Solved>, scene: &Scene) -> Option<Html>;

    /// The result for a screen reader, once there is a final one.
    fn announcement(&self, solved: &Solved, case: usize) -> Option<String>;
}

/// How a document is first shown.
pub struct Opening {
    pub tab: usize,
    /// Whether it is so new that the user is led through it.
    pub is_guided: bool,
}

pub struct Example {
    pub title: &'static str,
    pub note: &'static str,
    content: fn() -> Content,
}

impl Example {
    pub fn document(&self) -> Document {
        Document::new(self.title, (self.content)())
    }
}

/// What a page asks of the frame round it.
pub enum Action {
    /// Replaces the document's content, as one undo step.
    Edit(Content),
    Retitle(String),
    /// The whole text of the Text tab, after a keystroke.
    Type(String),
    ShowTab(usize),
    ShowCase(usize),
    /// Selects a choice, to hear why it is as it is.
    Ask(Option<Choice>),
    Reveal(Place),
    Cancel,
    Retry,
    Optimise,
    /// Seeks the closest thing to a timetable.
    Closest,
    EndGuide,
    Pause,
    Resume,
    CheckAnswer,
    CopyAnswer,
}

/// What a page is drawn from.
#[derive(Clone)]
pub struct Scene {
    pub document: Rc<Document>,
    pub mistakes: Rc<[Mistake]>,
    /// The exact answer to this very document, if there is one.
    pub solved: Option<Rc<Solved>>,
    /// The seating case that is picked.
    pub case: usize,
    pub is_guided: bool,
    pub reveal: Option<Rc<Place>>,
    pub act: Callback<Action>,
}

impl PartialEq for Scene {
    /// By address where contents would take long to compare.
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.document, &other.document)
            && self.mistakes == other.mistakes
            && self.solved == other.solved
            && (self.case, self.is_guided) == (other.case, other.is_guided)
            && self.reveal.as_ref().map(Rc::as_ptr) == other.reveal.as_ref().map(Rc::as_ptr)
    }
}

impl Scene {
    fn grid(&self, table: Rc<dyn Table>) -> Html {
        let (mistakes, reveal) = (self.mistakes.clone(), self.reveal.clone());
        html! { <Grid {table} {mistakes} {reveal} on_change={self.act.reform(Action::Edit)} /> }
    }

    /// The grid of a small problem, in which selecting is asking why.
    fn choice_grid(&self, table: Rc<dyn Table>) -> Html {
        let (mistakes, reveal, kind) =
            (self.mistakes.clone(), self.reveal.clone(), self.document.content.kind());
        let on_select =
            self.act.reform(move |cell: Cell| Action::Ask(Choice::at(kind, cell.position())));
        html! { <Grid {table} {mistakes} {reveal} on_change={self.act.reform(Action::Edit)} {on_select} waits_for_user=true /> }
    }

    /// The place to jump to, if it is a new one.
    fn revealed_since(&self, earlier: &Self) -> Option<&Rc<Place>> {
        self.reveal
            .as_ref()
            .filter(|&place| earlier.reveal.as_ref().is_none_or(|it| !Rc::ptr_eq(it, place)))
    }

    fn is_wrong(&self, place: Place) -> bool {
        self.mistakes.iter().any(|mistake| mistake.place == place)
    }
}

fn copy_button(act: &Callback<Action>) -> Html {
    button("quiet", "Copy answer", Some(act.reform(|()| Action::CopyAnswer)))
}

/// A contest sample, whose text is known to read.
fn sample(kind: Kind, text: &str) -> Content {
    contest::read(kind, text).unwrap_or_else(|_| page(kind).blank())
}

/// A sheet from lines of cells between bars. The first line and the first cells are names.
fn sheet(lines: &str) -> Sheet {
    let mut rows = lines.lines().map(|line| {
        let mut cells = line.split('|').map(|cell| cell.trim().to_owned());
        Row { name: cells.next().unwrap_or_default(), cells: cells.collect() }
    });
    Sheet::new(rows.next().unwrap_or_default().cells, rows.map(Rc::new).collect())
}

#[cfg(test)]
mod tests {
    use slotwise_document::compile;

    use super::*;

    #[test]
    fn every_example_is_a_problem_of_its_own_page() {
        for kind in Kind::ALL {
            for example in page(kind).examples().iter().chain(page(kind).beginnings().first()) {
                let content = example.document().content;
                assert!(
                    content.kind() == kind && content != page(kind).blank(),
                    "{}",
                    example.title
                );
                assert_eq!(compile::mistakes(&content), [], "{}", example.title);
            }
        }
    }

    #[test]
    fn blank_and_random_problems_have_no_mistakes() {
        for page in Kind::ALL.map(page) {
            let sizes: Vec<usize> =
                page.dimensions().iter().map(|dimension| dimension.usual).collect();
            let turn = std::cell::Cell::new(0);
            let below = |limit| turn.replace(turn.get() + 1) * 7919 % limit;
            assert_eq!(compile::mistakes(&page.random(&sizes, &below).unwrap()), []);
            assert_eq!(compile::mistakes(&page.blank()), []);
            assert!(
                page.random(&vec![100_001; sizes.len()], &below).unwrap_err().contains("limit")
            );
        }
    }
}
