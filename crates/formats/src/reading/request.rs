//! What a reader is told, and what it answers.

use serde::{Deserialize, Serialize};
use slotwise_document::mistake::Mistake;
use slotwise_document::{Document, Kind};

use super::{Review, Role};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// The page or subcommand that the input was given to.
    pub kind: Option<Kind>,
    /// Gives the document its title. Empty for a paste.
    pub file_name: String,
    /// Replaces the number of rooms that the input gives, if it gives one.
    pub rooms: Option<usize>,
    /// The name of the birthday child, or their number from 0.
    pub birthday: Option<String>,
    pub no_birthday: bool,
    pub swap: bool,
    /// The id of the [`Choice`] that answers the last question, and with it all before.
    pub choice: Option<String>,
    /// The name of the text's encoding, in place of a guess.
    pub encoding: Option<String>,
    /// Roles for the columns of a list, by heading, letter or place. A later one counts.
    pub columns: Vec<(String, Role)>,
    /// The other files that were given with it.
    pub companions: Vec<Companion>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Companion {
    pub file_name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reading {
    /// The document is of another kind than was asked for if it plainly belongs there.
    Read {
        document: Document,
        /// One line: how the input was read, and what was skipped.
        summary: String,
        /// Whether to offer "swap rows and columns".
        swappable: bool,
        review: Review,
    },
    /// A list that cannot be read with the roles that its columns have.
    Unclear { mistake: Mistake, review: Review },
    /// The input can be read in more than one way.
    Question { question: String, choices: Vec<Choice> },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub id: String,
    pub label: String,
}
