//! Picking up, moving and dropping a class with a mouse, a finger or the keyboard.
//!
//! A press picks a class up. Letting go elsewhere drops it; letting go in place keeps it in
//! the hand, and then the next click drops it.

use slotwise_core::timetable::Slot;
use slotwise_document::Owner;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::component::{Props, Studio};
use super::hold::{Grip, HELD_CARD};
use super::master;
use super::message::View;
use crate::browser;
use crate::grid::Cell;

impl Studio {
    /// Tells whether anything has changed.
    pub(super) fn follow_gesture(&mut self, props: &Props, event: &Event) -> bool {
        let state =
            |studio: &Self| studio.hold.as_ref().map(|hold| (hold.class, hold.viewer, hold.target));
        let (before, pointer) = (state(self), event.unchecked_ref::<PointerEvent>());
        let card = self.card_of(event);
        // In the master grid a finger is more often there to scroll, so only a tap picks up.
        let may_scroll =
            || matches!(self.view, View::Master(_)) && pointer.pointer_type() == "touch";
        let grip = self.hold.as_ref().map(|hold| hold.grip);
        match (&*event.type_(), grip) {
            ("keydown", _) => self.press(props, event.unchecked_ref(), card),
            // A click without a pointer comes from Enter, Space or a screen reader.
            ("click", None) if pointer.detail() == 0 => self.take(props, card, None),
            ("click", Some(_)) if pointer.detail() == 0 && card.is_some() => self.drop_class(props),
            ("pointerdown", None) if pointer.button() == 0 && !may_scroll() => {
                self.take(props, card, Some(pointer))
            }
            ("pointerup", None) if may_scroll() => self.take(props, card, None),
            ("pointerdown", Some(_)) if self.is_in_another_row(card) && !may_scroll() => {
                self.take(props, card, Some(pointer))
            }
            ("pointerdown" | "pointermove", Some(_)) => self.hover(pointer),
            ("pointerup", Some(grip)) => self.let_go(props, pointer, grip),
            ("pointercancel", Some(Some(_))) => _ = self.release(),
            _ => {}
        }
        state(self) != before
    }

    /// The class of the card that an event came from, and in whose week it is.
    fn card_of(&self, event: &Event) -> Option<(usize, Owner)> {
        let class = browser::closest_number(event, "data-class")?;
        let row = browser::closest_number(event, "data-line");
        let viewer = match (self.view, &self.rows) {
            (View::Master(_), Some(rows)) => {
                row.or_else(|| rows.row_with(class)).map(|row| rows.owners[row])
            }
            (View::Week(owner), _) if browser::closest(event, ".week").is_some() => Some(owner),
            _ => None,
        };
        Some((class, viewer.or_else(|| self.pictures.as_ref()?[0].owner_of(class))?))
    }

    fn is_in_another_row(&self, card: Option<(usize, Owner)>) -> bool {
        card.zip(self.hold.as_ref()).is_some_and(|((_, viewer), hold)| viewer != hold.viewer)
    }

    /// Picks up a card, from the tray too. With a `press` it can be dragged at once.
    fn take(&mut self, props: &Props, card: Option<(usize, Owner)>, press: Option<&PointerEvent>) {
        let Some((class, viewer)) = card else { return };
        let under = press.and_then(|press| self.slot_under(press, None));
        let Some(hold) = self.pick_up(props, class, viewer) else { return };
        // During the show the card may have been somewhere else.
        let offset = under.map_or(0, |under| under.period.saturating_sub(hold.target.period));
        let offset = offset.min(hold.picture.plan().length(class) - 1);
        hold.grip = press
            .map(|press| Grip { offset, pressed_at: Some((press.client_x(), press.client_y())) });
        if hold.origin().is_none() {
            if !self.rows.as_ref().is_some_and(|rows| rows.owners.contains(&viewer)) {
                self.view = View::Week(viewer);
            }
            browser::focus_soon(HELD_CARD);
        }
    }

