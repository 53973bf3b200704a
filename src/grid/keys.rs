//! What each key does, as in a spreadsheet and the ARIA grid pattern.

use super::selection::{Cell, Selection};

#[derive(Clone, Copy)]
pub struct Key<'a> {
    pub name: &'a str,
    pub shift: bool,
    /// Control, or Command on a Mac.
    pub control: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Moving,
    /// Typing over a cell: arrows finish and move on.
    Typing,
    /// Changing a cell's text: arrows move the caret.
    Amending,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    /// Finishes any edit, then selects.
    Select(Selection),
    Amend,
    Cancel,
    Clear,
    /// Puts the text being edited in every selected cell.
    Fill,
}

#[derive(Clone, Copy)]
pub struct Cursor {
    pub selection: Selection,
    pub mode: Mode,
    /// The column where a run of Tabs began. Until the run ends Tab stays in the grid, and
    /// Enter returns there.
    pub tab_origin: Option<usize>,
}

impl Cursor {
    pub fn at(cell: Cell) -> Self {
        Self { selection: Selection::at(cell), mode: Mode::Moving, tab_origin: None }
    }

    /// `None` leaves the key to the browser. `page` is the number of rows in view.
    pub fn press(&mut self, key: Key, last: Cell, page: usize) -> Option<Command> {
        let is_editing = self.mode != Mode::Moving;
        let Cell { row, column } = self.selection.active;
        let go =
            |row, column| Some(Command::Select(Selection::at(Cell::new(row, column).within(last))));
        match key.name {
            "Enter" if is_editing && key.control => Some(Command::Fill),
            "Enter" if is_editing || self.tab_origin.is_some() => {
                // Below the last row there is no next one to start, and its start must not be typed over.
                let column = self.tab_origin.take().filter(|_| row < last.row).unwrap_or(column);
                go(if key.shift { row.saturating_sub(1) } else { row + 1 }, column)
            }
            "Enter" | "F2" => Some(Command::Amend),
            "Tab" if is_editing || self.tab_origin.is_some() => {
                let next = if key.shift { column.checked_sub(1) } else { Some(column + 1) };
                let next =
                    next.filter(|&next| next <= last.column).or(is_editing.then_some(column));
                self.tab_origin = next.and(self.tab_origin.or(Some(column)));
                go(row, next?)
            }
            "Escape" => {
                self.tab_origin = None;
                is_editing.then_some(Command::Cancel)
            }
            "Delete" | "Backspace" if !is_editing => Some(Command::Clear),
            "a" if key.control && !is_editing => Some(Command::Select(Selection {
                active: Cell::new(1, 1).within(last),
                reach: last,
            })),
            name if self.mode == Mode::Moving
                || self.mode == Mode::Typing && name.starts_with("Arrow") =>
            {
                let from = if key.shift { self.selection.reach } else { self.selection.active };
                let to = destination(from, key, last, page)?.within(last);
                self.tab_origin = None;
                let active = if key.shift { self.selection.active } else { to };
                Some(Command::Select(Selection { active, reach: to }))
            }
            _ => None,
        }
    }
}

fn destination(from: Cell, key: Key, last: Cell, page: usize) -> Option<Cell> {
    let Cell { row, column } = from;
    // A jump stops at the first cell of data, and only a step enters the headers.
    Some(match (key.name, key.control) {
        ("ArrowUp", true) => Cell::new(row.min(1), column),
        ("ArrowDown", true) => Cell::new(last.row, column),
        ("ArrowLeft", true) | ("Home", false) => Cell::new(row, 1),
        ("ArrowRight", true) | ("End", false) => Cell::new(row, last.column),
        ("Home", true) => Cell::new(1, 1),
        ("End", true) => last,
        ("PageUp", false) => Cell::new(row.saturating_sub(page).max(1), column),
        ("PageDown", false) => Cell::new(row + page, column),
        (name, _) => from.step(name)?,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const LAST: Cell = Cell::new(50, 4);

    /// Presses keys such as `Shift+ArrowDown`, and returns the last one's command.
    fn press(cursor: &mut Cursor, keys: &str) -> Option<Command> {
        let mut command = None;
        for chord in keys.split(' ') {
            let name = chord.rsplit('+').next().unwrap();
            let key = Key { name, shift: chord.contains("Shift"), control: chord.contains("Ctrl") };
            command = cursor.press(key, LAST, 10);
            if let Some(Command::Select(selection)) = command {
                (cursor.selection, cursor.mode) = (selection, Mode::Moving);
            }
        }
        command
    }

    #[test]
    fn keys_move_and_stop_at_the_edges() {
        for (keys, row, column) in [
            ("ArrowUp ArrowUp ArrowUp ArrowLeft", 0, 1),
            ("End ArrowRight", 2, 4),
            ("Ctrl+End ArrowDown", 50, 4),
            ("Ctrl+End Home", 50, 1),
            ("PageDown PageDown PageUp", 12, 2),
            ("PageDown Ctrl+Home", 1, 1),
            ("Ctrl+ArrowDown Ctrl+ArrowLeft", 50, 1),
        ] {
            let mut cursor = Cursor::at(Cell::new(2, 2));
            press(&mut cursor, keys);
            assert_eq!(cursor.selection, Selection::at(Cell::new(row, column)), "{keys}");
        }
    }

    #[test]
    fn shift_extends_from_the_active_cell() {
        let mut cursor = Cursor::at(Cell::new(2, 2));
        press(&mut cursor, "Shift+ArrowDown Shift+ArrowLeft");
        assert_eq!((cursor.selection.rows(), cursor.selection.columns()), (2..=3, 1..=2));
        assert_eq!(cursor.selection.active, Cell::new(2, 2));
    }

    #[test]
    fn tab_leaves_the_grid_except_while_entering_a_row() {
        let mut cursor = Cursor::at(Cell::new(2, 2));
        assert_eq!(press(&mut cursor, "Tab"), None);
        cursor.mode = Mode::Typing;
        press(&mut cursor, "Tab Tab Enter");
        assert_eq!(cursor.selection.active, Cell::new(3, 2));
        cursor.mode = Mode::Typing;
        assert_eq!(press(&mut cursor, "Tab Tab Tab"), None);
    }

    #[test]
    fn enter_does_not_return_to_the_start_of_the_last_row() {
        let mut cursor = Cursor { mode: Mode::Typing, ..Cursor::at(Cell::new(50, 1)) };
        press(&mut cursor, "Tab Enter");
        assert_eq!(cursor.selection.active, Cell::new(50, 2));
    }

    #[test]
    fn arrows_belong_to_the_caret_only_while_amending() {
        let mut cursor = Cursor { mode: Mode::Amending, ..Cursor::at(Cell::new(2, 2)) };
        assert_eq!(press(&mut cursor, "ArrowLeft"), None);
        cursor.mode = Mode::Typing;
        assert!(press(&mut cursor, "ArrowLeft").is_some());
    }
}
