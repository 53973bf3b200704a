//! The grid of one case, with the choice of case and of birthday child.

use std::rc::Rc;

use slotwise_core::seating::limits::CASES;
use slotwise_document::limits;
use slotwise_document::mistake::Place;
use slotwise_document::{Content, NO_UNLUCKY_LIMIT, Party, Series};
use yew::prelude::*;

use super::answer::parts;
use crate::pages::example::sheet;
use crate::pages::scene::{Action, Scene};
use crate::pages::sheet_table::{SheetKind, SheetTable};
use crate::widgets::{Field, block, button, checkbox, picker, text};

const LIKINGS: SheetKind = SheetKind {
    label: "Likings",
    nouns: ["seat", "child"],
    series: [Series::Seat, Series::Child],
    word_columns: 0,
    has_totals: false,
    limit: |seats, children| limits::seating(children, seats),
};

pub fn blank_party() -> Party {
    Party::new(Some(0), sheet("||||\n|0|0|0|0\n|0|0|0|0\n|0|0|0|0"))
}

pub fn draw(scene: &Scene) -> Option<Html> {
    let Content::Seating(parties) = &scene.document.content else { return None };
    let count = parties.len();
    let add = edit(scene, count, |parties, ()| parties.push(blank_party()));
    let add = button("quiet", "Add case", (count < CASES).then_some(add));
    let Some(last) = count.checked_sub(1) else { return Some(block("div", "toolbar", [add])) };
    let case = scene.case;
    let party = &parties[case];

    let solution = scene.solved.as_deref().and_then(|solved| parts(solved, case)?.2.as_ref().ok());
    let picks = solution
        .iter()
        .flat_map(|solution| &solution.seated)
        .map(|child| child.map_or(0..0, |child| child..child + 1));
    let table = SheetTable::new(&LIKINGS, scene.document.clone(), case, picks.collect())?;

    let mut settings = rules(scene, case, party);
    if count > 1 {
        let go = |label, to: Option<usize>| {
            button("quiet", label, to.map(|to| scene.act.reform(move |()| Action::ShowCase(to))))
        };
        let remove = edit(scene, case, move |parties, ()| drop(parties.remove(case)));
        settings.extend([
            text("span", "", format!("Case {} of {count}", case + 1)),
            go("Previous", case.checked_sub(1)),
            go("Next", (case < last).then_some(case + 1)),
            button("quiet", "Remove case", Some(remove)),
        ]);
    }
    settings.push(add);
    let mut hint = String::from(
        "How much each child likes each seat. Nobody gets a seat that they like less than 0.",
    );
    hint.extend(
        party.has_unlucky_seats().then_some(" A marked corner is the child's unlucky seat."),
    );
    Some(Html::from_iter([
        scene.choice_grid(Rc::new(table)),
        block("div", "toolbar", settings),
        text("p", "hint", hint),
    ]))
}

fn rules(scene: &Scene, case: usize, party: &Party) -> Vec<Html> {
    let children = (0..party.sheet.columns.len()).map(|child| party.child_name(child));
    // Until someone is chosen, the list has one more entry, at its end.
    let unchosen = (party.birthday.is_none() && !party.no_birthday).then(|| "Choose…".into());
    let count = party.sheet.columns.len();
    let names = std::iter::once("Nobody".into()).chain(children).chain(unchosen).collect();
    let chosen = if party.no_birthday { 0 } else { party.birthday.unwrap_or(count) + 1 };
    let choose = edit(scene, case, move |parties, choice: usize| {
        parties[case].no_birthday = choice == 0;
        parties[case].birthday = choice.checked_sub(1).filter(|&child| child < count);
    });
    let has_limit = party.has_unlucky_seats();
    let toggle = edit(scene, case, move |parties, ()| {
        parties[case].unlucky_limit =
            if has_limit { NO_UNLUCKY_LIMIT.into() } else { String::new() }
    });
    let mut rules = vec![
        picker("birthday", "Birthday child", names, chosen, choose),
        checkbox("Limit unlucky seats", "", has_limit, toggle),
    ];
    if has_limit {
        let on_input = edit(scene, case, move |parties, limit| parties[case].unlucky_limit = limit);
        let field = Field::new("unlucky-limit", "to", &party.unlucky_limit, on_input);
        let is_wrong = scene.is_wrong(Place::UnluckyLimit { sheet: case });
        rules.push(
            Field { placeholder: (party.seats().len() / 3).to_string(), is_wrong, ..field }.html(),
        );
    }
    rules
}

/// Changes the cases, and then shows one of them.
fn edit<T: 'static>(
    scene: &Scene,
    case: usize,
    change: impl Fn(&mut Vec<Party>, T) + 'static,
) -> Callback<T> {
    let (document, act) = (scene.document.clone(), scene.act.clone());
    Callback::from(move |input| {
        let mut content = document.content.clone();
        if let Content::Seating(parties) = &mut content {
            change(parties, input);
        }
        act.emit(Action::Edit(content));
        act.emit(Action::ShowCase(case));
    })
}
