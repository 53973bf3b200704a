//! A school's lists in the grid. Each is a constant that says what its columns read and write.

mod component;
mod courses;
mod definition;
mod people;
mod roll;
mod rooms;
mod split;
mod subjects;
mod table;
mod week;

pub use component::ListEditor;
pub use courses::COURSES;
pub use people::{GROUPS, TEACHERS};
pub use roll::Roll;
pub use rooms::ROOMS;
pub use subjects::SUBJECTS;
pub use table::ListTable;
pub use week::{DAYS, PERIODS};
