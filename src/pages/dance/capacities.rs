//! A field for each slot: the most couples that it can hold.

use slotwise_document::Sheet;
use slotwise_document::mistake::Place;
use yew::prelude::*;

use crate::pages::scene::{Action, Scene};
use crate::widgets::{Field, block, text};

pub fn draw(sheet: &Sheet, scene: &Scene) -> Html {
    let field = |slot: usize| {
        let document = scene.document.clone();
        let on_input = scene.act.reform(move |capacity| {
            let mut content = document.content.clone();
            if let Some(sheet) = content.sheet_mut(0) {
                sheet.set_capacity(slot, capacity);
            }
            Action::Edit(content)
        });
        let value = sheet.capacities.get(slot).map_or("", String::as_str);
        let field = Field::new(format!("capacity-{slot}"), sheet.slot_name(slot), value, on_input);
        Field {
            placeholder: "any".into(),
            is_wrong: scene.is_wrong(Place::Capacity(slot)),
            ..field
        }
        .html()
    };
    let fields = (0..sheet.columns.len().saturating_sub(1)).map(field);
    html! {
        <div class="capacities" role="group" aria-label="Most couples">
            {block("div", "toolbar", [text("strong", "", "Most couples")].into_iter().chain(fields))}
        </div>
    }
}
