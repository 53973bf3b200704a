//! The weights of wishes that go by a name.

pub const STRONG: &str = "10";
pub const USUAL_WISH: &str = "1";

/// Each with its `Rule::wish`. A strong wish is worth ten usual ones, and a usual one five weak.
pub const STRENGTHS: [(&str, Option<&str>); 4] = [
    ("must", None),
    ("wish, strong", Some(STRONG)),
    ("wish", Some(USUAL_WISH)),
    ("wish, weak", Some("0.2")),
];
