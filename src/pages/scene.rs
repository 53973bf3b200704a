//! What a page is drawn from, and what it can ask for in return.

use std::rc::Rc;

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{Choice, Content, Document};
use yew::prelude::*;

use crate::desk::Solved;
use crate::grid::{Cell, Grid, Table};
use crate::widgets::button;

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
    pub(super) fn grid(&self, table: Rc<dyn Table>) -> Html {
        let (mistakes, reveal) = (self.mistakes.clone(), self.reveal.clone());
        html! { <Grid {table} {mistakes} {reveal} on_change={self.act.reform(Action::Edit)} /> }
    }

    /// The grid of a small problem, in which selecting is asking why.
    pub(super) fn choice_grid(&self, table: Rc<dyn Table>) -> Html {
        let (mistakes, reveal, kind) =
            (self.mistakes.clone(), self.reveal.clone(), self.document.content.kind());
        let on_select =
            self.act.reform(move |cell: Cell| Action::Ask(Choice::at(kind, cell.position())));
        html! { <Grid {table} {mistakes} {reveal} on_change={self.act.reform(Action::Edit)} {on_select} waits_for_user=true /> }
    }

    /// The place to jump to, if it is a new one.
    pub(super) fn revealed_since(&self, earlier: &Self) -> Option<&Rc<Place>> {
        self.reveal
            .as_ref()
            .filter(|&place| earlier.reveal.as_ref().is_none_or(|it| !Rc::ptr_eq(it, place)))
    }

    pub(super) fn is_wrong(&self, place: Place) -> bool {
        self.mistakes.iter().any(|mistake| mistake.place == place)
    }
}

pub(super) fn copy_button(act: &Callback<Action>) -> Html {
    button("quiet", "Copy answer", Some(act.reform(|()| Action::CopyAnswer)))
}
