//! The colours of subjects, groups, teachers and rooms.

use super::{Owner, School};

/// The colours that go by name, and their hues.
const NAMED: [(&str, usize); 10] = [
    ("red", 25),
    ("orange", 60),
    ("yellow", 100),
    ("lime", 125),
    ("green", 150),
    ("teal", 185),
    ("cyan", 215),
    ("blue", 255),
    ("violet", 300),
    ("pink", 350),
];
const GREY: &str = "grey";
/// Automatic colours start at blue.
const FIRST_HUE: usize = 255;
/// In degrees. It keeps neighbours apart, however many there are.
const GOLDEN_ANGLE: usize = 137;

pub fn names() -> impl Iterator<Item = &'static str> {
    NAMED.into_iter().map(|(name, _)| name).chain([GREY])
}

/// A typed colour as CSS, unless it is none. Nothing else of the text gets through.
pub fn read(text: &str) -> Option<String> {
    let text = text.trim().to_ascii_lowercase();
    let is_code = text.strip_prefix('#').is_some_and(|digits| {
        matches!(digits.len(), 3 | 6) && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
    });
    if is_code || text == GREY || text == "gray" {
        return Some(text);
    }
    NAMED.iter().find(|(name, _)| *name == text).map(|&(_, hue)| of_hue(hue))
}

/// The typed colour as CSS, or else one by the position in its list.
pub fn or_automatic(typed: &str, index: usize) -> String {
    read(typed).unwrap_or_else(|| of_hue((FIRST_HUE + index * GOLDEN_ANGLE) % 360))
}

/// All have one lightness and chroma, so that none stands out.
fn of_hue(hue: usize) -> String {
    format!("oklch(0.7 0.14 {hue})")
}

impl Owner {
    /// As CSS.
    pub fn colour(self, school: &School) -> String {
        match self {
            Self::Group(at) => or_automatic(&school.groups[at].colour, at),
            Self::Professor(at) => or_automatic(&school.professors[at].colour, at),
            Self::Room(at) => {
                or_automatic(school.named_rooms.get(at).map_or("", |room| &room.colour), at)
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_names_and_codes_are_colours() {
        assert!(names().chain([" Teal", "#0A7", "#00aa77"]).all(|text| read(text).is_some()));
        for text in ["", "mauve", "#12", "#ggg", "red;top:0", "url(x)"] {
            assert_eq!(read(text), None, "{text}");
        }
    }
}
