//! A header of sizes and the block of numbers that it promises.

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number::{self, LARGEST};
use slotwise_document::words::{counted, quoted};

use super::scan::Scanner;

/// Stands for `-`, "cannot come", among the bids of a dance.
pub const ABSENT: i32 = -1;

/// Which numbers a table may hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cells {
    Counts,
    Likings,
    Bids,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    pub rows: usize,
    pub columns: usize,
    /// Row by row.
    pub values: Vec<i32>,
    /// Whether the values count cents.
    pub cents: bool,
}

pub struct Header {
    pub sizes: [usize; 3],
    length: usize,
    line: usize,
    /// Whether it had a line for each number, as the rest then may.
    upright: bool,
}

impl Header {
    /// Reads one size for each of `names`, of which there are up to three.
    pub fn read(scanner: &mut Scanner, names: &[&str]) -> Result<Self, Mistake> {
        let wanted = || format!("{}: {}", counted(names.len(), "number"), names.join(", "));
        if !scanner.seek_word() {
            let message = format!("The input is empty. It should start with {}.", wanted());
            return Err(Mistake::new(Place::Anywhere, message));
        }
        let mut header =
            Self { sizes: [0; 3], length: names.len(), line: scanner.line, upright: false };
        for index in 0..names.len() {
            header.upright |= index == 1 && !scanner.has_word();
            let present = if header.upright && index > 0 {
                !scanner.has_word() && scanner.seek_word()
            } else {
                scanner.has_word()
            };
            if !present {
                return Err(header.mistake(format!("This line should hold {}.", wanted())));
            }
            let word = scanner.word();
            // Too many rows or columns are left for the caller, who knows their own limit.
            let huge = word.parse::<u32>().ok().filter(|_| index < 2).map(|size| Ok(size as usize));
            header.sizes[index] = huge.unwrap_or_else(|| number::count(word)).map_err(|fault| {
                let message =
                    format!("{} This line should hold {}.", fault.explain(word), wanted());
                scanner.wrong_number(fault, message)
            })?;
        }
        if header.upright && scanner.has_word() {
            return Err(header.mistake(format!("This line should hold {}.", wanted())));
        }
        Ok(header)
    }

    pub fn mistake(&self, message: String) -> Mistake {
        Mistake::new(Place::Line(self.line), message)
    }

    pub fn past_limit(&self, message: String) -> Mistake {
        Mistake::past_limit(Place::Line(self.line), message)
    }

    pub fn require(&self, size: usize, noun: &str) -> Result<(), Mistake> {
        match size {
            0 => Err(self.mistake(format!("There must be at least one {noun}."))),
            _ => Ok(()),
        }
    }

    /// Reads the table below. It has a line per row, unless all of it is on one line or each
    /// number has its own: any other layout may be a table with rows and columns mixed up.
    pub fn table(
        &self,
        scanner: &mut Scanner,
        (rows, columns): (usize, usize),
        cells: Cells,
    ) -> Result<Table, Mistake> {
        let size = rows * columns;
        let values = Vec::with_capacity(size.min(scanner.bytes_left() / 2 + 1));
        let mut table = Table { rows, columns, values, cents: false };
        if size == 0 {
            return Ok(table);
        }
        let runs_on = scanner.has_word();
        scanner.seek_word();
        // Only a seating case can have further cases after it on the line. They are not counted,
        // or a line of many would be read once for each.
        let most = if runs_on && cells == Cells::Likings { size } else { usize::MAX };
        let on_line = scanner.words_left_up_to(most);
        if runs_on && on_line != size {
            return Err(self.mistake(format!(
                "This line has {}. It should hold only the {} sizes, or those and all {} of the \
                 table.",
                counted(self.length + on_line, "number"),
                self.length,
                counted(size, "number"),
            )));
        }
        let (lines, width) = match on_line {
            _ if runs_on || on_line == size => (1, size),
            1 if self.upright => (size, 1),
            _ => (rows, columns),
        };
        for line in 0..lines {
            if !scanner.seek_word() {
                return Err(scanner.mistake(format!(
                    "The input ends after {}, but line {} promises {lines}. Add what is missing, \
                     or correct that line.",
                    counted(line, "row"),
                    self.line,
                )));
            }
            let found = table.read_line(scanner, width, cells)?
                + if runs_on { 0 } else { scanner.words_left_on_line() };
            if found != width {
                return Err(scanner.mistake(format!(
                    "This row has {}, but line {} promises {width} in each.",
                    counted(found, "number"),
                    self.line,
                )));
            }
        }
        Ok(table)
    }
}

impl Table {
    pub fn row(&self, row: usize) -> &[i32] {
        &self.values[row * self.columns..][..self.columns]
    }

    /// Reads up to `width` numbers, and returns how many there were.
    fn read_line(
        &mut self,
        scanner: &mut Scanner,
        width: usize,
        cells: Cells,
    ) -> Result<usize, Mistake> {
        for found in 0..width {
            if !scanner.has_word() {
                return Ok(found);
            }
            let plain = if self.cents { None } else { scanner.plain_number() };
            let value = match plain {
                Some(value) => value,
                None => self.read_value(scanner, cells)?,
            };
            self.values.push(value);
        }
        Ok(width)
    }

    #[cold]
    fn read_value(&mut self, scanner: &mut Scanner, cells: Cells) -> Result<i32, Mistake> {
        let word = scanner.word();
        let value = match cells {
            Cells::Counts => number::count(word).map(|count| count as i32),
            Cells::Likings => number::whole(word).map(|liking| liking as i32),
            Cells::Bids => return self.bid(scanner, word),
        };
        value.map_err(|fault| scanner.wrong_number(fault, fault.explain(word)))
    }

    fn bid(&mut self, scanner: &Scanner, word: &str) -> Result<i32, Mistake> {
        let bid =
            number::bid(word).map_err(|fault| scanner.wrong_number(fault, fault.explain(word)))?;
        let Some(bid) = bid else {
            return Ok(ABSENT);
        };
        let in_cents = |hundredths: i64| match hundredths {
            ..=LARGEST => Ok(hundredths as i32),
            _ => Err(scanner.past_limit(format!(
                "{} cannot be read. {}",
                quoted(word),
                number::LIMIT_WITH_CENTS
            ))),
        };
        if !self.cents && bid.hundredths % 100 != 0 {
            self.cents = true;
            for earlier in self.values.iter_mut().filter(|value| **value != ABSENT) {
                *earlier = in_cents(i64::from(*earlier) * 100)?;
            }
        }
        if self.cents { in_cents(bid.hundredths) } else { Ok((bid.hundredths / 100) as i32) }
    }
}
