//! Everything that can be asked of the rulebook.

use std::rc::Rc;

use slotwise_document::Rule;
use slotwise_document::catalogue::Blank;

use super::fill::Fill;

/// The rules that a sentence stands for.
#[derive(Clone)]
pub enum Line {
    Rules(Rc<[usize]>),
    Draft,
}

pub enum Message {
    Search(String),
    /// Opens or closes the fold that has this rule.
    Fold(usize),
    ShowMore,
    ShowMenu,
    Draft(Box<Rule>),
    AddDraft,
    Ask(Line, Blank),
    Fill(Line, Fill),
    Remove(Line),
    Close,
}
