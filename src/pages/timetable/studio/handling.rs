//! What can be done with a class by hand: picking it up, dropping it, pinning it and rehousing it.

use slotwise_document::{Owner, rehouse};

use super::component::{Props, Studio};
use super::hold::{HELD_CARD, Hold};
use super::player::Control;
use crate::browser;
use crate::pages::scene::Action;

impl Studio {
    /// Stops the show and the search, so that the week holds still. What breaks musts is only to
    /// be looked at.
    pub(super) fn pick_up(
        &mut self,
        props: &Props,
        class: usize,
        viewer: Owner,
    ) -> Option<&mut Hold> {
        let best = self
            .pictures
            .as_ref()
            .map(|[best, _]| best.clone())
            .filter(|it| it.broken_musts.is_empty())?;
        self.player.control(Control::Skip, props.solved.run()?);
        props.act.emit(Action::Pause);
        self.refusal = None;
        Some(self.hold.insert(Hold::new(best, class, viewer)))
    }

    /// Lets go of the class where it is, and leaves the focus on it.
    pub(super) fn release(&mut self) -> Option<Hold> {
        browser::focus(HELD_CARD);
        self.hold.take()
    }

    /// Drops the class on its target. A target that is blocked leaves it in the hand.
    pub(super) fn drop_class(&mut self, props: &Props) {
        let Some(hold) = &self.hold else { return };
        if let Some(moves) = hold.moves() {
            let mut starts = hold.picture.timetable.starts.clone();
            moves.iter().for_each(|&(class, slot)| starts[class] = Some(slot));
            self.dropped = (moves.iter().map(|(class, _)| *class).collect(), starts);
            props.act.emit(hold.school_after_drop().into());
        } else if Some(hold.target) != hold.origin() {
            return;
        }
        self.release();
    }

    pub(super) fn toggle_pin(&mut self, props: &Props) {
        if let Some(school) = self.release().and_then(|hold| hold.school_with_pin_toggled()) {
            props.act.emit(school.into());
        }
    }

    pub(super) fn rehouse(&mut self, props: &Props, room: usize) {
        let Some(hold) = &mut self.hold else { return };
        let (picture, class) = (&hold.picture, hold.class);
        match rehouse::rehouse(picture.school(), picture.plan(), &picture.timetable, class, room) {
            Ok(school) => {
                let displaced = rehouse::occupants(picture.plan(), &picture.timetable, class)[room];
                self.dropped = (
                    [class].into_iter().chain(displaced).collect(),
                    picture.timetable.starts.clone(),
                );
                self.release();
                props.act.emit(school.into());
            }
            Err(why) => {
                hold.refusal =
                    Some(format!("{} is not possible. {why}", picture.school().room_name(room)))
            }
        }
    }
}
