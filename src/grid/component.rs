//! The grid's state, and how it follows its table.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use slotwise_document::Content;
use slotwise_document::mistake::{Mistake, Place};
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use super::completion::Completions;
use super::keys::Cursor;
use super::layout::{Layout, Viewport};
use super::selection::{Cell, Selection};
use super::table::Asked;
use super::{Axis, Change, Table, width_for};
use crate::browser;

/// A guess for the first drawing, which is measured afterwards.
const FIRST_VIEW: Viewport = Viewport { left: 0, top: 0, width: 800, height: 600 };
/// The least, in pixels: room for the heading "Total".
const TOTAL_WIDTH: usize = 50;

#[derive(Properties)]
pub struct Props {
    pub table: Rc<dyn Table>,
    pub mistakes: Rc<[Mistake]>,
    /// A place to jump to, each time the pointer is a new one.
    pub reveal: Option<Rc<Place>>,
    pub on_change: Callback<Content>,
    /// Is told of each new active cell.
    #[prop_or_default]
    pub on_select: Callback<Cell>,
    /// Whether `on_select` hears only of what the user does, and then of each press too.
    #[prop_or_default]
    pub waits_for_user: bool,
}

impl PartialEq for Props {
    /// Tables cannot be compared. One is built only when something has changed, so each is drawn.
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

pub enum Message {
    /// Any event from within the grid. Handling them in one place keeps their order plain.
    Dom(Event),
    Paste(String),
    /// The selection is on the clipboard, and is to be cleared.
    Cut,
    /// The view may have changed its size.
    Resized,
    Add(Axis),
    Remove(Axis),
    /// Whether to make the change that has been asked about.
    Confirm(bool),
    /// A press on one of the completions.
    Complete(MouseEvent),
}

pub struct Grid {
    pub(super) cursor: Cursor,
    pub(super) layout: Layout,
    pub(super) view: Viewport,
    /// Why the last change was refused.
    pub(super) refusal: Option<String>,
    /// Cells of one row that wait to be asked about until the row is left.
    pub(super) waiting: Vec<(Cell, String)>,
    pub(super) question: Option<Asked>,
    pub(super) completions: Option<Completions>,
    pub(super) scroller: NodeRef,
    pub(super) editor: NodeRef,
    /// A cell to scroll to once it has been laid out.
    pub(super) wanted: Option<Cell>,
    /// The active cell that `on_select` knows of.
    reported: Option<Cell>,
    _resize: EventListener,
}

impl Component for Grid {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let on_resize = move |_: &Event| link.send_message(Message::Resized);
        let layout = layout_of(&*context.props().table);
        let first_column = usize::from(!context.props().table.has_spare_row());
        let mut grid = Self {
            cursor: Cursor::at(Cell::new(1, first_column).within(layout.last())),
            layout,
            view: FIRST_VIEW,
            refusal: None,
            waiting: Vec::new(),
            question: None,
            completions: None,
            reported: None,
            scroller: NodeRef::default(),
            editor: NodeRef::default(),
            wanted: None,
            _resize: EventListener::new(&gloo::utils::window(), "resize", on_resize),
        };
        grid.follow_reveal(context.props());
        grid
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        self.layout = layout_of(&*props.table);
        self.follow_row(&*old.table, &*props.table);
        if old.table.count(Axis::Rows) != props.table.count(Axis::Rows) {
            self.waiting.clear();
        }
        self.keep_within_table();
        if props.reveal.as_ref().map(Rc::as_ptr) != old.reveal.as_ref().map(Rc::as_ptr) {
            self.follow_reveal(props);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Dom(event) => {
                self.reported.take_if(|_| props.waits_for_user && event.type_() == "mousedown");
                let has_changed = self.handle(props, &event);
                let has_left = event.type_() == "focusout"
                    || self
                        .waiting
                        .iter()
                        .any(|(cell, _)| cell.row != self.cursor.selection.active.row);
                if !has_left || self.waiting.is_empty() {
                    return has_changed;
                }
                self.ask_about_row(props);
            }
            Message::Paste(text) => self.paste(props, &text),
            Message::Cut => self.fill(props, self.cursor.selection, ""),
            Message::Resized => return self.measure_view(),
            Message::Confirm(is_wanted) => {
                self.hear_answer(props, is_wanted);
                // After a click in the dialog the editor gets the focus back, but no caret.
                if let Some(editor) = self.editor.cast::<HtmlTextAreaElement>() {
                    let refocus = move || {
                        if editor.value().is_empty() {
                            _ = editor.blur().and_then(|()| editor.focus())
                        }
                    };
                    Timeout::new(0, refocus).forget();
                }
            }
            Message::Complete(event) => {
                event.prevent_default();
                let index = browser::closest_number(&event, "data-completion");
                if let Some((completions, index)) = self.completions.as_mut().zip(index) {
                    completions.highlighted = index;
                    self.complete();
                    self.finish_edit(props, false);
                }
            }
            Message::Add(axis) => self.add(props, axis),
            Message::Remove(axis) => {
                self.change(props, Change::Remove(axis, self.selected(axis)));
                self.select(Selection::at(self.cursor.selection.first()));
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.paint(context)
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let Some(scroller) = self.scroller.cast::<Element>() else { return };
        if let Some(cell) = self.wanted.take() {
            let view = self.layout.revealing(cell.within(self.layout.last()), measure(&scroller));
            scroller.scroll_to_with_x_and_y(view.left as f64, view.top as f64);
            self.with_editor(|editor| _ = editor.focus());
        }
        let active = self.cursor.selection.active.within(self.layout.last());
        let is_heard = !context.props().waits_for_user || self.has_focus();
        if is_heard && self.reported.replace(active) != Some(active) {
            context.props().on_select.emit(active);
        }
        // The table itself can change the size of its view.
        if measure(&scroller) != self.view {
            context.link().send_message(Message::Resized);
        }
    }
}

impl Grid {
    /// The selected rows or columns, counted without the header.
    pub(super) fn selected(&self, axis: Axis) -> std::ops::Range<usize> {
        let selection = &self.cursor.selection;
        let span = if axis == Axis::Rows { selection.rows() } else { selection.columns() };
        span.start().saturating_sub(1)..*span.end()
    }

