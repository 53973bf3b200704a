//! Every group's or every professor's week at once, a row each.
//!
//! It is a canvas, because thousands of gliding elements would not stay smooth.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::utils::window;
use slotwise_core::timetable::{Role, Slot};
use slotwise_document::agenda::Owner;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};
use yew::prelude::*;

use super::picture::Picture;
use crate::browser;
use crate::widgets::{block, text};

/// With more rows than this, names would not be legible.
const MOST_NAMES: usize = 32;
/// With more marks than this, they jump instead of gliding.
const MOST_GLIDING: usize = 15_000;
/// The time in which a mark covers half of its way.
const GLIDE_MS: f64 = 45.0;
/// The space between days, in periods.
const DAY_GAP: f64 = 0.5;
/// Hues are rounded to this many, so that marks are filled in a few batches.
const COLOURS: usize = 24;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub picture: Rc<Picture>,
    pub role: Role,
    pub on_pick: Callback<Owner>,
}

pub enum Message {
    /// The browser is about to paint, at this time.
    Paint(f64),
    Resize,
    Pointer(MouseEvent),
}

/// One class in one person's row.
struct Mark {
    row: usize,
    class: usize,
    /// Where it is drawn now, in periods from the left.
    left: f64,
}

#[derive(Default)]
pub struct Everyone {
    canvas: NodeRef,
    people: Vec<usize>,
    /// By colour.
    marks: Vec<Vec<Mark>>,
    last_paint: Option<f64>,
    next_paint: Option<AnimationFrame>,
    _resize: Option<EventListener>,
}

impl Component for Everyone {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let _resize = Some(EventListener::new(&window(), "resize", move |_| {
            link.send_message(Message::Resize)
        }));
        let mut everyone = Self { _resize, ..Self::default() };
        everyone.lay_out(context.props());
        everyone
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if !std::ptr::eq(old.picture.plan(), context.props().picture.plan()) {
            self.lay_out(context.props());
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Paint(time) => {
                let elapsed = time - self.last_paint.unwrap_or(time - 16.0);
                let is_moving = self.paint(&context.props().picture, elapsed) == Some(true);
                (self.next_paint, self.last_paint) = (None, is_moving.then_some(time));
                if is_moving {
                    self.ask_to_paint(context);
                }
            }
            Message::Resize => self.ask_to_paint(context),
            Message::Pointer(event) => _ = self.point(context.props(), &event),
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { picture, role, .. } = context.props();
        let school = picture.school();
        let title = if *role == Role::Group { "Groups" } else { "Professors" };
        let names = (self.people.len() <= MOST_NAMES).then(|| {
            block(
                "div",
                "names",
                self.people
                    .iter()
                    .map(|&person| text("span", "", picture.plan().person_name(school, person))),
            )
        });
        let on_pointer = context.link().callback(Message::Pointer);
        html! {
            <div class="overview" style={format!("--rows:{}", self.people.len())}>
                {text("h3", "", title)}
                {block("div", "days", (0..school.week.days.len()).map(|day| text("span", "", school.day_name(day))))}
                {names}
                <div class="canvas">
                    <canvas ref={&self.canvas} role="img" aria-label={format!("The weeks of all {title}")}
                        onclick={&on_pointer} onmousemove={&on_pointer} />
                </div>
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        self.ask_to_paint(context);
    }
}

impl Everyone {
    fn ask_to_paint(&mut self, context: &Context<Self>) {
        let link = context.link().clone();
        self.next_paint.get_or_insert_with(|| {
            request_animation_frame(move |time| link.send_message(Message::Paint(time)))
        });
    }

    fn lay_out(&mut self, Props { picture, role, .. }: &Props) {
        let (plan, hues) = (picture.plan(), picture.hues(*role == Role::Professor));
        self.people.clear();
        self.marks = (0..COLOURS).map(|_| Vec::new()).collect();
        for (person, classes) in plan.diaries().into_iter().enumerate() {
            if plan.problem.school().people[person].role == *role && !classes.is_empty() {
                for class in classes {
                    let left =
                        picture.timetable.starts[class].map_or(0.0, |slot| position(picture, slot));
                    self.marks[hues[plan.lessons[class].course] * COLOURS / 360].push(Mark {
                        row: self.people.len(),
                        class,
                        left,
                    });
                }
                self.people.push(person);
            }
        }
    }

