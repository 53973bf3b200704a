//! The exact answers as tidy lists.

use slotwise_core::{dance, seating, socks};
use slotwise_document::answer::{Checked, SeatingAnswer};
use slotwise_document::compile::{DancePlan, explain_no_seating};
use slotwise_document::exact::Wording;
use slotwise_document::words::thousands;
use slotwise_document::{Kind, Party, Series, Sheet};

use crate::markup::{table, tag};

/// A timetable is no list.
pub fn list(title: &str, checked: &Checked) -> Option<String> {
    let lists = match checked {
        Checked::Timetable(_) => return None,
        Checked::Dance(sheet, plan, solution) => pairs(sheet, plan, solution),
        Checked::Seating(parties, problems, answers) => (0..parties.len())
            .map(|case| seats(case, &parties[case], &problems[case], &answers[case]))
            .collect(),
        Checked::Socks(sheet, problem, solution) => packs(sheet, problem, solution),
    };
    Some(format!("<div class=listing>{}{lists}</div>", tag("h1", title)))
}

fn pairs(sheet: &Sheet, plan: &DancePlan, solution: &dance::Solution) -> String {
    let takings = format!(
        "Takings: {}. {}",
        plan.money(solution.takings),
        plan.first_choices_in_words(solution)
    );
    let mut html = tag("p", &takings) + &overrides(Kind::Dance, sheet);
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
    let occasion = problem
        .has_birthday()
        .then(|| format!(": {}'s birthday", party.child_name(problem.birthday())));
    let heading = tag("h2", &format!("Case {}{}", case + 1, occasion.unwrap_or_default()))
        + &overrides(Kind::Seating, &party.sheet);
    let solution = match answer {
        Ok(solution) => solution,
        Err(reason) => {
            return heading
                + &tag("p", &format!("No valid seating. {}", explain_no_seating(party, reason)));
        }
    };
    let rows = solution.seated.iter().enumerate().map(|(seat, child)| match *child {
        Some(child) => {
            let unlucky = if party.is_unlucky(seat, child) { " (unlucky seat)" } else { "" };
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
        + &overrides(Kind::Socks, sheet)
        + &table(["Pack to buy", "Socks"], bought)
        + &table(["Model", "Pairs"], models)
        + &rest("Left on the shelf", packs(false).map(|pack| sheet.row_name(Series::Pack, pack)))
}

fn overrides(kind: Kind, sheet: &Sheet) -> String {
    let all = Wording::new(kind, sheet, 0).overrides(&sheet.overrides);
    if all.is_empty() {
        String::new()
    } else {
        tag("p", &format!("Overrides: {}.", all.join("; ")))
    }
}

fn rest(heading: &str, names: impl Iterator<Item = String>) -> String {
    let names: Vec<String> = names.collect();
    if names.is_empty() { String::new() } else { tag("h2", heading) + &tag("p", &names.join(", ")) }
}
