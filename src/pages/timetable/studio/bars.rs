//! The bars above and below the week.

use slotwise_document::words::thousands;
use slotwise_document::{Owner, rehouse};
use yew::prelude::*;

use super::component::Studio;
use super::hold::Hold;
use super::legend::Tint;
use super::message::{Message, View};
use super::picture::Picture;
use crate::pages::scene::{Action, copy_button};
use crate::widgets::{block, button, checkbox, picker, switcher, text};

/// An owner here stands for all of its sort: groups, teachers or rooms.
const SORTS: [Owner; 3] = [Owner::Group(0), Owner::Professor(0), Owner::Room(0)];
const VIEW_NAMES: [&str; 5] = ["Group", "Teacher", "Room", "Master grid", "Fatigue"];
const VIEWS: [View; 5] = [
    View::Week(SORTS[0]),
    View::Week(SORTS[1]),
    View::Week(SORTS[2]),
    View::Master(SORTS[0]),
    View::Ranking,
];
const TINTS: [Tint; 4] = [Tint::Subject, Tint::Teacher, Tint::Group, Tint::Room];
/// More would crowd out the week. The others appear as these are placed.
const MOST_IN_TRAY: usize = 60;

fn sort_of(owner: Owner) -> usize {
    match owner {
        Owner::Group(_) => 0,
        Owner::Professor(_) => 1,
        Owner::Room(_) => 2,
    }
}

pub fn view(studio: &Studio, shown: &Picture) -> Html {
    let send = &studio.send;
    let (chosen, controls) = match studio.view {
        View::Week(owner) => (sort_of(owner), week_controls(shown, owner, send)),
        View::Master(sort) => (SORTS.len(), master_controls(studio, sort)),
        View::Ranking => (SORTS.len() + 1, Vec::new()),
    };
    // Nobody tires in an archive's school, so it lacks the last view.
    let view_count = VIEW_NAMES.len() - usize::from(shown.school().archive.is_some());
    let views = switcher(
        "segments",
        "View",
        &VIEW_NAMES[..view_count],
        chosen,
        &send.reform(|at: usize| Message::Show(VIEWS[at])),
    );
    block("div", "toolbar views", [views].into_iter().chain(controls))
}

pub fn widen(studio: &Studio) -> Html {
    let label = if studio.is_wide { "Show the input" } else { "Fill the window" };
    button("quiet widen", label, Some(studio.send.reform(|()| Message::ToggleWide)))
}

fn week_controls(shown: &Picture, owner: Owner, send: &Callback<Message>) -> Vec<Html> {
    let peers = owner.peers(shown.school(), &shown.rooms);
    let Some(position) = peers.iter().position(|&peer| peer == owner) else { return Vec::new() };
    let names = peers.iter().map(|peer| peer.name(shown.school())).collect();
    let choose = send.reform(move |index: usize| Message::Show(View::Week(peers[index])));
    let fatigue = shown.fatigue_of(owner.people(shown.plan()));
    let fatigue = (fatigue > 0 && shown.school().is_contest_table())
        .then(|| text("span", "muted", format!("Fatigue {}", thousands(fatigue))));
    [picker("owner", "Week of", names, position, choose)].into_iter().chain(fatigue).collect()
}

fn master_controls(studio: &Studio, sort: Owner) -> Vec<Html> {
    let (send, names) =
        (&studio.send, |names: &[&str]| names.iter().copied().map(String::from).collect());
    let tint = TINTS.iter().position(|&tint| tint == studio.tint).unwrap_or(0);
    let show_rows = send.reform(|at: usize| Message::Show(View::Master(SORTS[at])));
    vec![
        picker("rows", "Rows", names(&["Groups", "Teachers", "Rooms"]), sort_of(sort), show_rows),
        picker(
            "tint",
            "Colour",
            names(&["Subject", "Teacher", "Group", "Room"]),
            tint,
            send.reform(|at: usize| Message::Tint(TINTS[at])),
        ),
    ]
}

pub fn hold(hold: &Hold, send: &Callback<Message>) -> Html {
    let pin = hold.origin().map(|_| send.reform(|()| Message::TogglePin));
    block(
        "div",
        "player hold-bar",
        [
            text(
                "p",
                if hold.refusal.is_some() || hold.is_blocked() { "refusal" } else { "" },
                hold.explanation(),
            ),
            room_picker(hold, send).unwrap_or_default(),
            button(
                "primary",
                if hold.picture.is_pinned(hold.class) { "Unpin" } else { "Pin" },
                pin,
            ),
            button("", "Cancel", Some(send.reform(|()| Message::Release))),
        ],
    )
}

fn room_picker(hold: &Hold, send: &Callback<Message>) -> Option<Html> {
    let (picture, school) = (&hold.picture, hold.picture.school());
    if hold.origin().is_none() || school.named_rooms.is_empty() {
        return None;
    }
    let occupants = rehouse::occupants(picture.plan(), &picture.timetable, hold.class);
    let own = picture.rooms[hold.class];
    let mut rooms: Vec<Option<usize>> =
        rehouse::candidates(picture.plan(), hold.class).into_iter().map(Some).collect();
    rooms.extend((!rooms.contains(&own)).then_some(own));
    let name =
        |&room: &Option<usize>| match room.map(|room| (school.room_name(room), occupants[room])) {
            Some((name, Some(other))) => {
                format!("{name} (swap with {})", picture.plan().class_label(school, other))
            }
            Some((name, None)) => name,
            None => "none".into(),
        };
    let (names, chosen) =
        (rooms.iter().map(name).collect(), rooms.iter().position(|&room| room == own)?);
    let choose =
        send.reform(move |index: usize| rooms[index].map_or(Message::Release, Message::Rehouse));
    Some(picker("room", "Room", names, chosen, choose))
}

/// The lessons that have no place. They are picked up like cards.
pub fn tray(best: &Picture) -> Html {
    let waiting = |class: usize| {
        html! {
            <button type="button" data-class={class.to_string()}>{best.plan().class_label(best.school(), class)}</button>
        }
    };
    html! {
        <div class="player tray" role="group" aria-label="Tray">
            <strong>{"Left over"}</strong>
            {best.left_over().take(MOST_IN_TRAY).map(waiting).collect::<Html>()}
        </div>
    }
}

pub fn keep(best: &Picture, send: &Callback<Message>) -> Html {
    let act = send.reform(Message::Act);
    let about =
        "Edits repair this timetable with as few moves as possible, instead of optimising afresh";
    let mut bar = vec![checkbox(
        "Keep this timetable",
        about,
        best.school().keep,
        send.reform(|()| Message::ToggleKeep),
    )];
    // Contest text holds no rooms or subjects, so a real school has no use for it here.
    if best.school().fits_matrix() {
        bar.extend([
            copy_button(&act),
            button("quiet", "Check answer", Some(act.reform(|()| Action::CheckAnswer))),
        ]);
    }
    let optimise = button("", "Optimise", Some(act.reform(|()| Action::Optimise)));
    bar.push(html! { <span title="Searches for a better timetable, moving any lesson that is not pinned">{optimise}</span> });
    block("div", "toolbar keep", bar)
}
