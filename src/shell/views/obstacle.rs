//! What stands in the way of an answer: a solver at work, mistakes, or a failure.

use slotwise_document::Content;
use slotwise_document::exact::Wording;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::counted;
use yew::prelude::*;

use crate::desk::{Desk, Status};
use crate::pages::Action;
use crate::pages::overruling::override_list;
use crate::pages::timetable::why_not::WhyNot;
use crate::widgets::{button, text};

/// The heading counts them all. A longer list would push the last answer out of view.
const MISTAKES_LISTED: usize = 4;

pub fn obstacle(desk: &Desk, act: &Callback<Action>) -> Html {
    let (heading, details) = match &desk.status {
        Status::Solved => return Html::default(),
        Status::Solving(percent) => return solving(*percent, act),
        Status::Clash(clash) => {
            let heading = Wording::conflict_heading(clash.overrides.len());
            let in_case =
                desk.document().content.sheet(1).map(|_| format!("Case {}: ", clash.case + 1));
            let why =
                Wording::of(&desk.document().content, clash.case).map_or("", Wording::obstacle);
            (
                in_case.unwrap_or_default() + heading,
                Html::from_iter([
                    override_list(desk.document(), clash.case, &clash.overrides, act),
                    text("p", "", why),
                ]),
            )
        }
        Status::Wrong => {
            let count = counted(desk.mistakes.len(), "mistake");
            (format!("{count} in the input"), mistake_list(&desk.mistakes, act))
        }
        Status::Impossible => {
            let musts = desk.refutation().map(|(compiled, conflict)| {
                WhyNot { document: desk.document(), compiled, act }.conflict(conflict)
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

fn solving(percent: Option<u8>, act: &Callback<Action>) -> Html {
    html! {
        <div class="solving">
            <p>{percent.map_or("Solving…".into(), |percent| format!("Solving: {percent}%"))}</p>
            <progress aria-label="Solving" max="100" value={percent.map(|percent| percent.to_string())} />
            {button("", "Cancel", Some(act.reform(|()| Action::Cancel)))}
        </div>
    }
}

fn mistake_list(mistakes: &[Mistake], act: &Callback<Action>) -> Html {
    let item = |mistake: &Mistake| {
        let place = mistake.place;
        html! {
            <li>
                <span>{with_line(mistake)}</span>
                if place != Place::Anywhere {
                    {button("", "Show", Some(act.reform(move |()| Action::Reveal(place))))}
                }
            </li>
        }
    };
    html! { <ul>{for mistakes.iter().take(MISTAKES_LISTED).map(item)}</ul> }
}

fn with_line(mistake: &Mistake) -> String {
    match mistake.place {
        Place::Line(line) => format!("Line {line}: {}", mistake.message),
        _ => mistake.message.clone(),
    }
}
