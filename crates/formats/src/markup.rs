//! HTML. Every piece of a user's text passes through here.

pub fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// An element that holds only text.
pub fn tag(name: &str, text: &str) -> String {
    format!("<{name} dir=auto>{}</{name}>", escaped(text))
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
