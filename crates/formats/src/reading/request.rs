//! What a reader is told, and what it answers.

use serde::{Deserialize, Serialize};
use slotwise_document::mistake::Mistake;
use slotwise_document::{Document, Kind};

use super::review::{Choice, Review, Role, Setting, position_key};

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

impl Options {
    pub(crate) fn choices_made(&self) -> impl Iterator<Item = &str> {
        self.choice.as_deref().unwrap_or("").split(',').filter(|id| !id.is_empty())
    }

    pub(crate) fn has_chosen(&self, id: &str) -> bool {
        self.choices_made().any(|made| made == id)
    }

    /// Whether some column has been given a role, which only those of a list can have.
    pub(crate) fn gives_roles(&self) -> bool {
        self.columns.iter().any(|(_, role)| *role != Role::Skip)
    }

    /// A setting among `choices`, each an id and a label. It is `usual` until one is chosen.
    pub(crate) fn setting(
        &self,
        label: &str,
        choices: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
        usual: usize,
    ) -> Setting {
        let choices = Vec::from_iter(
            choices.into_iter().map(|(id, label)| Choice { id: id.into(), label: label.into() }),
        );
        let chosen = choices.iter().position(|choice| self.has_chosen(&choice.id));
        Setting { label: label.into(), choices, chosen: chosen.unwrap_or(usual), is_guess: true }
    }

    /// Decides a setting otherwise.
    pub fn choose(&mut self, setting: &Setting, index: usize) {
        let is_other = |made: &&str| setting.choices.iter().all(|choice| choice.id != *made);
        let ids = self.choices_made().filter(is_other).chain([&*setting.choices[index].id]);
        self.choice = Some(Vec::from_iter(ids).join(","));
    }

    pub fn give_role(&mut self, column: usize, role: Role) {
        self.columns.push((position_key(column), role));
    }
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

/// A file's name without its folders, on any system.
pub fn base_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
