//! The dialogs of the rulebook: the menu of rules, and what goes in a blank.

use std::rc::Rc;

use slotwise_document::catalogue::{self, Blank, Wording};
use slotwise_document::rulebook::{About, Level, lesson_choices, offers};
use slotwise_document::{Document, Lessons, People, Rule, School};
use yew::prelude::*;

use super::fill::Fill;
use super::message::{Line, Message};
use crate::pages::timetable::editor::painter::{Firmest, Painter, marks_of};
use crate::widgets::{Chooser, Item, button};

/// Turns the items that were chosen into a message.
type Answer = Rc<dyn Fn(Vec<usize>) -> Message>;

pub enum Question {
    Choice { title: &'static str, items: Rc<[Item]>, ticked: Option<Vec<usize>>, answer: Answer },
    Times(Line),
}

impl Question {
    pub fn menu(school: &School, about: Option<&About>) -> Self {
        let (mut items, mut rules) = (Vec::new(), Vec::new());
        for offer in offers(school, about) {
            let heading = if offer.is_common { "Common" } else { "All the others" };
            items.push(Item { label: offer.label, keywords: offer.keywords, heading });
            rules.push(offer.rule);
        }
        let answer =
            Rc::new(move |chosen: Vec<usize>| Message::Draft(rules[chosen[0]].clone().into()));
        Self::Choice { title: "Add a rule", items: items.into(), ticked: None, answer }
    }

    pub fn of_blank(school: &School, rule: &Rule, line: Line, blank: Blank) -> Self {
        match blank {
            Blank::Times => Self::Times(line),
            Blank::Who => people(school, line),
            Blank::Rooms => Self::Choice {
                title: "Which rooms?",
                items: (0..school.named_rooms.len())
                    .map(|room| school.room_name(room).into())
                    .collect(),
                ticked: Some(rule.rooms.clone()),
                answer: Rc::new(move |rooms| Message::Fill(line.clone(), Fill::Rooms(rooms))),
            },
            _ => lessons(school, rule, line, blank),
        }
    }

    /// Its title and its body.
    pub fn draw<'a>(
        &self,
        rule_of: &dyn Fn(&Line) -> Option<&'a Rule>,
        document: &Rc<Document>,
        send: &Callback<Message>,
    ) -> (&'static str, Html) {
        match self {
            Self::Choice { title, items, .. } if items.is_empty() => {
                (title, html! { <p>{"There are none yet. Add some in the Rooms tab."}</p> })
            }
            Self::Choice { title, items, ticked, answer } => {
                let answer = answer.clone();
                let on_done = send.reform(move |chosen| answer(chosen));
                (
                    title,
                    html! { <Chooser items={items.clone()} ticked={ticked.clone()} {on_done} /> },
                )
            }
            Self::Times(line) => {
                let (marks, line) =
                    (rule_of(line).map_or(Vec::new(), |rule| marks_of(&rule.times)), line.clone());
                let on_paint =
                    send.reform(move |stroke| Message::Fill(line.clone(), Fill::Times(stroke)));
                let body = html! {
                    <>
                        <Painter document={document.clone()} {marks} brush={Level::Cannot} firmest={Firmest::Chosen} {on_paint} />
                        {button("primary", "Done", Some(send.reform(|()| Message::Close)))}
                    </>
                };
                ("Which periods?", body)
            }
        }
    }
}

fn people(school: &School, line: Line) -> Question {
    let teachers = (0..school.professors.len()).map(People::Teacher);
    let groups = school.group_tree().into_iter().map(|(group, _)| People::Group(group));
    let all: Vec<People> = [People::EveryTeacher, People::EveryGroup]
        .into_iter()
        .chain(teachers)
        .chain(groups)
        .collect();
    let item = |&who: &People| {
        let heading = match who {
            People::Teacher(_) => "Teachers",
            People::Group(_) => "Groups",
            People::EveryTeacher | People::EveryGroup => "",
        };
        Item { heading, ..Wording::of(school).people(who).into() }
    };
    let items = all.iter().map(item).collect();
    let answer =
        Rc::new(move |chosen: Vec<usize>| Message::Fill(line.clone(), Fill::Who(all[chosen[0]])));
    Question::Choice { title: "Whom is it about?", items, ticked: None, answer }
}

fn lessons(school: &School, rule: &Rule, line: Line, blank: Blank) -> Question {
    let (mut all, wording, mut ticked) = (lesson_choices(school), Wording::of(school), Vec::new());
    let keeps_sets = catalogue::entry(&rule.kind).is_some_and(|entry| entry.takes_sets());
    // A list of lessons is taken apart, so that each can be unticked.
    let pieces = rule.sets_in(blank).iter().flat_map(|set| match set {
        Lessons::Ids(ids) if !keeps_sets => {
            ids.iter().filter_map(|&id| piece(school, &wording, id)).collect()
        }
        set => vec![set.clone()],
    });
    for set in pieces.filter(|set| *set != Lessons::Ids(Vec::new())) {
        let index = all.iter().position(|known| *known == set).unwrap_or(all.len());
        all.extend((index == all.len()).then_some(set));
        ticked.push(index);
    }
    let items =
        all.iter().map(|set| wording.lessons(std::slice::from_ref(set), true).into()).collect();
    let answer = Rc::new(move |chosen: Vec<usize>| {
        let sets = chosen.into_iter().map(|index| all[index].clone()).collect();
        Message::Fill(line.clone(), Fill::Lessons(blank, sets))
    });
    Question::Choice {
        title: "Which lessons?",
        items,
        ticked: (blank == Blank::Lessons).then_some(ticked),
        answer,
    }
}

/// A course's only lesson is offered as the course.
fn piece(school: &School, wording: &Wording, id: u32) -> Option<Lessons> {
    let is_alone = school.courses[wording.find(id)?.0].classes_a_week() < Some(2);
    Some(if is_alone { Lessons::CourseOf(id) } else { Lessons::Ids(vec![id]) })
}
