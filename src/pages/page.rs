//! What the shell needs to know of a page.

use std::rc::Rc;

use slotwise_document::Content;
use slotwise_document::mistake::Place;
use yew::Html;

use super::example::Example;
use super::scene::Scene;
use crate::desk::Solved;

/// Every page has the Grid tab first and the Text tab second.
pub const TEXT_TAB: usize = 1;

pub trait Page {
    fn label(&self) -> &'static str;

    /// What the page does, in a sentence.
    fn purpose(&self) -> &'static str;

    /// The contest's input format, in a sentence or two.
    fn text_format(&self) -> &'static str;

    /// A warning when the document has more to it than contest text can say.
    fn beyond_text(&self, content: &Content) -> Option<&'static str> {
        content.has_extras().then_some(
            "Contest text cannot show the overrides and limits of the Grid tab. They still apply.",
        )
    }

    /// The page opens on the first.
    fn examples(&self) -> &'static [Example];

    /// A small table to start from.
    fn blank(&self) -> Content;

    /// The sizes that a random problem is asked for.
    fn dimensions(&self) -> &'static [Dimension];

    /// `below(n)` is a random number under `n`.
    fn random(&self, sizes: &[usize], below: &dyn Fn(usize) -> usize) -> Result<Content, String>;

    /// What New offers. Without any, it gives the blank table.
    fn beginnings(&self) -> &'static [Example] {
        &[]
    }

    /// The tabs on show while one is open, each with its number.
    fn tabs(&self, _content: &Content, _open: usize) -> Vec<(usize, &'static str)> {
        vec![(0, "Grid"), (TEXT_TAB, "Text")]
    }

    fn opening(&self, _content: &Content) -> Opening {
        Opening { tab: 0, is_guided: false }
    }

    /// The tab and the case that show a place. `tab` is the one that is open.
    fn whereabouts(&self, _content: &Content, place: Place, _tab: usize) -> (usize, usize) {
        match place {
            Place::Line(_) => (TEXT_TAB, 0),
            Place::Cell { sheet, .. }
            | Place::Birthday { sheet }
            | Place::UnluckyLimit { sheet } => (0, sheet),
            _ => (0, 0),
        }
    }

    /// The inside of any tab but Text.
    fn editor(&self, tab: usize, scene: &Scene) -> Option<Html>;

    /// The answer as a picture. It may be out of date.
    fn answer(&self, solved: &Rc<Solved>, scene: &Scene) -> Option<Html>;

    /// The result for a screen reader, once there is a final one.
    fn announcement(&self, solved: &Solved, case: usize) -> Option<String>;
}

/// How a document is first shown.
pub struct Opening {
    pub tab: usize,
    /// Whether it is so new that the user is led through it.
    pub is_guided: bool,
}

pub struct Dimension {
    /// One word, which is also the id of its field.
    pub label: &'static str,
    pub usual: usize,
}
