//! Who is furthest from the best week that they could have alone.

use std::cmp::Reverse;
use std::rc::Rc;

use slotwise_core::order::Order as _;
use slotwise_document::Owner;
use slotwise_document::words::thousands;
use yew::prelude::*;

use super::picture::Picture;
use crate::widgets::{LongList, block, switcher, text};

/// In pixels: room for a button of one line.
const ROW_HEIGHT: usize = 32;

const HEADINGS: [&str; 4] = ["Who", "Fatigue", "Own best", "Above it"];
/// The order by the last heading, which puts first whoever has most to gain.
pub const BY_EXCESS: usize = 3;

/// `order` is the heading to sort by: people in the document's order, numbers largest first.
pub fn draw(
    picture: &Rc<Picture>,
    bests: &[u64],
    order: usize,
    on_order: &Callback<usize>,
    on_pick: Callback<Owner>,
) -> Html {
    let mut rows: Vec<(usize, [u64; 3])> = Vec::new();
    let plan = picture.plan();
    // With weeks A and B, each has one row for both.
    for (person, selves) in plan
        .people
        .iter()
        .map(|&who| plan.people_of(who))
        .enumerate()
        .filter(|(person, selves)| *person == selves[0])
    {
        let fatigue = picture.fatigue_of(selves);
        let best: u64 = selves.iter().filter_map(|&one| bests.get(one)).sum();
        let figures = [fatigue, best, fatigue.saturating_sub(best)];
        rows.push((person, figures));
    }
    if let Some(by) = order.checked_sub(1) {
        rows.order_by_key(|&(person, figures)| (Reverse(figures[by]), person));
    }
    let (count, picture) = (rows.len(), picture.clone());
    let row = Callback::from(move |index: usize| {
        let (person, figures) = rows[index];
        let owner = Owner::from(picture.plan().people[person]);
        let figure = |(figure, heading): (u64, &&'static str)| {
            block(
                "span",
                if figure == 0 { "muted" } else { "" },
                [text("span", "spoken", format!(", {heading} ")), thousands(figure).into()],
            )
        };
        html! {
            <button class="rank" onclick={on_pick.reform(move |_| owner)}>
                {text("span", "", owner.name(picture.school()))}
                {figures.into_iter().zip(&HEADINGS[1..]).map(figure).collect::<Html>()}
            </button>
        }
    });
    let head = switcher("rank", "Sort by", &HEADINGS, order, on_order);
    html! { <LongList label="Fatigue by person" class="ranking" {count} row_height={ROW_HEIGHT} {head} {row} /> }
}
