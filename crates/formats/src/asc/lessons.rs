//! The lessons of an aSc file as courses, and its cards as their timetable.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use slotwise_core::timetable::limits::PERIODS;
use slotwise_core::timetable::{Slot, Weeks, Window};
use slotwise_document::catalogue::LIES_IN;
use slotwise_document::mistake::Mistake;
use slotwise_document::rulebook::About;
use slotwise_document::words::quoted;
use slotwise_document::{Course, Rule, School, limits, number, week_word};

use super::calendar::Calendar;
use super::classes::Classes;
use super::tables::{Ids, Row};
use crate::roster::{Cards, Wanted, give_rooms, split_total};

pub struct Lists<'a> {
    pub subjects: Ids<'a>,
    pub teachers: Ids<'a>,
    pub rooms: Ids<'a>,
    pub classes: Classes<'a>,
}

/// How many courses were left out or read loosely, for each reason.
#[derive(Default)]
pub struct Account {
    pub in_other_terms: usize,
    pub in_longer_cycles: usize,
    pub with_wished_rooms: usize,
}

pub fn read<'a>(
    root: Row<'a>,
    calendar: &Calendar<'a>,
    lists: &Lists,
    school: &mut School,
) -> Result<Account, Mistake> {
    let mut rows_of: HashMap<&str, Vec<Row>> = HashMap::new();
    root.table("cards")
        .for_each(|card| rows_of.entry(card.get("lessonid")).or_default().push(card));
    let (mut account, mut rooms, mut confined, mut lessons) =
        (Account::default(), RoomUse::default(), Vec::new(), 0);
    for row in root.table("lessons") {
        let card_rows = rows_of.remove(row.get("id")).unwrap_or_default();
        let cards = read_cards(&card_rows, calendar, lists)?;
        account.in_longer_cycles += usize::from(calendar.has_longer_cycle(row));
        let has_choice_of_term =
            calendar.masks(row, "terms").nth(1).is_some() && !card_rows.is_empty();
        if !(if has_choice_of_term { cards.count() > 0 } else { calendar.is_in_term(row) }) {
            account.in_other_terms += 1;
            continue;
        }
        let Some(weeks) = calendar.weeks_of(row) else { continue };
        let index = school.courses.len();
        let subject = lists.subjects.find_all(row, "subjectids")?;
        let course = Course {
            subject: subject.first().map_or(String::new(), |&at| school.subjects[at].name.clone()),
            groups: lists.classes.attending(row)?,
            professors: lists.teachers.find_all(row, "teacherids")?,
            // A mask of several days asks for a lesson on each.
            per_day: if calendar.masks(row, "days").any(|mask| mask.matches('1').count() > 1) {
                "1"
            } else {
                ""
            }
            .into(),
            outside_id: row.get("id").into(),
            ..shaped_course(row, weeks, calendar, cards.count())?
        };
        lessons += course.classes_a_week().unwrap_or(0);
        limits::classes(lessons.max(index + 1)).map_err(|refusal| row.mistake(refusal))?;
        let is_daily =
            course.classes_a_week() <= Some(calendar.share(row, "days", school.week.days.len()));
        school.courses.push(Rc::new(Course {
            per_day: if is_daily { course.per_day } else { String::new() },
            ..course
        }));
        let is_firm = rooms.see(&cards);
        let mut allowed = lists.rooms.find_all(row, "classroomids")?;
        let taken = cards.store(school, index).map_err(|refusal| row.mistake(refusal))?;
        // A lesson that takes several rooms at once lists them all.
        if taken.iter().any(|&room| !school.named_rooms[room].sets.is_empty()) {
            allowed.clear();
        }
        allowed.extend(Vec::from_iter(taken.into_iter().filter(|room| !allowed.contains(room))));
        rooms.wanted.push(Wanted { course: index, rooms: allowed, is_must: is_firm });
        confined.extend(calendar.days_of(row).map(|days| (index, days)));
    }
    school.number_lessons();
    account.with_wished_rooms = rooms.give(school);
    for (course, days) in confined {
        let times = Window::across(days, 0..school.week.periods.len()).slots().collect();
        let lessons = Vec::from_iter(About::Course(course).lessons(school));
        school.rules.push(Rc::new(Rule {
            kind: LIES_IN.into(),
            lessons,
            times,
            ..Rule::default()
        }));
    }
    Ok(account)
}

