//! The master grid's headings, and the rows that are in view.

use std::ops::Range;
use std::rc::Rc;

use slotwise_core::timetable::Slot;
use slotwise_document::agenda::Card;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::row::{Held, Row, Shared, is_drawn};
use super::rows::Rows;
use crate::browser;
use crate::pages::timetable::studio::legend::Tint;
use crate::pages::timetable::studio::message::Message as StudioMessage;
use crate::pages::timetable::studio::picture::{Marks, Picture};
use crate::pages::timetable::studio::zoom::Zoom;
use crate::widgets::{block, button, text};

/// Rows drawn beyond the view, so that a scroll shows no blank and arrow keys find the next.
const SPARE_ROWS: usize = 3;
/// More cards than this jump, as gliding would not stay smooth.
const MOST_GLIDING: usize = 400;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Rc<Picture>,
    pub rows: Rc<Rows>,
    pub marks: Rc<Marks>,
    pub held: Option<Held>,
    pub zoom: Zoom,
    pub tint: Tint,
    pub send: Callback<StudioMessage>,
}

pub enum Message {
    /// Other rows may be in view.
    Measure,
    Key(KeyboardEvent),
}

pub struct Master {
    scroller: NodeRef,
    /// The pixels of the rows that are in view.
    seen: Range<usize>,
    /// Its height changes with every bar round it.
    observer: Option<(ResizeObserver, Closure<dyn Fn()>)>,
}

impl Component for Master {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { scroller: NodeRef::default(), seen: 0..0, observer: None }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        // The keyboard can take a card out of view.
        let target = |props: &Props| props.held.as_ref().map(|held| held.target);
        if target(old).is_some() && target(old) != target(context.props()) {
            browser::reveal_soon(".master [aria-pressed=true]:focus-visible");
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (props, before) = (context.props(), self.drawn(context.props()));
        match message {
            Message::Measure => {
                if let Some(scroller) = self.scroller.cast::<Element>() {
                    let [top, height] = [scroller.scroll_top(), scroller.client_height()]
                        .map(|pixels| pixels.max(0) as usize);
                    self.seen = top..top + height;
                }
            }
            Message::Key(event) => {
                if let Some((row, class)) =
                    self.neighbour(props, &event).filter(|_| props.held.is_none())
                {
                    event.prevent_default();
                    browser::focus(&format!(".master [data-line='{row}'] [data-class='{class}']"));
                }
            }
        }
        self.drawn(props) != before
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let Props { picture, rows, marks, held, zoom, tint, send } = props;
        let (school, week) = (picture.school(), &picture.school().week);
        let day = |day: usize| {
            let periods = (0..week.periods.len()).map(|period| {
                let is_target =
                    held.as_ref().is_some_and(|held| held.target == Slot { day, period });
                let name = school.period_name(period);
                html! { <span class={is_target.then_some("target")} title={name.clone()}>{heading(&name, period)}</span> }
            });
            block("div", "", [text("strong", "", school.day_name(day)), block("div", "", periods)])
        };
        let zoom_button = |label, to: Option<Zoom>| {
            button("", label, to.map(|to| send.reform(move |()| StudioMessage::Zoom(to))))
        };
        let corner = block(
            "div",
            "master-corner zoom",
            [zoom_button("Zoom out", zoom.farther()), zoom_button("Zoom in", zoom.nearer())],
        );
        let held_row = held
            .as_ref()
            .and_then(|held| rows.owners.iter().position(|&owner| owner == held.viewer));
        let drawn = self.drawn(props);
        // The held row stays, wherever it is, since it has the focus.
        let lines =
            (0..rows.owners.len()).filter(|line| drawn.contains(line) || Some(*line) == held_row);
        let shared = Shared {
            picture: picture.clone(),
            rows: rows.clone(),
            marks: marks.clone(),
            zoom: *zoom,
            tint: *tint,
            send: send.clone(),
        };
        let row = |line: usize| {
            html! {
                <Row key={line} {line} shared={shared.clone()} held={held.clone().filter(|_| Some(line) == held_row)} />
            }
        };
        let style = format!(
            "{};--days:{};--periods:{};--lines:{}",
            zoom.style(),
            week.days.len(),
            week.periods.len(),
            rows.owners.len()
        );
        let glides = picture.plan().lessons.len() <= MOST_GLIDING;
        html! {
            <div class={classes!("master", glides.then_some("gliding"))} {style} ref={&self.scroller} tabindex="0"
                role="group" aria-label="Master grid. Arrow keys go from lesson to lesson."
                onscroll={link.callback(|_| Message::Measure)} onkeydown={link.callback(Message::Key)}>
                {block("div", "master-head", [corner, block("div", "master-days", (0..week.days.len()).map(day))])}
                <div class="master-body">{lines.map(row).collect::<Html>()}</div>
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let Some(scroller) = self.scroller.cast::<Element>().filter(|_| is_first) else { return };
        let link = context.link().clone();
        link.send_message(Message::Measure);
        let on_resize = Closure::<dyn Fn()>::new(move || link.send_message(Message::Measure));
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        self.observer = observer.inspect(|it| it.observe(&scroller)).map(|it| (it, on_resize));
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.observer.iter().for_each(|(observer, _)| observer.disconnect());
    }
}

impl Master {
    fn drawn(&self, props: &Props) -> Range<usize> {
        let (height, count) = (props.zoom.row_height(), props.rows.owners.len());
        (self.seen.start / height).saturating_sub(SPARE_ROWS).min(count)
            ..(self.seen.end / height + SPARE_ROWS).min(count)
    }

