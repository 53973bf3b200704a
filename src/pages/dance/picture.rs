//! A column of couples for each slot, and one of who is left out.

use std::rc::Rc;

use slotwise_document::words::counted;
use yew::prelude::*;

use super::answer::parts;
use crate::desk::Solved;
use crate::pages::overruling::{Notes, handles};
use crate::pages::scene::Scene;
use crate::widgets::{Column, columns, text};

/// In pixels: room for the two names of a couple.
const ROW_HEIGHT: usize = 60;

pub fn draw(solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
    let (sheet, plan, solution) = parts(solved)?;
    let slots = plan.problem.slots();
    let (mut couples, mut takings) = (vec![Vec::new(); slots], vec![0; slots]);
    let mut is_paired = vec![false; plan.rows.len()];
    for (index, pair) in solution.pairs.iter().enumerate() {
        couples[pair.slot].push(index);
        for person in [pair.lady, pair.gentleman] {
            takings[pair.slot] += u64::from(plan.problem.bid(person, pair.slot)?);
            is_paired[person] = true;
        }
    }
    let mut lanes: Vec<Column> = (couples.into_iter().enumerate())
        .map(|(slot, items)| {
            let pairs = match plan.problem.capacity(slot) {
                Some(most) => format!("{} of {most}", items.len()),
                None => counted(items.len(), "pair"),
            };
            let note = format!("{pairs} · {}", plan.money_with_commas(takings[slot]));
            Column { title: sheet.slot_name(slot), note, items, is_rest: false }
        })
        .collect();
    let items: Vec<usize> = (0..is_paired.len()).filter(|&person| !is_paired[person]).collect();
    lanes.push(Column {
        title: "Left out".into(),
        note: counted(items.len(), "person"),
        items,
        is_rest: true,
    });

    let notes = Notes::new(solved, 0);
    let headline = notes.headline("Takings", plan.money_with_commas(solution.takings), scene);
    let summary = format!(
        "{}. {}",
        counted(solution.pairs.len(), "pair"),
        plan.first_choices_in_words(solution)
    );
    let card = Callback::from(move |(column, item)| card(&notes, column, item).unwrap_or_default());
    Some(handles(
        scene,
        [headline, columns("Couples by slot", lanes, ROW_HEIGHT, card), text("p", "hint", summary)],
    ))
}

fn card(notes: &Notes, column: usize, item: usize) -> Option<Html> {
    let (sheet, plan, solution) = parts(&notes.solved)?;
    let handle = |person: usize, aside| {
        notes.handle(plan.rows[person], plan.person_name(sheet, person), aside)
    };
    if column == plan.problem.slots() {
        let role = plan.roles[usize::from(item >= plan.problem.ladies())].clone();
        return Some(Html::from_iter([handle(item, String::new()), text("p", "muted", role)]));
    }
    let pair = &solution.pairs[item];
    let dancer = |person| {
        Some(handle(person, plan.money_with_commas(plan.problem.bid(person, pair.slot)?.into())))
    };
    [pair.lady, pair.gentleman].into_iter().map(dancer).collect()
}