fn read_cards<'a>(
    rows: &[Row<'a>],
    calendar: &Calendar<'a>,
    lists: &Lists,
) -> Result<Cards, Mistake> {
    let mut cards = Cards::default();
    for &row in rows.iter().filter(|&&row| calendar.is_in_term(row)) {
        let (rooms, Some(weeks)) =
            (lists.rooms.find_all(row, "classroomids")?, calendar.weeks_of(row))
        else {
            continue;
        };
        calendar.slots_of(row)?.into_iter().for_each(|slot| cards.add(slot, weeks, &rooms));
    }
    Ok(cards)
}

/// A course with the count, the lengths and the week of a lesson. Its periods a week are an average
/// over all weeks. Whether they are over all terms too is settled by the `carded` periods a
/// fortnight.
fn shaped_course<'a>(
    row: Row<'a>,
    weeks: Weeks,
    calendar: &Calendar<'a>,
    carded: usize,
) -> Result<Course, Mistake> {
    let length = row.number("periodspercard")?.or(row.number("durationperiods")?).unwrap_or(1);
    if !(1..=PERIODS).contains(&length) {
        return Err(row.mistake(format!("A lesson lasts 1 to {PERIODS} periods, not {length}.")));
    }
    let typed = row.get("periodsperweek");
    let average =
        if typed.is_empty() { Ok(length as f64) } else { typed.replace(',', ".").parse::<f64>() };
    let average = average.ok().filter(|average| (0.0..=number::LARGEST as f64).contains(average));
    let average = average.ok_or_else(|| {
        row.mistake(format!("{} is not a number of periods a week.", quoted(typed)))
    })?;
    let in_its_weeks =
        average * calendar.weeks as f64 / calendar.share(row, "weeks", calendar.weeks) as f64;
    let in_its_terms =
        in_its_weeks * calendar.terms as f64 / calendar.share(row, "terms", calendar.terms) as f64;
    let is_as_carded =
        carded > 0 && (in_its_weeks * weeks.count() as f64).round() as usize == carded;
    let mut halves = (2.0 * if is_as_carded { in_its_weeks } else { in_its_terms })
        .round()
        .min(number::LARGEST as f64) as usize;
    let mut weeks = weeks;
    // One period a week in doubles is a double a fortnight.
    if weeks == Weeks::Every && halves == length {
        (weeks, halves) = (Weeks::Either, 2 * halves);
    } else if weeks != Weeks::Every {
        halves += halves % 2;
    }
    let course = split_total(halves, &[length.min(halves.div_ceil(2)).max(1)])
        .map_err(|why| row.mistake(why))?;
    Ok(Course { week: week_word(weeks).into(), ..course })
}

/// aSc lets a room be shared or left open, so a must is safe only where the file does neither.
#[derive(Default)]
struct RoomUse {
    wanted: Vec<Wanted>,
    taken: HashSet<(usize, (Slot, bool))>,
    shared: HashSet<usize>,
}

impl RoomUse {
    /// Tells whether each of a lesson's cards has a room.
    fn see(&mut self, cards: &Cards) -> bool {
        for (time, rooms) in cards.iter() {
            self.shared.extend(rooms.iter().filter(|&&room| !self.taken.insert((room, time))));
        }
        cards.iter().all(|(_, rooms)| !rooms.is_empty())
    }

    /// Returns how many courses only wish for their rooms.
    fn give(mut self, school: &mut School) -> usize {
        let mut loads: HashMap<Vec<usize>, usize> = HashMap::new();
        for Wanted { course, rooms, .. } in &self.wanted {
            let mut rooms = rooms.clone();
            rooms.sort_unstable();
            *loads.entry(rooms).or_default() += school.courses[*course].periods_a_fortnight();
        }
        let a_fortnight = 2 * school.week.days.len() * school.week.periods.len();
        self.shared.extend(
            loads
                .into_iter()
                .filter(|(rooms, load)| *load > rooms.len() * a_fortnight)
                .flat_map(|(rooms, _)| rooms),
        );
        for wanted in &mut self.wanted {
            let real = wanted
                .rooms
                .iter()
                .flat_map(|room| school.named_rooms[*room].sets.iter().flatten().chain([room]));
            wanted.is_must &= !real.into_iter().any(|room| self.shared.contains(room));
        }
        let wishes =
            self.wanted.iter().filter(|wanted| !wanted.is_must && !wanted.rooms.is_empty()).count();
        give_rooms(school, self.wanted);
        wishes
    }
}
