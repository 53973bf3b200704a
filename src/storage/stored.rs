//! Documents on their way back from storage.

use gloo::utils::window;
use slotwise_document::{Document, Kind, saved};

use super::database;

pub enum Trouble {
    Refused,
    /// The browser stores documents, but would not promise to keep them.
    NotPromised,
    /// Another tab saved the same document, so this tab's version became a copy.
    Forked,
    /// A stored document could not be read, for this reason. It is left as it is.
    Unreadable(String),
}

/// Each page keeps the example that it last showed under one id, out of the Recent list.
pub const EXAMPLE_PREFIX: &str = "example-";

/// A document as it came from storage.
pub struct Stored {
    pub(super) document: Document,
    pub(super) id: String,
    pub(super) revision: u32,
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

pub fn remember_open(kind: Kind, id: &str) {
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
    let loaded = database::load(id).await.or(Err(Trouble::Refused))?;
    let (text, revision) =
        loaded.ok_or_else(|| Trouble::Unreadable("Its data is missing.".into()))?;
    let document = saved::read(&text).map_err(|mistake| Trouble::Unreadable(mistake.message))?;
    Ok(Stored { document, id: id.into(), revision })
}
