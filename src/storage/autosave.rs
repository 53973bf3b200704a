//! Saves each change in turn, and never over what another tab has saved.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::timers::future::TimeoutFuture;
use gloo::utils::window;
use slotwise_document::saved;
use slotwise_document::{Document, Kind};
use yew::Callback;

use super::database::{self, Listing, Refused};
use crate::browser::{now, random_u32};

/// Writing a document this long takes a frame or more, so a burst of edits is saved once.
const LARGE_BYTES: usize = 300_000;
const LARGE_PAUSE_MS: u32 = 500;

pub enum Trouble {
    Refused,
    /// Another tab saved the same document, so this tab's version became a copy.
    Forked,
    /// A stored document could not be read, for this reason. It is left as it is.
    Unreadable(String),
}

/// Each page keeps the example that it last showed under one id, out of the Recent list.
const EXAMPLE_PREFIX: &str = "example-";

/// A document as it came from storage.
pub struct Stored {
    document: Document,
    id: String,
    revision: u32,
}

impl Stored {
    pub fn is_example(&self) -> bool {
        is_example(&self.id)
    }

    pub fn kind(&self) -> Kind {
        self.document.content.kind()
    }
}

pub fn is_example(id: &str) -> bool {
    id.starts_with(EXAMPLE_PREFIX)
}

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
    waiting: Vec<(Option<u32>, Rc<Document>)>,
    is_saving: bool,
    /// Whether the last document written was large, as the next then probably is.
    was_large: bool,
    /// Tried again with the next save.
    failed: Vec<(Option<u32>, Rc<Document>)>,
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
        state.waiting.retain(|(other, _)| *other != number);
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
                let mut state = self.state.borrow_mut();
                if state.waiting.iter().all(|(newer, _)| *newer != number) {
                    state.failed.push((number, document));
                }
                drop(state);
                self.on_trouble.emit(Trouble::Refused);
            }
            if text.len() > LARGE_BYTES && !self.state.borrow().waiting.is_empty() {
                TimeoutFuture::new(LARGE_PAUSE_MS).await;
            }
        }
    }

    fn next(&self) -> Option<(Option<u32>, Rc<Document>)> {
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
        let (id, revision) = known.unwrap_or_else(|| {
            (
                if number.is_some() {
                    new_id()
                } else {
                    format!("{EXAMPLE_PREFIX}{}", kind.name())
                },
                0,
            )
        });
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

fn remember_open(kind: Kind, id: &str) {
    if let Ok(Some(tab)) = window().session_storage() {
        // Without it a reload opens the latest document, which is nearly always the same one.
        _ = tab.set_item(kind.name(), id);
    }
}

/// The document that this tab had open on a page, or else the latest.
pub async fn restore(kind: Kind) -> Result<Option<Stored>, Trouble> {
    let mut listings = database::list().await.or(Err(Trouble::Refused))?;
    listings.retain(|listing| listing.kind == kind);
    let open =
        window().session_storage().ok().flatten().and_then(|tab| tab.get_item(kind.name()).ok()?);
    let Some(listing) = listings
        .iter()
        .find(|listing| Some(&listing.id) == open.as_ref())
        .or(listings.iter().find(|listing| !is_example(&listing.id)))
    else {
        return Ok(None);
    };
    read(&listing.id).await.map(Some)
}

pub async fn read(id: &str) -> Result<Stored, Trouble> {
    let (text, revision) =
        database::load(id).await.or(Err(Trouble::Unreadable("Its data is missing.".into())))?;
    let document = saved::read(&text).map_err(|mistake| Trouble::Unreadable(mistake.message))?;
    Ok(Stored { document, id: id.into(), revision })
}
