//! What the readers return: a document with an account of how it was read, or why there is none.

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::listed;
use slotwise_document::{Content, Document};

use super::birthday::{find_child, take_birthday_mark};
use super::request::{Options, Reading};
use super::review::{Choice, Review};
use super::summary::{describe, loads};
use crate::cells::Grid;

pub struct Found {
    pub document: Document,
    /// What the input was, as the summary has it after "Read as".
    pub source: String,
    /// What was left out, as the summary lists it after "Skipped".
    pub skipped: Vec<String>,
    /// Whole sentences about what was decided.
    pub remarks: Vec<String>,
    pub swappable: bool,
    /// For a table: the line of each course, or of each row of each sheet.
    pub lines: Vec<Vec<usize>>,
    /// Whether those lines have become columns.
    pub swapped: bool,
    /// Its notes, mistakes and people are filled in last.
    pub review: Review,
}

pub enum Stop {
    Mistake(Mistake),
    Question {
        question: String,
        choices: Vec<Choice>,
    },
    /// A list with a mistake that other roles for its columns might mend.
    Unclear(Mistake, Box<Review>),
}

impl From<Mistake> for Stop {
    fn from(mistake: Mistake) -> Self {
        Self::Mistake(mistake)
    }
}

impl Stop {
    pub fn refusal(message: impl Into<String>) -> Self {
        Self::Mistake(Mistake::new(Place::Anywhere, message))
    }

    pub fn into_reading(self) -> Result<Reading, Mistake> {
        match self {
            Self::Mistake(mistake) => Err(mistake),
            Self::Unclear(mistake, review) => Ok(Reading::Unclear { mistake, review: *review }),
            Self::Question { question, choices } => Ok(Reading::Question { question, choices }),
        }
    }
}

impl Options {
    /// Which of `choices`, each an id and a label, has been made. Asks if none has.
    pub(crate) fn ask(&self, question: String, choices: &[(&str, &str)]) -> Result<usize, Stop> {
        let made = self.choice.as_deref().unwrap_or("");
        let is_made = |(id, _): &(&str, &str)| made.split(',').any(|choice| choice == *id);
        choices.iter().position(is_made).ok_or_else(|| {
            let choice = |&(id, label): &(&str, &str)| Choice {
                id: if made.is_empty() { id.into() } else { format!("{made},{id}") },
                label: label.into(),
            };
            Stop::Question { question, choices: choices.iter().map(choice).collect() }
        })
    }
}

impl Found {
    pub fn new(content: Content, source: impl Into<String>) -> Self {
        Self {
            document: Document::new("", content),
            source: source.into(),
            skipped: Vec::new(),
            remarks: Vec::new(),
            swappable: false,
            lines: Vec::new(),
            swapped: false,
            review: Review::default(),
        }
    }

    pub fn swap(&mut self) {
        self.document.content.transpose();
        self.swapped = !self.swapped;
    }

    pub fn note_hidden(&mut self, grid: &Grid) {
        if !grid.hidden.is_empty() {
            self.remarks.push(format!("What is hidden counts too: {}.", listed(&grid.hidden)));
        }
    }

    /// Applies the settings that come beside the input.
    pub fn apply(&mut self, options: &Options) -> Result<(), Stop> {
        // A sign-up sheet is turned as it is read.
        let is_turned =
            matches!(self.document.content, Content::Dance(_)) && !self.lines.is_empty();
        let swaps = options.swap && !is_turned;
        if swaps && !self.swappable {
            let message = format!("Rows and columns cannot be swapped in {}.", self.source);
            return Err(Stop::refusal(message));
        }
        if swaps {
            self.swap();
        }
        if let (Content::Seating(parties), false) =
            (&mut self.document.content, self.lines.is_empty())
        {
            parties.iter_mut().for_each(take_birthday_mark);
        }
        match (&mut self.document.content, options.rooms, &options.birthday) {
            (Content::Timetable(school), Some(rooms), _) => school.rooms = rooms.to_string(),
            (Content::Seating(parties), _, Some(name)) => {
                for party in parties {
                    let child = find_child(party, name).map_err(Stop::refusal)?;
                    (party.birthday, party.no_birthday) = (Some(child), false);
                }
            }
            (Content::Seating(parties), ..) if options.no_birthday => {
                parties.iter_mut().for_each(|party| party.no_birthday = true)
            }
            _ => {}
        }
        Ok(())
    }

    /// Ties a mistake in the document to the line that it came from.
    pub fn locate(&self, mistake: Mistake) -> Mistake {
        let (sheet, index) = match mistake.place {
            Place::Cell { sheet, row, column } => (sheet, if self.swapped { column } else { row }),
            Place::Course { course, .. } => (0, Some(course)),
            _ => return mistake,
        };
        let line = index.and_then(|index| self.lines.get(sheet)?.get(index));
        Mistake { place: line.map_or(mistake.place, |&line| Place::Line(line)), ..mistake }
    }

    pub fn into_reading(mut self) -> Reading {
        let mut summary = format!("Read as {}: {}.", self.source, describe(&self.document.content));
        let review = &mut self.review;
        review.headline.clone_from(&summary);
        review.notes.extend(
            (!self.skipped.is_empty()).then(|| format!("Skipped {}.", listed(&self.skipped))),
        );
        review.notes.append(&mut self.remarks);
        review.notes.iter().for_each(|note| summary += &format!(" {note}"));
        let has_guessed = review.settings.iter().any(|setting| setting.is_guess);
        review.is_due |= !review.columns.is_empty() && (has_guessed || !review.notes.is_empty());
        if let Content::Timetable(school) = &self.document.content
            && review.columns.len() + review.settings.len() > 0
        {
            [review.teachers, review.groups] = loads(school);
        }
        Reading::Read {
            document: self.document,
            summary,
            swappable: self.swappable,
            review: self.review,
        }
    }
}