    /// Keeps the active cell in its row when an edit moves that.
    fn follow_row(&mut self, old: &dyn Table, new: &dyn Table) {
        let active = self.cursor.selection.active;
        let (identity, count) = (old.identity(active.row), new.count(Axis::Rows));
        let has_moved = identity.is_some() && new.identity(active.row) != identity;
        if has_moved
            && count >= old.count(Axis::Rows)
            && let Some(row) = (1..=count).find(|&row| new.identity(row) == identity)
        {
            self.cursor.selection = Selection::at(Cell { row, ..active });
            self.wanted =
                self.wanted.or(self.has_focus().then_some(active)).map(|_| Cell { row, ..active });
        }
    }

    pub(super) fn has_focus(&self) -> bool {
        gloo::utils::document().active_element() == self.editor.cast()
    }

    /// While a change is asked about, the selection may wait in the row that it would add.
    pub(super) fn keep_within_table(&mut self) {
        let (selection, last) = (&mut self.cursor.selection, self.layout.last());
        if self.question.is_none() {
            *selection = Selection {
                active: selection.active.within(last),
                reach: selection.reach.within(last),
            };
        }
    }

    pub(super) fn measure_view(&mut self) -> bool {
        let Some(scroller) = self.scroller.cast() else { return false };
        self.view = measure(&scroller);
        true
    }

    fn add(&mut self, props: &Props, axis: Axis) {
        let Cell { row, column } = self.layout.last();
        if axis == Axis::Rows && props.table.has_spare_row() {
            self.cursor.tab_origin = None;
            return self.select(Selection::at(Cell::new(row, 0)));
        }
        let (rows, columns) =
            if axis == Axis::Rows { (row + 1, column) } else { (row, column + 1) };
        self.change(props, Change::Write { rows, columns, cells: Vec::new() });
        if self.refusal.is_none() {
            let name = if axis == Axis::Rows { Cell::new(rows, 0) } else { Cell::new(0, columns) };
            self.cursor.tab_origin = None;
            self.select(Selection::at(name));
        }
    }

    pub(super) fn select(&mut self, selection: Selection) {
        self.cursor.selection = selection;
        self.wanted = Some(selection.reach);
    }

    fn follow_reveal(&mut self, props: &Props) {
        if let Some(cell) = props.reveal.as_ref().and_then(|place| props.table.locate(**place)) {
            self.select(Selection::at(cell.within(self.layout.last())));
        }
    }
}

fn layout_of(table: &dyn Table) -> Layout {
    let widths = (0..=table.count(Axis::Columns)).map(|column| table.width(column));
    let grand_total = table.totals().map(|totals| table.show_total(totals.columns.iter().sum()));
    Layout::new(
        widths,
        table.count(Axis::Rows) + 1,
        grand_total.map_or(0, |total| width_for([&total].into_iter(), TOTAL_WIDTH)),
    )
}

fn measure(scroller: &Element) -> Viewport {
    let [left, top, width, height] = [
        scroller.scroll_left(),
        scroller.scroll_top(),
        scroller.client_width(),
        scroller.client_height(),
    ]
    .map(|pixels| pixels.max(0) as usize);
    Viewport { left, top, width, height }
}
