//! HTML. Every piece of a user's text passes through here.

use slotwise_document::bidi;

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// An element that holds only text.
pub fn tag(name: &str, text: &str) -> String {
    tag_with(name, "", text)
}

/// The same with attributes, each after a space. They must hold nothing of a user's.
pub fn tag_with(name: &str, attributes: &str, text: &str) -> String {
    let direction = bidi::direction(text).unwrap_or("ltr");
    format!("<{name} dir={direction}{attributes}>{}</{name}>", escaped(&bidi::isolated(text)))
}

pub fn table<const N: usize>(
    headings: [&str; N],
    rows: impl Iterator<Item = [String; N]>,
) -> String {
    let head: String = headings.iter().map(|heading| tag("th", heading)).collect();
    let row =
        |cells: [String; N]| format!("<tr>{}</tr>", cells.map(|cell| tag("td", &cell)).concat());
    format!(
        "<table class=list><thead><tr>{head}</tr></thead>{}</table>",
        rows.map(row).collect::<String>()
    )
}
