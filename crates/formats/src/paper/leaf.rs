//! One side of a sheet of paper, whose contents are laid out in points so that nothing spills over.

use slotwise_document::Paper;
use slotwise_document::bulletin::Bulletin;

use crate::markup::{tag, tag_with};
use crate::ruler;

/// These three are as in `paper.css`.
const MARGIN: f32 = 26.0;
pub const HEADER: f32 = 24.0;
pub const LEADING: f32 = 1.15;
/// What a cell loses to its border and its padding, in either direction.
pub const PADDING: f32 = 2.0;
/// Browsers round the heights of rows.
const SLACK: f32 = 0.985;
/// A line shrinks to this share of its size before it is cut short.
const MOST_SHRUNK: f32 = 0.6;

#[derive(Clone, Copy)]
pub struct Side {
    pub paper: Paper,
    pub is_landscape: bool,
}

pub struct Leaf {
    pub side: Side,
    pub html: String,
}

impl Side {
    /// The width and the height.
    pub fn size(self) -> [f32; 2] {
        let [short, long] = self.paper.sides();
        if self.is_landscape { [long, short] } else { [short, long] }
    }

    /// Within the margins.
    pub(super) fn room(self) -> [f32; 2] {
        let [width, height] = self.size().map(|length| length - 2.0 * MARGIN);
        [width, height * SLACK]
    }

    pub(super) fn leaf(self, columns: usize, blocks: &str) -> Leaf {
        let ([width, height], way) =
            (self.size(), if self.is_landscape { "landscape" } else { "portrait" });
        let page = format!("{}-{way}", self.paper.name().to_lowercase());
        // A point less, so that rounding does not spill onto a second page.
        let style =
            format!("page:{page};width:{width}pt;height:{}pt;--columns:{columns}", height - 1.0);
        Leaf { side: self, html: format!("<section class=leaf style='{style}'>{blocks}</section>") }
    }
}

/// Says whose timetable it is, of which school, and from when.
pub fn header(bulletin: &Bulletin, heading: &str, remarks: &[String]) -> String {
    let school = &bulletin.school;
    let caveat =
        (!school.not_applied.is_empty()).then(|| "Some imported rules were not applied".into());
    let about = remarks
        .iter()
        .cloned()
        .chain(caveat)
        .chain([bulletin.title.clone()])
        .chain(school.term.since());
    let about =
        Vec::from_iter(about.filter(|part| !part.trim().is_empty()).map(|part| tag("span", &part)));
    format!("<header>{}<p>{}</p></header>", tag("h2", heading), about.join(" · "))
}

/// A text on one line, in smaller type if it would not fit.
pub fn line(name: &str, text: &str, size: f32, room: f32) -> String {
    match (room - PADDING) / (ruler::width(text) * size) {
        share if share < 1.0 => {
            tag_with(name, &format!(" style='font-size:{:.2}em'", share.max(MOST_SHRUNK)), text)
        }
        _ => tag(name, text),
    }
}

/// The runs of periods of one day that hold the same lessons: the first period and the length of each.
pub fn runs(day: &[Vec<usize>]) -> Vec<(usize, usize)> {
    let mut next = 0;
    let same = day.chunk_by(|one, other| one == other && !one.is_empty());
    same.map(|run| {
        next += run.len();
        (next - run.len(), run.len())
    })
    .collect()
}
