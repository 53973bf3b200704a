//! The seats with their children, and the list of cases when there are several.

use std::rc::Rc;

use slotwise_core::seating::{Problem, Solution};
use slotwise_document::Party;
use slotwise_document::answer::Answer;
use slotwise_document::compile::explain_no_seating;
use slotwise_document::words::thousands;
use yew::prelude::*;

use super::answer::parts;
use crate::desk::Solved;
use crate::pages::overruling::{Notes, handles};
use crate::pages::scene::{Action, Scene};
use crate::widgets::{LongList, block, flag, text};

/// In pixels: room for a button of one line.
const CASE_HEIGHT: usize = 34;

pub fn draw(solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
    let Answer::Seating(answers) = solved.exact()? else { return None };
    // An answer that is out of date may have fewer cases.
    let case = scene.case.min(answers.len().saturating_sub(1));
    let Some((party, problem, answer)) = parts(solved, case) else {
        return Some(text("p", "hint", "The input has no cases."));
    };
    let notes = Notes::new(solved, case);
    let (headline, room) = match answer {
        Ok(solution) => (
            notes.headline("Satisfaction", thousands(solution.total), scene),
            room(&notes, party, problem, solution),
        ),
        Err(reason) => (
            notes.headline("", "No valid seating".into(), scene),
            vec![
                text("p", "", explain_no_seating(party, reason)),
                text("p", "muted", "The contest's answer for this is 0."),
            ],
        ),
    };
    let cases = (answers.len() > 1).then(|| cases(solved, answers.len(), scene));
    let room =
        html! { <div class="room" tabindex="0" role="group" aria-label="Seats">{room}</div> };
    Some(handles(scene, [headline, block("div", "party", cases.into_iter().chain([room]))]))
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
    html! { <LongList label="Cases" class="cases" {count} row_height={CASE_HEIGHT} head={Html::default()} {row} /> }
}

fn room(notes: &Notes, party: &Party, problem: &Problem, solution: &Solution) -> Vec<Html> {
    let handle = |child: usize| notes.handle(child, party.child_name(child), String::new());
    let seat = |(seat, &child): (usize, &Option<usize>)| {
        let name = text("p", "muted", party.seat_name(seat));
        let (class, guest) = match child {
            None => ("seat empty", vec![text("strong", "", "Empty")]),
            Some(child) => {
                let is_birthday = problem.is_birthday_child(child);
                let marks = [
                    Some(text(
                        "span",
                        "muted",
                        format!(
                            "Liking {}",
                            thousands(problem.liking(seat, child).unsigned_abs().into())
                        ),
                    )),
                    is_birthday.then(|| text("span", "badge accent", "Birthday")),
                    party.is_unlucky(seat, child).then(|| text("span", "badge caution", "Unlucky")),
                ];
                (
                    if is_birthday { "seat birthday" } else { "seat" },
                    vec![handle(child), block("p", "marks", marks.into_iter().flatten())],
                )
            }
        };
        html! { <li {class} data-option={seat.to_string()}>{name}{guest}</li> }
    };
    let absent = Vec::from_iter(
        (0..problem.children())
            .filter(|&child| !solution.seated.contains(&Some(child)))
            .map(handle),
    );
    let lead =
        text("span", "", if absent.is_empty() { "Nobody is left out." } else { "Left out:" });
    let mut parts = vec![
        block("ul", "seats", solution.seated.iter().enumerate().map(seat)),
        html! { <div class="left-out" data-option="out">{lead}{absent}</div> },
    ];
    if party.has_unlucky_seats() {
        let is_unlucky = |&(seat, child): &(usize, &Option<usize>)| {
            child.is_some_and(|child| problem.is_unlucky(seat, child))
        };
        let unlucky = solution.seated.iter().enumerate().filter(is_unlucky).count();
        let rule = "The first child's unlucky seat is the first seat, the second child's the second, and so on round the room.";
        parts.push(text(
            "p",
            "muted",
            format!(
                "In their unlucky seat: {unlucky}, of at most {}. {rule}",
                problem.unlucky_cap()
            ),
        ));
    }
    parts
}
