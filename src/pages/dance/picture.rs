//! A column of couples for each slot, and one of who is left out.

use std::rc::Rc;

use slotwise_document::compile::DancePlan;
use slotwise_document::words::{counted, thousands};
use yew::prelude::*;

use super::parts;
use crate::desk::Solved;
use crate::pages::{Scene, copy_button};
use crate::widgets::{Column, block, columns, proven_badge, score, text};

/// An amount with its currency, and with its thousands set apart.
pub fn money(plan: &DancePlan, amount: u64) -> String {
    let whole = if plan.cents { amount / 100 } else { amount };
    plan.money(amount).replacen(&whole.to_string(), &thousands(whole), 1)
}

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
            let note = format!("{} · {}", counted(items.len(), "pair"), money(plan, takings[slot]));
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

    let summary = text("span", "muted", counted(solution.pairs.len(), "pair"));
    let solved = solved.clone();
    let card =
        Callback::from(move |(column, item)| card(&solved, column, item).unwrap_or_default());
    Some(Html::from_iter([
        score(
            "Takings",
            money(plan, solution.takings),
            vec![proven_badge(), summary, copy_button(&scene.act)],
        ),
        columns("Couples by slot", lanes, 60, card),
    ]))
}

fn card(solved: &Solved, column: usize, item: usize) -> Option<Html> {
    let (sheet, plan, solution) = parts(solved)?;
    let line = |left: String, right: String| {
        block("p", "line", [text("span", "", left), text("span", "muted", right)])
    };
    if column == plan.problem.slots() {
        let role = plan.roles[usize::from(item >= plan.problem.ladies())].clone();
        return Some(Html::from_iter([
            line(plan.person_name(sheet, item), String::new()),
            text("p", "muted", role),
        ]));
    }
    let pair = &solution.pairs[item];
    let dancer = |person| {
        Some(line(
            plan.person_name(sheet, person),
            money(plan, plan.problem.bid(person, pair.slot)?.into()),
        ))
    };
    [pair.lady, pair.gentleman].into_iter().map(dancer).collect()
}
