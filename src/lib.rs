//! The Slotwise app: a page and two kinds of worker, which start in `bin`.

mod browser;
mod desk;
mod files;
mod grid;
mod pages;
mod shell;
mod solving;
mod storage;
mod widgets;

pub use files::serve as serve_files;
pub use shell::run as run_page;
pub use solving::serve as serve_solver;
