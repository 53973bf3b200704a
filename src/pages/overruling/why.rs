//! The answer to "why", from a worker of its own, so that a question never holds up an edit.

use std::ops::RangeInclusive;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use slotwise_document::Choice;
use slotwise_document::exact::{Allocation, Case, Problem, Wording};
use yew::prelude::*;

use crate::browser::worker::{Crash, Worker};
use crate::desk::Solved;
use crate::solving::{Reply, Request, WORKER_NAME};
use crate::widgets::text;

/// A question that is no longer wanted may finish within this time, which saves starting a worker.
const PATIENCE_MS: u32 = 200;
/// A first question about this many dancers takes twice as long as the next, so one is asked unseen
/// once the answer has been painted. With more, that would be felt on the page.
const REHEARSED_PEOPLE: RangeInclusive<usize> = 2_000..=50_000;
/// Time for the answer to be painted first.
const REHEARSE_AFTER_MS: u32 = 300;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub solved: Option<Rc<Solved>>,
    pub case: usize,
    pub asked: Option<Choice>,
    /// What to say until there is more.
    pub waiting: String,
}

#[derive(Clone, PartialEq)]
struct Question {
    solved: Rc<Solved>,
    case: usize,
    choice: Choice,
}

impl Question {
    /// What a worker needs before it can answer: the case, and the answer to it.
    fn brief(&self) -> Option<Box<(Case, Allocation)>> {
        Some(Box::new((self.solved.case(self.case)?.clone(), self.solved.allocation(self.case)?)))
    }
}

pub enum Message {
    Heard(Result<Box<Reply>, Crash>),
    Impatient,
    Rehearse,
}

#[derive(Default)]
pub struct Why {
    worker: Option<Worker>,
    /// The last question that the worker was given. It keeps that one's case and answer.
    last: Option<Question>,
    /// `None` until the worker has replied.
    sentence: Option<String>,
    percent: Option<u8>,
    impatience: Option<Timeout>,
    /// With the answer that it is for.
    rehearsal: Option<(Rc<Solved>, Timeout)>,
}

impl Component for Why {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Impatient => {
                *self = Self { rehearsal: self.rehearsal.take(), ..Self::default() }
            }
            Message::Rehearse => {
                let Props { solved, case, asked, .. } = context.props();
                if let Some(solved) = solved.clone().filter(|_| asked.is_none() && !self.is_busy())
                {
                    self.ask(
                        context,
                        Some(Question {
                            solved,
                            case: *case,
                            choice: Choice { subject: 0, option: None },
                        }),
                    );
                }
                return false;
            }
            Message::Heard(Ok(reply)) if let Reply::Progress(percent) = *reply => {
                self.percent = Some(percent)
            }
            Message::Heard(reply) => {
                let worded = match (reply.as_deref(), &self.last) {
                    (Ok(Reply::WhatIf(what_if)), Some(Question { solved, case, .. })) => {
                        let wording = Wording::of(&solved.document.content, *case);
                        wording
                            .zip(solved.case(*case))
                            .map(|(wording, case)| wording.what_if(&case.problem, what_if))
                    }
                    _ => None,
                };
                self.worker.take_if(|_| worded.is_none());
                self.sentence =
                    Some(worded.unwrap_or_else(|| "This could not be worked out.".into()));
                (self.percent, self.impatience) = (None, None);
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let is_current = self.last.is_some() && self.last == question(props);
        let line = match (&self.sentence, self.percent) {
            (Some(sentence), _) if is_current => sentence.clone(),
            (_, Some(percent)) if is_current => {
                format!("{} {percent}%", props.waiting)
            }
            _ => props.waiting.clone(),
        };
        html! { <div role="status">{text("p", "", line)}</div> }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        self.plan_rehearsal(context);
        let wanted = question(context.props());
        if self.last == wanted && !is_first {
            self.impatience = None;
        } else if self.is_busy() {
            let link = context.link().clone();
            self.impatience.get_or_insert_with(|| {
                Timeout::new(PATIENCE_MS, move || link.send_message(Message::Impatient))
            });
        } else if context.props().solved.is_some() {
            self.ask(context, wanted);
        }
    }
}

impl Why {
    fn is_busy(&self) -> bool {
        self.last.is_some() && self.sentence.is_none()
    }

    fn plan_rehearsal(&mut self, context: &Context<Self>) {
        if let Some(solved) = &context.props().solved
            && self.rehearsal.as_ref().is_none_or(|(own, _)| own != solved)
            && let Some(Problem::Dance(plan)) = solved.case(0).map(|case| &case.problem)
            && REHEARSED_PEOPLE.contains(&plan.rows.len())
        {
            let link = context.link().clone();
            self.rehearsal = Some((
                solved.clone(),
                Timeout::new(REHEARSE_AFTER_MS, move || link.send_message(Message::Rehearse)),
            ));
        }
    }

    /// Without a question it only readies the worker, so that the first answer is as quick as any.
    fn ask(&mut self, context: &Context<Self>, wanted: Option<Question>) {
        if self.worker.is_none() {
            self.last = None;
            self.worker = Worker::start(
                WORKER_NAME,
                context
                    .link()
                    .callback(|reply: Result<Reply, Crash>| Message::Heard(reply.map(Box::new))),
            )
            .ok();
        }
        let (Some(worker), Some(wanted)) = (&self.worker, wanted) else { return };
        let is_known = self
            .last
            .as_ref()
            .is_some_and(|last| (&last.solved, last.case) == (&wanted.solved, wanted.case));
        let brief = if is_known { None } else { wanted.brief() };
        if is_known || brief.is_some() {
            worker.send(&Request::WhatIf(brief, wanted.choice));
            (self.last, self.sentence) = (Some(wanted), None);
        }
    }
}

fn question(props: &Props) -> Option<Question> {
    Some(Question { solved: props.solved.clone()?, case: props.case, choice: props.asked? })
}