    fn hover(&mut self, pointer: &PointerEvent) {
        let under = self.slot_for_hold(pointer);
        let Some(hold) = &mut self.hold else { return };
        if hold
            .grip
            .as_mut()
            .is_some_and(|grip| !grip.has_left(pointer.client_x(), pointer.client_y()))
        {
            return;
        }
        let offset = hold.grip.map_or(0, |grip| grip.offset);
        let top = under.map(|slot| Slot { period: slot.period.saturating_sub(offset), ..slot });
        hold.aim(top.or(hold.origin()).unwrap_or(hold.target));
    }

    fn let_go(&mut self, props: &Props, pointer: &PointerEvent, grip: Option<Grip>) {
        let is_over_week = self.slot_for_hold(pointer).is_some();
        let Some(hold) = &mut self.hold else { return };
        hold.grip = None;
        let has_stayed = grip
            .is_some_and(|grip| grip.pressed_at.is_some() || Some(hold.target) == hold.origin());
        if grip.is_some() && is_over_week && hold.is_blocked() && !has_stayed {
            self.refusal = self.release().map(|hold| hold.explanation());
        } else if is_over_week && !has_stayed {
            self.drop_class(props);
        }
    }

    fn press(&mut self, props: &Props, event: &KeyboardEvent, card: Option<(usize, Owner)>) {
        if event.ctrl_key()
            || event.meta_key()
            || event.alt_key()
            || browser::closest(event, "select").is_some()
        {
            return;
        }
        match (&*browser::key_name(event), &mut self.hold) {
            ("Escape", Some(_)) => _ = self.release(),
            ("p", _) if card.is_some() => {
                self.take(props, card, None);
                self.toggle_pin(props);
            }
            (key, Some(hold)) => {
                let week = &hold.picture.school().week;
                let ([days, periods], Slot { day, period }) =
                    ([week.days.len(), week.periods.len()], hold.target);
                let target = match self.view {
                    View::Master(_) => master::step(hold.target, key, days, periods),
                    _ => Cell::new(period, day).step(key).map(|cell| Slot {
                        day: cell.column.min(days - 1),
                        period: cell.row.min(periods - 1),
                    }),
                };
                let Some(target) = target else { return };
                hold.aim(target);
            }
            _ => return,
        }
        event.prevent_default();
    }

    /// A drag may stray from its row in the master grid. A click must be in it.
    fn slot_for_hold(&self, pointer: &MouseEvent) -> Option<Slot> {
        self.slot_under(
            pointer,
            self.hold.as_ref()?.grip.is_none().then_some(".master-row.holding"),
        )
    }

    fn slot_under(&self, pointer: &MouseEvent, row: Option<&str>) -> Option<Slot> {
        let week = &self.pictures.as_ref()?[0].school().week;
        let (days, periods) = (week.days.len(), week.periods.len());
        let (x, y) = (f64::from(pointer.client_x()), f64::from(pointer.client_y()));
        let frame = |selector| Some(browser::find(selector)?.get_bounding_client_rect());
        let index = |offset: f64, size: f64, count: usize| {
            (0.0..size).contains(&offset).then(|| (offset / size * count as f64) as usize)
        };
        if !matches!(self.view, View::Master(_)) {
            let board = frame(".board")?;
            return Some(Slot {
                day: index(x - board.left(), board.width(), days)?,
                period: index(y - board.top(), board.height(), periods)?,
            });
        }
        let (columns, corner, whole) =
            (frame(".master-days")?, frame(".master-corner")?, frame(".master")?);
        let band = frame(row.unwrap_or(".master"))?;
        let is_within = (corner.right()..whole.right()).contains(&x)
            && (band.top().max(corner.bottom())..band.bottom().min(whole.bottom())).contains(&y);
        let column =
            index(x - columns.left(), columns.width(), days * periods).filter(|_| is_within)?;
        Some(Slot { day: column / periods, period: column % periods })
    }
}
