//! The Times tab: when a teacher, group, room or subject cannot be, or would rather not.

use std::rc::Rc;

use slotwise_document::mistake::Place;
use slotwise_document::rulebook::{About, Level};
use slotwise_document::{Owner, School};
use yew::prelude::*;

use super::controls::edit;
use super::painter::{Firmest, Painter, marks_of, paint_list};
use crate::pages::scene::Scene;
use crate::pages::timetable::school::school_of;
use crate::widgets::{block, picker, switcher, text};

const WHOSE_NAMES: [&str; 5] = ["Teacher", "Group", "Room", "Subject", "Breaks"];
const WHOSE: [Whose; 5] =
    [Whose::Teacher, Whose::Group, Whose::Room, Whose::Subject, Whose::Breaks];
const BRUSH_NAMES: [&str; 3] = ["Cannot", "Rather not", "Free"];
const BRUSHES: [Level; 3] = [Level::Cannot, Level::RatherNot, Level::Free];
const HINT: &str = "Click or drag to paint periods, and again to free them. A heading takes its whole day or period.";

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Whose {
    #[default]
    Teacher,
    Group,
    Room,
    Subject,
    Breaks,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Scene,
}

pub enum Message {
    Whose(Whose),
    Choose(usize),
    Brush(usize),
}

#[derive(Default)]
pub struct Times {
    whose: Whose,
    chosen: usize,
    brush: usize,
}

impl Component for Times {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut times = Self::default();
        times.follow(context.props().scene.reveal.as_ref());
        times
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        self.follow(context.props().scene.revealed_since(&old.scene));
        true
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Whose(whose) => (self.whose, self.chosen) = (whose, 0),
            Message::Choose(chosen) => self.chosen = chosen,
            Message::Brush(brush) => self.brush = brush,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (scene, link) = (&context.props().scene, context.link());
        let Some(school) = school_of(&scene.document.content) else { return Html::default() };
        let document = scene.document.clone();
        let mut bar = vec![switcher(
            "segments",
            "Whose times",
            &WHOSE_NAMES,
            self.whose as usize,
            &link.callback(|at: usize| Message::Whose(WHOSE[at])),
        )];
        let all = self.candidates(school);
        let chosen = self.chosen.min(all.len().saturating_sub(1));
        let body = match all.get(chosen).cloned() {
            Some(about) => {
                let names = all.iter().map(|about| about.name(school)).collect();
                bar.push(picker(
                    "times-of",
                    "Times of",
                    names,
                    chosen,
                    link.callback(Message::Choose),
                ));
                let brushes = switcher(
                    "segments brushes",
                    "Brush",
                    &BRUSH_NAMES,
                    self.brush,
                    &link.callback(Message::Brush),
                );
                let marks = about.times(school);
                let on_paint = edit(scene, move |school, (slots, level): (Vec<_>, _)| {
                    about.paint(school, &slots, level)
                });
                html! {
                    <>
                        {block("div", "toolbar", [text("span", "", "Paint"), brushes])}
                        <Painter {document} {marks} brush={BRUSHES[self.brush]} firmest={Firmest::Cannot} {on_paint} />
                    </>
                }
            }
            None if self.whose == Whose::Breaks => {
                let on_paint =
                    edit(scene, |school, stroke| paint_list(&mut school.week.breaks, stroke));
                let marks = marks_of(&school.week.breaks);
                html! { <Painter {document} {marks} brush={Level::Cannot} firmest={Firmest::Break} {on_paint} /> }
            }
            None => {
                let advice = format!(
                    "There is none yet. Name one in the Lessons or {}s tab.",
                    WHOSE_NAMES[self.whose as usize]
                );
                return [block("div", "toolbar", bar), text("p", "hint", advice)]
                    .into_iter()
                    .collect();
            }
        };
        [block("div", "toolbar", bar), body, text("p", "hint", HINT)].into_iter().collect()
    }
}

impl Times {
    fn follow(&mut self, place: Option<&Rc<Place>>) {
        (self.whose, self.chosen) = match place.map(|place| **place) {
            Some(Place::TimesOf(Owner::Professor(teacher))) => (Whose::Teacher, teacher),
            Some(Place::TimesOf(Owner::Group(group))) => (Whose::Group, group),
            Some(Place::TimesOf(Owner::Room(room))) => (Whose::Room, room),
            Some(Place::Breaks) => (Whose::Breaks, 0),
            _ => return,
        };
    }

    fn candidates(&self, school: &School) -> Vec<About> {
        let owners = |count: usize, owner: fn(usize) -> Owner| {
            (0..count).map(owner).map(About::Owner).collect()
        };
        match self.whose {
            Whose::Teacher => owners(school.professors.len(), Owner::Professor),
            Whose::Group => owners(school.groups.len(), Owner::Group),
            Whose::Room => owners(school.named_rooms.len(), Owner::Room),
            Whose::Breaks => Vec::new(),
            Whose::Subject => {
                school.all_subjects().into_iter().map(|label| About::Subject(label.name)).collect()
            }
        }
    }
}
