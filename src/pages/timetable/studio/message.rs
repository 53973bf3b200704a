//! Everything that can be asked of the studio.

use slotwise_document::Owner;
use web_sys::Event;

use super::legend::Tint;
use super::player::Control;
use super::zoom::Zoom;
use crate::pages::scene::Action;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum View {
    Week(Owner),
    /// With a row for each of this one's sort.
    Master(Owner),
    Ranking,
}

pub enum Message {
    Show(View),
    /// Shows someone's week, with these classes marked.
    Spot(Option<Owner>, Vec<usize>),
    Sort(usize),
    Zoom(Zoom),
    Tint(Tint),
    ToggleWide,
    /// Asks something of the input pane, which must then be seen.
    Act(Action),
    Player(Control),
    /// A pointer or key event in the week.
    Dom(Event),
    TogglePin,
    Rehouse(usize),
    ToggleKeep,
    Release,
}
