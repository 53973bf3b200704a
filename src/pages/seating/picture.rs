//! The seats with their children, and the list of cases when there are several.

use std::rc::Rc;

use slotwise_core::seating::{Problem, Solution};
use slotwise_document::Party;
use slotwise_document::answer::Answer;
use slotwise_document::compile::explain_no_seating;
use slotwise_document::words::thousands;
use yew::prelude::*;

use super::parts;
use crate::desk::Solved;
use crate::pages::{Action, Scene, copy_button};
use crate::widgets::{LongList, block, flag, proven_badge, score, text};

pub fn draw(solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
    let Answer::Seating(answers) = solved.exact()? else { return None };
    let Some((party, problem, answer)) = parts(solved, scene.case) else {
        return Some(text("p", "hint", "The input has no cases."));
    };
    let (headline, room) = match answer {
        Ok(solution) => (
            score(
                "Satisfaction",
                thousands(solution.total),
                vec![proven_badge(), copy_button(&scene.act)],
            ),
            room(party, problem, solution),
        ),
        Err(reason) => (
            score("", "No valid seating".into(), vec![copy_button(&scene.act)]),
            vec![
                text("p", "", explain_no_seating(party, reason)),
                text("p", "muted", "The contest's answer for this is 0."),
            ],
        ),
    };
    let cases = (answers.len() > 1).then(|| cases(solved, answers.len(), scene));
    let room =
        html! { <div class="room" tabindex="0" role="group" aria-label="Seats">{room}</div> };
    Some(Html::from_iter([headline, block("div", "party", cases.into_iter().chain([room]))]))
}

fn cases(solved: &Rc<Solved>, count: usize, scene: &Scene) -> Html {
    let (solved, act, picked) = (solved.clone(), scene.act.clone(), scene.case.min(count - 1));
    let row = Callback::from(move |case: usize| {
        let total = parts(&solved, case)
            .and_then(|(_, _, answer)| answer.as_ref().ok())
            .map(|solution| thousands(solution.total));
        html! {
            <button class="line" aria-pressed={flag(case == picked)} onclick={act.reform(move |_| Action::ShowCase(case))}>
                {text("span", "", format!("Case {} ", case + 1))}
                {text("strong", "", total.unwrap_or_else(|| "none".into()))}
            </button>
        }
    });
    html! { <LongList label="Cases" class="cases" {count} row_height={34} head={Html::default()} {row} /> }
}

fn room(party: &Party, problem: &Problem, solution: &Solution) -> Vec<Html> {
    let seat = |(seat, child): (usize, &Option<usize>)| {
        let name = text("p", "muted", party.seat_name(seat));
        let Some(child) = *child else {
            return block("li", "seat empty", [name, text("strong", "", "Empty")]);
        };
        let is_birthday = child == problem.birthday();
        let marks = [
            Some(text(
                "span",
                "muted",
                format!("Liking {}", thousands(problem.liking(seat, child).unsigned_abs().into())),
            )),
            is_birthday.then(|| text("span", "badge accent", "Birthday")),
            problem.is_unlucky(seat, child).then(|| text("span", "badge caution", "Unlucky")),
        ];
        let lines = [
            name,
            text("strong", "", party.child_name(child)),
            block("p", "marks", marks.into_iter().flatten()),
        ];
        block("li", if is_birthday { "seat birthday" } else { "seat" }, lines)
    };
    let is_unlucky = |&(seat, child): &(usize, &Option<usize>)| {
        child.is_some_and(|child| problem.is_unlucky(seat, child))
    };
    let unlucky = solution.seated.iter().enumerate().filter(is_unlucky).count();
    let absent = (0..problem.children()).filter(|&child| !solution.seated.contains(&Some(child)));
    let absent: Vec<String> = absent.map(|child| party.child_name(child)).collect();
    let rule = "The first child's unlucky seat is the first seat, the second child's the second, and so on round the room.";
    vec![
        block("ul", "seats", solution.seated.iter().enumerate().map(seat)),
        text(
            "p",
            "",
            if absent.is_empty() {
                "Everyone has a seat.".into()
            } else {
                format!("Not invited: {}.", absent.join(", "))
            },
        ),
        text(
            "p",
            "muted",
            format!(
                "In their unlucky seat: {unlucky}, of at most {}. {rule}",
                problem.unlucky_cap()
            ),
        ),
    ]
}
