//! The page round the dialogs. Each view is drawn from its arguments and answers with callbacks.

mod editor;
mod header;
mod notices;
mod obstacle;
mod panes;
mod title_bar;

pub use header::{choose_file, header};
pub use notices::notices;
pub use panes::panes;
pub use title_bar::title_bar;
