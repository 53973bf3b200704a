//! Undo and redo.

use std::rc::Rc;

use slotwise_document::Document;

/// Each step holds a document, so this trades how far undo reaches against memory.
const MOST_STEPS: usize = 200;
/// Keystrokes closer together than this are one step.
const TYPING_PAUSE_MS: u64 = 1_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    /// Stays the same through edits, and changes when another document is loaded.
    /// An example has none until it is edited, so that it does not crowd the Recent list.
    pub number: Option<u32>,
    pub document: Rc<Document>,
}

impl Snapshot {
    pub fn is_of_one_document_with(&self, other: &Self) -> bool {
        self.number
            .zip(other.number)
            .map_or(self.document.title == other.document.title, |(one, other)| one == other)
    }
}

pub struct History {
    past: Vec<Snapshot>,
    present: Snapshot,
    future: Vec<Snapshot>,
    last_keystroke: Option<u64>,
}

impl History {
    pub fn new(present: Snapshot) -> Self {
        Self { past: Vec::new(), present, future: Vec::new(), last_keystroke: None }
    }

    pub fn present(&self) -> &Snapshot {
        &self.present
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// `keystroke` is the time of the key that made this snapshot, if one did.
    pub fn push(&mut self, snapshot: Snapshot, keystroke: Option<u64>) {
        let earlier = std::mem::replace(&mut self.present, snapshot);
        let last = std::mem::replace(&mut self.last_keystroke, keystroke);
        if last.zip(keystroke).is_none_or(|(last, now)| now > last + TYPING_PAUSE_MS) {
            self.past.push(earlier);
        }
        if self.past.len() > MOST_STEPS {
            self.past.remove(0);
        }
        self.future.clear();
    }

    /// Changes the present without making a step, as when its timetable arrives.
    pub fn amend(&mut self, document: Rc<Document>) {
        self.present.document = document;
    }

    /// Makes an untouched example a document of the user's own.
    pub fn give_number(&mut self, number: u32) {
        self.present.number.get_or_insert(number);
    }

    pub fn undo(&mut self) {
        self.last_keystroke = None;
        if let Some(earlier) = self.past.pop() {
            self.future.push(std::mem::replace(&mut self.present, earlier));
        }
    }

    pub fn redo(&mut self) {
        self.last_keystroke = None;
        if let Some(later) = self.future.pop() {
            self.past.push(std::mem::replace(&mut self.present, later));
        }
    }
}
