//! The birthday child of a seating: marked in a heading, or named beside the input.

use slotwise_document::words::{listed, quoted};
use slotwise_document::{BIRTHDAY_MARK, Party, number};
use unicode_normalization::UnicodeNormalization;

/// The name in `Ana (birthday)`.
pub fn unmarked(heading: &str) -> Option<&str> {
    let (name, mark) = heading.split_at_checked(heading.len().checked_sub(BIRTHDAY_MARK.len())?)?;
    mark.eq_ignore_ascii_case(BIRTHDAY_MARK).then(|| name.trim_end())
}

/// Two marks choose nobody.
pub fn take_birthday_mark(party: &mut Party) {
    let names = party.sheet.columns.iter_mut().enumerate();
    let mut marked = names.filter(|(_, name)| unmarked(name).is_some());
    if let (Some((child, name)), None) = (marked.next(), marked.next()) {
        name.truncate(unmarked(name).map_or(0, str::len));
        party.birthday = Some(child);
    }
}

pub fn find_child(party: &Party, name: &str) -> Result<usize, String> {
    let names: Vec<String> =
        (0..party.sheet.columns.len()).map(|at| party.child_name(at)).collect();
    let matching = |same: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..names.len()).filter(|&child| same(&names[child])).collect()
    };
    let mut children = matching(&|child| child == name);
    if children.is_empty() {
        children = matching(&|child| {
            child.trim().to_lowercase().nfc().eq(name.trim().to_lowercase().nfc())
        });
    }
    match (&children[..], number::whole(name).map(usize::try_from)) {
        (&[child], _) => Ok(child),
        ([], Ok(Ok(child))) if child < names.len() => Ok(child),
        ([], _) => Err(format!(
            "No child is called {}. The children are {}.",
            quoted(name),
            listed(&names),
        )),
        _ => Err(format!(
            "Several children are called {}. Give the number of the column, from 0.",
            quoted(name),
        )),
    }
}
