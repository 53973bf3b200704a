//! A dance exactly as a program writes it, read a block at a time.
//!
//! Reading is most of the time that a large dance takes, and much of that goes on fresh memory
//! for the text. Anything but the plainest text is left to [`Numbers::read`], which can explain.

use std::io::Read;

use slotwise_document::limits;

use super::numbers::Numbers;
use super::table::Table;

/// Bytes read at once: enough to make calls rare, and few enough to stay in the cache. A longer
/// line is left to the ordinary reader.
const BLOCK: usize = 16 * 1024;
/// Text is looked at this many bytes at a time, which may reach past its end.
const STRETCH: usize = 64;
/// A one in each byte of a word.
const EACH: u64 = u64::MAX / 255;

/// A dance in numbers of up to eight digits, one space apart. Of anything else, text that stands for
/// all that has been read, so that a pipe can be taken up again.
pub fn stream_dance(mut source: impl Read) -> Result<Numbers, Vec<u8>> {
    let mut stream =
        Stream { buffer: [0; BLOCK + STRETCH], filled: 0, header: None, values: Vec::new() };
    match (stream.read(&mut source), stream.header) {
        (Ok(()), Some([ladies, gentlemen, slots]))
            if stream.filled == 0 && stream.values.len() == (ladies + gentlemen) * slots =>
        {
            let bids = Table {
                rows: ladies + gentlemen,
                columns: slots,
                values: stream.values,
                cents: false,
            };
            Ok(Numbers::Dance { ladies, bids })
        }
        _ => Err(stream.text()),
    }
}

/// The text is not of the plainest sort, or could not be read.
struct NotPlain;

struct Stream {
    /// What has been read and is not yet among the values.
    buffer: [u8; BLOCK + STRETCH],
    filled: usize,
    header: Option<[usize; 3]>,
    values: Vec<i32>,
}

impl Stream {
    fn read(&mut self, source: &mut impl Read) -> Result<(), NotPlain> {
        while let fresh @ 1.. =
            source.read(&mut self.buffer[self.filled..BLOCK]).or(Err(NotPlain))?
        {
            self.filled += fresh;
            let Some(last_break) =
                self.buffer[..self.filled].iter().rposition(|&byte| byte == b'\n')
            else {
                continue;
            };
            let before = self.values.len();
            let header =
                self.take_lines(last_break + 1).inspect_err(|_| self.values.truncate(before))?;
            self.header = Some(header);
            self.buffer.copy_within(last_break + 1..self.filled, 0);
            self.filled -= last_break + 1;
        }
        Ok(())
    }

    /// Reads the first `length` bytes, and gives the header, which may be among them.
    fn take_lines(&mut self, length: usize) -> Result<[usize; 3], NotPlain> {
        let mut start = 0;
        let header @ [ladies, gentlemen, slots] = match self.header {
            Some(header) => header,
            None => {
                let mut sizes = Vec::new();
                start = self.buffer.iter().position(|&byte| byte == b'\n').ok_or(NotPlain)? + 1;
                read_lines(&self.buffer, start, 3, &mut sizes)?;
                [0, 1, 2].map(|at| sizes[at] as usize)
            }
        };
        limits::dance(ladies + gentlemen, slots).or(Err(NotPlain))?;
        let bids = (ladies + gentlemen) * slots;
        if bids == 0 {
            return Err(NotPlain);
        }
        self.values.reserve_exact(bids - self.values.len());
        read_lines(&self.buffer[start..], length - start, slots, &mut self.values)?;
        if self.values.len() <= bids { Ok(header) } else { Err(NotPlain) }
    }

    fn text(&self) -> Vec<u8> {
        let mut text = Vec::new();
        if let Some([ladies, gentlemen, slots]) = self.header {
            text.extend(format!("{ladies} {gentlemen} {slots}\n").bytes());
            for (count, value) in (1..).zip(&self.values) {
                text.extend(value.to_string().bytes());
                text.push(if count % slots == 0 { b'\n' } else { b' ' });
            }
        }
        text.extend(&self.buffer[..self.filled]);
        text
    }
}

/// Reads `length` bytes of whole lines, each of `width` numbers.
///
/// All the ends of numbers in a stretch are found first, so no number waits for the one before.
fn read_lines(
    text: &[u8],
    length: usize,
    width: usize,
    values: &mut Vec<i32>,
) -> Result<(), NotPlain> {
    let (mut start, mut left) = (0, width);
    for offset in (0..length).step_by(STRETCH) {
        let mut ends = non_digits(text[offset..].first_chunk().ok_or(NotPlain)?)
            & u64::MAX >> (offset + STRETCH).saturating_sub(length);
        while ends != 0 {
            let end = offset + ends.trailing_zeros() as usize;
            ends &= ends - 1;
            // The second half of a Windows line end.
            if end < start {
                continue;
            }
            let word = text.get(start..).and_then(<[u8]>::first_chunk).ok_or(NotPlain)?;
            values.push(value(word, end - start).ok_or(NotPlain)?);
            (start, left) = match (left, text[end]) {
                (2.., b' ') => (end + 1, left - 1),
                (1, b'\n') => (end + 1, width),
                (1, b'\r') if text[end + 1] == b'\n' => (end + 2, width),
                _ => return Err(NotPlain),
            };
        }
    }
    Ok(())
}

/// A bit for each byte that is not a digit.
fn non_digits(stretch: &[u8; STRETCH]) -> u64 {
    stretch.as_chunks().0.iter().rev().fold(0, |mask, word| {
        let digits = u64::from_le_bytes(*word) ^ (EACH * u64::from(b'0'));
        let others = (((digits & (EACH * 0x7f)) + EACH * (0x80 - 10)) | digits) & (EACH * 0x80);
        // The product gathers the top bit of each byte into the top byte.
        mask << 8 | others.wrapping_mul(0x0002_0408_1020_4081) >> 56
    })
}

/// The number that the first `length` bytes spell, without a branch on each digit.
fn value(word: &[u8; 8], length: usize) -> Option<i32> {
    (1..=8).contains(&length).then(|| {
        // Neighbours merge into numbers of two digits, then four, then eight.
        let ones = (u64::from_le_bytes(*word) & (EACH * 0x0f)) << (64 - 8 * length);
        let twos = ones.wrapping_mul(10 << 8 | 1) >> 8 & 0x00ff_00ff_00ff_00ff;
        let fours = twos.wrapping_mul(100 << 16 | 1) >> 16 & 0x0000_ffff_0000_ffff;
        (fours.wrapping_mul(10_000 << 32 | 1) >> 32) as i32
    })
}
