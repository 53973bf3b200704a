//! What keys, the pointer and the clipboard do in the grid.

use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

use super::component::{Grid, Props};
use super::keys::{Command, Key, Mode};
use super::layout::ROW_HEIGHT;
use super::selection::{Cell, Selection};
use super::{Change, clipboard};
use crate::browser;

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
            "copy" | "cut" | "paste" => return self.use_clipboard(props, event.unchecked_ref()),
            _ => return false,
        }
        true
    }

    fn press(&mut self, props: &Props, event: &KeyboardEvent) -> bool {
        if self.cursor.mode != Mode::Moving {
            // Undo belongs to the text being typed, not to the document.
            event.stop_propagation();
        }
        if event.is_composing() || event.alt_key() {
            return false;
        }
        let key = Key {
            name: &event.key(),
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
        let page = (self.view.height / ROW_HEIGHT).saturating_sub(2).max(1);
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

    fn use_clipboard(&mut self, props: &Props, event: &ClipboardEvent) -> bool {
        let Some(data) = event.clipboard_data() else { return false };
        if self.cursor.mode != Mode::Moving {
            return false;
        }
        let selection = self.cursor.selection;
        if event.type_() == "paste" {
            let text = browser::composed(data.get_data("text/plain").unwrap_or_default());
            // The page reads a whole problem, or a table pasted at the corner, names and all.
            if text.is_empty()
                || selection.first() == Cell::CORNER
                || clipboard::is_whole_problem(&text)
            {
                return false;
            }
            event.prevent_default();
            self.paste(props, &text);
            return true;
        }
        event.prevent_default();
        let copied = clipboard::copy(&selection, |cell| props.table.text(cell));
        let is_cut = data.set_data("text/plain", &copied).is_ok() && event.type_() == "cut";
        if is_cut {
            self.fill(props, selection, "");
        }
        is_cut
    }

    fn paste(&mut self, props: &Props, text: &str) {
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
