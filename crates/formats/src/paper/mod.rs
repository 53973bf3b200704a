//! An answer as HTML to print: a page for each week, or a tidy list.

use slotwise_core::timetable::Slot;
use slotwise_core::{dance, seating, socks};
use slotwise_document::Owner;
use slotwise_document::agenda::Agenda;
use slotwise_document::answer::{Checked, CheckedTimetable, SeatingAnswer};
use slotwise_document::compile::{DancePlan, explain_no_seating};
use slotwise_document::words::thousands;
use slotwise_document::{Party, Series, Sheet};

pub fn write(title: &str, checked: &Checked, owners: &[Owner]) -> String {
    let lists = match checked {
        Checked::Timetable(timetable) => {
            let rooms = timetable.plan.rooms(timetable.timetable);
            return owners.iter().map(|&owner| week(title, timetable, &rooms, owner)).collect();
        }
        Checked::Dance(sheet, plan, solution) => pairs(sheet, plan, solution),
        Checked::Seating(parties, problems, answers) => (0..parties.len())
            .map(|case| seats(case, &parties[case], &problems[case], &answers[case]))
            .collect(),
        Checked::Socks(sheet, problem, solution) => packs(sheet, problem, solution),
    };
    tag("h1", title) + &lists
}

/// Every piece of a user's text passes through here.
fn tag(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>", text.replace('&', "&amp;").replace('<', "&lt;"))
}

fn table<const N: usize>(headings: [&str; N], rows: impl Iterator<Item = [String; N]>) -> String {
    let head: String = headings.iter().map(|heading| tag("th", heading)).collect();
    let row =
        |cells: [String; N]| format!("<tr>{}</tr>", cells.map(|cell| tag("td", &cell)).concat());
    format!(
        "<table class=list><thead><tr>{head}</tr></thead>{}</table>",
        rows.map(row).collect::<String>()
    )
}

fn week(
    title: &str,
    timetable: &CheckedTimetable,
    rooms: &[Option<usize>],
    owner: Owner,
) -> String {
    let CheckedTimetable { school, plan, timetable, .. } = timetable;
    let agenda = Agenda { school, plan, timetable, rooms, owner };
    let mut cards = agenda.cards();
    cards.sort_by_key(|card| card.lane);
    let (days, periods) = (school.week.days.len(), school.week.periods.len());
    let mut rows = String::new();
    for (period, times) in school.week.periods.iter().enumerate() {
        let clock = [times.start.trim(), times.end.trim()].join("–");
        rows += &format!(
            "<tr><th><div>{}{}</div></th>",
            tag("b", &school.period_name(period)),
            tag("small", clock.trim_matches('–'))
        );
        for day in 0..days {
            let slot = Slot { day, period };
            let mut cell = String::new();
            for card in cards.iter().filter(|card| card.covers(slot)) {
                let (subject, details) = agenda.caption(card.class);
                let week = card
                    .weeks
                    .letter()
                    .map_or(String::new(), |week| tag("i", &format!("Week {week}")) + " ");
                cell += &format!("<p>{week}{} {}</p>", tag("b", &subject), tag("span", &details));
            }
            rows += &if school.week.breaks.contains(&slot) {
                "<td class=break>Break</td>".into()
            } else {
                format!("<td><div>{cell}</div></td>")
            };
        }
        rows += "</tr>";
    }
    let head: String = (0..days).map(|day| tag("th", &school.day_name(day))).collect();
    let lanes = cards.iter().map(|card| card.lanes).max().unwrap_or(1);
    let caveat = (!school.not_applied.is_empty())
        .then(|| tag("small", "Some rules of the imported file were not applied."));
    format!(
        "<section class=sheet style='--days:{days};--periods:{periods};--lanes:{lanes}'><header>{}{}{}</header>\
         <table><thead><tr><td></td>{head}</tr></thead>{rows}</table></section>",
        tag("h1", &owner.name(school)),
        caveat.unwrap_or_default(),
        tag("p", title),
    )
}

fn pairs(sheet: &Sheet, plan: &DancePlan, solution: &dance::Solution) -> String {
    let mut html = tag("p", &format!("Takings: {}", plan.money(solution.takings)));
    let mut is_paired = vec![false; plan.rows.len()];
    for slot in 0..plan.problem.slots() {
        let pairs: Vec<_> = solution.pairs.iter().filter(|pair| pair.slot == slot).collect();
        let rows = pairs.iter().map(|pair| {
            let people = [pair.lady, pair.gentleman];
            people.iter().for_each(|&person| is_paired[person] = true);
            let paid = people
                .iter()
                .filter_map(|&person| plan.problem.bid(person, slot))
                .map(u64::from)
                .sum();
            [
                plan.person_name(sheet, pair.lady),
                plan.person_name(sheet, pair.gentleman),
                plan.money(paid),
            ]
        });
        if !pairs.is_empty() {
            html += &(tag("h2", &sheet.slot_name(slot))
                + &table([&plan.roles[0], &plan.roles[1], "Together they pay"], rows));
        }
    }
    let left_out = (0..is_paired.len()).filter(|&person| !is_paired[person]);
    html + &rest("Left out", left_out.map(|person| plan.person_name(sheet, person)))
}

fn seats(case: usize, party: &Party, problem: &seating::Problem, answer: &SeatingAnswer) -> String {
    let heading = tag(
        "h2",
        &format!("Case {}: {}'s birthday", case + 1, party.child_name(problem.birthday())),
    );
    let solution = match answer {
        Ok(solution) => solution,
        Err(reason) => {
            return heading
                + &tag("p", &format!("No valid seating. {}", explain_no_seating(party, reason)));
        }
    };
    let rows = solution.seated.iter().enumerate().map(|(seat, child)| match *child {
        Some(child) => {
            let unlucky = if problem.is_unlucky(seat, child) { " (unlucky seat)" } else { "" };
            [
                party.seat_name(seat),
                party.child_name(child) + unlucky,
                problem.liking(seat, child).to_string(),
            ]
        }
        None => [party.seat_name(seat), "(empty)".into(), String::new()],
    });
    heading
        + &tag("p", &format!("Satisfaction: {}", thousands(solution.total)))
        + &table(["Seat", "Child", "Liking"], rows)
}

fn packs(sheet: &Sheet, problem: &socks::Problem, solution: &socks::Solution) -> String {
    let packs =
        |is_bought| (0..problem.packs()).filter(move |&pack| solution.bought[pack] == is_bought);
    let socks =
        |pack| (0..problem.models()).map(|model| u64::from(problem.count(pack, model))).sum();
    let bought =
        packs(true).map(|pack| [sheet.row_name(Series::Pack, pack), thousands(socks(pack))]);
    let models = solution
        .totals
        .iter()
        .enumerate()
        .map(|(model, total)| [sheet.column_name(Series::Model, model), thousands(total / 2)]);
    tag("p", &format!("Socks bought: {}", thousands(solution.socks)))
        + &table(["Pack to buy", "Socks"], bought)
        + &table(["Model", "Pairs"], models)
        + &rest("Left on the shelf", packs(false).map(|pack| sheet.row_name(Series::Pack, pack)))
}

fn rest(heading: &str, names: impl Iterator<Item = String>) -> String {
    let names: Vec<String> = names.collect();
    if names.is_empty() { String::new() } else { tag("h2", heading) + &tag("p", &names.join(", ")) }
}
