//! What the input pane shows of the document.

use std::rc::Rc;

use slotwise_document::Document;
use slotwise_document::mistake::Place;

use crate::pages::TEXT_TAB;

#[derive(Default)]
pub struct Viewpoint {
    /// Tells loaded documents apart, so that each gets a fresh editor.
    pub serial: u32,
    pub tab: usize,
    pub case: usize,
    pub reveal: Option<Rc<Place>>,
}

/// A draft can only be mended as text.
pub fn opening_tab(document: &Document) -> usize {
    if document.draft.is_some() { TEXT_TAB } else { 0 }
}
