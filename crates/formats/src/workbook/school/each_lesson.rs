//! The columns of the sheet of lessons that say something of each lesson in turn.

use slotwise_core::timetable::Slot;
use slotwise_core::timetable::limits::CLASSES;
use slotwise_document::{ClassState, Strand};

use super::cells::{
    read_list, read_numbers, read_places, read_switch, write_lines, write_list, write_numbers,
    write_places,
};
use super::column::Column;
use super::draft::{Draft, Roll};

fn write_each(draft: &Draft, row: usize, item: impl Fn(&ClassState) -> Option<String>) -> String {
    write_places(draft.courses[row].classes.iter().map(item))
}

fn read_each(
    draft: &mut Draft,
    row: usize,
    cell: &str,
    read: fn(&mut Draft, &mut ClassState, &str) -> Result<(), String>,
) -> Result<(), String> {
    let items = read_places(cell);
    draft.states(row, items.len())?;
    for (ordinal, item) in
        items.iter().enumerate().filter_map(|(ordinal, item)| Some((ordinal, item.as_ref()?)))
    {
        let mut state = std::mem::take(&mut draft.courses[row].classes[ordinal]);
        read(draft, &mut state, item)?;
        draft.courses[row].classes[ordinal] = state;
    }
    Ok(())
}

pub const IDS: Column = Column::new(
    "Lesson ids",
    12,
    |draft, row| {
        let ids = Vec::from_iter(draft.courses[row].classes.iter().map(|state| state.id));
        let runs = ids.chunk_by(|one, next| one.is_some() && next.is_some());
        write_places(runs.map(|run| {
            run[0].map(|_| write_numbers(&Vec::from_iter(run.iter().flatten().copied())))
        }))
    },
    |draft, row, cell| {
        let mut ids = Vec::new();
        for run in read_places(cell) {
            match run {
                Some(run) => ids.extend(
                    read_numbers(&run, CLASSES.saturating_sub(ids.len()))?.into_iter().map(Some),
                ),
                None => ids.push(None),
            }
        }
        draft.states(row, ids.len())?.iter_mut().zip(ids).for_each(|(state, id)| state.id = id);
        Ok(())
    },
);

pub const PINS: Column = Column::new(
    "Pinned to",
    16,
    |draft, row| {
        write_each(draft, row, |state| draft.write_place(state.pinned_day, state.pinned_period))
    },
    |draft, row, cell| {
        read_each(draft, row, cell, |draft, state, item| {
            let (day, periods) = draft.read_place(item)?;
            (state.pinned_day, state.pinned_period) = (day, periods.first().copied());
            if periods.len() > 1 { Err("A lesson is pinned to one period.".into()) } else { Ok(()) }
        })
    },
);

pub const STARTS: Column = Column::new(
    "Placed at",
    30,
    |draft, row| {
        write_each(draft, row, |state| {
            state.start.and_then(|slot| draft.write_place(Some(slot.day), Some(slot.period)))
        })
    },
    |draft, row, cell| {
        read_each(draft, row, cell, |draft, state, item| {
            let (day, periods) = draft.read_place(item)?;
            let (Some(day), [period]) = (day, &periods[..]) else {
                return Err("A lesson is placed at one day and one period.".into());
            };
            state.start = Some(Slot { day, period: *period });
            Ok(())
        })
    },
);

pub const WEEKS: Column = Column::new(
    "Placed in week B",
    10,
    |draft, row| write_each(draft, row, |state| state.in_week_b.then(|| "yes".into())),
    |draft, row, cell| {
        read_each(draft, row, cell, |_, state, item| {
            read_switch(item).map(|is_on| state.in_week_b = is_on)
        })
    },
);

pub const ROOMS: Column = Column::new(
    "Placed in",
    20,
    |draft, row| {
        write_each(draft, row, |state| state.room.map(|room| draft.name(Roll::Room, room)))
    },
    |draft, row, cell| {
        read_each(draft, row, cell, |draft, state, item| {
            draft.find_or_add(Roll::Room, item).map(|room| state.room = Some(room))
        })
    },
);

pub const REAL_ROOMS: Column = Column::new(
    "Real rooms",
    12,
    |draft, row| {
        let states = &draft.courses[row].classes;
        let used = states
            .iter()
            .rposition(|state| !state.real_rooms.is_empty())
            .map_or(0, |last| last + 1);
        write_lines(
            states[..used].iter().map(|state| draft.write_names(Roll::Room, &state.real_rooms)),
        )
    },
    |draft, row, cell| {
        let rooms = cell
            .lines()
            .map(|line| draft.read_names(Roll::Room, line))
            .collect::<Result<Vec<_>, _>>()?;
        draft
            .states(row, rooms.len())?
            .iter_mut()
            .zip(rooms)
            .for_each(|(state, rooms)| state.real_rooms = rooms);
        Ok(())
    },
);

pub const NOTES: Column = Column::new(
    "Notes",
    20,
    |draft, row| {
        write_each(draft, row, |state| Some(state.note.clone()).filter(|note| !note.is_empty()))
    },
    |draft, row, cell| {
        read_each(draft, row, cell, |_, state, item| {
            state.note = item.into();
            Ok(())
        })
    },
);

pub const STRANDS: Column = Column::new(
    "Untis lines",
    12,
    |draft, row| {
        let strands = draft.courses[row].strands.iter();
        write_lines(strands.map(|one| {
            write_list([&one.group, &one.teacher, &one.subject].into_iter().chain(&one.rooms))
        }))
    },
    |draft, row, cell| {
        for line in cell.lines() {
            let mut names = read_list(line).into_iter();
            let [group, teacher, subject] =
                std::array::from_fn(|_| names.next().unwrap_or_default());
            draft.courses[row].strands.push(Strand {
                group,
                teacher,
                subject,
                rooms: names.collect(),
            });
        }
        Ok(())
    },
);
