//! The rows of an aSc file that name something: subjects, people, rooms and buildings.

use slotwise_document::mistake::Mistake;
use slotwise_document::{Label, Member, Room, colour};

use super::tables::{Ids, Row};
use crate::roster::Register;

pub fn read_table<'a, T>(
    root: Row<'a>,
    table: &str,
    mut names: Register,
    items: &mut Vec<T>,
    read_row: fn(Row, &mut Register) -> Result<T, Mistake>,
) -> Result<Ids<'a>, Mistake> {
    let mut ids = Ids::new(names.noun);
    for row in root.table(table) {
        ids.add(row, items.len())?;
        items.push(read_row(row, &mut names)?);
    }
    Ok(ids)
}

/// Two rows may share a name, and are then told apart by their short names or by a number.
pub fn label(row: Row, names: &mut Register) -> Result<Label, Mistake> {
    let index =
        names.enter_new(&row.name(), row.get("short")).map_err(|refusal| row.mistake(refusal))?;
    let name = names.names[index].clone();
    Ok(Label {
        short_name: Some(row.get("short")).filter(|short| *short != name).unwrap_or("").into(),
        colour: colour::read(row.get("color"))
            .filter(|code| code.starts_with('#'))
            .unwrap_or_default(),
        outside_id: row.get("id").into(),
        name,
        ..Label::default()
    })
}

pub fn member(row: Row, names: &mut Register) -> Result<Member, Mistake> {
    let Label { name, short_name, colour, outside_id, .. } = label(row, names)?;
    Ok(Member { name, short_name, colour, outside_id, ..Member::default() })
}

pub fn room(row: Row, names: &mut Register) -> Result<Room, Mistake> {
    let Label { name, short_name, colour, outside_id, .. } = label(row, names)?;
    let capacity = row.number_if_any("capacity").filter(|&seats| seats > 0);
    Ok(Room { name, short_name, colour, outside_id, capacity, ..Room::default() })
}
