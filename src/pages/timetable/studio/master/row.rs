//! One row of the master grid.

use std::rc::Rc;

use slotwise_core::order::Order as _;
use slotwise_core::timetable::{Slot, Stretch, Window};
use slotwise_document::agenda::Card;
use slotwise_document::{Owner, bidi};
use yew::prelude::*;

use super::rows::Rows;
use crate::pages::timetable::studio::hold::{Hold, Verdict};
use crate::pages::timetable::studio::legend::Tint;
use crate::pages::timetable::studio::message::{Message, View};
use crate::pages::timetable::studio::picture::{Marks, Picture};
use crate::pages::timetable::studio::zoom::Zoom;
use crate::widgets::{block, flag};

/// What the master grid needs to know of the class in the hand.
#[derive(Clone, PartialEq)]
pub struct Held {
    class: usize,
    pub viewer: Owner,
    pub target: Slot,
    verdicts: Rc<[Verdict]>,
}

impl From<&Hold> for Held {
    fn from(hold: &Hold) -> Self {
        Self {
            class: hold.class,
            viewer: hold.viewer,
            target: hold.target,
            verdicts: hold.verdicts.clone(),
        }
    }
}

/// What all rows are drawn from.
#[derive(Clone, PartialEq)]
pub struct Shared {
    pub picture: Rc<Picture>,
    pub rows: Rc<Rows>,
    pub marks: Rc<Marks>,
    pub zoom: Zoom,
    pub tint: Tint,
    pub send: Callback<Message>,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub line: usize,
    pub shared: Shared,
    pub held: Option<Held>,
}

/// Of a cell with too many lessons, the last lane counts the others.
pub fn is_drawn(card: &Card, zoom: Zoom) -> bool {
    card.lanes <= zoom.lanes() || card.lane + 1 < zoom.lanes()
}

/// A component of its own, so that scrolling and dragging draw only the rows that change.
#[component]
pub fn Row(props: &Props) -> Html {
    let Props { line, shared: Shared { picture, rows, zoom, send, .. }, held } = props;
    let (owner, mut cards) = (rows.owners[*line], rows.cards(picture, *line));
    let (agenda, name) = (picture.agenda(owner), owner.name(picture.school()));
    let open = send.reform(move |_| Message::Show(View::Week(owner)));

    let patches =
        [("closed", agenda.closed()), ("idle", agenda.gaps(&cards))].map(|(class, slots)| {
            let patch = |stretch: &Stretch| {
                let style = props.span(
                    Slot { day: stretch.day, period: stretch.periods.start },
                    stretch.periods.len(),
                );
                html! { <span {class} {style} /> }
            };
            Window::of(&slots).0.iter().map(patch).collect::<Html>()
        });
    let hidden = cards.iter().filter(|card| !is_drawn(card, *zoom));
    let mut crowded: Vec<Slot> = hidden.flat_map(Card::slots).collect();
    crowded.order();
    let others = crowded.chunk_by(Slot::eq).map(|same| {
        let style = format!("{};--lane:{};--lanes:{}", props.span(same[0], 1), zoom.lanes() - 1, zoom.lanes());
        let label = format!("{} more on {}", same.len(), picture.school().slot_name(same[0]));
        html! { <button type="button" class="others" {style} tabindex="-1" title={label} onclick={&open}>{format!("+{}", same.len())}</button> }
    });
    let others: Html = others.collect();
    if let Some(held) = held {
        Card::hold(&mut cards, held.class, held.target, picture.plan().length(held.class));
    }
    let verdicts =
        held.iter().flat_map(|held| held.verdicts.iter()).map(|Verdict { style, mark, detail }| {
            html! { <div class={*style} title={format!("{mark} {detail}")}><p>{mark}</p></div> }
        });
    html! {
        <div class={classes!("master-row", held.is_some().then_some("holding"))} style={format!("--line-number:{line}")} data-line={line.to_string()}>
            <button type="button" class="master-name" tabindex="-1" title={format!("The week of {name}")} dir={bidi::direction(&name)} onclick={&open}>{name}</button>
            {block("div", "master-cells", patches.into_iter().chain([
                others,
                cards.iter().filter(|card| is_drawn(card, *zoom)).map(|card| props.card(card)).collect(),
                if held.is_some() { block("div", "landings", verdicts) } else { Html::default() },
            ]))}
        </div>
    }
}

impl Props {
    fn span(&self, start: Slot, length: usize) -> String {
        let periods = self.shared.picture.school().week.periods.len();
        format!("--at:{};--length:{length}", start.day * periods + start.period)
    }

    fn card(&self, card: &Card) -> Html {
        let Shared { picture, rows, marks, zoom, tint, .. } = &self.shared;
        let (school, owner, class) = (picture.school(), rows.owners[self.line], card.class);
        let (lesson, lanes, room) = (
            picture.plan().lessons[class],
            card.lanes.min(zoom.lanes()),
            picture.rooms[class].filter(|_| school.has_rooms()),
        );
        let entry = &picture.legend.0[lesson.course];
        let short_room = room.map_or(String::new(), |room| Owner::Room(room).short_name(school));
        let words: [&str; 3] = match owner {
            Owner::Group(_) => [&entry.subject, &entry.teachers, &short_room],
            Owner::Professor(_) => [&entry.groups, &entry.subject, &short_room],
            Owner::Room(_) => [&entry.groups, &entry.subject, &entry.teachers],
        };
        let words =
            words.into_iter().filter(|words| !words.is_empty()).take(zoom.lines(lanes).max(1));
        let marks = marks.of(picture, class);
        let room_name =
            room.map_or(String::new(), |room| format!(" in {}", school.room_name(room)));
        let colour = picture.legend.colour(school, lesson.course, room, *tint, owner);
        let style = format!(
            "{};--lane:{};--lanes:{lanes};--tint:{colour}",
            self.span(card.start, card.length),
            card.lane
        );
        let name = AttrValue::from(Rc::<str>::from(format!(
            "{}{room_name}, {}",
            entry.label,
            picture.whereabouts(class, &marks)
        )));
        html! {
            <button type="button" key={lesson.key()} class="chip" {style} tabindex="-1" title={bidi::isolated(&name).into_owned()} aria-label={name}
                aria-pressed={flag(self.held.as_ref().is_some_and(|held| held.class == class))}
                data-class={class.to_string()} data-marks={marks.join(" ")} data-week={card.weeks.letter()}>
                {Vec::from_iter(words).join("\n")}
            </button>
        }
    }
}
