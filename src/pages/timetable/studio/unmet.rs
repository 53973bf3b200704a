//! The wishes or the musts that a timetable does not meet, each with a way to see where.

use std::rc::Rc;

use slotwise_document::Owner;
use slotwise_document::People;
use slotwise_document::why::{Demand, Unmet};
use slotwise_document::words::listed;
use yew::prelude::*;

use super::message::Message;
use super::picture::Picture;
use crate::pages::timetable::why_not::{WhyNot, demand_list};
use crate::widgets::{block, button, text};

/// Enough to work through. Each line has its buttons, and is drawn again for every timetable.
const MOST_LISTED: usize = 100;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Rc<Picture>,
    pub are_musts: bool,
    pub send: Callback<Message>,
}

/// A component of its own, so that it is drawn once for each timetable.
#[component]
pub fn UnmetList(Props { picture, are_musts, send }: &Props) -> Html {
    let all = if *are_musts { &picture.broken_musts } else { picture.unmet_wishes() };
    let (solved, act) = (&picture.solved, send.reform(Message::Act));
    let why_not = WhyNot { document: &solved.document, compiled: &solved.compiled, act: &act };
    let line = |(index, unmet): (usize, &Unmet)| {
        let (shown, are_musts) = (picture.clone(), *are_musts);
        let show = send.reform(move |()| {
            spot(
                &shown,
                if are_musts { &shown.broken_musts[index] } else { &shown.unmet_wishes()[index] },
            )
        });
        let remedies = why_not.remedies(unmet.demand).filter(|_| are_musts);
        let buttons = [button("", "Show", Some(show))]
            .into_iter()
            .chain(remedies)
            .chain([why_not.edit_button(unmet.demand)]);
        block(
            "li",
            "",
            [text("span", "", sentence(picture, unmet)), block("span", "actions", buttons)],
        )
    };
    demand_list(all.iter().enumerate().take(MOST_LISTED).map(line).collect(), all.len())
}

/// A rule for many says for whom it is broken.
fn sentence(picture: &Picture, unmet: &Unmet) -> String {
    let names = Vec::from_iter(
        unmet.people.iter().map(|&person| picture.plan().person_name(picture.school(), person)),
    );
    let Demand::Rule(rule) = unmet.demand else { return format!("{}.", unmet.sentence) };
    let names_one_person = match picture.school().rules[rule].who {
        Some(People::Teacher(teacher)) => picture.plan().professor_people[teacher].len() == 1,
        Some(People::Group(group)) => picture.plan().group_people[group].len() == 1,
        _ => false,
    };
    if names.is_empty() || names_one_person {
        format!("{}.", unmet.sentence)
    } else {
        format!("{}. Not so for {}.", unmet.sentence, listed(&names))
    }
}

fn spot(picture: &Picture, unmet: &Unmet) -> Message {
    let classes = unmet.classes(picture.plan(), &picture.timetable);
    let rule = if let Demand::Rule(rule) = unmet.demand {
        Some(&picture.school().rules[rule])
    } else {
        None
    };
    let owner = match (unmet.demand, unmet.people.first()) {
        (_, Some(&person)) => Some(picture.plan().people[person].into()),
        (Demand::Unavailable(owner), _) => Some(owner),
        _ => rule
            .and_then(|rule| Owner::named_by(rule.who?))
            .or_else(|| picture.owner_of(*classes.first()?)),
    };
    Message::Spot(owner, classes)
}
