//! The IndexedDB database. Documents are stored as the text of a saved file, and listed apart
//! so that the Recent list need not load them.

use std::cell::RefCell;

use gloo::utils::window;
use idb::{
    Database, DatabaseEvent, Factory, ObjectStoreParams, Query, Transaction, TransactionMode,
};
use js_sys::Array;
use slotwise_core::order::Order as _;
use slotwise_document::Kind;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

const NAME: &str = "slotwise";
const LISTINGS: &str = "listings";
const DOCUMENTS: &str = "documents";

/// The browser refused: storage is blocked, full or damaged.
#[derive(Debug)]
pub struct Refused;

impl From<idb::Error> for Refused {
    fn from(_: idb::Error) -> Self {
        Self
    }
}

/// Stored as the array `[id, kind, title, saved_at, revision]`.
#[derive(Clone, PartialEq, Eq)]
pub struct Listing {
    pub id: String,
    pub kind: Kind,
    pub title: String,
    pub saved_at: u64,
    /// Counts saves, so that a tab can tell when another has saved the same document.
    pub revision: u32,
}

impl Listing {
    fn to_js(&self) -> JsValue {
        let (id, kind, title) =
            (self.id.as_str().into(), self.kind.name().into(), self.title.as_str().into());
        Array::of5(&id, &kind, &title, &(self.saved_at as f64).into(), &self.revision.into()).into()
    }

    fn from_js(value: &JsValue) -> Option<Self> {
        let fields = Array::from(value);
        let kind = fields.get(1).as_string()?;
        Some(Self {
            id: fields.get(0).as_string()?,
            kind: Kind::ALL.into_iter().find(|known| known.name() == kind)?,
            title: fields.get(2).as_string()?,
            saved_at: fields.get(3).as_f64()? as u64,
            revision: fields.get(4).as_f64()? as u32,
        })
    }
}

thread_local! {
    static CONNECTION: RefCell<Option<Database>> = const { RefCell::new(None) };
}

/// Makes the next transaction connect afresh. Some browsers lose a connection without closing it.
pub fn disconnect() {
    CONNECTION.set(None);
}

async fn connect() -> Result<Database, Refused> {
    let mut request = Factory::new()?.open(NAME, Some(1))?;
    request.on_upgrade_needed(|event| {
        for store in [LISTINGS, DOCUMENTS] {
            // A store that is missing makes every transaction fail, which is reported.
            _ = event
                .database()
                .map(|database| database.create_object_store(store, ObjectStoreParams::new()));
        }
    });
    Ok(request.await?)
}

/// Connects again if the browser has closed the connection, as when the site's data is cleared.
async fn begin(mode: TransactionMode) -> Result<Transaction, Refused> {
    let start = |database: &Database| database.transaction(&[LISTINGS, DOCUMENTS], mode);
    if let Some(Ok(transaction)) = CONNECTION.with_borrow(|known| known.as_ref().map(start)) {
        return Ok(transaction);
    }
    let database = connect().await?;
    let transaction = start(&database)?;
    CONNECTION.set(Some(database));
    Ok(transaction)
}

/// Asks the browser never to erase the database by itself, and tells whether it agreed.
pub async fn persist() -> bool {
    let Ok(request) = window().navigator().storage().persist() else { return false };
    JsFuture::from(request).await.is_ok_and(|granted| granted.is_truthy())
}

async fn get(transaction: &Transaction, store: &str, id: &str) -> Result<Option<JsValue>, Refused> {
    Ok(transaction.object_store(store)?.get(Query::Key(id.into()))?.await?)
}

async fn finish(transaction: Transaction) -> Result<(), Refused> {
    if transaction.commit()?.await?.is_committed() { Ok(()) } else { Err(Refused) }
}

/// Every stored document, the latest first.
pub async fn list() -> Result<Vec<Listing>, Refused> {
    let transaction = begin(TransactionMode::ReadOnly).await?;
    let stored = transaction.object_store(LISTINGS)?.get_all(None, None)?.await?;
    let mut listings: Vec<Listing> = stored.iter().filter_map(Listing::from_js).collect();
    listings.order_by_key(|listing| listing.saved_at);
    listings.reverse();
    Ok(listings)
}

/// A document's text and revision, if it is there.
pub async fn load(id: &str) -> Result<Option<(String, u32)>, Refused> {
    let transaction = begin(TransactionMode::ReadOnly).await?;
    let listing = get(&transaction, LISTINGS, id).await?.as_ref().and_then(Listing::from_js);
    let text = get(&transaction, DOCUMENTS, id).await?.and_then(|text| text.as_string());
    Ok(text.zip(listing.map(|listing| listing.revision)))
}

/// Stores a document and returns true, unless someone else has stored this revision already.
pub async fn store(listing: &Listing, text: &str, overwrites: bool) -> Result<bool, Refused> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    if !overwrites
        && let Some(stored) = get(&transaction, LISTINGS, &listing.id).await?
        && Listing::from_js(&stored).is_none_or(|stored| stored.revision >= listing.revision)
    {
        return Ok(false);
    }
    let key = listing.id.as_str().into();
    transaction.object_store(DOCUMENTS)?.put(&text.into(), Some(&key))?;
    transaction.object_store(LISTINGS)?.put(&listing.to_js(), Some(&key))?;
    finish(transaction).await.map(|()| true)
}

pub async fn delete(id: &str) -> Result<(), Refused> {
    let transaction = begin(TransactionMode::ReadWrite).await?;
    for store in [LISTINGS, DOCUMENTS] {
        transaction.object_store(store)?.delete(Query::Key(id.into()))?;
    }
    finish(transaction).await
}
