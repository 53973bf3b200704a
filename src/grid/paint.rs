//! The grid as HTML: the headers, the totals, and only those cells that are in view.

use std::ops::Range;

use slotwise_document::bidi;
use slotwise_document::words::counted;
use yew::prelude::*;

use super::component::{Grid, Message};
use super::keys::Mode;
use super::layout::ROW_HEIGHT;
use super::{Axis, Cell, Table, completion};
use crate::widgets::{Modal, block, button, flag, text};

/// How many depths of shade there are.
const SHADES: i64 = 5;

struct Painter<'a> {
    grid: &'a Grid,
    table: &'a dyn Table,
    mistakes: Vec<(Cell, &'a str)>,
    columns: Range<usize>,
    /// Makes ids unique when a tab has two grids.
    prefix: String,
}

impl Grid {
    pub(super) fn paint(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let table = &*props.table;
        let (rows, columns) = self.layout.visible(self.view);
        let located = props
            .mistakes
            .iter()
            .filter_map(|mistake| Some((table.locate(mistake.place)?, &*mistake.message)));
        let prefix = table.label().replace(' ', "-");
        let painter = Painter { grid: self, table, mistakes: located.collect(), columns, prefix };

        let (last, (width, height)) = (self.layout.last(), self.layout.size());
        let active = self.cursor.selection.active.within(last);
        let is_drawn = (active.row == 0 || rows.contains(&active.row))
            && (active.column == 0 || painter.columns.contains(&active.column));
        let extra = 1 + usize::from(table.totals().is_some());
        let drawn = std::iter::once(0).chain(rows.clone()).map(|row| painter.row(row, rows.start));
        let drawn: Html = drawn.chain(painter.totals_row()).collect();
        let on_event = link.callback(Message::Dom);
        let on_clipboard = self.clipboard_handler(context);
        let on_mouse = on_event.reform(MouseEvent::into);
        let (controlled, descendant) = match &self.completions {
            Some(completions) => (completion::ID.into(), Some(completions.highlighted_id())),
            None => (
                painter.prefix.clone(),
                (is_drawn && self.cursor.mode == Mode::Moving).then(|| painter.id(active)),
            ),
        };
        let editor_label = format!("{}: {}", table.label(), painter.name(active));

        html! {
            <div class="grid">
                <div class="grid-scroller" ref={&self.scroller} onscroll={&on_event}
                    onmousedown={&on_mouse} onmouseover={&on_mouse} ondblclick={&on_mouse}>
                    <textarea ref={&self.editor} class={classes!("grid-editor", (self.cursor.mode != Mode::Moving).then_some("open"))}
                        style={self.editor_style(active)} rows="1" dir="auto" spellcheck="false" autocapitalize="off"
                        aria-label={editor_label} aria-controls={controlled}
                        aria-activedescendant={descendant}
                        onkeydown={on_event.reform(KeyboardEvent::into)} oninput={on_event.reform(InputEvent::into)}
                        onfocusout={on_event.reform(FocusEvent::into)} oncopy={&on_clipboard} oncut={&on_clipboard} onpaste={&on_clipboard} />
                    <div class="grid-table" role="grid" id={painter.prefix.clone()} aria-label={table.label()} aria-multiselectable="true"
                        aria-rowcount={(last.row + extra).to_string()} aria-colcount={(last.column + extra).to_string()}
                        style={format!("width:{width}px;height:{height}px")}>
                        {drawn}
                    </div>
                </div>
                {self.completions.as_ref().map(|it| it.draw(link.callback(Message::Complete))).unwrap_or_default()}
                {self.question(context)}
                <div class="toolbar">
                    {self.tools(context, Axis::Rows)}
                    {self.tools(context, Axis::Columns)}
                    <p class="grid-reason" role="status">{self.refusal.as_deref().or(painter.mistake(active)).unwrap_or_default()}</p>
                </div>
            </div>
        }
    }

