//! The week as buttons, which are painted by click, drag or key.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::{document, window};
use slotwise_core::timetable::Slot;
use slotwise_document::rulebook::Level;
use slotwise_document::{Document, School};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::browser;
use crate::grid::Cell;
use crate::pages::timetable::school::school_of;
use crate::widgets::flag;

/// What a period at the firmest level stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Firmest {
    Cannot,
    Break,
    Chosen,
}

impl Firmest {
    fn class_and_word(self) -> [&'static str; 2] {
        match self {
            Self::Cannot => ["cannot", "Cannot"],
            Self::Break => ["break", "Break"],
            Self::Chosen => ["chosen", "Chosen"],
        }
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub document: Rc<Document>,
    /// Where a period is listed twice, the firmer level shows.
    pub marks: Vec<(Slot, Level)>,
    pub brush: Level,
    pub firmest: Firmest,
    pub on_paint: Callback<(Vec<Slot>, Level)>,
}

/// Row 0 and column 0 are the headings, which stand for a whole day or period.
pub struct Painter {
    /// The one cell that Tab stops at.
    cursor: Cell,
    /// Where the pointer went down and where it is now. Letting go paints all between.
    stroke: Option<[Cell; 2]>,
    _release: EventListener,
}

impl Component for Painter {
    type Message = Event;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        let _release = EventListener::new(&window(), "pointerup", move |event| {
            link.send_message(event.clone())
        });
        Self { cursor: Cell::new(1, 1), stroke: None, _release }
    }

    fn update(&mut self, context: &Context<Self>, event: Event) -> bool {
        let (props, before) = (context.props(), (self.cursor, self.stroke));
        let Some(school) = school_of(&props.document.content) else { return false };
        if let Some(stroke) = self.follow(&event, last_cell(school)) {
            props.on_paint.emit(props.effect(school, stroke));
        }
        (self.cursor, self.stroke) != before
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let Some(school) = school_of(&props.document.content) else { return Html::default() };
        let (wet, wet_level) =
            self.stroke.map_or((Vec::new(), Level::Free), |it| props.effect(school, it));
        let level = |slot: &Slot| if wet.contains(slot) { wet_level } else { props.level(slot) };
        let last = last_cell(school);
        let draw = |cell: Cell| {
            let level =
                slots_between(school, [cell; 2]).iter().map(level).min().unwrap_or(Level::Free);
            let (class, label, name) = match cell.position() {
                (None, None) => ("heading", "All".into(), None),
                (None, Some(day)) => ("heading", school.day_name(day), None),
                (Some(period), None) => ("heading", school.period_name(period), None),
                (Some(period), Some(day)) => {
                    let slot = Slot { day, period };
                    let [class, word] = match level {
                        Level::Cannot => props.firmest.class_and_word(),
                        Level::RatherNot => ["rather-not", "Rather not"],
                        Level::Free
                            if props.firmest != Firmest::Break
                                && school.week.breaks.contains(&slot) =>
                        {
                            Firmest::Break.class_and_word()
                        }
                        Level::Free => ["", ""],
                    };
                    (class, word.to_owned(), Some(format!("{} {word}", school.slot_name(slot))))
                }
            };
            let tabindex = if cell == self.cursor.within(last) { "0" } else { "-1" };
            html! {
                <button type="button" {class} {tabindex} aria-label={name} aria-pressed={flag(level != Level::Free)}
                    data-row={cell.row.to_string()} data-column={cell.column.to_string()}>{label}</button>
            }
        };
        let cells = (0..=last.row)
            .flat_map(|row| (0..=last.column).map(move |column| Cell::new(row, column)));
        let on_event = context.link().callback(|event: Event| event);
        let on_pointer = on_event.reform(|event: PointerEvent| event.unchecked_into());
        html! {
            <div class="painter" role="group" aria-label="Periods" style={format!("--days:{}", last.column)}
                onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointercancel={&on_pointer}
                onclick={on_event.reform(MouseEvent::into)} onkeydown={on_event.reform(KeyboardEvent::into)}>
                {cells.map(draw).collect::<Html>()}
            </div>
        }
    }
}

impl Painter {
    /// The stroke that an event ends, if it ends one.
    fn follow(&mut self, event: &Event, last: Cell) -> Option<[Cell; 2]> {
        let mouse = event.unchecked_ref::<MouseEvent>();
        match &*event.type_() {
            "pointerup" => return self.stroke.take(),
            // A click without a pointer comes from a key or a screen reader.
            "click" if mouse.detail() == 0 => {
                return Some([Cell::of(&browser::closest(event, "[data-row]")?)?; 2]);
            }
            "pointercancel" => self.stroke = None,
            "pointerdown" if mouse.button() == 0 => {
                self.cursor = cell_under(mouse)?;
                self.stroke = Some([self.cursor; 2]);
            }
            "pointermove" if self.stroke.is_some() => self.stroke.as_mut()?[1] = cell_under(mouse)?,
            "keydown" => {
                let key = event.unchecked_ref::<KeyboardEvent>().key();
                self.cursor = self.cursor.within(last).step(&key)?.within(last);
                event.prevent_default();
                let Cell { row, column } = self.cursor;
                browser::focus(&format!(".painter [data-row='{row}'][data-column='{column}']"));
            }
            _ => {}
        }
        None
    }
}

impl Props {
    fn level(&self, slot: &Slot) -> Level {
        let own = self.marks.iter().filter(|(marked, _)| marked == slot);
        own.map(|&(_, level)| level).max().unwrap_or(Level::Free)
    }

    /// A stroke that begins on periods of the brush's level frees them. A wish is painted round
    /// what cannot be, unless the stroke begins there.
    fn effect(&self, school: &School, stroke: [Cell; 2]) -> (Vec<Slot>, Level) {
        let [mut first, mut all] =
            [[stroke[0]; 2], stroke].map(|cells| slots_between(school, cells));
        let is_open = |slot: &Slot| self.level(slot) != Level::Cannot;
        if self.brush == Level::RatherNot && first.iter().any(is_open) {
            first.retain(is_open);
            all.retain(is_open);
        }
        let is_freeing = first.iter().all(|slot| self.level(slot) == self.brush);
        (all, if is_freeing { Level::Free } else { self.brush })
    }
}

/// Adds periods to a list that knows only two levels, or takes them out.
pub fn paint_list(list: &mut Vec<Slot>, (slots, level): (Vec<Slot>, Level)) {
    list.retain(|slot| !slots.contains(slot));
    if level != Level::Free {
        list.extend(slots);
    }
}

/// The marks of such a list.
pub fn marks_of(list: &[Slot]) -> Vec<(Slot, Level)> {
    list.iter().map(|&slot| (slot, Level::Cannot)).collect()
}

/// A finger's events stay with the cell that it first touched, so the position is asked.
fn cell_under(event: &MouseEvent) -> Option<Cell> {
    let element =
        document().element_from_point(event.client_x() as f32, event.client_y() as f32)?;
    Cell::of(&element.closest(".painter [data-row]").ok()??)
}

fn last_cell(school: &School) -> Cell {
    Cell::new(school.week.periods.len(), school.week.days.len())
}

fn slots_between(school: &School, [from, to]: [Cell; 2]) -> Vec<Slot> {
    let span = |from: usize, to: usize, count: usize| {
        if from == 0 { 0..count } else { from.min(to).max(1) - 1..from.max(to) }
    };
    let last = last_cell(school);
    let periods = span(from.row, to.row, last.row);
    span(from.column, to.column, last.column)
        .flat_map(|day| periods.clone().map(move |period| Slot { day, period }))
        .collect()
}
