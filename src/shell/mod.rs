//! The frame that the four pages share, and everything that happens round them.

mod app;
mod dialogs;
mod editor;
mod export_dialog;
mod frame;
mod intake;
mod listeners;
mod notices;
mod output;
mod panes;
mod route;

/// Replaces the splash screen with the app.
pub fn run() {
    if let Some(root) = crate::browser::find("#app") {
        yew::Renderer::<app::App>::with_root(root.into()).render();
    }
}
