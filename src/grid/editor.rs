//! Typing in a cell.
//!
//! One text area lies over the active cell and always has the focus. It is invisible until
//! something is typed, which gives input methods and the clipboard a real field to work in.

use web_sys::HtmlTextAreaElement;

use super::completion::Completions;
use super::component::{Grid, Props};
use super::keys::Mode;
use super::selection::Selection;
use crate::browser;

impl Grid {
    pub(super) fn amend(&mut self, props: &Props) {
        let cell = self.cursor.selection.active;
        if props.table.is_editable(cell) {
            if self.cursor.mode == Mode::Moving {
                self.with_editor(|editor| editor.set_value(&self.text(&*props.table, cell)));
            }
            (self.cursor.mode, self.wanted) = (Mode::Amending, Some(cell));
        }
    }

    pub(super) fn offer_completions(&mut self, props: &Props) {
        self.completions = self.editor.cast::<HtmlTextAreaElement>().and_then(|editor| {
            Completions::under(
                &editor,
                props.table.completions(self.cursor.selection.active, &editor.value()),
            )
        });
    }

    pub(super) fn complete(&mut self) {
        if let Some(completions) = self.completions.take() {
            self.with_editor(|editor| editor.set_value(completions.text()));
        }
    }

    /// The text that was being edited, if any was.
    pub(super) fn close_editor(&mut self) -> Option<String> {
        let editor = self.editor.cast::<HtmlTextAreaElement>()?;
        let text = editor.value();
        self.completions = None;
        editor.set_value("");
        (std::mem::replace(&mut self.cursor.mode, Mode::Moving) != Mode::Moving).then_some(text)
    }

    pub(super) fn finish_edit(&mut self, props: &Props, fills_selection: bool) {
        if let Some(text) = self.close_editor().map(browser::composed) {
            let selection = self.cursor.selection;
            self.fill(
                props,
                if fills_selection { selection } else { Selection::at(selection.active) },
                &text,
            );
        }
    }

    pub(super) fn with_editor(&self, act: impl FnOnce(&HtmlTextAreaElement)) {
        if let Some(editor) = self.editor.cast() {
            act(&editor);
        }
    }
}
