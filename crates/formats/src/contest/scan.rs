//! Splits contest text into words, passing over what came along when it was copied.

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number::{Fault, is_space};

const INPUT_WORDS: [&str; 4] = ["input", "stdin", "entrada", "in"];
const OUTPUT_WORDS: [&str; 5] = ["output", "stdout", "salida", "out", "answer"];
const OTHER_WORDS: [&str; 11] = [
    "copy",
    "copiar",
    "sample",
    "example",
    "examples",
    "ejemplo",
    "standard",
    "expected",
    "de",
    "calcetines",
    "txt",
];

/// Past this many, a label is a word like any other, so that a file of labels is soon refused.
const MOST_LABELS: usize = 1_000;
/// So many can neither overflow nor pass the limit on a number.
const MOST_PLAIN_DIGITS: usize = 9;

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    text: &'a str,
    at: usize,
    /// The line of the next word, from 1.
    pub line: usize,
    started: bool,
    labels: usize,
    /// Whether a sample's output followed the input and was left out.
    pub skipped_output: bool,
}

enum Noise {
    Decoration,
    OutputLabel,
}

fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_gap(character: char) -> bool {
    // Bars are the borders of a Markdown table; old DOS files end with Ctrl+Z.
    is_space(character) || matches!(character, '|' | '\u{1a}')
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0, line: 1, started: false, labels: 0, skipped_output: false }
    }

    pub fn mistake(&self, message: impl Into<String>) -> Mistake {
        Mistake::new(Place::Line(self.line), message)
    }

    pub fn past_limit(&self, message: String) -> Mistake {
        Mistake::past_limit(Place::Line(self.line), message)
    }

    /// A word on this line is not the number that it should be.
    pub fn wrong_number(&self, fault: Fault, message: String) -> Mistake {
        match fault {
            Fault::TooLarge => self.past_limit(message),
            _ => self.mistake(message),
        }
    }

    pub fn bytes_left(&self) -> usize {
        self.text.len() - self.at
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// Whether this line has another word.
    #[inline]
    pub fn has_word(&mut self) -> bool {
        // One space and a digit is by far the commonest case.
        if let [b' ', b'0'..=b'9', ..] = self.text.as_bytes()[self.at..] {
            self.at += 1;
            return true;
        }
        self.skip_gaps()
    }

    fn skip_gaps(&mut self) -> bool {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(b'0'..=b'9') => return true,
                Some(b' ') => self.at += 1,
                Some(b'\n') | None => return false,
                Some(_) => match self.rest().chars().next() {
                    Some(next) if is_line_end(next) => return false,
                    Some(next) if is_gap(next) => self.at += next.len_utf8(),
                    _ => return true,
                },
            }
        }
    }

    /// Moves on to the next word, on whatever line. At the end, `line` stays the last one read.
    pub fn seek_word(&mut self) -> bool {
        if self.started && self.has_word() {
            return true;
        }
        let last_line = self.line;
        loop {
            if self.has_word() {
                let rest = self.rest();
                let is_number = rest.as_bytes()[0].is_ascii_digit();
                let length =
                    if is_number { 0 } else { rest.find(is_line_end).unwrap_or(rest.len()) };
                match noise(&rest[..length]).filter(|_| self.labels < MOST_LABELS) {
                    Some(Noise::OutputLabel) if self.started => {
                        self.skipped_output = true;
                        self.at = self.text.len();
                    }
                    Some(_) => {
                        self.at += length;
                        self.labels += 1;
                    }
                    None => {
                        self.started = true;
                        return true;
                    }
                }
            }
            let Some(end) = self.rest().chars().next() else {
                self.line = last_line;
                return false;
            };
            self.at += if self.rest().starts_with("\r\n") { 2 } else { end.len_utf8() };
            let empty_lines = self.rest().bytes().take_while(|&byte| byte == b'\n').count();
            self.at += empty_lines;
            self.line += 1 + empty_lines;
        }
    }

    /// Takes the word at hand if it is at most nine plain digits, which nearly all are.
    #[inline]
    pub fn plain_number(&mut self) -> Option<i32> {
        let mut value = 0;
        for (length, &byte) in self.text.as_bytes()[self.at..].iter().enumerate() {
            match byte {
                b'0'..=b'9' if length < MOST_PLAIN_DIGITS => {
                    value = value * 10 + i32::from(byte - b'0')
                }
                b' ' | b'\n' | b'\r' if length > 0 => {
                    self.at += length;
                    return Some(value);
                }
                _ => break,
            }
        }
        None
    }

    /// Takes the word at hand.
    pub fn word(&mut self) -> &'a str {
        let rest = self.rest();
        let length = rest.find(is_gap).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// Takes all that is left of this line.
    pub fn rest_of_line(&mut self) -> &'a str {
        let rest = self.rest();
        let length = rest.find(is_line_end).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    pub fn words_left_on_line(self) -> usize {
        self.words_left_up_to(usize::MAX)
    }

    pub fn words_left_up_to(mut self, most: usize) -> usize {
        let mut count = 0;
        while count < most && self.has_word() {
            self.word();
            count += 1;
        }
        count
    }
}

/// Recognises a code fence, the rule of a Markdown table, and labels such as "Sample Input 1".
fn noise(line: &str) -> Option<Noise> {
    /// In bytes. A longer line is data or prose, and is not worth taking apart.
    const LONGEST_LABEL: usize = 60;
    let is_rule = (line.contains("--") || line.contains(":-"))
        && line.chars().all(|c| matches!(c, '-' | ':') || is_gap(c));
    if is_rule || line.starts_with("```") || line.starts_with("~~~") {
        return Some(Noise::Decoration);
    }
    if line.len() > LONGEST_LABEL {
        return None;
    }
    let mut found = None;
    for word in line.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()) {
        // The copy button's text runs into the label: "InputCopy".
        let word = word.strip_suffix("Copy").filter(|label| !label.is_empty()).unwrap_or(word);
        let among = |words: &[&str]| words.iter().any(|known| known.eq_ignore_ascii_case(word));
        if among(&OUTPUT_WORDS) {
            found = Some(Noise::OutputLabel);
        } else if among(&INPUT_WORDS) || among(&OTHER_WORDS) {
            found = found.or(Some(Noise::Decoration));
        } else {
            return None;
        }
    }
    found
}
