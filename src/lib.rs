//! The Slotwise app: a page, its office and two kinds of worker, which start in `bin`.

mod browser;
mod desk;
mod files;
mod grid;
mod office;
mod pages;
mod shell;
mod solving;
mod storage;
mod widgets;

pub use files::serve as serve_files;
pub use office::run as run_office;
pub use shell::run as run_page;
pub use solving::serve as serve_solver;
