//! Names that run from right to left, as Arabic and Hebrew ones do.
//!
//! Left alone in an English sentence, two such names swap places and take the comma or the number
//! between them along.

use std::borrow::Cow;

const ISOLATE: char = '\u{2067}';
const END_ISOLATE: char = '\u{2069}';
/// What Slotwise puts between and round names.
const SEPARATORS: &str = ",:;·+→()“”\"\n";

fn is_right_to_left(letter: char) -> bool {
    matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}')
}

fn has_right_to_left(text: &str) -> bool {
    !text.is_ascii() && text.contains(is_right_to_left)
}

fn is_left_to_right_word(word: &str) -> bool {
    word.contains(char::is_alphabetic) && !has_right_to_left(word)
}

/// The `dir` attribute for a text whose words all run from right to left.
pub fn direction(text: &str) -> Option<&'static str> {
    (has_right_to_left(text) && !text.split_whitespace().any(is_left_to_right_word))
        .then_some("rtl")
}

/// For showing only: in a text of both directions, each right-to-left name with the numbers beside it
/// stands between two invisible marks.
pub fn isolated(text: &str) -> Cow<'_, str> {
    if !has_right_to_left(text) || direction(text).is_some() {
        return text.into();
    }
    let (mut shown, mut name) = (String::new(), String::new());
    let is_separator = |letter: char| SEPARATORS.contains(letter);
    for word in text.split_inclusive(|letter| letter == ' ' || is_separator(letter)) {
        if is_left_to_right_word(word) {
            close(&mut name, &mut shown);
            shown += word;
        } else {
            name += word;
            if word.ends_with(is_separator) {
                close(&mut name, &mut shown);
            }
        }
    }
    close(&mut name, &mut shown);
    shown.into()
}

/// Moves `name` to the end of `shown`, with marks inside its spaces and punctuation.
fn close(name: &mut String, shown: &mut String) {
    let is_filler = |letter: char| !letter.is_alphanumeric() && !is_right_to_left(letter);
    if has_right_to_left(name) {
        name.insert(name.trim_end_matches(is_filler).len(), END_ISOLATE);
        name.insert(name.len() - name.trim_start_matches(is_filler).len(), ISOLATE);
    }
    shown.push_str(name);
    name.clear();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_name_in_a_sentence_is_isolated_with_its_numbers() {
        let marked = |text| isolated(text).replace(ISOLATE, "[").replace(END_ISOLATE, "]");
        assert_eq!(
            marked("علي, عمر and 3AM2 meet 1 علوم."),
            "[علي], [عمر] and 3AM2 meet [1 علوم]."
        );
        assert_eq!(marked("Away: שרה כהן (3)"), "Away: [שרה כהן] (3)");
        assert_eq!(marked("Zoë, 3"), "Zoë, 3");
    }

    #[test]
    fn only_a_text_without_other_words_turns_round() {
        assert_eq!(
            ["1 علوم · علي", "علي is away", "12", ""].map(direction),
            [Some("rtl"), None, None, None]
        );
        assert_eq!(isolated("1 علوم · علي"), "1 علوم · علي");
    }
}
