//! Shows how an input was understood, and lets the user correct that before it is used.

use slotwise_document::words::counted;
use slotwise_formats::read::{ColumnReview, Options, Role, Setting};
use yew::prelude::*;

use crate::shell::message::{Dispatch, Intake, Reviewed, Source};
use crate::widgets::{block, button, list, select, text};

/// Enough names to notice a column that was misread, and few enough to keep the button in reach.
const MOST_NAMED: usize = 60;

/// What the choice of an entry in a list does to the options.
type Change = Box<dyn Fn(&mut Options, usize)>;

pub fn view(reviewed: &Reviewed, dispatch: &Dispatch) -> Html {
    let Reviewed { source, review, headline, document } = reviewed;
    let read_again = |change: Change| {
        let source = source.clone();
        dispatch.reform(move |index| {
            let mut source = Source { is_under_review: true, ..source.clone() };
            change(&mut source.options, index);
            Intake::Read(source).into()
        })
    };
    let column = |(at, column): (usize, &ColumnReview)| {
        head(
            at,
            column,
            read_again(Box::new(move |options, role| options.give_role(at, Role::ALL[role].0))),
        )
    };
    let setting = |setting: &Setting| {
        let (labels, own) =
            (setting.choices.iter().map(|choice| choice.label.clone()).collect(), setting.clone());
        let choose = read_again(Box::new(move |options, index| options.choose(&own, index)));
        let label = text("span", "", setting.label.clone());
        block(
            "span",
            "field",
            [label, select("", setting.label.clone(), labels, setting.chosen, choose)],
        )
    };
    let row = |row: usize| {
        let cell = |column: &ColumnReview| {
            text(
                "td",
                if column.role == Role::Skip { "muted" } else { "" },
                column.first_cells[row].clone(),
            )
        };
        block("tr", "", review.columns.iter().map(cell))
    };
    let rows = 0..review.columns.first().map_or(0, |column| column.first_cells.len());
    let table = block(
        "table",
        "",
        [
            block("thead", "", [block("tr", "", review.columns.iter().enumerate().map(column))]),
            block("tbody", "", rows.map(row)),
        ],
    );

    let accept = document.clone().map(|document| {
        let reviewed = reviewed.clone();
        dispatch.reform(move |()| Intake::Accept(document.clone(), reviewed.clone()).into())
    });
    block(
        "div",
        "review",
        [
            html! { <p class={classes!(document.is_none().then_some("hint warning"))} role="status">{headline}</p> },
            html! { <div class="review-table" role="group" aria-label="The first rows" tabindex="0" hidden={review.columns.is_empty()}>{table}</div> },
            block("div", "form", review.settings.iter().map(setting)),
            list("bullets refusal", &review.mistakes),
            list("bullets", &review.notes),
            block(
                "div",
                "review-people",
                [people("teacher", &review.teachers), people("group", &review.groups)],
            ),
            block("div", "review-end", [button("primary", "Use this", accept)]),
        ],
    )
}

fn head(at: usize, column: &ColumnReview, on_choose: Callback<usize>) -> Html {
    let heading = if column.heading.is_empty() {
        format!("Column {}", at + 1)
    } else {
        column.heading.clone()
    };
    let labels = Role::ALL.iter().map(|(.., label)| (*label).into()).collect();
    block(
        "th",
        "",
        [
            select(
                if column.is_guess { "guess" } else { "" },
                format!("Role of {heading}"),
                labels,
                column.role as usize,
                on_choose,
            ),
            text("span", "", heading),
            text("span", "badge caution", if column.is_guess { "guessed" } else { "" }),
        ],
    )
}

fn people(noun: &str, entries: &[String]) -> Html {
    if entries.is_empty() {
        return Html::default();
    }
    let more = (entries.len() > MOST_NAMED).then_some("…");
    let named = entries.iter().take(MOST_NAMED).map(String::as_str).chain(more);
    block(
        "section",
        "",
        [
            text("h3", "", format!("{}, with periods a week", counted(entries.len(), noun))),
            block("p", "muted", named.map(|entry| text("bdi", "", entry.to_owned()))),
        ],
    )
}
