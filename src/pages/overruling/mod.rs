//! What the three small pages share: asking why of a choice, and requiring or forbidding it.

mod bar;
mod handles;
mod notes;
mod why;

use std::rc::Rc;

pub use bar::bar;
pub use handles::handles;
pub use notes::{Notes, override_list};
use slotwise_document::{Choice, Document, limits};
use yew::Callback;

use super::Action;

/// Requires a choice, forbids it, or lifts its override.
type Decide = Callback<(Choice, Option<bool>)>;

fn decide(document: &Rc<Document>, case: usize, act: &Callback<Action>) -> Decide {
    let (document, act) = (document.clone(), act.clone());
    Callback::from(move |(choice, decision): (Choice, Option<bool>)| {
        let mut content = document.content.clone();
        let kind = content.kind();
        let Some(sheet) = content.sheet_mut(case).filter(|sheet| choice.is_in(kind, sheet)) else {
            return;
        };
        choice.decide(&mut sheet.overrides, decision);
        let is_within_limit = sheet.overrides.len() <= limits::OVERRIDES;
        act.emit(Action::ShowCase(case));
        act.emit(Action::Ask(Some(choice)));
        if is_within_limit {
            act.emit(Action::Edit(content));
        }
    })
}