    fn question(&self, context: &Context<Self>) -> Html {
        let answer = |is_wanted| context.link().callback(move |()| Message::Confirm(is_wanted));
        let question = self.question.as_ref().map(|asked| &asked.question);
        let body = question.into_iter().flat_map(|question| {
            let buttons = [
                button("primary", question.consent, Some(answer(true))),
                button("", "Cancel", Some(answer(false))),
            ];
            [text("p", "", question.text.clone()), block("div", "form", buttons)]
        });
        let title = question.map(|question| question.title);
        html! { <Modal {title} on_close={answer(false)}>{body.collect::<Html>()}</Modal> }
    }

    fn tools(&self, context: &Context<Self>, axis: Axis) -> Html {
        let Some(noun) = context.props().table.noun(axis) else { return Html::default() };
        let count = self.selected(axis).len();
        let remove =
            format!("Remove {}", if count > 1 { counted(count, noun) } else { noun.into() });
        let link = context.link();
        html! {
            <>
                <button onclick={link.callback(move |_| Message::Add(axis))}>{format!("Add {noun}")}</button>
                <button class="quiet" disabled={count == 0} title={format!("Removes the selected {noun}")} onclick={link.callback(move |_| Message::Remove(axis))}>
                    {remove}
                </button>
            </>
        }
    }

    /// The editor follows a header, which stays in view, and otherwise lies on its cell.
    fn editor_style(&self, cell: Cell) -> String {
        let left = if cell.column == 0 { self.view.left } else { self.layout.left(cell.column) };
        let top = if cell.row == 0 { self.view.top } else { cell.row * ROW_HEIGHT };
        format!("left:{left}px;top:{top}px;width:{}px", self.layout.width(cell.column))
    }
}

