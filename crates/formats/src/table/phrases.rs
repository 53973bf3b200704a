//! Matching a cell against a vocabulary, whatever its case, accents and punctuation.

use std::cell::RefCell;
use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// In words. A longer phrase counts only as a whole heading.
const LONGEST_PHRASE: usize = 3;

/// A vocabulary, as phrases between commas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Heading(pub(super) &'static str);

/// Each with its rank.
type Phrases = HashMap<String, usize>;

/// The words of a cell in lower case, without accents and punctuation.
pub fn words(cell: &str) -> Vec<String> {
    /// In bytes. Anything longer is prose, and is not worth taking apart.
    const LONGEST_HEADING: usize = 120;
    let mut lower = if cell.len() > LONGEST_HEADING { String::new() } else { cell.to_lowercase() };
    if !lower.is_ascii() {
        let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
        lower = lower
            .nfkd()
            .filter(|c| !is_accent(c))
            .map(|c| if c == 'ı' { 'i' } else { c })
            .nfc()
            .collect();
    }
    // Endings for the plural or the other gender, as in "Profesor/a".
    let lower = lower.replace("(s)", "");
    let endings = ["/a", "(a)", "(e)", "/in", "*in", ":in"];
    let lower = endings
        .iter()
        .find_map(|ending| lower.strip_suffix(ending).filter(|stem| stem.len() > 2))
        .unwrap_or(&lower);
    let words = lower.split(|c: char| !c.is_alphanumeric() && c != '∑' && !is_combining_mark(c));
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

impl Heading {
    /// Where a phrase is in the vocabulary: the earlier, the surer its meaning.
    fn rank_of(self, phrase: &str) -> Option<usize> {
        self.with_phrases(|phrases| phrases.get(phrase).copied())
    }

    /// Each vocabulary is taken apart once.
    fn with_phrases<T>(self, look: impl FnOnce(&Phrases) -> T) -> T {
        thread_local!(static KNOWN: RefCell<HashMap<*const str, Phrases>> = RefCell::default());
        let phrases = || self.0.split(',').map(|phrase| words(phrase).join(" ")).zip(0..).collect();
        KNOWN.with_borrow_mut(|known| look(known.entry(self.0).or_insert_with(phrases)))
    }

    /// `phrase` is made of [`words`].
    pub fn has(self, phrase: &str) -> bool {
        self.rank_of(phrase).is_some()
    }

    /// Whether one of its phrases is among some words. Chinese, Japanese, Korean and Thai put no
    /// spaces between words, so there it may be part of one.
    pub fn is_within(self, words: &[String]) -> bool {
        let is_unspaced = |word: &str| {
            word.chars().any(|c| matches!(c, '\u{e00}'..='\u{e7f}' | '\u{3040}'..='\u{d7af}'))
        };
        let runs =
            (1..=LONGEST_PHRASE).flat_map(|length| words.windows(length)).map(|run| run.join(" "));
        // A single letter is too little, unless it is a word of those scripts.
        let mut runs = runs.filter(|run| run.chars().nth(1).is_some() || is_unspaced(run));
        let is_part = |word: &String| {
            let is_in_it = |phrase: &String| {
                is_unspaced(phrase)
                    && word.contains(phrase)
                    && (phrase.chars().nth(1).is_some() || word.ends_with(phrase))
            };
            is_unspaced(word) && self.with_phrases(|phrases| phrases.keys().any(is_in_it))
        };
        runs.any(|run| self.has(&run)) || words.iter().any(is_part)
    }

    /// Passes over words that only dress a heading up, as in "Teacher name".
    pub fn rank(self, cell: &str) -> Option<usize> {
        let mut words = words(cell);
        self.rank_of(&words.join(" ")).or_else(|| {
            words.retain(|word| !["name", "id", "code", "your"].contains(&&**word));
            self.rank_of(&words.join(" "))
        })
    }

    pub fn matches(self, cell: &str) -> bool {
        self.rank(cell).is_some()
    }

    /// Whether a corner cell such as "Group" or "Group \ Teacher" says this of the rows.
    pub fn heads_rows(self, corner: &str) -> bool {
        corner.split(['/', '\\']).next().is_some_and(|down| self.matches(down))
    }
}
