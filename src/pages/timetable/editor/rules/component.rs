//! The rulebook's state: the rule being drafted, the fold that is open, the blank being asked for.

use std::rc::Rc;

use slotwise_document::mistake::Place;
use slotwise_document::rulebook::About;
use slotwise_document::{Rule, School};
use yew::prelude::*;

use super::fill::Fill;
use super::message::{Line, Message};
use super::question::Question;
use crate::browser;
use crate::pages::scene::{Action, Scene};
use crate::pages::timetable::school::school_of;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Scene,
    /// Without it, all rules.
    pub about: Option<About>,
}

#[derive(Default)]
pub struct Rulebook {
    /// The document's school with an id for every lesson, so that any can be named.
    pub(super) school: School,
    pub(super) search: String,
    /// A rule of the fold that is open.
    pub(super) unfolded: Option<usize>,
    /// How many times more lines have been asked for.
    pub(super) more_shown: usize,
    pub(super) draft: Option<Rule>,
    pub(super) question: Option<Question>,
    /// The rule that was last added or jumped to.
    pub(super) marked: Option<usize>,
    wanted_focus: Option<&'static str>,
}

impl Component for Rulebook {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (mut rulebook, scene) = (Self::default(), &context.props().scene);
        rulebook.follow(scene, scene.reveal.as_ref());
        rulebook
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let Props { scene, about } = context.props();
        let sizes = |it: &School| {
            let lists =
                [it.groups.len(), it.professors.len(), it.named_rooms.len(), it.rules.len()];
            let first_ids = Vec::from_iter(it.courses.iter().map(|course| course.ids().next()));
            (lists, it.week.days.len(), it.week.periods.len(), first_ids)
        };
        let before = sizes(&self.school);
        self.follow(scene, scene.revealed_since(&old.scene));
        // A draft or a question names things by positions and ids, which may have changed.
        if *about != old.about || sizes(&self.school) != before {
            (self.draft, self.question) = (None, None);
            self.marked.take_if(|_| scene.revealed_since(&old.scene).is_none());
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Search(search) => (self.search, self.more_shown) = (search, 0),
            Message::Fold(rule) => {
                (self.unfolded, self.marked) = ((self.unfolded != Some(rule)).then_some(rule), None)
            }
            Message::ShowMore => self.more_shown += 1,
            Message::ShowMenu => {
                self.question = Some(Question::menu(&self.school, props.about.as_ref()))
            }
            Message::Draft(rule) => {
                (self.draft, self.question) = (Some(*rule), None);
                self.wanted_focus = Some(".rule.draft .blank");
            }
            Message::AddDraft => {
                self.school.rules.extend(self.draft.take().map(Rc::new));
                self.mark(self.school.rules.len().saturating_sub(1));
                self.publish(props);
            }
            Message::Ask(line, blank) => {
                self.question = self
                    .first_of(&line)
                    .map(|rule| Question::of_blank(&self.school, rule, line.clone(), blank));
            }
            Message::Fill(line, fill) => {
                // Painting goes on until the dialog is closed.
                self.question.take_if(|_| !matches!(fill, Fill::Times(_)));
                match line {
                    Line::Draft => {
                        if let Some(draft) = &mut self.draft {
                            fill.apply(draft);
                        }
                    }
                    Line::Rules(rules) => {
                        rules.iter().for_each(|&rule| {
                            fill.clone().apply(Rc::make_mut(&mut self.school.rules[rule]))
                        });
                        self.publish(props);
                    }
                }
            }
            Message::Remove(Line::Draft) => self.draft = None,
            Message::Remove(Line::Rules(rules)) => {
                rules.iter().rev().for_each(|&rule| drop(self.school.rules.remove(rule)));
                self.marked = None;
                self.publish(props);
            }
            Message::Close => self.question = None,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.draw(context)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(selector) = self.wanted_focus.take() {
            browser::focus_soon(selector);
        }
    }
}

impl Rulebook {
    pub(super) fn first_of(&self, line: &Line) -> Option<&Rule> {
        match line {
            Line::Draft => self.draft.as_ref(),
            Line::Rules(rules) => self.school.rules.get(*rules.first()?).map(Rc::as_ref),
        }
    }

    /// Takes over the scene's school, and marks the rule that it reveals.
    fn follow(&mut self, scene: &Scene, revealed: Option<&Rc<Place>>) {
        self.school = school_of(&scene.document.content).cloned().unwrap_or_default();
        self.school.number_lessons();
        if let Some(&Place::Rule(rule)) = revealed.map(Rc::as_ref) {
            self.mark(rule);
        }
    }

    fn mark(&mut self, rule: usize) {
        self.search.clear();
        (self.marked, self.unfolded) = (Some(rule), Some(rule));
        self.wanted_focus = Some(".rule.marked input");
    }

    fn publish(&self, props: &Props) {
        props.scene.act.emit(Action::from(self.school.clone()));
    }
}
