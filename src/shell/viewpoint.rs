//! What the input pane shows of the document.

use std::rc::Rc;

use slotwise_document::mistake::Place;
use slotwise_document::{Choice, Document};

use crate::pages::{self, Opening, TEXT_TAB};

#[derive(Default)]
pub struct Viewpoint {
    /// Tells loaded documents apart, so that each gets a fresh editor.
    pub serial: u32,
    pub tab: usize,
    pub case: usize,
    /// What the user last selected, to ask why.
    pub asked: Option<Choice>,
    pub is_guided: bool,
    pub reveal: Option<Rc<Place>>,
}

impl Viewpoint {
    pub fn opening(document: &Document, serial: u32) -> Self {
        let Opening { tab, is_guided } =
            pages::page(document.content.kind()).opening(&document.content);
        // A draft can only be mended as text.
        let tab = if document.draft.is_some() { TEXT_TAB } else { tab };
        Self { serial, tab, is_guided, ..Self::default() }
    }
}
