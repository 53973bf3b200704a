//! Picking up, moving and dropping a class with a mouse, a finger or the keyboard.
//!
//! A press picks a class up. Letting go elsewhere drops it; letting go in place keeps it in
//! the hand, and then the next click drops it.

use slotwise_core::timetable::Slot;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::component::{Props, Studio, edit};
use crate::browser;
use crate::grid::Cell;

impl Studio {
    /// `None` when nothing has changed.
    pub(super) fn handle_week_event(&mut self, props: &Props, event: &Event) -> Option<()> {
        let class = browser::closest(event, ".card")
            .and_then(|card| browser::number_attribute(&card, "data-class"));
        let mouse = event.unchecked_ref::<MouseEvent>();
        match (&*event.type_(), &mut self.hold) {
            ("keydown", _) => self.press(props, event.unchecked_ref(), class),
            // A click without a pointer comes from Enter, Space or a screen reader.
            ("click", None) if mouse.detail() == 0 => self.pick_up(props, class?).map(drop),
            ("click", Some(_)) if mouse.detail() == 0 && class.is_some() => self.drop_class(props),
            ("pointerdown", None) if mouse.button() == 0 => {
                let under = self.slot_under(mouse)?;
                let hold = self.pick_up(props, class?)?;
                // During the show the card may have been somewhere else.
                hold.grip = Some(
                    under
                        .period
                        .saturating_sub(hold.target.period)
                        .min(hold.picture.plan().length(hold.class) - 1),
                );
                hold.press = Some(under);
                Some(())
            }
            ("pointerdown" | "pointermove", Some(_)) => self.hover(mouse),
            ("pointerup", Some(hold)) => {
                let (was_dragged, has_stayed) =
                    (hold.grip.take().is_some(), Some(hold.target) == hold.origin());
                hold.press = None;
                if was_dragged && has_stayed {
                    Some(())
                } else {
                    self.slot_under(mouse).and_then(|_| self.drop_class(props))
                }
            }
            ("pointercancel", Some(_)) => self.release().map(drop),
            _ => None,
        }
    }

    fn hover(&mut self, event: &MouseEvent) -> Option<()> {
        let under = self.slot_under(event);
        let hold = self.hold.as_mut()?;
        (hold.press.is_none() || hold.press != under).then_some(())?;
        hold.press = None;
        let top = under.map(|slot| Slot {
            period: slot.period.saturating_sub(hold.grip.unwrap_or(0)),
            ..slot
        });
        let target = top.or(hold.origin())?;
        (std::mem::replace(&mut hold.target, target) != target).then_some(())
    }

    fn press(&mut self, props: &Props, event: &KeyboardEvent, class: Option<usize>) -> Option<()> {
        (!event.ctrl_key() && !event.meta_key() && !event.alt_key()).then_some(())?;
        match &*event.key() {
            "Escape" => drop(self.release()?),
            "p" | "P" => {
                self.pick_up(props, class?)?;
                edit(props, self.release()?.school_with_pin_toggled()?);
            }
            key => {
                let hold = self.hold.as_mut()?;
                let week = &hold.picture.school().week;
                let last = Cell::new(week.periods.len() - 1, week.days.len() - 1);
                let cell = Cell::new(hold.target.period, hold.target.day).step(key)?.within(last);
                hold.target = Slot { day: cell.column, period: cell.row };
            }
        }
        event.prevent_default();
        Some(())
    }

    fn slot_under(&self, event: &MouseEvent) -> Option<Slot> {
        let board = browser::find(".board")?.get_bounding_client_rect();
        let week = &self.pictures.as_ref()?[0].school().week;
        let index = |offset: f64, size: f64, count: usize| {
            (0.0..size).contains(&offset).then(|| (offset / size * count as f64) as usize)
        };
        Some(Slot {
            day: index(f64::from(event.client_x()) - board.left(), board.width(), week.days.len())?,
            period: index(
                f64::from(event.client_y()) - board.top(),
                board.height(),
                week.periods.len(),
            )?,
        })
    }
}