    fn point(&self, Props { picture, on_pick, .. }: &Props, event: &MouseEvent) -> Option<()> {
        let canvas = self.canvas.cast::<HtmlCanvasElement>()?;
        let row = event.offset_y().max(0) as usize * self.people.len()
            / canvas.client_height().max(1) as usize;
        let owner = Owner::from(picture.plan().people[*self.people.get(row)?]);
        canvas.set_title(&owner.name(picture.school()));
        (event.type_() == "click").then(|| on_pick.emit(owner))
    }

    /// Moves the marks on and draws them, and tells whether any has yet to arrive.
    fn paint(&mut self, picture: &Picture, elapsed: f64) -> Option<bool> {
        let canvas = self.canvas.cast::<HtmlCanvasElement>()?;
        let scale = window().device_pixel_ratio().min(2.0);
        let [width, height] = [canvas.client_width(), canvas.client_height()]
            .map(|size| (f64::from(size) * scale).round());
        if (canvas.width(), canvas.height()) != (width as u32, height as u32) {
            canvas.set_width(width as u32);
            canvas.set_height(height as u32);
        }
        let pen: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
        let week = &picture.plan().problem.school().week;
        let unit = width / (position(picture, Slot { day: week.days, period: 0 }) - DAY_GAP);
        let row_height = height / self.people.len().max(1) as f64;
        let fill = |row: usize, left: f64, length: usize| {
            let (x, y) = ((left * unit).round(), (row as f64 * row_height).round());
            let size = |end: f64, start: f64| {
                if end - start > 3.0 { end.round() - start - 1.0 } else { end - start }
            };
            pen.fill_rect(
                x,
                y,
                size((left + length as f64) * unit, x),
                size((row + 1) as f64 * row_height, y),
            );
        };

        pen.clear_rect(0.0, 0.0, width, height);
        pen.set_fill_style_str("rgb(128 135 150 / 12%)");
        for day in 0..week.days {
            pen.fill_rect(
                (position(picture, Slot { day, period: 0 }) * unit).round(),
                0.0,
                week.periods as f64 * unit,
                height,
            );
        }
        // A line runs through each day from first class to last, and so shows in its gaps.
        pen.set_fill_style_str(if browser::matches_media("(prefers-color-scheme: dark)") {
            "#ff8a80"
        } else {
            "#c62828"
        });
        for (index, [first, end]) in
            self.spans(picture).into_iter().enumerate().filter(|(_, [first, end])| first < end)
        {
            let left = position(picture, Slot { day: index % week.days, period: first }) + 0.5;
            let middle = ((index / week.days) as f64 + 0.5) * row_height - scale;
            pen.fill_rect(
                left * unit,
                middle.round(),
                (end - first - 1) as f64 * unit,
                (row_height / 5.0).min(2.0 * scale),
            );
        }

        let jumps = browser::prefers_reduced_motion()
            || self.marks.iter().map(Vec::len).sum::<usize>() > MOST_GLIDING;
        let remaining = if jumps { 0.0 } else { GLIDE_MS / (GLIDE_MS + elapsed) };
        let mut is_moving = false;
        for (colour, marks) in self.marks.iter_mut().enumerate() {
            pen.set_fill_style_str(&format!(
                "oklch(0.72 0.12 {})",
                (2 * colour + 1) * 180 / COLOURS
            ));
            for mark in marks {
                let Some(target) =
                    picture.timetable.starts[mark.class].map(|slot| position(picture, slot))
                else {
                    continue;
                };
                let way = (mark.left - target) * remaining;
                mark.left = if way.abs() < 0.02 { target } else { target + way };
                is_moving |= mark.left != target;
                fill(mark.row, mark.left, picture.plan().length(mark.class));
            }
        }
        Some(is_moving)
    }

    /// The first period and the end of each row's days that have a gap, and an empty span otherwise.
    fn spans(&self, picture: &Picture) -> Vec<[usize; 2]> {
        let days = picture.school().week.days.len();
        let mut spans = vec![(usize::MAX, 0, 0); self.people.len() * days];
        for mark in self.marks.iter().flatten() {
            if let Some(Slot { day, period }) = picture.timetable.starts[mark.class] {
                let ((first, end, busy), length) =
                    (&mut spans[mark.row * days + day], picture.plan().length(mark.class));
                (*first, *end, *busy) =
                    (period.min(*first), (period + length).max(*end), *busy + length);
            }
        }
        spans
            .into_iter()
            .map(
                |(first, end, busy)| {
                    if end.saturating_sub(first) > busy { [first, end] } else { [0, 0] }
                },
            )
            .collect()
    }
}

fn position(picture: &Picture, slot: Slot) -> f64 {
    slot.day as f64 * (picture.school().week.periods.len() as f64 + DAY_GAP) + slot.period as f64
}
