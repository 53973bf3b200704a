//! An answer as a header and a row per class, pair, seat or pack.

use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::{Checked, CheckedTimetable, SeatingAnswer};
use slotwise_document::compile::{DancePlan, explain_no_seating};
use slotwise_document::{Party, Series, Sheet};

pub enum Cell {
    Text(String),
    Number(u64),
    Cents(u64),
}

pub type Listing = Vec<Vec<Cell>>;

pub fn text(text: impl Into<String>) -> Cell {
    Cell::Text(text.into())
}

fn yes_or_no(holds: bool) -> Cell {
    text(if holds { "yes" } else { "no" })
}

pub fn of(checked: &Checked) -> Listing {
    match checked {
        Checked::Timetable(timetable) => classes(timetable),
        Checked::Dance(sheet, plan, solution) => pairs(sheet, plan, solution),
        Checked::Seating(parties, problems, answers) => seats(parties, problems, answers),
        Checked::Socks(sheet, problem, solution) => packs(sheet, problem, solution),
    }
}

fn classes(timetable: &CheckedTimetable) -> Listing {
    let school = timetable.school;
    let header = [
        "Day",
        "Period",
        "Start",
        "End",
        "Length",
        "Group",
        "Professor",
        "Subject",
        "Room",
        "Id",
        "Week",
    ];
    let width = header.len() - usize::from(!school.has_fortnights());
    let mut classes = timetable.placed();
    classes.sort_by_key(|placed| placed.start);
    let rows = classes.into_iter().map(|placed| {
        let periods = &school.week.periods[placed.start.period..][..placed.length];
        let cells = [
            text(school.day_name(placed.start.day)),
            text(school.period_name(placed.start.period)),
            text(&periods[0].start),
            text(&periods[placed.length - 1].end),
            Cell::Number(placed.length as u64),
            text(school.group_names(&placed.course.groups)),
            text(school.professor_names(&placed.course.professors)),
            text(&placed.course.subject),
            match placed.room {
                Some(room) if school.named_rooms.is_empty() => Cell::Number(room as u64 + 1),
                room => text(room.map_or(String::new(), |room| school.room_name(room))),
            },
            Cell::Number(timetable.plan.lessons[placed.class].id.into()),
            text(placed.week.unwrap_or("")),
        ];
        cells.into_iter().take(width).collect()
    });
    let warning = |must| vec![text(format!("NOT VALID: it breaks this must. {must}."))];
    let warnings = timetable.broken_musts.iter().map(warning);
    warnings.chain([header.into_iter().take(width).map(text).collect()]).chain(rows).collect()
}

fn pairs(sheet: &Sheet, plan: &DancePlan, solution: &dance::Solution) -> Listing {
    let money = if plan.cents { Cell::Cents } else { Cell::Number };
    let [lady, gentleman] = &plan.roles;
    let pays = |role| format!("{role} pays");
    let header = ["Slot", lady, gentleman, &pays(lady), &pays(gentleman), "Together"].map(text);
    let rows = solution.pairs.iter().map(|pair| {
        let bid = |person| u64::from(plan.problem.bid(person, pair.slot).unwrap_or(0));
        vec![
            text(sheet.slot_name(pair.slot)),
            text(plan.person_name(sheet, pair.lady)),
            text(plan.person_name(sheet, pair.gentleman)),
            money(bid(pair.lady)),
            money(bid(pair.gentleman)),
            money(bid(pair.lady) + bid(pair.gentleman)),
        ]
    });
    std::iter::once(header.into()).chain(rows).collect()
}

fn seats(parties: &[Party], problems: &[seating::Problem], answers: &[SeatingAnswer]) -> Listing {
    let header = ["Case", "Seat", "Child", "Liking", "Unlucky", "Note"];
    let mut listing: Listing = vec![header.map(text).into()];
    for (case, ((party, problem), answer)) in (1..).zip(parties.iter().zip(problems).zip(answers)) {
        let nobody = |seat: String, note: String| {
            vec![Cell::Number(case), text(seat), text(""), text(""), text(""), text(note)]
        };
        let seated = match answer {
            Ok(solution) => &solution.seated,
            Err(reason) => {
                listing.push(nobody(String::new(), explain_no_seating(party, reason)));
                continue;
            }
        };
        listing.extend(seated.iter().enumerate().map(|(seat, &child)| match child {
            None => nobody(party.seat_name(seat), "stays empty".into()),
            Some(child) => vec![
                Cell::Number(case),
                text(party.seat_name(seat)),
                text(party.child_name(child)),
                Cell::Number(problem.liking(seat, child) as u64),
                yes_or_no(problem.is_unlucky(seat, child)),
                text(if problem.is_birthday_child(child) { "birthday" } else { "" }),
            ],
        }));
    }
    listing
}

fn packs(sheet: &Sheet, problem: &socks::Problem, solution: &socks::Solution) -> Listing {
    let models = 0..problem.models();
    let names = models.clone().map(|model| text(sheet.column_name(Series::Model, model)));
    let header = [text("Pack"), text("Bought")].into_iter().chain(names).collect();
    let rows = solution.bought.iter().enumerate().map(|(pack, &bought)| {
        let counts = models.clone().map(|model| Cell::Number(problem.count(pack, model).into()));
        let name = text(sheet.row_name(Series::Pack, pack));
        [name, yes_or_no(bought)].into_iter().chain(counts).collect()
    });
    std::iter::once(header).chain(rows).collect()
}
