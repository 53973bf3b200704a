//! Contest text as bare numbers: the quick way to a problem, without a document in between.

use std::rc::Rc;

use slotwise_core::seating;
use slotwise_document::limits;
use slotwise_document::mistake::Mistake;
use slotwise_document::number;
use slotwise_document::words::{counted, quoted};
use slotwise_document::{
    Content, Course, DEFAULT_ROLES, Kind, Member, Party, Row, School, Series, Sheet,
};

use super::scan::Scanner;
use super::table::{ABSENT, Cells, Header, Table};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Numbers {
    Timetable {
        rooms: usize,
        counts: Table,
    },
    Dance {
        ladies: usize,
        bids: Table,
    },
    /// The birthday child and the likings of each case.
    Seating(Vec<(usize, Table)>),
    Socks(Table),
}

impl Numbers {
    pub fn read(kind: Kind, text: &str) -> Result<Self, Mistake> {
        Self::scan(kind, &mut Scanner::new(text))
    }

    pub(crate) fn scan(kind: Kind, scanner: &mut Scanner) -> Result<Self, Mistake> {
        limits::bytes(scanner.bytes_left()).map_err(|refusal| scanner.past_limit(refusal))?;
        let numbers = match kind {
            Kind::Timetable => read_timetable(scanner),
            Kind::Dance => read_dance(scanner),
            Kind::Seating => read_seating(scanner),
            Kind::Socks => read_socks(scanner),
        }?;
        if scanner.seek_word() {
            let extra = quoted(scanner.word());
            return Err(scanner.mistake(match kind {
                Kind::Seating => format!("{extra} comes after the closing -1. Remove one of them."),
                _ => format!(
                    "{extra} comes after all the rows that the first line promises. Remove what \
                     is extra, or correct the first line."
                ),
            }));
        }
        Ok(numbers)
    }

    /// The same as a document's content, with default names.
    pub fn content(&self) -> Content {
        match self {
            Self::Timetable { rooms, counts } => {
                Content::Timetable(Box::new(school(*rooms, counts)))
            }
            Self::Dance { ladies, bids } => Content::Dance(sign_up_sheet(*ladies, bids)),
            Self::Seating(cases) => Content::Seating(
                (cases.iter())
                    .map(|(birthday, likings)| {
                        Party::new(Some(*birthday), sheet(likings, Series::Seat, Series::Child))
                    })
                    .collect(),
            ),
            Self::Socks(counts) => Content::Socks(sheet(counts, Series::Pack, Series::Model)),
        }
    }
}

/// Reads a contest's input, however it was copied, and gives everything its default name.
pub fn read(kind: Kind, text: &str) -> Result<Content, Mistake> {
    Ok(Numbers::read(kind, text)?.content())
}

fn read_timetable(scanner: &mut Scanner) -> Result<Numbers, Mistake> {
    let header = Header::read(scanner, &["groups", "teachers", "rooms"])?;
    let [groups, professors, rooms] = header.sizes;
    limits::timetable(groups, professors).map_err(|refusal| header.past_limit(refusal))?;
    let counts = header.table(scanner, (groups, professors), Cells::Counts)?;
    let classes = counts.values.iter().fold(0, |sum: usize, &n| sum.saturating_add(n as usize));
    limits::classes(classes).map_err(|refusal| header.past_limit(refusal))?;
    Ok(Numbers::Timetable { rooms, counts })
}

fn read_dance(scanner: &mut Scanner) -> Result<Numbers, Mistake> {
    let header = Header::read(scanner, &["ladies", "gentlemen", "slots"])?;
    let [ladies, gentlemen, slots] = header.sizes;
    limits::dance(ladies.saturating_add(gentlemen), slots)
        .map_err(|refusal| header.past_limit(refusal))?;
    header.require(slots, "slot")?;
    let bids = header.table(scanner, (ladies + gentlemen, slots), Cells::Bids)?;
    Ok(Numbers::Dance { ladies, bids })
}

fn read_socks(scanner: &mut Scanner) -> Result<Numbers, Mistake> {
    let header = Header::read(scanner, &["packs", "models"])?;
    let [packs, models, _] = header.sizes;
    limits::socks(packs, models).map_err(|refusal| header.past_limit(refusal))?;
    header.require(models, "model")?;
    Ok(Numbers::Socks(header.table(scanner, (packs, models), Cells::Counts)?))
}

fn read_seating(scanner: &mut Scanner) -> Result<Numbers, Mistake> {
    let mut cases: Vec<(usize, Table)> = Vec::new();
    loop {
        let mut ahead = *scanner;
        if ahead.seek_word() && number::whole(ahead.word()) == Ok(-1) {
            if !cases.is_empty() && ahead.has_word() {
                return Err(ahead.mistake("This is a row too many, or text after the closing -1."));
            }
            *scanner = ahead;
            return Ok(Numbers::Seating(cases));
        }
        if let Some((_, last)) = cases.last().filter(|_| !scanner.seek_word()) {
            if last.columns == 1 && last.values.last() == Some(&-1) {
                return Err(scanner.mistake(
                    "This -1 may be a liking or the closing line. Add the missing one of the two.",
                ));
            }
            return Ok(Numbers::Seating(cases));
        }
        let header = Header::read(scanner, &["children", "seats", "birthday child"])?;
        let [children, seats, birthday] = header.sizes;
        limits::at_most(cases.len() + 1, seating::limits::CASES, "case")
            .and_then(|()| limits::seating(children, seats))
            .map_err(|refusal| header.past_limit(refusal))?;
        header.require(seats, "seat")?;
        if birthday >= children {
            return Err(header.mistake(format!(
                "The birthday child is number {birthday}, but the class has {}, numbered from 0.",
                counted(children, "child"),
            )));
        }
        cases.push((birthday, header.table(scanner, (seats, children), Cells::Likings)?));
    }
}

fn school(rooms: usize, counts: &Table) -> School {
    let members = |series: Series, count| series.names(count).into_iter().map(Member::named);
    let cells = counts.values.iter().enumerate().filter(|(_, count)| **count > 0);
    let courses = cells.map(|(at, count)| {
        Rc::new(Course::simple(at / counts.columns, at % counts.columns, count.to_string()))
    });
    School {
        rooms: rooms.to_string(),
        groups: members(Series::Group, counts.rows).collect(),
        professors: members(Series::Professor, counts.columns).collect(),
        courses: courses.collect(),
        ..School::default()
    }
}

fn sheet(table: &Table, down: Series, across: Series) -> Sheet {
    let rows = (0..table.rows).map(|row| {
        let cells = table.row(row).iter().map(i32::to_string).collect();
        Rc::new(Row { name: down.name(row), cells })
    });
    Sheet::new(across.names(table.columns), rows.collect())
}

fn sign_up_sheet(ladies: usize, bids: &Table) -> Sheet {
    let cell = |&bid: &i32| match bid {
        ABSENT => String::new(),
        _ if bids.cents && bid % 100 == 0 => (bid / 100).to_string(),
        _ => number::format_amount(bid as u64, bids.cents),
    };
    let rows = (0..bids.rows).map(|person| {
        let side = usize::from(person >= ladies);
        let role = std::iter::once(DEFAULT_ROLES[side].to_owned());
        let cells = role.chain(bids.row(person).iter().map(cell)).collect();
        Rc::new(Row { name: [Series::Lady, Series::Gentleman][side].name(person), cells })
    });
    let mut columns = Series::Slot.names(bids.columns);
    columns.insert(0, "Role".into());
    Sheet::new(columns, rows.collect())
}
