//! How much room text takes in Arial, for layouts that are made without a font at hand.
//!
//! Widths are in ems. They are those of bold type, and err on the wide side.

pub fn width(text: &str) -> f32 {
    text.chars().map(letter_width).sum()
}

fn letter_width(letter: char) -> f32 {
    match letter {
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | '\'' | '/' | '·' => 0.28,
        'f' | 't' | 'r' | '-' | '(' | ')' | ':' => 0.37,
        'm' | 'w' | 'M' | 'W' | '@' | '%' => 0.92,
        '0'..='9' | 'a' | 'c' | 'e' | 'k' | 's' | 'v' | 'x' | 'y' | 'z' => 0.56,
        '\u{2e80}'.. => 1.0,
        _ if letter.is_uppercase() => 0.75,
        _ => 0.62,
    }
}

/// The lines that a text wraps to. A word that is too long for one is broken.
pub fn lines(text: &str, room: f32) -> usize {
    let (mut lines, room) = (0, room.max(1.0));
    for line in text.lines() {
        let mut used = f32::INFINITY;
        for word in line.split(' ') {
            used += letter_width(' ') + width(word);
            if used > room {
                lines += 1 + (width(word) / room) as usize;
                used = width(word) % room;
            }
        }
    }
    lines
}
