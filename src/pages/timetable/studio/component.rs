//! The studio's state: which frame and whose week is on show, and what is in the hand.

use std::rc::Rc;

use slotwise_core::timetable::{Slot, personal_bests};
use slotwise_document::agenda::Owner;
use slotwise_document::{Content, School};
use yew::prelude::*;

use super::hold::Hold;
use super::picture::Picture;
use super::player::{Control, Player};
use super::ranking;
use crate::desk::Solved;
use crate::pages::Action;
use crate::solving::{Goal, Run};

/// A search of more classes than this opens on everyone's week.
const LARGE: usize = 300;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub solved: Rc<Solved>,
    pub act: Callback<Action>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum View {
    Week(Owner),
    Everyone,
    Ranking,
}

pub enum Message {
    Show(View),
    Sort(usize),
    Player(Control),
    /// A pointer or key event in the week.
    Dom(Event),
    /// Picks up a class that has no place yet.
    TakeLeftover(usize),
    TogglePin,
    ToggleKeep,
    Release,
}

pub struct Studio {
    pub(super) view: View,
    pub(super) player: Player,
    /// The best timetable and the one on show; `None` if one has failed its check.
    pub(super) pictures: Option<[Rc<Picture>; 2]>,
    pub(super) hold: Option<Hold>,
    /// The classes that the last drop moved, and the timetable that it made.
    pub(super) dropped: (Vec<usize>, Vec<Option<Slot>>),
    pub(super) order: usize,
    /// Each person's own best week, worked out when first needed.
    pub(super) bests: Vec<u64>,
    run_number: u32,
}

impl Component for Studio {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let is_large =
            context.props().solved.compiled.plan().is_some_and(|plan| plan.lessons.len() > LARGE);
        let mut studio = Self {
            view: if is_large { View::Everyone } else { View::Week(Owner::Group(0)) },
            player: Player::new(context.link().callback(Message::Player)),
            pictures: None,
            hold: None,
            dropped: Default::default(),
            order: ranking::BY_EXCESS,
            bests: Vec::new(),
            run_number: 0,
        };
        studio.catch_up(&context.props().solved);
        studio
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        self.catch_up(&context.props().solved);
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let has_changed = self.handle(context.props(), message).is_some();
        self.catch_up(&context.props().solved);
        has_changed
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let failure = || {
            crate::widgets::text(
                "p",
                "hint warning",
                "This timetable failed its check, so it is not shown.",
            )
        };
        self.draw(context).unwrap_or_else(failure)
    }
}

impl Studio {
    /// Brings the pictures up to date with the search and the player.
    fn catch_up(&mut self, solved: &Rc<Solved>) {
        let Some(run) = solved.run() else { return };
        if std::mem::replace(&mut self.run_number, run.number) != run.number {
            self.player.begin(run);
            self.bests.clear();
        }
        let known = self.pictures.take();
        let picture =
            |frame| match known.iter().flatten().find(|picture| picture.shows(solved, frame)) {
                Some(picture) => Some(picture.clone()),
                None => Picture::new(solved, frame),
            };
        let Some(best) = run.film.last().and_then(picture) else { return };
        let frame = &run.film[self.player.frame(run)];
        let Some(shown) =
            (if best.shows(solved, frame) { Some(best.clone()) } else { picture(frame) })
        else {
            return;
        };

        self.hold.take_if(|hold| !std::ptr::eq(hold.picture.plan(), best.plan()));
        match self.view {
            View::Week(owner) => {
                let peers = owner.peers(best.school(), &best.rooms);
                let owner = if peers.contains(&owner) { Some(&owner) } else { peers.first() };
                self.view = owner.map_or(View::Everyone, |&owner| View::Week(owner));
            }
            View::Ranking if self.bests.is_empty() => {
                self.bests = personal_bests(&best.plan().problem)
            }
            _ => {}
        }
        self.pictures = Some([best, shown]);
    }

    /// `None` when nothing has changed.
    fn handle(&mut self, props: &Props, message: Message) -> Option<()> {
        let run = props.solved.run()?;
        match message {
            Message::Show(view) => (self.view, self.hold) = (view, None),
            Message::Sort(order) => self.order = order,
            Message::Player(control) => self.player.control(control, run),
            Message::Dom(event) => self.handle_week_event(props, &event)?,
            Message::TakeLeftover(class) => {
                let picture = self.pick_up(props, class)?.picture.clone();
                let course = &picture.school().courses[picture.plan().lessons[class].course];
                let owner = course.groups.first().map(|&group| Owner::Group(group));
                self.view =
                    View::Week(owner.or(
                        course.professors.first().map(|&professor| Owner::Professor(professor)),
                    )?);
                gloo::timers::callback::Timeout::new(0, || {
                    crate::browser::focus(".card[aria-pressed=true]")
                })
                .forget();
            }
            Message::TogglePin => edit(props, self.release()?.school_with_pin_toggled()?),
            Message::ToggleKeep => {
                let [best, _] = self.pictures.as_ref()?;
                let mut school = best.school().clone();
                school.store_timetable(best.plan(), &best.timetable);
                school.keep ^= true;
                edit(props, school);
            }
            Message::Release => _ = self.release(),
        }
        Some(())
    }

    /// Stops the show and the search, so that the week holds still.
    pub(super) fn pick_up(&mut self, props: &Props, class: usize) -> Option<&mut Hold> {
        self.player.control(Control::Skip, props.solved.run()?);
        props.act.emit(Action::Pause);
        let [best, _] = self.pictures.as_ref()?;
        let viewer = if let View::Week(owner) = self.view { Some(owner) } else { None };
        Some(self.hold.insert(Hold::new(best.clone(), class, viewer)))
    }

    /// Lets go of the class where it is, and leaves the focus on it.
    pub(super) fn release(&mut self) -> Option<Hold> {
        crate::browser::focus(".card[aria-pressed=true]");
        self.hold.take()
    }

    /// Drops the class on its target. A target that is blocked leaves it in the hand.
    pub(super) fn drop_class(&mut self, props: &Props) -> Option<()> {
        let hold = self.hold.as_ref()?;
        if let Some(moves) = hold.moves() {
            let mut starts = hold.picture.timetable.starts.clone();
            moves.iter().for_each(|&(class, slot)| starts[class] = Some(slot));
            self.dropped = (moves.iter().map(|(class, _)| *class).collect(), starts);
            edit(props, hold.school_after_drop());
        } else if Some(hold.target) != hold.origin() {
            return Some(());
        }
        self.release().map(drop)
    }

    /// The classes to mark as moved, by a repair or by hand.
    pub(super) fn moved(&self, run: &Run, best: &Picture) -> Vec<usize> {
        match run.goal {
            Goal::Repair if self.dropped.1 == best.timetable.starts => {
                [best.repaired(run), self.dropped.0.clone()].concat()
            }
            Goal::Repair => best.repaired(run),
            _ => Vec::new(),
        }
    }
}

pub fn edit(props: &Props, school: School) {
    props.act.emit(Action::Edit(Content::Timetable(Box::new(school))));
}
