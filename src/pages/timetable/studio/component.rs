//! The studio's state: which frame and whose week is on show, and what is in the hand.

use std::rc::Rc;

use slotwise_core::timetable::{Slot, personal_bests};
use slotwise_document::Owner;
use yew::prelude::*;

use super::hold::Hold;
use super::legend::Tint;
use super::master::Rows;
use super::message::{Message, View};
use super::picture::{Marks, Picture};
use super::player::{Control, Player};
use super::ranking;
use super::zoom::Zoom;
use crate::browser::now;
use crate::desk::Solved;
use crate::pages::scene::Action;
use crate::pages::timetable::school::school_of;
use crate::solving::{Goal, Run};
use crate::widgets::text;

/// A search of more classes than this opens on the master grid, since one week would show little of
/// it.
const LARGE: usize = 300;
/// A live search is drawn at most this often, and for at most one part in so many of the time.
const SHORTEST_PAUSE_MS: u64 = 120;
const PAUSE_PER_DRAWING: u64 = 6;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub solved: Rc<Solved>,
    pub act: Callback<Action>,
}

pub struct Studio {
    pub(super) view: View,
    pub(super) zoom: Zoom,
    pub(super) tint: Tint,
    /// Whether it has taken the input pane's place too.
    pub(super) is_wide: bool,
    pub(super) player: Player,
    /// The best timetable and the one on show; `None` if one has failed its check.
    pub(super) pictures: Option<[Rc<Picture>; 2]>,
    /// Of the master grid, while that is on show.
    pub(super) rows: Option<Rc<Rows>>,
    pub(super) hold: Option<Hold>,
    /// Why the last drag ended where it began.
    pub(super) refusal: Option<String>,
    pub(super) spotted: Vec<usize>,
    pub(super) order: usize,
    /// Each person's own best week, worked out when first needed.
    pub(super) bests: Vec<u64>,
    /// Made once, so that the props that hold it stay equal.
    pub(super) send: Callback<Message>,
    /// The classes that the last drop moved, and the timetable that it made.
    pub(super) dropped: (Vec<usize>, Vec<Option<Slot>>),
    run_number: u32,
    /// When the drawing of a live search began, and when the next may.
    drawing_since: Option<u64>,
    next_drawing: u64,
}

impl Component for Studio {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (solved, send) = (&context.props().solved, context.link().callback(|message| message));
        let is_large = solved.compiled.plan().is_some_and(|plan| plan.lessons.len() > LARGE);
        let school = school_of(&solved.document.content);
        let mut studio = Self {
            view: if is_large {
                View::Master(Owner::Group(0))
            } else {
                View::Week(Owner::Group(0))
            },
            zoom: if is_large && school.is_some_and(|it| it.is_contest_table()) {
                Zoom::SMALL
            } else {
                Zoom::USUAL
            },
            tint: Tint::Subject,
            is_wide: false,
            player: Player::new(send.reform(Message::Player)),
            pictures: None,
            rows: None,
            hold: None,
            refusal: None,
            spotted: Vec::new(),
            order: ranking::BY_EXCESS,
            bests: Vec::new(),
            send,
            dropped: Default::default(),
            run_number: 0,
            drawing_since: None,
            next_drawing: 0,
        };
        studio.catch_up(solved);
        studio
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let solved = &context.props().solved;
        let goes_on = solved.is_searching()
            && old.solved.is_searching()
            && Rc::ptr_eq(&solved.compiled, &old.solved.compiled);
        if goes_on && now() < self.next_drawing {
            return false;
        }
        self.drawing_since = goes_on.then(now);
        self.catch_up(solved);
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        let Some(run) = props.solved.run() else { return false };
        match message {
            Message::Show(view) => (self.view, self.hold, self.spotted) = (view, None, Vec::new()),
            Message::Spot(owner, classes) => {
                self.player.control(Control::Skip, run);
                (self.view, self.hold, self.spotted) =
                    (owner.map_or(self.view, View::Week), None, classes);
            }
            Message::Sort(order) => self.order = order,
            Message::Zoom(zoom) => self.zoom = zoom,
            Message::Tint(tint) => self.tint = tint,
            Message::ToggleWide => self.is_wide ^= true,
            Message::Act(action) => {
                self.is_wide &= !matches!(action, Action::Reveal(_));
                props.act.emit(action);
            }
            Message::Player(control) => self.player.control(control, run),
            Message::Dom(event) => {
                if !self.follow_gesture(props, &event) {
                    return false;
                }
            }
            Message::TogglePin => self.toggle_pin(props),
            Message::Rehouse(room) => self.rehouse(props, room),
            Message::ToggleKeep => self.toggle_keep(props),
            Message::Release => _ = self.release(),
        }
        self.catch_up(&props.solved);
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let failure =
            || text("p", "hint warning", "This timetable failed its check, so it is not shown.");
        self.draw(context.props()).unwrap_or_else(failure)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(began) = self.drawing_since.take() {
            self.next_drawing =
                now() + (now().saturating_sub(began) * PAUSE_PER_DRAWING).max(SHORTEST_PAUSE_MS);
        }
    }
}

