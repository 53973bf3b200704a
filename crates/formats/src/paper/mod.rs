//! HTML to print. `static/styles/paper.css` and `print.css` style it.

mod leaf;
mod lists;
mod master;
mod reports;
mod short_names;
mod weeks;

pub use leaf::Leaf;
pub use lists::list;
pub use master::{Detail, master};
pub use reports::{changes, cover_sheet, period_of};
pub use weeks::{WEEKS_A_PAGE, weeks};
