//! A dance exactly as a program writes it, read a block at a time.
//!
//! Reading is most of the time that a large dance takes, and much of that goes on fresh memory
//! for the text. Anything but the plainest text is left to [`Numbers::read`], which can explain.

use std::io::Read;

use slotwise_document::limits;

use super::{Numbers, Table};

const BLOCK: usize = 16 * 1024;
/// Text is looked at this many bytes at a time, which may reach past its end.
const STRETCH: usize = 64;
/// A one in each byte of a word.
const EACH: u64 = u64::MAX / 255;

/// `None` unless the source is a dance in numbers of up to eight digits, one space apart.
pub fn stream_dance(mut source: impl Read) -> Option<Numbers> {
    let mut buffer = [0; BLOCK + STRETCH];
    let (mut filled, mut header, mut values) = (0, Vec::new(), Vec::new());
    let (mut people, mut slots) = (0, 0);
    while let fresh @ 1.. = source.read(&mut buffer[filled..BLOCK]).ok()? {
        filled += fresh;
        let Some(last_break) = buffer[..filled].iter().rposition(|&byte| byte == b'\n') else {
            continue;
        };
        let mut start = 0;
        if header.is_empty() {
            start = buffer.iter().position(|&byte| byte == b'\n')? + 1;
            read_lines(&buffer, start, 3, &mut header)?;
            (people, slots) = ((header[0] + header[1]) as usize, header[2] as usize);
            limits::dance(people, slots).ok().filter(|()| people * slots > 0)?;
            values.reserve_exact(people * slots);
        }
        read_lines(&buffer[start..], last_break + 1 - start, slots, &mut values)?;
        (values.len() <= people * slots).then_some(())?;
        buffer.copy_within(last_break + 1..filled, 0);
        filled -= last_break + 1;
    }
    let is_whole = filled == 0 && values.len() == people * slots;
    let ladies = *header.first().filter(|_| is_whole)? as usize;
    Some(Numbers::Dance {
        ladies,
        bids: Table { rows: people, columns: slots, values, cents: false },
    })
}

/// Reads `length` bytes of whole lines, each of `width` numbers.
///
/// All the ends of numbers in a stretch are found first, so no number waits for the one before.
fn read_lines(text: &[u8], length: usize, width: usize, values: &mut Vec<i32>) -> Option<()> {
    let (mut start, mut left) = (0, width);
    for offset in (0..length).step_by(STRETCH) {
        let mut ends = non_digits(text[offset..].first_chunk()?)
            & u64::MAX >> (offset + STRETCH).saturating_sub(length);
        while ends != 0 {
            let end = offset + ends.trailing_zeros() as usize;
            ends &= ends - 1;
            // The second half of a Windows line end.
            if end < start {
                continue;
            }
            values.push(value(text.get(start..)?.first_chunk()?, end - start)?);
            (start, left) = match (left, text[end]) {
                (2.., b' ') => (end + 1, left - 1),
                (1, b'\n') => (end + 1, width),
                (1, b'\r') if text[end + 1] == b'\n' => (end + 2, width),
                _ => return None,
            };
        }
    }
    Some(())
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
