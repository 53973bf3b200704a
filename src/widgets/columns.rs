//! Cards in columns, as long as an answer needs.

use yew::prelude::*;

use super::{LongList, block, text};

pub struct Column {
    pub title: String,
    pub note: String,
    /// What the cards stand for, each to be drawn by the caller.
    pub items: Vec<usize>,
    /// Whether it holds what the answer leaves out.
    pub is_rest: bool,
}

/// `card` is given the index of a column and one of its items.
pub fn columns(
    label: &'static str,
    columns: Vec<Column>,
    row_height: usize,
    card: Callback<(usize, usize), Html>,
) -> Html {
    let heading = |column: &Column| {
        block(
            "div",
            "column",
            [text("h3", "", column.title.clone()), text("p", "muted", column.note.clone())],
        )
    };
    let head: Html = columns.iter().map(heading).collect();
    let count = columns.iter().map(|column| column.items.len()).max().unwrap_or(0);
    let row = move |row: usize| {
        let cell = |(index, column): (usize, &Column)| match column.items.get(row) {
            Some(&item) => block(
                "div",
                if column.is_rest { "column tile rest" } else { "column tile" },
                [card.emit((index, item))],
            ),
            None => block("div", "column", []),
        };
        columns.iter().enumerate().map(cell).collect::<Html>()
    };
    html! { <LongList {label} class="columns" {count} {row_height} {head} row={Callback::from(row)} /> }
}
