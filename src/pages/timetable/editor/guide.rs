//! The short path through a new school.

use yew::prelude::*;

use super::tabs::Tab;
use crate::pages::scene::Action;
use crate::widgets::{block, button, switcher, text};

const NAMES: [&str; 4] = ["1 Week", "2 Lessons", "3 Rules", "4 Timetable"];
/// The last step is the other pane.
const STEPS: [(Tab, &str); 3] = [
    (Tab::Week, "Check the days and the bell times."),
    (
        Tab::Lessons,
        "Type a row for each course: subject, group, teacher and lessons a week. Or paste them.",
    ),
    (Tab::Rules, "The usual rules are on. Add your own, and paint days off in Times."),
];

pub fn draw(open: Tab, act: &Callback<Action>) -> Html {
    let step = STEPS.iter().position(|&(tab, _)| tab == open);
    let go = act.reform(|step: usize| {
        STEPS.get(step).map_or(Action::EndGuide, |&(tab, _)| Action::ShowTab(tab as usize))
    });
    let mut parts = vec![switcher("segments", "Steps", &NAMES, step.unwrap_or(NAMES.len()), &go)];
    if let Some(step) = step {
        parts.push(button("primary", "Next", Some(go.reform(move |()| step + 1))));
        parts.push(text("p", "", STEPS[step].1));
    }
    block("div", "guide", parts)
}
