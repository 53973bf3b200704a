//! One owner's week: days across, periods down, and cards that glide between them.

use slotwise_core::timetable::Slot;
use slotwise_document::agenda::Card;
use slotwise_document::words::thousands;
use slotwise_document::{Owner, bidi};
use yew::prelude::*;

use super::hold::{Hold, Verdict};
use super::legend::Tint;
use super::picture::{Marks, Picture};
use crate::widgets::{block, flag, text};

pub struct Week<'a> {
    pub picture: &'a Picture,
    pub owner: Owner,
    pub hold: Option<&'a Hold>,
    pub marks: &'a Marks,
}

impl Week<'_> {
    pub fn draw(&self) -> Html {
        let (school, plan) = (self.picture.school(), self.picture.plan());
        let (days, periods) = (school.week.days.len(), school.week.periods.len());
        let agenda = self.picture.agenda(self.owner);
        let mut cards = agenda.cards();
        let (closed, gaps) = (agenda.closed(), agenda.gaps(&cards));
        let (people, is_table) = (self.owner.people(plan), school.is_contest_table());

        let day = |day: usize| {
            let fatigue: u64 = people
                .iter()
                .map(|&person| u64::from(self.picture.report.fatigue_by_day[person][day]))
                .sum();
            let fatigue = (fatigue > 0 && is_table).then(|| html! { <span class="muted" title="Fatigue of this day">{thousands(fatigue)}</span> });
            block(
                "div",
                "day",
                [text("strong", "", school.day_name(day)), fatigue.unwrap_or_default()],
            )
        };
        let period = |period: usize| {
            block(
                "div",
                "period",
                [
                    text("strong", "", school.period_name(period)),
                    text("span", "muted", school.week.periods[period].start.clone()),
                ],
            )
        };
        let slots =
            || (0..periods).flat_map(|period| (0..days).map(move |day| Slot { day, period }));
        let background = block(
            "div",
            "slots",
            slots().map(|slot| match slot {
                _ if school.week.breaks.contains(&slot) => text("div", "slot closed", "Break"),
                _ if closed.contains(&slot) => text("div", "slot closed", "Away"),
                _ if gaps.contains(&slot) => {
                    text("div", "slot idle", if is_table { "Idle" } else { "Gap" })
                }
                _ => text("div", "slot", ""),
            }),
        );
        let landings = self.hold.map(|hold| {
            Card::hold(&mut cards, hold.class, hold.target, plan.length(hold.class));
            block(
                "div",
                "slots landings",
                slots().map(|slot| landing(&hold.verdicts[slot.day * periods + slot.period])),
            )
        });
        let own = cards
            .iter()
            .map(|card| card.class)
            .filter(|&class| self.hold.is_none_or(|hold| hold.class != class));
        let meetings = self.picture.timetable.meetings(&plan.problem.school().classes, own);
        let goes_on =
            |card: &Card| meetings.iter().any(|meeting| meeting.classes[1..].contains(&card.class));
        let cards: Html = cards.iter().map(|card| self.card(card, goes_on(card))).collect();
        html! {
            <div class="week-scroller" role="group" aria-label={format!("The week of {}", self.owner.name(school))} tabindex="0">
                <div class="week" style={format!("--days:{days};--periods:{periods}")}>
                    {block("div", "days", (0..days).map(day))}
                    {block("div", "periods", (0..periods).map(period))}
                    {block("div", if self.hold.is_some() { "board holding" } else { "board" }, [background, block("div", "cards", [cards]), landings.unwrap_or_default()])}
                </div>
            </div>
        }
    }

    /// One that `goes_on` is a later period of a lesson of a split course.
    fn card(&self, card: &Card, goes_on: bool) -> Html {
        let (&Card { class, start, length, weeks, lane, lanes }, picture) = (card, self.picture);
        let lesson = picture.plan().lessons[class];
        let (title, details) = picture.agenda(self.owner).caption(class);
        let is_held = self.hold.is_some_and(|hold| hold.class == class);
        let marks = self.marks.of(picture, class);
        let name = format!("{title} {details}, {}", picture.whereabouts(class, &marks));
        let colour =
            picture.legend.colour(picture.school(), lesson.course, None, Tint::Subject, self.owner);
        let style = format!(
            "--day:{};--period:{};--length:{length};--lane:{lane};--lanes:{lanes};--tint:{colour}",
            start.day, start.period,
        );
        // Side by side, only a short name fits.
        let short = Some(&picture.legend.0[lesson.course].subject)
            .filter(|short| lanes > 1 && !short.is_empty());
        let title = text("strong", "", short.cloned().unwrap_or(title.into()));
        let marks = block("span", "marks", marks.into_iter().map(|mark| text("span", mark, "")));
        html! {
            <button type="button" class="card" key={lesson.key()} {style} title={bidi::isolated(&name).into_owned()} aria-label={name}
                aria-pressed={flag(is_held)} data-class={class.to_string()} data-week={weeks.letter()} data-goes-on={goes_on.then_some("")}>
                {block("span", "face", [title, " ".into(), text("span", "", details), marks])}
            </button>
        }
    }
}

fn landing(Verdict { style, mark, detail }: &Verdict) -> Html {
    html! { <div class={*style} title={detail.clone()}><p><strong>{mark}</strong>{" "}{bidi::isolated(detail).into_owned()}</p></div> }
}