    /// The row and the class of the card that an arrow key leads to.
    fn neighbour(&self, props: &Props, event: &KeyboardEvent) -> Option<(usize, usize)> {
        let Props { picture, rows, zoom, .. } = props;
        let number = |name| browser::closest_number(event, name);
        let (periods, drawn) = (picture.school().week.periods.len(), self.drawn(props));
        let cards = |row| rows.cards(picture, row).into_iter().filter(|card| is_drawn(card, *zoom));
        let place = |card: &Card| (card.start.day * periods + card.start.period, card.lane);
        let row = number("data-line")
            .unwrap_or(self.seen.start.div_ceil(zoom.row_height()).min(rows.owners.len() - 1));
        let from = cards(row)
            .find(|card| Some(card.class) == number("data-class"))
            .map(|card| place(&card));
        let nearest = |row| {
            Some((
                row,
                cards(row).min_by_key(|card| place(card).0.abs_diff(from.unwrap_or_default().0))?,
            ))
        };
        let (row, card) = match &*event.key() {
            "ArrowRight" => {
                (row, cards(row).filter(|card| Some(place(card)) > from).min_by_key(place)?)
            }
            "ArrowLeft" => {
                (row, cards(row).filter(|card| Some(place(card)) < from).max_by_key(place)?)
            }
            "ArrowDown" => (row + usize::from(from.is_some())..drawn.end).find_map(nearest)?,
            "ArrowUp" => (drawn.start..row).rev().find_map(nearest)?,
            _ => return None,
        };
        Some((row, card.class))
    }
}

/// As much of a period's name as fits in a column: "8:00" of "8:00-8:45", or else its number.
fn heading(name: &str, period: usize) -> String {
    /// In letters: enough for "10:25".
    const LONGEST: usize = 5;
    let start =
        name.split([' ', '-', '–']).next().map(|start| start.strip_prefix('0').unwrap_or(start));
    match start
        .filter(|start| start.starts_with(char::is_numeric) && start.chars().count() <= LONGEST)
    {
        _ if name.chars().count() < LONGEST => name.into(),
        Some(start) => start.into(),
        None if name.chars().count() == LONGEST => name.into(),
        None => (period + 1).to_string(),
    }
}

/// Where an arrow key takes a held card: sideways by a period, up and down by a day.
pub fn step(from: Slot, key: &str, days: usize, periods: usize) -> Option<Slot> {
    let column = from.day * periods + from.period;
    let to = match key {
        "ArrowLeft" => column.checked_sub(1),
        "ArrowRight" => Some(column + 1),
        "ArrowUp" => column.checked_sub(periods),
        "ArrowDown" => Some(column + periods),
        _ => return None,
    };
    let to = to.filter(|&to| to < days * periods).unwrap_or(column);
    Some(Slot { day: to / periods, period: to % periods })
}
