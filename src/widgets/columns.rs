//! Cards in columns, as long as an answer needs.

use yew::prelude::*;

use super::long_list::LongList;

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
    let option = |index: usize, column: &Column| {
        if column.is_rest { "out".into() } else { index.to_string() }
    };
    let heading = |(index, column): (usize, &Column)| {
        html! {
            <div class="column" data-option={option(index, column)}>
                <h3>{&column.title}</h3>
                <p class="muted">{&column.note}</p>
            </div>
        }
    };
    let head: Html = columns.iter().enumerate().map(heading).collect();
    // The spare row is room to drop a card in.
    let count = columns.iter().map(|column| column.items.len()).max().unwrap_or(0) + 1;
    let row = move |row: usize| {
        let cell = |(index, column): (usize, &Column)| match column.items.get(row) {
            Some(&item) => html! {
                <div class={classes!("column", "tile", column.is_rest.then_some("rest"))} data-option={option(index, column)}>
                    {card.emit((index, item))}
                </div>
            },
            None => html! { <div class="column" data-option={option(index, column)} /> },
        };
        columns.iter().enumerate().map(cell).collect::<Html>()
    };
    html! { <LongList {label} class="columns" {count} {row_height} {head} row={Callback::from(row)} /> }
}
