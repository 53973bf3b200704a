//! What keys, the pointer and the clipboard do in the grid.

use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

use super::component::{Grid, Message, Props};
use super::keys::{Command, Cursor, Key, Mode};
use super::layout::ROW_HEIGHT;
use super::selection::{Cell, Selection};
use super::{Change, clipboard};
use crate::browser;

/// The header and the totals, which a page of rows does not count.
const FIXED_ROWS: usize = 2;

impl Grid {
    /// Tells whether there is anything new to draw, as do the handlers that it calls.
    pub(super) fn handle(&mut self, props: &Props, event: &Event) -> bool {
        self.keep_within_table();
        let is_moving = self.cursor.mode == Mode::Moving;
        match &*event.type_() {
            "scroll" => return self.measure_view(),
            "keydown" => return self.press(props, event.unchecked_ref()),
            "input" if is_moving && props.table.is_editable(self.cursor.selection.active) => {
                self.cursor.mode = Mode::Typing;
                self.wanted = Some(self.cursor.selection.active);
                self.offer_completions(props);
            }
            "input" if is_moving => self.with_editor(|editor| editor.set_value("")),
            "input" => self.offer_completions(props),
            "focusout" if !is_moving => self.finish_edit(props, false),
            "mousedown" | "mouseover" => return self.point(props, event.unchecked_ref()),
            "dblclick" if is_moving => self.amend(props),
            _ => return false,
        }
        true
    }

    fn press(&mut self, props: &Props, event: &KeyboardEvent) -> bool {
        if self.cursor.mode != Mode::Moving {
            // Undo belongs to the text being typed, not to the document.
            event.stop_propagation();
        }
        if browser::is_composing(event) || event.alt_key() {
            return false;
        }
        let key = Key {
            name: &browser::key_name(event),
            shift: event.shift_key(),
            control: event.ctrl_key() || event.meta_key(),
        };
        match (&mut self.completions, key.name) {
            (Some(completions), "ArrowUp" | "ArrowDown") => {
                event.prevent_default();
                completions.step(key.name == "ArrowDown");
                return true;
            }
            (Some(_), "Escape") => return self.completions.take().is_some(),
            (Some(_), "Enter" | "Tab") => self.complete(),
            _ => {}
        }
        let mut last = self.layout.last();
        // Typing in the spare row brings another.
        last.row += usize::from(
            props.table.has_spare_row()
                && (self.cursor.mode != Mode::Moving || !self.waiting.is_empty()),
        );
        let page = (self.view.height / ROW_HEIGHT).saturating_sub(FIXED_ROWS).max(1);
        let Some(command) = self.cursor.press(key, last, page) else { return false };
        event.prevent_default();
        match command {
            Command::Select(selection) => {
                self.finish_edit(props, false);
                self.select(selection);
            }
            Command::Amend => self.amend(props),
            Command::Cancel => _ = self.close_editor(),
            Command::Clear => self.fill(props, self.cursor.selection, ""),
            Command::Fill => self.finish_edit(props, true),
        }
        true
    }

    fn point(&mut self, props: &Props, event: &MouseEvent) -> bool {
        let is_press = event.type_() == "mousedown";
        let is_drag = self.has_focus() && self.cursor.mode == Mode::Moving;
        if event.buttons() != 1 || !(is_press || is_drag) {
            return false;
        }
        let Some(cell) = browser::closest(event, "[data-row]").as_ref().and_then(Cell::of) else {
            return false;
        };
        event.prevent_default();
        self.finish_edit(props, false);
        self.cursor.tab_origin = None;
        let active =
            if is_press && !event.shift_key() { cell } else { self.cursor.selection.active };
        self.select(Selection { active, reach: cell });
        true
    }

    /// Reads and writes the clipboard while its event lasts. A message would come too late in Firefox.
    pub(super) fn clipboard_handler(&self, context: &Context<Self>) -> Callback<Event> {
        let (Cursor { selection, mode, .. }, table) = (self.cursor, context.props().table.clone());
        let waiting = self.waiting.clone();
        context.link().batch_callback(move |event: Event| {
            let event: ClipboardEvent = event.unchecked_into();
            let data = event.clipboard_data().filter(|_| mode == Mode::Moving)?;
            if event.type_() == "paste" {
                let text = browser::composed(data.get_data("text/plain").unwrap_or_default());
                // The page reads a whole problem, or a table pasted at the corner, names and all.
                if text.is_empty()
                    || selection.first() == Cell::CORNER
                    || clipboard::is_whole_problem(&text)
                {
                    return None;
                }
                event.prevent_default();
                return Some(Message::Paste(text));
            }
            event.prevent_default();
            let copied = clipboard::copy(&selection, |cell| {
                let typed = waiting.iter().find(|(own, _)| *own == cell);
                typed.map_or_else(|| table.text(cell), |(_, text)| text.clone())
            });
            (data.set_data("text/plain", &copied).is_ok() && event.type_() == "cut")
                .then_some(Message::Cut)
        })
    }

    pub(super) fn paste(&mut self, props: &Props, text: &str) {
        match clipboard::paste(text, &self.cursor.selection) {
            Ok((covered, cells)) => {
                self.change(
                    props,
                    Change::Write { rows: covered.reach.row, columns: covered.reach.column, cells },
                );
                if self.refusal.is_none() {
                    self.cursor.selection = covered;
                }
            }
            Err(refusal) => self.refusal = Some(refusal),
        }
    }
}
