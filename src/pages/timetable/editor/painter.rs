//! The Availability tab: paint the periods in which someone, or everyone, is not free.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use slotwise_core::timetable::Slot;
use slotwise_document::School;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::edit;
use crate::browser;
use crate::grid::Cell;
use crate::pages::Scene;
use crate::pages::timetable::school_of;
use crate::widgets::{block, flag, picker, text};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Scene,
}

pub enum Message {
    Choose(usize),
    Dom(Event),
}

/// Row 0 and column 0 are the headings, which stand for a whole day or period.
pub struct Availability {
    /// Professors, then groups, then the breaks.
    chosen: usize,
    /// The one cell that Tab stops at.
    cursor: Cell,
    /// Where the pointer went down and where it is now. Letting go paints all between.
    stroke: Option<[Cell; 2]>,
    _release: EventListener,
}

impl Component for Availability {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let on_event = context.link().callback(Message::Dom);
        let _release =
            EventListener::new(&window(), "pointerup", move |event| on_event.emit(event.clone()));
        Self { chosen: 0, cursor: Cell::new(1, 1), stroke: None, _release }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Choose(chosen) => self.chosen = chosen,
            Message::Dom(event) => return self.handle(&context.props().scene, &event).is_some(),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Some(school) = school_of(&context.props().scene.document.content) else {
            return Html::default();
        };
        let professors = (0..school.professors.len()).map(|index| school.professor_name(index));
        let groups = (0..school.groups.len()).map(|index| school.group_name(index));
        let names: Vec<String> =
            professors.chain(groups).chain(["Everyone (breaks)".into()]).collect();
        let chosen = self.chosen.min(names.len() - 1);

        let mut preview = school.clone();
        self.stroke.into_iter().for_each(|stroke| paint(&mut preview, chosen, stroke));
        let closed = closed_slots(&mut preview, chosen).clone();
        let last = last_cell(school);
        let cells = (0..=last.row)
            .flat_map(|row| (0..=last.column).map(move |column| Cell::new(row, column)));
        let cells: Html =
            cells.map(|cell| self.cell(school, &closed, cell, chosen + 1 == names.len())).collect();
        let on_event = context.link().callback(Message::Dom);
        let on_pointer = on_event.reform(|event: PointerEvent| event.unchecked_into());
        html! {
            <>
                {block("div", "toolbar", [picker("away-for", "Unavailable times of", names, chosen, Some(context.link().callback(Message::Choose)))])}
                <div class="painter" role="group" aria-label="Unavailable periods" style={format!("--days:{}", last.column)}
                    onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointercancel={&on_pointer}
                    onclick={on_event.reform(MouseEvent::into)} onkeydown={on_event.reform(KeyboardEvent::into)}>
                    {cells}
                </div>
                {text("p", "hint", "Click or drag to block periods, and again to free them. A heading takes its whole day or period.")}
            </>
        }
    }
}

impl Availability {
    fn cell(&self, school: &School, closed: &[Slot], cell: Cell, is_breaks: bool) -> Html {
        let slots = slots_between(school, [cell; 2]);
        let is_closed = slots.iter().all(|slot| closed.contains(slot));
        let (class, label, name) = match cell.position() {
            (None, None) => ("heading", "All".into(), None),
            (None, Some(day)) => ("heading", school.day_name(day), None),
            (Some(period), None) => ("heading", school.period_name(period), None),
            (Some(period), Some(day)) => {
                let slot = Slot { day, period };
                let is_break =
                    if is_breaks { is_closed } else { school.week.breaks.contains(&slot) };
                let label = if is_break {
                    "Break"
                } else if is_closed {
                    "Away"
                } else {
                    ""
                };
                ("", label.into(), Some(format!("{} {label}", school.slot_name(slot))))
            }
        };
        let tabindex = if cell == self.cursor.within(last_cell(school)) { "0" } else { "-1" };
        html! {
            <button type="button" {class} {tabindex} aria-label={name} aria-pressed={flag(is_closed)}
                data-row={cell.row.to_string()} data-column={cell.column.to_string()}>{label}</button>
        }
    }

    /// `None` when nothing has changed.
    fn handle(&mut self, scene: &Scene, event: &Event) -> Option<()> {
        let mouse = event.unchecked_ref::<MouseEvent>();
        let stroke = match &*event.type_() {
            "pointerup" => self.stroke.take()?,
            // A click without a pointer comes from a key or a screen reader.
            "click" if mouse.detail() == 0 => {
                [Cell::of(&browser::closest(event, "[data-row]")?)?; 2]
            }
            "pointercancel" => return self.stroke.take().map(drop),
            "pointerdown" if mouse.button() == 0 => {
                self.cursor = cell_under(mouse)?;
                self.stroke = Some([self.cursor; 2]);
                return Some(());
            }
            "pointermove" => {
                let (end, cell) = (&mut self.stroke.as_mut()?[1], cell_under(mouse)?);
                return (std::mem::replace(end, cell) != cell).then_some(());
            }
            "keydown" => {
                let last = last_cell(school_of(&scene.document.content)?);
                self.cursor = self
                    .cursor
                    .within(last)
                    .step(&event.unchecked_ref::<KeyboardEvent>().key())?
                    .within(last);
                event.prevent_default();
                browser::focus(&format!(
                    ".painter [data-row='{}'][data-column='{}']",
                    self.cursor.row, self.cursor.column
                ));
                return Some(());
            }
            _ => return None,
        };
        let chosen = self.chosen;
        edit(scene, move |school, ()| paint(school, chosen, stroke)).emit(());
        Some(())
    }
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

fn closed_slots(school: &mut School, chosen: usize) -> &mut Vec<Slot> {
    match school.professors.iter_mut().chain(&mut school.groups).nth(chosen) {
        Some(member) => &mut member.unavailable,
        None => &mut school.week.breaks,
    }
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

/// Blocks the periods of a stroke, or frees them if it began on blocked ones.
fn paint(school: &mut School, chosen: usize, stroke: [Cell; 2]) {
    let (first, all) = (slots_between(school, [stroke[0]; 2]), slots_between(school, stroke));
    let closed = closed_slots(school, chosen);
    let is_freeing = first.iter().all(|slot| closed.contains(slot));
    closed.retain(|slot| !all.contains(slot));
    if !is_freeing {
        closed.extend(all);
    }
}
