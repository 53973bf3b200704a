//! The studio as HTML: the score, the chosen view, and the bars round it.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::component::{Props, Studio};
use super::hold::Hold;
use super::master::{Held, Master};
use super::message::{Message, View};
use super::picture::{Marks, Picture};
use super::unmet::UnmetList;
use super::week::Week;
use super::{bars, notes, ranking, status};
use crate::pages::timetable::why_not::WhyNot;
use crate::solving::Phase;
use crate::widgets::{block, text};

impl Studio {
    pub(super) fn draw(&self, props: &Props) -> Option<Html> {
        let ([best, shown], run, send) = (self.pictures.as_ref()?, props.solved.run()?, &self.send);
        let (marks, act) = (self.marks(run, best), send.reform(Message::Act));
        let (is_valid, is_whole) = (best.broken_musts.is_empty(), best.is_whole());
        let why_not = (!is_whole && (run.phase != Phase::Searching || run.suspicion.is_some())).then(|| {
            let lines = WhyNot { document: &best.solved.document, compiled: &best.solved.compiled, act: &act };
            let advice = text("p", "", "No proof says that this is impossible. Pick a lesson in the tray to see what blocks it.");
            block("div", "why-not", [match &run.suspicion {
                Some(conflict) => lines.conflict(conflict),
                None => [advice, lines.closest_offer()].into_iter().collect(),
            }])
        });
        let foot = match &self.hold {
            Some(hold) => bars::hold(hold, send),
            None if !is_whole => bars::tray(best),
            None if is_valid && !best.timetable.starts.is_empty() => {
                self.player.draw(run).unwrap_or_default()
            }
            None => Html::default(),
        };
        let notes = is_valid
            .then(|| notes::draw(run, best, marks.moved.len(), self.refusal.as_deref(), send));
        let on_event = send.reform(Message::Dom);
        let on_pointer = on_event.reform(|event: PointerEvent| event.unchecked_into());
        Some(html! {
            <div class={classes!("studio", self.is_wide.then_some("wide"), (!is_valid).then_some("invalid"))}
                onpointerdown={&on_pointer} onpointermove={&on_pointer} onpointerup={&on_pointer} onpointercancel={&on_pointer}
                onclick={on_event.reform(MouseEvent::into)} onkeydown={on_event.reform(KeyboardEvent::into)}>
                {status::headline(run, best, &props.act, bars::widen(self))?}
                if !is_valid {
                    <div class="why-not"><UnmetList picture={best} are_musts=true {send} /></div>
                }
                {notes.unwrap_or_default()}
                {why_not.unwrap_or_default()}
                {bars::view(self, shown)}
                {self.body(self.hold.as_ref().map_or(shown, |hold| &hold.picture), marks)}
                {foot}
                if is_valid {
                    {bars::keep(best, send)}
                }
                <p class="spoken" role="status">{self.hold.as_ref().map(Hold::explanation).unwrap_or_default()}</p>
            </div>
        })
    }

    fn body(&self, picture: &Rc<Picture>, marks: Marks) -> Html {
        let (hold, send) = (self.hold.as_ref(), &self.send);
        match (self.view, &self.rows) {
            (View::Week(owner), _)
                if owner.peers(picture.school(), &picture.rooms).contains(&owner) =>
            {
                Week { picture, owner, hold, marks: &marks }.draw()
            }
            (View::Master(_), Some(rows)) if !rows.owners.is_empty() => html! {
                <Master {picture} {rows} marks={Rc::new(marks)} held={hold.map(Held::from)} zoom={self.zoom} tint={self.tint} {send} />
            },
            (View::Ranking, _) => {
                let on_pick = send.reform(|owner| Message::Show(View::Week(owner)));
                ranking::draw(
                    picture,
                    &self.bests,
                    self.order,
                    &send.reform(Message::Sort),
                    on_pick,
                )
            }
            _ => text("p", "nothing", "There is no week to show yet."),
        }
    }
}
