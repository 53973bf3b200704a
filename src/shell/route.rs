//! The address: `#/dance`, or `#/dance?share=…` for a share link.

use gloo::utils::window;
use slotwise_document::Kind;
use wasm_bindgen::JsValue;

const SHARE: &str = "?share=";

/// The page that the address names, and the shared document in it, if any.
pub fn current() -> (Kind, Option<String>) {
    let hash = window().location().hash().unwrap_or_default();
    let (path, shared) =
        hash.split_once(SHARE).map_or((&*hash, None), |(path, shared)| (path, Some(shared.into())));
    let name = path.trim_matches(['#', '/']);
    (Kind::ALL.into_iter().find(|kind| kind.name() == name).unwrap_or(Kind::Timetable), shared)
}

pub fn href(kind: Kind) -> String {
    format!("#/{}", kind.name())
}

/// Names a page in the address, without a step in the browser's history.
pub fn replace(kind: Kind) {
    _ = gloo::utils::history().replace_state_with_url(&JsValue::NULL, "", Some(&href(kind)));
}

pub fn share_link(kind: Kind, shared: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    format!("{}{}{SHARE}{shared}", address.split('#').next().unwrap_or_default(), href(kind))
}
