//! The frame that the four pages share, and everything that happens round them.
//!
//! Imports point one way. `app` holds the state, and only its reducer changes it. `views`,
//! `dialogs`, `listeners`, `intake` and `output` are given what they need and answer with a
//! `message`, so none of them knows `app`.

mod app;
mod dialogs;
mod intake;
mod listeners;
mod message;
mod notice;
mod output;
mod route;
mod viewpoint;
mod views;
mod workbench;

/// Replaces the splash screen with the app.
pub fn run() {
    if let Some(root) = crate::browser::find("#app") {
        yew::Renderer::<app::App>::with_root(root.into()).render();
    }
}
