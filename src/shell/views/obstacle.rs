//! What stands in the way of an answer: a solver at work, mistakes, or a failure.

use slotwise_document::Content;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::counted;
use yew::prelude::*;

use crate::desk::{Desk, Status};
use crate::pages::Action;
use crate::pages::timetable::why_not::Subject;
use crate::widgets::button;

const MISTAKES_LISTED: usize = 4;

pub fn obstacle(desk: &Desk, act: &Callback<Action>) -> Html {
    let (heading, details) = match &desk.status {
        Status::Solved => return Html::default(),
        Status::Solving => return solving(act),
        Status::Wrong => {
            let count = counted(desk.mistakes.len(), "mistake");
            (format!("{count} in the input"), mistake_list(&desk.mistakes, act))
        }
        Status::Impossible => {
            let musts = desk.refutation().map(|(compiled, conflict)| {
                Subject { document: desk.document(), compiled, act }.conflict(conflict)
            });
            let heading = match &desk.document().content {
                Content::Timetable(school) if !school.is_as_wide_as_its_file() => {
                    "Impossible as Slotwise reads this instance"
                }
                _ => "Proved impossible",
            };
            (heading.into(), html! { <>{mistake_list(&desk.mistakes, act)}{musts}</> })
        }
        Status::Failed(why) => {
            let retry = button("", "Try again", Some(act.reform(|()| Action::Retry)));
            ("No answer".into(), html! { <p><span>{why}</span>{retry}</p> })
        }
    };
    html! {
        <div class="obstacle">
            <h2>{heading}</h2>
            {details}
            if desk.solved.is_some() {
                <p class="muted">{"The answer below is out of date."}</p>
            }
        </div>
    }
}

fn solving(act: &Callback<Action>) -> Html {
    html! {
        <div class="solving">
            <p>{"Solving…"}</p>
            <progress aria-label="Solving" />
            {button("", "Cancel", Some(act.reform(|()| Action::Cancel)))}
        </div>
    }
}

fn mistake_list(mistakes: &[Mistake], act: &Callback<Action>) -> Html {
    let item = |mistake: &Mistake| {
        let place = mistake.place;
        html! {
            <li>
                <span>{capitalised(mistake)}</span>
                if place != Place::Anywhere {
                    {button("", "Show", Some(act.reform(move |()| Action::Reveal(place))))}
                }
            </li>
        }
    };
    html! { <ul>{for mistakes.iter().take(MISTAKES_LISTED).map(item)}</ul> }
}

fn capitalised(mistake: &Mistake) -> String {
    match mistake.place {
        Place::Line(line) => format!("Line {line}: {}", mistake.message),
        _ => mistake.message.clone(),
    }
}