impl Studio {
    /// Brings the pictures up to date with the search and the player.
    fn catch_up(&mut self, solved: &Rc<Solved>) {
        let Some(run) = solved.run() else { return };
        if std::mem::replace(&mut self.run_number, run.number) != run.number {
            self.player.begin(run);
            self.bests.clear();
            self.spotted.clear();
            self.refusal = None;
        }
        let known = self.pictures.take();
        let picture = |frame, earlier: Option<&Rc<Picture>>| {
            let same =
                known.iter().flatten().chain(earlier).find(|picture| picture.shows(solved, frame));
            same.cloned().or_else(|| Picture::new(solved, frame, earlier.map(Rc::as_ref)))
        };
        let Some(best) =
            run.film.last().and_then(|last| picture(last, known.as_ref().map(|it| &it[0])))
        else {
            return;
        };
        let Some(shown) = picture(&run.film[self.player.frame(run)], Some(&best)) else { return };

        self.hold.take_if(|hold| !hold.picture.has_problem_of(solved));
        let rows = self.rows.take();
        match self.view {
            View::Week(owner) => {
                let peers = owner.peers(best.school(), &best.rooms);
                self.view = View::Week(if peers.contains(&owner) {
                    owner
                } else {
                    *peers.first().unwrap_or(&owner)
                });
            }
            View::Master(sort) => {
                let picture = self.hold.as_ref().map_or(&shown, |hold| &hold.picture);
                self.rows = rows
                    .filter(|rows| rows.suit(picture, sort))
                    .or_else(|| Some(Rows::of(picture, sort).into()));
            }
            View::Ranking if self.bests.is_empty() => {
                self.bests = personal_bests(&best.plan().problem)
            }
            View::Ranking => {}
        }
        self.pictures = Some([best, shown]);
    }

    fn toggle_keep(&self, props: &Props) {
        if let Some([best, _]) = &self.pictures {
            let mut school = best.school().clone();
            // A partial timetable would make the stored one forget where the other lessons are.
            if best.is_whole() {
                school.store_timetable(best.plan(), &best.timetable);
            }
            school.keep ^= true;
            props.act.emit(school.into());
        }
    }

    pub(super) fn marks(&self, run: &Run, best: &Picture) -> Marks {
        let mut moved = Vec::new();
        if run.goal == Goal::Repair {
            moved.extend(run.kept.moved_in(&best.timetable));
            moved.extend(self.dropped.0.iter().filter(|_| self.dropped.1 == best.timetable.starts));
            moved.sort_unstable();
            moved.dedup();
        }
        Marks { moved, spotted: self.spotted.clone() }
    }
}
