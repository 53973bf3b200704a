//! Musts and wishes as lines, each with ways to see it and to ease it.

use std::rc::Rc;

use slotwise_core::timetable::Conflict;
use slotwise_document::Document;
use slotwise_document::why::{self, Demand};
use yew::prelude::*;

use super::school::school_of;
use crate::pages::scene::Action;
use crate::solving::Compiled;
use crate::widgets::{block, button, text};

/// A proof that has not been shrunk can rest on thousands.
const MOST_LISTED: usize = 30;

/// What the lines are drawn from: a document, and the problem that it compiles to.
pub struct WhyNot<'a> {
    pub document: &'a Rc<Document>,
    pub compiled: &'a Rc<Compiled>,
    pub act: &'a Callback<Action>,
}

impl WhyNot<'_> {
    /// The musts of a conflict, and the way to the closest timetable. A contest table has neither.
    pub fn conflict(&self, conflict: &Conflict) -> Html {
        let Some((school, plan)) = school_of(&self.document.content).zip(self.compiled.plan())
        else {
            return Html::default();
        };
        let explanation = why::explanation(school, plan, conflict);
        let reason = conflict.proof.is_none().then(|| {
            text(
                "p",
                "",
                format!(
                    "{} That is no proof, but it is where to look.",
                    explanation.reason.message
                ),
            )
        });
        if school.is_contest_table() {
            return reason.unwrap_or_default();
        }
        let line = |(demand, sentence): &(Demand, String)| {
            let buttons = self.remedies(*demand).chain([self.edit_button(*demand)]);
            block("li", "", [text("span", "", sentence.clone()), block("span", "actions", buttons)])
        };

        let lines = explanation.demands.iter().take(MOST_LISTED).map(line);
        let list = demand_list(lines.collect(), explanation.demands.len());
        reason.into_iter().chain([list, self.closest_offer()]).collect()
    }

    pub fn closest_offer(&self) -> Html {
        block(
            "p",
            "closest",
            [
                button("", "Closest timetable", Some(self.act.reform(|()| Action::Closest))),
                text("span", "muted", "Places every lesson, and breaks as few musts as it can."),
            ],
        )
    }

    pub fn remedies(&self, demand: Demand) -> impl Iterator<Item = Html> {
        demand.remedies().iter().map(move |&(remedy, label)| {
            let (document, compiled, act) =
                (self.document.clone(), self.compiled.clone(), self.act.clone());
            let ease = move |()| {
                if let Some((mut school, plan)) =
                    school_of(&document.content).cloned().zip(compiled.plan())
                {
                    demand.ease(remedy, &mut school, plan);
                    act.emit(school.into());
                }
            };
            button("", label, Some(ease.into()))
        })
    }

    pub fn edit_button(&self, demand: Demand) -> Html {
        let place = self.compiled.plan().map(|plan| demand.place(plan));
        button("quiet", "Edit", place.map(|place| self.act.reform(move |()| Action::Reveal(place))))
    }
}

/// The first lines of a list of `count`, and how many more there are.
pub fn demand_list(mut lines: Vec<Html>, count: usize) -> Html {
    let more = count - lines.len();
    lines.extend((more > 0).then(|| text("li", "", format!("And {more} more."))));
    block("ul", "demands", lines)
}
