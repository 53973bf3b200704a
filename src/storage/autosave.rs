//! Saves each change in turn, and never over what another tab has saved.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use slotwise_document::{Document, saved};
use yew::Callback;

use super::database::{self, Listing, Refused};
use super::stored::{EXAMPLE_PREFIX, Stored, Trouble, remember_open};
use crate::browser::{now, random_u32};

/// Writing a document this long takes a frame or more, so a burst of edits is saved once.
const LARGE_BYTES: usize = 300_000;
const LARGE_PAUSE_MS: u32 = 500;

/// A document, with its number unless it is an untouched example.
type Save = (Option<u32>, Rc<Document>);

/// Where one of this tab's documents is stored.
struct Record {
    /// The number by which the tab knows the document.
    number: u32,
    id: String,
    revision: u32,
    /// What is stored there, so that it is not stored again.
    document: Rc<Document>,
}

#[derive(Default)]
struct State {
    records: Vec<Record>,
    waiting: Vec<Save>,
    is_saving: bool,
    /// Whether the last document written was large, as the next then probably is.
    was_large: bool,
    /// Tried again with the next save.
    failed: Vec<Save>,
    has_asked_to_persist: bool,
}

#[derive(Clone)]
pub struct Autosave {
    state: Rc<RefCell<State>>,
    on_trouble: Callback<Trouble>,
}

impl Autosave {
    pub fn new(on_trouble: Callback<Trouble>) -> Self {
        Self { state: Rc::default(), on_trouble }
    }

    /// Whether closing the tab now could lose something.
    pub fn is_behind(&self) -> bool {
        let state = self.state.borrow();
        state.is_saving || !state.failed.is_empty()
    }

    /// The number by which this tab knows a stored document already, if it does.
    pub fn number_of(&self, stored: &Stored) -> Option<u32> {
        self.state
            .borrow()
            .records
            .iter()
            .find(|record| record.id == stored.id)
            .map(|record| record.number)
    }

    /// Notes that a document came from storage, so that changes go back to the same place.
    pub fn adopt(
        &self,
        number: Option<u32>,
        Stored { document, id, revision }: Stored,
    ) -> Rc<Document> {
        let document = Rc::new(document);
        self.note(number, &document, id, revision);
        document
    }

    fn note(&self, number: Option<u32>, document: &Rc<Document>, id: String, revision: u32) {
        remember_open(document.content.kind(), &id);
        let records = &mut self.state.borrow_mut().records;
        records.retain(|record| Some(record.number) != number);
        records.extend(number.map(|number| Record {
            number,
            id,
            revision,
            document: document.clone(),
        }));
    }

    /// A document without a number is an untouched example.
    pub fn save(&self, number: Option<u32>, document: Rc<Document>) {
        let mut state = self.state.borrow_mut();
        let failed = std::mem::take(&mut state.failed);
        state.waiting.extend(failed);
        let kind = document.content.kind();
        state.waiting.retain(|(other, old)| (*other, old.content.kind()) != (number, kind));
        state.waiting.push((number, document));
        if !std::mem::replace(&mut state.is_saving, true) {
            wasm_bindgen_futures::spawn_local(self.clone().save_waiting());
        }
    }

    async fn save_waiting(self) {
        // The edit is painted first, and a large document's answer too.
        let pause = if self.state.borrow().was_large { LARGE_PAUSE_MS } else { 0 };
        TimeoutFuture::new(pause).await;
        while let Some((number, document)) = self.next() {
            if let Some(record) = self.state.borrow().records.iter().find(|record| {
                Some(record.number) == number && Rc::ptr_eq(&record.document, &document)
            }) {
                remember_open(document.content.kind(), &record.id);
                continue;
            }
            let text = saved::write(&document);
            self.state.borrow_mut().was_large = text.len() > LARGE_BYTES;
            if self.store(number, &document, &text).await.is_err() {
                database::disconnect();
                let mut state = self.state.borrow_mut();
                if state.waiting.iter().all(|(newer, _)| *newer != number) {
                    state.failed.push((number, document));
                }
                drop(state);
                self.on_trouble.emit(Trouble::Refused);
            } else if number.is_some() {
                self.ask_to_persist();
            }
            if text.len() > LARGE_BYTES && !self.state.borrow().waiting.is_empty() {
                TimeoutFuture::new(LARGE_PAUSE_MS).await;
            }
        }
    }

    /// Firefox puts the question to the user, so it waits until they have made something, and no save
    /// waits for the answer.
    fn ask_to_persist(&self) {
        if std::mem::replace(&mut self.state.borrow_mut().has_asked_to_persist, true) {
            return;
        }
        let on_trouble = self.on_trouble.clone();
        wasm_bindgen_futures::spawn_local(async move {
            if !database::persist().await {
                on_trouble.emit(Trouble::NotPromised);
            }
        });
    }

    fn next(&self) -> Option<Save> {
        let mut state = self.state.borrow_mut();
        state.is_saving = !state.waiting.is_empty();
        state.is_saving.then(|| state.waiting.remove(0))
    }

    async fn store(
        &self,
        number: Option<u32>,
        document: &Rc<Document>,
        text: &str,
    ) -> Result<(), Refused> {
        let kind = document.content.kind();
        let known = self
            .state
            .borrow()
            .records
            .iter()
            .find(|record| Some(record.number) == number)
            .map(|record| (record.id.clone(), record.revision));
        let (id, revision) = match (known, number) {
            (Some(known), _) => known,
            (None, Some(_)) => (new_id(), 0),
            (None, None) => (format!("{EXAMPLE_PREFIX}{}", kind.name()), 0),
        };
        let mut listing = Listing {
            id,
            kind,
            title: document.title.clone(),
            saved_at: now(),
            revision: revision + 1,
        };
        while !database::store(&listing, text, number.is_none()).await? {
            listing.id = new_id();
            self.on_trouble.emit(Trouble::Forked);
        }
        self.note(number, document, listing.id, listing.revision);
        Ok(())
    }
}

fn new_id() -> String {
    format!("{}-{}", now(), random_u32())
}
