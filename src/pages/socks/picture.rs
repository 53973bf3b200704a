//! Pairs per model, and the packs that are bought and left.

use std::rc::Rc;

use slotwise_document::Series;
use slotwise_document::words::{counted, thousands};
use yew::prelude::*;

use super::answer::parts;
use crate::desk::Solved;
use crate::pages::overruling::{Notes, handles};
use crate::pages::scene::Scene;
use crate::widgets::{Column, block, columns, text};

/// In pixels: room for a card of one line.
const ROW_HEIGHT: usize = 40;

pub fn draw(solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
    let (sheet, problem, solution) = parts(solved)?;
    let most = solution.totals.iter().copied().max().unwrap_or(0).max(1);
    let bar = |(model, &total): (usize, &u64)| {
        let fill = html! { <span class="fill" style={format!("width:{}%", total * 100 / most)} /> };
        let pairs = many(total / 2, "pair");
        block(
            "li",
            "bar",
            [
                text("span", "", sheet.column_name(Series::Model, model)),
                block("span", "track", [fill]),
                text("span", "", pairs),
            ],
        )
    };
    let column = |title: &str, is_bought: bool| {
        let items: Vec<usize> =
            (0..problem.packs()).filter(|&pack| solution.bought[pack] == is_bought).collect();
        Column {
            title: title.into(),
            note: counted(items.len(), "pack"),
            items,
            is_rest: !is_bought,
        }
    };
    let notes = Notes::new(solved, 0);
    let headline = notes.headline("Socks bought", thousands(solution.socks), scene);
    let card = Callback::from(move |(_, pack)| card(&notes, pack).unwrap_or_default());
    Some(handles(
        scene,
        [
            headline,
            block("ul", "bars", solution.totals.iter().enumerate().map(bar)),
            columns(
                "Packs",
                vec![column("Buy", true), column("Leave on the shelf", false)],
                ROW_HEIGHT,
                card,
            ),
        ],
    ))
}

fn card(notes: &Notes, pack: usize) -> Option<Html> {
    let (sheet, problem, _) = parts(&notes.solved)?;
    let socks: u64 = (0..problem.models()).map(|model| u64::from(problem.count(pack, model))).sum();

    Some(notes.handle(pack, sheet.row_name(Series::Pack, pack), many(socks, "sock")))
}

/// Like `counted`, for a count that may not fit in the 32 bits of a browser's `usize`.
fn many(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", thousands(count), if count == 1 { "" } else { "s" })
}
