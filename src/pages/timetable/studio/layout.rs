//! The studio as HTML: the score, the bars, and the chosen view.

use std::rc::Rc;

use slotwise_core::timetable::Role;
use slotwise_document::agenda::Owner;
use slotwise_document::words::thousands;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::component::{Message, Studio, View};
use super::everyone::Everyone;
use super::hold::Hold;
use super::picture::Picture;
use super::week::Week;
use super::{ranking, status};
use crate::pages::{Action, copy_button};
use crate::widgets::{block, button, checkbox, picker, switcher, text};

const VIEW_NAMES: [&str; 5] = ["Group", "Professor", "Room", "Everyone", "Fatigue"];
const VIEWS: [View; 5] = [
    View::Week(Owner::Group(0)),
    View::Week(Owner::Professor(0)),
    View::Week(Owner::Room(0)),
    View::Everyone,
    View::Ranking,
];
/// With more people than this, groups and professors stand side by side.
const MOST_STACKED: usize = 24;
const LEFTOVERS_LISTED: usize = 30;

impl Studio {
    pub(super) fn draw(&self, context: &Context<Self>) -> Option<Html> {
        let (props, link) = (context.props(), context.link());
        let ([best, shown], run) = (self.pictures.as_ref()?, props.solved.run()?);
        let moved = self.moved(run, best);
        let on_pick = link.callback(|owner| Message::Show(View::Week(owner)));
        let body = match self.view {
            View::Week(owner) => {
                let picture = self.hold.as_ref().map_or(shown, |hold| &hold.picture);
                Week { picture, owner, hold: self.hold.as_ref(), moved: &moved }.draw()
            }
            View::Everyone => everyone(shown, &on_pick),
            View::Ranking => ranking::draw(
                shown,
                &self.bests,
                self.order,
                &link.callback(Message::Sort),
                on_pick,
            ),
        };
        let foot = match &self.hold {
            Some(hold) => hold_bar(hold, context),
            None => self.player.draw(run).unwrap_or_else(|| leftovers(best, context)),
        };
        let on_event = link.callback(Message::Dom);
        let on_pointer = on_event.reform(|event: PointerEvent| event.unchecked_into());
        Some(html! {
            <div class="studio" onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer}
                onpointercancel={&on_pointer} onclick={on_event.reform(MouseEvent::into)} onkeydown={on_event.reform(KeyboardEvent::into)}>
                {status::headline(run, best, &props.act)?}
                {status::notes(run, best, moved.len())?}
                {self.view_bar(shown, context)}
                {body}
                {foot}
                {keep_bar(best, context)}
                <p class="spoken" role="status">{self.hold.as_ref().map(Hold::explanation).unwrap_or_default()}</p>
            </div>
        })
    }

    fn view_bar(&self, shown: &Picture, context: &Context<Self>) -> Html {
        let chosen = match self.view {
            View::Week(Owner::Group(_)) => 0,
            View::Week(Owner::Professor(_)) => 1,
            View::Week(Owner::Room(_)) => 2,
            View::Everyone => 3,
            View::Ranking => 4,
        };
        let mut bar = vec![switcher(
            "segments",
            "View",
            &VIEW_NAMES,
            chosen,
            &context.link().callback(|index: usize| Message::Show(VIEWS[index])),
        )];
        if let View::Week(owner) = self.view {
            let peers = owner.peers(shown.school(), &shown.rooms);
            let names = peers.iter().map(|peer| peer.name(shown.school())).collect();
            let position = peers.iter().position(|&peer| peer == owner).unwrap_or(0);
            let choose = context
                .link()
                .callback(move |index: usize| Message::Show(View::Week(peers[index])));
            bar.push(picker("owner", "Week of", names, position, Some(choose)));
            let days = owner
                .people(shown.plan())
                .iter()
                .flat_map(|&person| &shown.report.fatigue_by_day[person]);
            if let fatigue @ 1.. = days.copied().map(u64::from).sum() {
                bar.push(text("span", "muted", format!("Fatigue {}", thousands(fatigue))));
            }
        } else if self.view == View::Everyone {
            bar.push(text("span", "muted", "A red line is a gap"));
        }
        block("div", "toolbar", bar)
    }
}

fn everyone(picture: &Rc<Picture>, on_pick: &Callback<Owner>) -> Html {
    let class =
        if picture.plan().people.len() > MOST_STACKED { "everyone wide" } else { "everyone" };
    let side =
        |role| html! { <Everyone picture={picture.clone()} {role} on_pick={on_pick.clone()} /> };
    html! { <div {class} tabindex="0" role="group" aria-label="Everyone's week">{side(Role::Group)}{side(Role::Professor)}</div> }
}

fn hold_bar(hold: &Hold, context: &Context<Studio>) -> Html {
    let pin = hold.origin().map(|_| context.link().callback(|()| Message::TogglePin));
    block(
        "div",
        "player hold-bar",
        [
            text("p", "", hold.explanation()),
            button(
                "primary",
                if hold.picture.is_pinned(hold.class) { "Unpin" } else { "Pin" },
                pin,
            ),
            button("", "Cancel", Some(context.link().callback(|()| Message::Release))),
        ],
    )
}

fn leftovers(best: &Picture, context: &Context<Studio>) -> Html {
    let classes = (0..best.timetable.starts.len())
        .filter(|&class| best.timetable.starts[class].is_none())
        .take(LEFTOVERS_LISTED);
    let leftover = |class| {
        button(
            "",
            &best.plan().class_label(best.school(), class),
            Some(context.link().callback(move |()| Message::TakeLeftover(class))),
        )
    };
    let about = text(
        "p",
        "",
        "No proof says that this is impossible. Above is the best partial timetable; pick a class that is left over to see what blocks it.",
    );
    block("div", "leftovers", std::iter::once(about).chain(classes.map(leftover)))
}

fn keep_bar(best: &Picture, context: &Context<Studio>) -> Html {
    let act = &context.props().act;
    let about =
        "Edits repair this timetable with as few moves as possible, instead of optimising afresh";
    block(
        "div",
        "toolbar keep",
        [
            checkbox(
                "Keep this timetable",
                about,
                best.school().keep,
                context.link().callback(|()| Message::ToggleKeep),
            ),
            copy_button(act),
            button("quiet", "Check answer", Some(act.reform(|()| Action::CheckAnswer))),
            button("", "Optimise", Some(act.reform(|()| Action::Optimise))),
        ],
    )
}
