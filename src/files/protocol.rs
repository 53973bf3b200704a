//! What the page and the file worker say to each other.
//!
//! A document crosses as the text of a saved file: one string is far quicker than a million.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use slotwise_document::answer::Answer;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_formats::export::{self, Format};
use slotwise_formats::read::{self, Choice, Review};

#[derive(Serialize, Deserialize)]
pub enum Request {
    Read(ByteBuf, read::Options),
    ReadLink(String),
    WriteLink(String),
    WriteInput(String),
    /// As a workbook. Without a document, the template.
    WriteSchool(Option<String>),
    WriteAnswer(String, Answer, Product),
}

#[derive(Serialize, Deserialize)]
pub enum Product {
    File(Format, export::Options),
    /// An exact answer as HTML to print.
    Paper,
    /// Lines that say whether this other answer is as good.
    Verdict(String),
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Read {
        document: String,
        summary: String,
        swappable: bool,
        review: Box<Review>,
    },
    Unclear(Mistake, Box<Review>),
    Question(String, Vec<Choice>),
    /// With what the format could not hold, if anything.
    Written(ByteBuf, Vec<String>),
    Refused(Mistake),
}

impl Reply {
    /// What was written, for a request that writes.
    pub fn bytes(self) -> Result<Vec<u8>, Mistake> {
        match self {
            Self::Written(bytes, _) => Ok(bytes.into_vec()),
            Self::Refused(mistake) => Err(mistake),
            _ => Err(Mistake::new(Place::Anywhere, "Nothing was written.")),
        }
    }

    pub fn text(self) -> Result<String, Mistake> {
        Ok(String::from_utf8_lossy(&self.bytes()?).into_owned())
    }
}
