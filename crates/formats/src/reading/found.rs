//! What the readers return: a document with an account of how it was read, or why there is none.

use slotwise_document::BIRTHDAY_MARK;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number;
use slotwise_document::words::{counted, listed, quoted};
use slotwise_document::{Content, Document, Loads, Member, Party, School};
use unicode_normalization::UnicodeNormalization;

use super::{Choice, Options, Reading, Review};
use crate::cells::Grid;

pub struct Found {
    pub document: Document,
    /// Follows "Read as".
    pub source: String,
    /// Each follows "Skipped".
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
                    (party.birthday, party.no_birthday) = (Some(find_child(party, name)?), false);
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

/// The teachers, and the groups that have lessons of their own, each with their periods a week.
fn loads(school: &School) -> [Vec<String>; 2] {
    let Loads { teachers, groups, .. } = Loads::of(school);
    let mut is_taught = vec![false; groups.len()];
    school
        .courses
        .iter()
        .flat_map(|course| &course.groups)
        .for_each(|&group| is_taught[group] = true);
    let entry = |(member, halves): (&Member, usize)| {
        format!("{} ({})", member.name, number::format_halves(halves))
    };
    let taught =
        school.groups.iter().zip(groups).zip(is_taught).filter(|(_, is_taught)| *is_taught);
    [
        school.professors.iter().zip(teachers).map(entry).collect(),
        taught.map(|(group, _)| entry(group)).collect(),
    ]
}

/// The name in `Ana (birthday)`.
pub fn unmarked(heading: &str) -> Option<&str> {
    let (name, mark) = heading.split_at_checked(heading.len().checked_sub(BIRTHDAY_MARK.len())?)?;
    mark.eq_ignore_ascii_case(BIRTHDAY_MARK).then(|| name.trim_end())
}

/// Two marks choose nobody.
fn take_birthday_mark(party: &mut Party) {
    let names = party.sheet.columns.iter_mut().enumerate();
    let mut marked = names.filter(|(_, name)| unmarked(name).is_some());
    if let (Some((child, name)), None) = (marked.next(), marked.next()) {
        name.truncate(unmarked(name).map_or(0, str::len));
        party.birthday = Some(child);
    }
}

fn find_child(party: &Party, name: &str) -> Result<usize, Stop> {
    let names: Vec<String> =
        (0..party.sheet.columns.len()).map(|at| party.child_name(at)).collect();
    let matching = |same: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&child| same(&names[child])).collect()
    };
    let mut children = matching(&|child| child == name);
    if children.is_empty() {
        children = matching(&|child| {
            child.trim().to_lowercase().nfc().eq(name.trim().to_lowercase().nfc())
        });
    }
    match (&children[..], number::whole(name).map(usize::try_from)) {
        (&[child], _) => Ok(child),
        ([], Ok(Ok(child))) if child < names.len() => Ok(child),
        ([], _) => Err(Stop::refusal(format!(
            "No child is called {}. The children are {}.",
            quoted(name),
            listed(&names),
        ))),
        _ => Err(Stop::refusal(format!(
            "Several children are called {}. Give the number of the column, from 0.",
            quoted(name),
        ))),
    }
}

fn describe(content: &Content) -> String {
    listed(&match content {
        Content::Timetable(school) => {
            let counts = school.courses.iter().filter_map(|course| course.classes_a_week());
            vec![
                counted(school.groups.len(), "group"),
                counted(school.professors.len(), "teacher"),
                counted(counts.fold(0, usize::saturating_add), "lesson"),
                match number::whole(&school.rooms) {
                    Ok(rooms @ 0..) => counted(rooms as usize, "room"),
                    _ if !school.named_rooms.is_empty() => {
                        counted(school.named_rooms.len(), "room")
                    }
                    _ => "no limit on rooms".into(),
                },
            ]
        }
        Content::Dance(sheet) => {
            let slots = sheet.columns.len().saturating_sub(1);
            vec![counted(sheet.rows.len(), "person"), counted(slots, "slot")]
        }
        Content::Seating(parties) => match &parties[..] {
            [Party { sheet, .. }] => {
                vec![counted(sheet.rows.len(), "seat"), counted(sheet.columns.len(), "child")]
            }
            _ => vec![counted(parties.len(), "case")],
        },
        Content::Socks(sheet) => {
            vec![counted(sheet.rows.len(), "pack"), counted(sheet.columns.len(), "model")]
        }
    })
}
