//! What rules are about: the week, people, classes and rooms. Plain data, not yet validated.

mod class;
mod person;
mod room;
mod split;
mod spread;
mod week;
mod weeks;
mod window;

pub use class::Class;
pub use person::{Person, Role};
pub use room::Room;
pub use split::Split;
pub use spread::{Spread, SpreadRule};
pub use week::{Slot, Week};
pub use weeks::Weeks;
pub use window::{Stretch, Window};

/// A school without its rules. No kind of rule sees more, so none can depend on another.
#[derive(Clone, Copy)]
pub struct Facts<'a> {
    pub week: &'a Week,
    pub people: &'a [Person],
    pub classes: &'a [Class],
    pub named_rooms: &'a [Room],
    /// How many classes fit in one period.
    pub rooms: Option<usize>,
    /// Whether there is any fatigue.
    pub tires: bool,
}

impl Facts<'_> {
    pub fn has_fortnights(self) -> bool {
        self.classes.iter().any(|class| class.weeks != Weeks::Every)
    }

    /// Whether any of some classes is a period of a split course.
    pub fn splits_any(self, classes: &[usize]) -> bool {
        classes.iter().any(|&class| self.classes[class].split.is_some())
    }
}