impl Painter<'_> {
    fn id(&self, cell: Cell) -> String {
        format!("{}-{}-{}", self.prefix, cell.row, cell.column)
    }

    fn shown(&self, cell: Cell) -> String {
        Some(self.grid.text(self.table, cell))
            .filter(|text| !text.is_empty())
            .unwrap_or_else(|| self.table.placeholder(cell))
    }

    fn name(&self, cell: Cell) -> String {
        format!("{}, {}", self.shown(Cell::new(cell.row, 0)), self.shown(Cell::new(0, cell.column)))
    }

    fn mistake(&self, cell: Cell) -> Option<&str> {
        self.mistakes.iter().find(|(wrong, _)| *wrong == cell).map(|(_, message)| *message)
    }

    fn drawn_columns(&self) -> impl Iterator<Item = usize> {
        std::iter::once(0).chain(self.columns.clone())
    }

    fn cell_style(&self, column: usize) -> String {
        let layout = &self.grid.layout;
        let skipped =
            if column == self.columns.start { layout.left(column) - layout.width(0) } else { 0 };
        format!("width:{}px;margin-left:{skipped}px", layout.width(column))
    }

    fn row(&self, row: usize, first_drawn: usize) -> Html {
        let skipped = if row == first_drawn { (row - 1) * ROW_HEIGHT } else { 0 };
        let total = self.table.totals().map(|totals| match row {
            0 => self.total("columnheader", "Total".into(), None),
            _ => self.total("gridcell", self.table.show_total(totals.rows[row - 1]), None),
        });
        let cells = self.drawn_columns().map(|column| self.cell(Cell::new(row, column)));
        let class = if row == 0 { "grid-row head" } else { "grid-row" };
        row_of(class, row, skipped, cells.chain(total).collect())
    }

    fn totals_row(&self) -> Option<Html> {
        let totals = self.table.totals()?;
        let cells = self.drawn_columns().map(|column| match column {
            0 => self.total("rowheader", "Total".into(), Some(0)),
            _ if self.table.is_text(column) => self.total("gridcell", String::new(), Some(column)),
            _ => self.total(
                "gridcell",
                self.table.show_total(totals.columns[column - 1]),
                Some(column),
            ),
        });
        let grand =
            self.total("gridcell", self.table.show_total(totals.columns.iter().sum()), None);
        Some(row_of("grid-row foot", totals.rows.len() + 1, 0, cells.chain([grand]).collect()))
    }

    /// A cell under a column, or else at the end of a row.
    fn total(&self, role: &'static str, text: String, column: Option<usize>) -> Html {
        let (class, style) = match column {
            Some(0) => ("cell total name words", self.cell_style(0)),
            Some(column) => ("cell total", self.cell_style(column)),
            None => ("cell total end", format!("width:{}px", self.grid.layout.total_width)),
        };
        let index = column.unwrap_or(self.grid.layout.last().column + 1) + 1;
        html! {
            <div key={index} {class} {role} {style} aria-colindex={index.to_string()} title={text.clone()}>{text}</div>
        }
    }

    fn cell(&self, cell: Cell) -> Html {
        let (table, selection) = (self.table, &self.grid.cursor.selection);
        let (text, mistake) = (self.shown(cell), self.mistake(cell));
        let shaded = table.amount(cell).filter(|&amount| amount != 0 && table.largest() > 0);
        let mut marks = table.marks(cell);
        let swatch = table.swatch(cell);
        let class = classes!(
            "cell",
            (cell.column == 0).then_some("name"),
            table.is_text(cell.column).then_some("words"),
            self.grid.text(table, cell).is_empty().then_some("unset"),
            self.grid.waiting.iter().any(|(own, _)| *own == cell).then_some("waiting"),
            (cell == selection.active).then_some("active"),
            table.is_picked(cell).then_some("picked"),
            swatch.is_some().then_some("swatch"),
            shaded.is_some_and(|amount| amount < 0).then_some("negative"),
            marks.clone(),
        );
        marks.extend(table.is_picked(cell).then_some("in the answer"));
        let mut style = self.cell_style(cell.column);
        if let Some(amount) = shaded {
            let depth = (amount.abs() * SHADES - 1) / table.largest() + 1;
            style += &format!(";--depth:{depth}");
        }
        style.extend(swatch.map(|colour| format!(";--swatch:{colour}")));
        if let (0, level @ 1..) = (cell.column, table.depth(cell.row)) {
            style += &format!(";--level:{level}");
        }
        let role = match cell.position() {
            (None, _) => "columnheader",
            (_, None) => "rowheader",
            _ => "gridcell",
        };
        let hint = mistake
            .map(String::from)
            .or_else(|| (cell.row == 0 || cell.column == 0).then(|| text.clone()));
        let text =
            (cell.row == 0).then(|| table.short_heading(cell.column)).flatten().unwrap_or(text);
        // The key keeps an element with its column while others scroll in and out.
        html! {
            <div key={cell.column + 1} id={self.id(cell)} {class} {role} {style} title={hint} dir={bidi::direction(&text)}
                aria-colindex={(cell.column + 1).to_string()}
                aria-selected={flag(selection.contains(cell))}
                aria-invalid={mistake.map(|_| "true")}
                aria-description={(!marks.is_empty()).then(|| marks.join(", "))}
                data-row={cell.row.to_string()} data-column={cell.column.to_string()}>
                {text}
            </div>
        }
    }
}

/// `skipped` is the height of the rows above it that are not drawn.
fn row_of(class: &'static str, row: usize, skipped: usize, cells: Html) -> Html {
    let style = (skipped > 0).then(|| format!("margin-top:{skipped}px"));
    html! { <div key={row} {class} {style} role="row" aria-rowindex={(row + 1).to_string()}>{cells}</div> }
}

impl Cell {
    /// The cell that an element stands for, by its `data-row` and `data-column`.
    pub fn of(element: &web_sys::Element) -> Option<Self> {
        let attribute = |name| crate::browser::number_attribute(element, name);
        Some(Self::new(attribute("data-row")?, attribute("data-column")?))
    }
}
