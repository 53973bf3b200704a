//! Controls that more than one tab has, and the way from any control to the document.

use slotwise_document::School;
use slotwise_document::mistake::Place;
use slotwise_document::rulebook::Preset;
use yew::prelude::*;

use crate::pages::scene::{Action, Scene};
use crate::pages::timetable::school::school_of;
use crate::widgets::{Field, checkbox};

/// A callback that changes a copy of the school and makes that the document.
pub fn edit<T: 'static>(scene: &Scene, change: impl Fn(&mut School, T) + 'static) -> Callback<T> {
    let (document, act) = (scene.document.clone(), scene.act.clone());
    Callback::from(move |input| {
        if let Some(mut school) = school_of(&document.content).cloned() {
            change(&mut school, input);
            act.emit(Action::from(school));
        }
    })
}

/// The number of rooms, which limits the lessons at one time whether or not rooms have names.
pub fn bare_rooms(scene: &Scene, school: &School, label: &'static str) -> Html {
    let field = Field {
        placeholder: "any".into(),
        is_wrong: scene.is_wrong(Place::Rooms),
        ..Field::new("rooms", label, &school.rooms, edit(scene, |school, text| school.rooms = text))
    };
    field.html()
}

pub fn preset(scene: &Scene, school: &School, preset: Preset) -> Html {
    let toggle = edit(scene, move |school, ()| preset.toggle(school));
    checkbox(preset.label(), preset.effect(), preset.is_on(school), toggle)
}
