//! The apostrophe that keeps a spreadsheet from running a CSV field as a formula.

fn needs_apostrophe(text: &str) -> bool {
    let bare = text.trim_start_matches(|c: char| c == '\'' || c.is_whitespace());
    let is_negative_number = text.starts_with('-') && text[1..].bytes().all(|b| b.is_ascii_digit());
    // Spreadsheets in East Asian locales take the full-width signs for the same.
    bare.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']) && !is_negative_number
}

pub fn disarm(text: &str) -> String {
    if needs_apostrophe(text) { format!("'{text}") } else { text.into() }
}

/// The text as it was before [`disarm`].
pub fn restore(field: &str) -> &str {
    field.strip_prefix('\'').filter(|text| needs_apostrophe(text)).unwrap_or(field)
}
