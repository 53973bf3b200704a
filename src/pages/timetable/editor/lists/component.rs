//! A list that fills a tab: search, sort and filter above it, and the selected row's rules below.

use std::rc::Rc;

use slotwise_core::order::Order as _;
use yew::prelude::*;

use super::definition::{Facts, List};
use super::table::ListTable;
use crate::grid::{Cell, Grid, Table};
use crate::pages::scene::{Action, Scene};
use crate::pages::timetable::editor::rules::Rulebook;
use crate::widgets::{block, matches_search, picker, search_box, text};

/// A list with no more rows than this is taken in at a glance.
const SHORT: usize = 12;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Scene,
    pub list: &'static List,
}

pub enum Message {
    Search(String),
    Sort(usize),
    Filter(usize),
    Select(Cell),
}

/// Which rows are on show. 0 is no order and no filter.
#[derive(Default, PartialEq)]
struct Sieve {
    search: String,
    order: usize,
    filter: usize,
}

pub struct ListEditor {
    sieve: Sieve,
    table: Rc<ListTable>,
    selected: Cell,
}

impl Component for ListEditor {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let Props { scene, list } = context.props();
        let table = Rc::new(ListTable::whole(list, &scene.document));
        Self { sieve: Sieve::default(), table, selected: Cell::new(1, 0) }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let Props { scene, list } = context.props();
        if scene.revealed_since(&old.scene).is_some() {
            self.sieve = Sieve::default();
        }
        let facts = Facts::of(&scene.document);
        let [before, now] = [&self.table.facts, &facts].map(list.count);
        self.table = Rc::new(match self.sieve != Sieve::default() && now >= before {
            // A row must not vanish, or jump elsewhere, while it is being typed in.
            true => {
                let rows = self.table.rows.iter().copied().chain((before..now).map(|row| (row, 0)));
                ListTable { list, facts, rows: rows.collect() }
            }
            false => self.sieve.table(context.props()),
        });
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Search(search) => self.sieve.search = search,
            Message::Sort(order) => self.sieve.order = order,
            Message::Filter(filter) => self.sieve.filter = filter,
            Message::Select(cell) => {
                return std::mem::replace(&mut self.selected, cell).row != cell.row;
            }
        }
        self.table = Rc::new(self.sieve.table(context.props()));
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (Props { scene, list }, link) = (context.props(), context.link());
        let Some(tab) = &list.tab else { return Html::default() };
        let (facts, row) = (&self.table.facts, self.table.row_of(self.selected));
        let controls = ((list.count)(facts) > SHORT || self.sieve != Sieve::default()).then(|| {
            let orders =
                ["as listed"].into_iter().chain(list.columns.iter().map(|column| column.title));
            let filters = ["all"].into_iter().chain(tab.filters.iter().map(|(name, _)| *name));
            block(
                "div",
                "toolbar sieve",
                [
                    search_box("Search", &self.sieve.search, link.callback(Message::Search)),
                    picker(
                        "order",
                        "Sort",
                        orders.map(String::from).collect(),
                        self.sieve.order,
                        link.callback(Message::Sort),
                    ),
                    picker(
                        "filter",
                        "Show",
                        filters.map(String::from).collect(),
                        self.sieve.filter,
                        link.callback(Message::Filter),
                    ),
                ],
            )
        });
        let table: Rc<dyn Table> = self.table.clone();
        html! {
            <>
                {controls.unwrap_or_default()}
                <Grid {table} mistakes={scene.mistakes.clone()} reveal={scene.reveal.clone()}
                    on_change={scene.act.reform(Action::Edit)} on_select={link.callback(Message::Select)} />
                {(tab.tools)(scene, facts.school(), row)}
                {text("p", "hint", if self.table.rows.is_empty() && self.sieve != Sieve::default() { "Nothing matches." } else { tab.hint })}
                if let Some(row) = row {
                    <Rulebook scene={scene.clone()} about={(tab.about)(facts, row)} />
                }
            </>
        }
    }
}

impl Sieve {
    fn table(&self, Props { scene, list }: &Props) -> ListTable {
        let mut table = ListTable::whole(list, &scene.document);
        let ListTable { facts, rows, .. } = &mut table;
        if let Some((tab, filter)) = list.tab.as_ref().zip(self.filter.checked_sub(1)) {
            rows.retain(|&(row, _)| tab.filters[filter].1(facts, row));
        }
        if !self.search.trim().is_empty() {
            let line =
                |row| Vec::from_iter(list.columns.iter().map(|it| (it.read)(facts, row))).join(" ");
            rows.retain(|&(row, _)| matches_search(&line(row), &self.search));
        }
        if let Some(column) = self.order.checked_sub(1).map(|column| &list.columns[column]) {
            let key = |row| {
                let typed = (column.read)(facts, row);
                sort_key(&if typed.is_empty() { (column.unset)(facts, row) } else { typed })
            };
            let mut keyed: Vec<(String, usize)> =
                rows.iter().map(|&(row, _)| (key(row), row)).collect();
            keyed.order();
            // Of figures, the largest are the ones that are looked for.
            if !column.is_text {
                keyed.reverse();
            }
            *rows = keyed.into_iter().map(|(_, row)| (row, 0)).collect();
        }
        table
    }
}

/// Sorts without regard to case, and 9A before 10A: numbers are padded with zeros to one length.
fn sort_key(text: &str) -> String {
    let letters: Vec<char> = text.to_lowercase().chars().collect();
    let pad = |run: &[char]| match String::from_iter(run) {
        digits if run[0].is_ascii_digit() => format!("{digits:0>10}"),
        words => words,
    };
    letters.chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit()).map(pad).collect()
}
