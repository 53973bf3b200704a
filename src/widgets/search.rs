//! A search box, and what it matches.

use std::ops::RangeInclusive;

use yew::prelude::*;

use crate::browser;

/// The combining accents of Unicode.
const ACCENTS: RangeInclusive<char> = '\u{300}'..='\u{36f}';

pub fn search_box(label: &'static str, value: &str, on_input: Callback<String>) -> Html {
    let oninput = on_input.reform(|event: InputEvent| browser::value_of(&event));
    html! { <input type="search" dir="auto" aria-label={label} placeholder={label} value={value.to_owned()} {oninput} /> }
}

/// Whether a text has every word of a search, in any order, case and accents.
pub fn matches_search(text: &str, search: &str) -> bool {
    let text = plain(text);
    plain(search).split_whitespace().all(|word| text.contains(word))
}

fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    // The browser has the tables that take letters apart.
    let apart = String::from(js_sys::JsString::from(text).normalize("NFD"));
    apart.to_lowercase().replace(|letter| ACCENTS.contains(&letter), "")
}
