//! Overruling a choice, as an edit of the document.

use std::rc::Rc;

use slotwise_document::{Choice, Document, limits};
use yew::Callback;

use crate::pages::scene::Action;

/// Given `Some(true)` it requires a choice, given `Some(false)` it forbids it, and given `None` it
/// lifts its override.
pub fn decide(
    document: &Rc<Document>,
    case: usize,
    act: &Callback<Action>,
) -> Callback<(Choice, Option<bool>)> {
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
