//! The timetable in use: paper, calendars, the website, versions and cover.
//!
//! The first answer needs none of this, so it is a small app of its own in the file worker's module.
//! The page knows only `link`.

mod calendars;
mod cover;
mod dossier;
mod fields;
pub mod link;
mod print;
mod root;
mod versions;

/// Waits to be opened.
pub fn run() {
    if let Some(root) = crate::browser::find("#office") {
        yew::Renderer::<root::Office>::with_root(root.into()).render();
    }
}
