//! Pressing and dragging the names in a picture.
//!
//! A name has `data-subject`. Where it can be dropped has `data-option`, which is no number for "out".

use slotwise_document::{Choice, Kind};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::decide::decide;
use crate::browser;
use crate::pages::scene::{Action, Scene};

/// Not text, so that a name cannot be dropped into a field as its number.
const DRAGGED: &str = "application/x-slotwise-subject";
/// Marks the place that a name is being dragged over.
const OVER: &str = "data-over";

pub fn handles(scene: &Scene, picture: impl IntoIterator<Item = Html>) -> Html {
    let (act, kind) = (scene.act.clone(), scene.document.content.kind());
    let on_decide = decide(&scene.document, scene.case, &act);
    let handle = Callback::from(move |event: Event| {
        let subject = browser::closest_number(&event, "data-subject");
        let target = browser::closest(&event, "[data-option]");
        let data = event.dyn_ref::<DragEvent>().and_then(DragEvent::data_transfer);
        let is_press = event
            .dyn_ref::<KeyboardEvent>()
            .is_some_and(|key| ["Enter", " "].contains(&&*key.key()));
        if let Some(earlier) = browser::find("[data-over]") {
            _ = earlier.remove_attribute(OVER);
        }
        match (&*event.type_(), subject, target, data) {
            (name, Some(subject), ..) if name == "click" || is_press => {
                event.prevent_default();
                act.emit(Action::Ask(Some(Choice { subject, option: None })));
            }
            ("dragstart", Some(subject), _, Some(data)) => {
                _ = data.set_data(DRAGGED, &subject.to_string())
            }
            ("dragover", _, Some(target), _) => _ = target.set_attribute(OVER, ""),
            ("drop", _, Some(target), Some(data)) => {
                let Some(subject) = data.get_data(DRAGGED).ok().and_then(|text| text.parse().ok())
                else {
                    return;
                };
                let option = browser::number_attribute(&target, "data-option");
                event.prevent_default();
                on_decide.emit((
                    Choice { subject, option: option.filter(|_| kind != Kind::Socks) },
                    Some(option.is_some()),
                ));
            }
            _ => {}
        }
    });
    let on_drag = handle.reform(DragEvent::into);
    html! {
        <div class="handles" onclick={handle.reform(MouseEvent::into)} onkeydown={handle.reform(KeyboardEvent::into)}
            ondragstart={&on_drag} ondragover={&on_drag} ondrop={&on_drag} ondragend={&on_drag}>
            {Html::from_iter(picture)}
        </div>
    }
}
