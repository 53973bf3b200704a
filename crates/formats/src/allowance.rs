//! A limit on what a file may come to once all that it says briefly is written out.
//!
//! A zip, a ditto mark or a reference takes a few bytes and can stand for any number. So a reader
//! counts what it is about to copy, and refuses the file before memory runs out.

use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};

/// Of [`limits::BYTES`].
#[derive(Default)]
pub struct Allowance {
    spent: usize,
}

pub struct TooLarge;

impl Allowance {
    pub fn left(&self) -> usize {
        limits::BYTES.saturating_sub(self.spent)
    }

    pub fn spend(&mut self, bytes: usize) -> Result<(), TooLarge> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent > limits::BYTES { Err(TooLarge) } else { Ok(()) }
    }

    pub fn copy(&mut self, text: &str) -> Result<String, TooLarge> {
        self.spend(text.len()).map(|()| text.into())
    }
}

impl From<TooLarge> for String {
    fn from(_: TooLarge) -> Self {
        "This file unpacks to more than the limit of 64 MiB.".into()
    }
}

impl From<TooLarge> for Mistake {
    fn from(too_large: TooLarge) -> Self {
        Self::new(Place::Anywhere, too_large)
    }
}
