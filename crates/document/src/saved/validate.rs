//! Whether the indices of a document that has been read all point inside it.

use slotwise_core::timetable::Slot;

use crate::content::{Choice, Content, Kind, People, School, Sheet};
use crate::limits;

type Validity = Result<(), &'static str>;

fn require(holds: bool, fault: &'static str) -> Validity {
    if holds { Ok(()) } else { Err(fault) }
}

pub fn validate(content: &Content) -> Validity {
    match content {
        Content::Timetable(school) => validate_school(school),
        Content::Dance(sheet) | Content::Socks(sheet) => validate_sheet(content.kind(), sheet),
        Content::Seating(parties) => parties.iter().try_for_each(|party| {
            let inside = party.birthday.is_none_or(|child| child < party.sheet.columns.len());
            require(inside, "the birthday child is not one of the children")?;
            validate_sheet(Kind::Seating, &party.sheet)
        }),
    }
}

fn validate_sheet(kind: Kind, sheet: &Sheet) -> Validity {
    let rectangular = sheet.rows.iter().all(|row| row.cells.len() == sheet.columns.len());
    require(rectangular, "a row does not have one cell per column")?;
    let slots = if kind == Kind::Dance { sheet.columns.len().saturating_sub(1) } else { 0 };
    require(sheet.capacities.len() <= slots, "a capacity has no slot")?;
    require(sheet.overrides.len() <= limits::OVERRIDES, "a case has more than 1,000 overrides")?;
    require(
        sheet.overrides.iter().all(|one| Choice::of(one).is_in(kind, sheet)),
        "an override lies outside the table",
    )
}

fn validate_school(school: &School) -> Validity {
    let (days, periods) = (school.week.days.len(), school.week.periods.len());
    let in_week = |slots: &[Slot]| slots.iter().all(|s| s.day < days && s.period < periods);
    let below = |indices: &[usize], end: usize| indices.iter().all(|&index| index < end);
    require(in_week(&school.week.breaks), "a break lies outside the week")?;
    for (members, parts) in [(&school.groups, school.groups.len()), (&school.professors, 0)] {
        for member in members {
            require(in_week(&member.unavailable), "an unavailable period lies outside the week")?;
            require(below(&member.parts, parts), "a subgroup does not exist")?;
        }
    }
    let rooms = school.named_rooms.len();
    for room in &school.named_rooms {
        require(in_week(&room.unavailable), "a room's unavailable period lies outside the week")?;
        require(
            room.sets.iter().all(|set| below(set, rooms)),
            "a virtual room has a room that does not exist",
        )?;
    }
    for rule in &school.rules {
        let (groups, teachers) = (school.groups.len(), school.professors.len());
        let is_known = match rule.who {
            Some(People::Group(group)) => group < groups,
            Some(People::Teacher(teacher)) => teacher < teachers,
            _ => true,
        } && rule.filters().all(|filter| {
            below(filter.group.as_slice(), groups) && below(filter.teacher.as_slice(), teachers)
        }) && below(&rule.rooms, rooms)
            && below(&rule.real_rooms, rooms);
        require(is_known, "a rule has a group, teacher or room that does not exist")?;
        let has_its_hours = rule.hours.is_none_or(|[first, end]| first <= end && end <= periods);
        require(
            in_week(&rule.times)
                && rule.windows.iter().all(|slots| in_week(slots))
                && has_its_hours,
            "a rule's times lie outside the week",
        )?;
    }
    validate_records(school)?;
    for course in &school.courses {
        let known = below(&course.groups, school.groups.len())
            && below(&course.professors, school.professors.len());
        require(known, "a course has a group or teacher who does not exist")?;
        for class in &course.classes {
            let inside = in_week(class.start.as_slice())
                && below(class.pinned_day.as_slice(), days)
                && below(class.pinned_period.as_slice(), periods);
            require(inside, "a lesson or its pin lies outside the week")?;
            require(
                below(class.room.as_slice(), rooms) && below(&class.real_rooms, rooms),
                "a lesson has a room that does not exist",
            )?;
        }
    }
    Ok(())
}

fn validate_records(school: &School) -> Validity {
    require(school.term.weekdays.iter().all(|&weekday| weekday < 7), "a weekday does not exist")?;
    let (teachers, groups) = (school.professors.len(), school.groups.len());
    let mut is_known = true;
    for day in &school.records.cover {
        is_known &= day.absences.iter().all(|absence| absence.teacher < teachers);
        is_known &=
            day.duties.iter().all(|duty| duty.absent.max(duty.teacher.unwrap_or(0)) < teachers);
    }
    for course in &school.records.issued.courses {
        is_known &= course.teachers.iter().all(|&teacher| teacher < teachers);
        is_known &= course.groups.iter().all(|&group| group < groups);
    }
    require(is_known, "cover or a calendar has a group or teacher who does not exist")
}
