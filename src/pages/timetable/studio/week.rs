//! One owner's week: days across, periods down, and cards that glide between them.

use slotwise_core::timetable::Slot;
use slotwise_document::agenda::{Card, Owner};
use slotwise_document::words::thousands;
use yew::prelude::*;

use super::hold::Hold;
use super::picture::Picture;
use crate::widgets::{block, flag, text};

pub struct Week<'a> {
    pub picture: &'a Picture,
    pub owner: Owner,
    pub hold: Option<&'a Hold>,
    /// The classes to mark as moved.
    pub moved: &'a [usize],
}

impl Week<'_> {
    pub fn draw(&self) -> Html {
        let (school, plan) = (self.picture.school(), self.picture.plan());
        let (days, periods) = (school.week.days.len(), school.week.periods.len());
        let mut cards = self.picture.agenda(self.owner).cards();
        let people = self.owner.people(plan);

        let day = |day: usize| {
            let fatigue: u64 = people
                .iter()
                .map(|&person| u64::from(self.picture.report.fatigue_by_day[person][day]))
                .sum();
            let fatigue = (fatigue > 0).then(|| html! { <span class="muted" title="Fatigue of this day">{thousands(fatigue)}</span> });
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
        let background = block("div", "slots", slots().map(|slot| self.slot(slot, &cards)));
        let landings = self
            .hold
            .map(|hold| block("div", "slots landings", slots().map(|slot| hold.label(slot))));

        if let Some(hold) = self.hold {
            let held = Card {
                class: hold.class,
                start: hold.target,
                length: plan.length(hold.class),
                lane: 0,
                lanes: 1,
            };
            match cards.iter().position(|card| card.class == hold.class) {
                Some(index) => cards[index] = held,
                None => cards.push(held),
            }
        }
        let hues = self.picture.hues(matches!(self.owner, Owner::Professor(_)));
        let cards: Html = cards.iter().map(|card| self.card(card, &hues)).collect();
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

    fn slot(&self, slot: Slot, cards: &[Card]) -> Html {
        let school = self.picture.plan().problem.school();
        let people = self.owner.people(self.picture.plan());
        let today = || cards.iter().filter(|card| card.start.day == slot.day);
        let is_gap = today().any(|card| card.start.period < slot.period)
            && today().any(|card| card.start.period > slot.period)
            && !today().any(|card| card.covers(slot));
        if school.week.breaks.contains(&slot) {
            text("div", "slot closed", "Break")
        } else if people.is_empty() {
            text("div", "slot", "")
        } else if people.iter().all(|&person| school.people[person].unavailable.contains(&slot)) {
            text("div", "slot closed", "Away")
        } else {
            text("div", if is_gap { "slot idle" } else { "slot" }, if is_gap { "Idle" } else { "" })
        }
    }

    fn card(&self, card: &Card, hues: &[usize]) -> Html {
        let &Card { class, start, length, lane, lanes } = card;
        let lesson = self.picture.plan().lessons[class];
        let (title, details) = self.picture.agenda(self.owner).caption(class);
        let is_held = self.hold.is_some_and(|hold| hold.class == class);
        let marks =
            [(self.picture.is_pinned(class), "pinned"), (self.moved.contains(&class), "moved")];
        let marks = || marks.iter().filter(|(applies, _)| *applies).map(|(_, mark)| *mark);
        let place = self.picture.timetable.starts[class]
            .map_or("left over".into(), |slot| self.picture.school().slot_name(slot));
        let name =
            marks().fold(format!("{title} {details}, {place}"), |name, mark| name + ", " + mark);
        let style = format!(
            "--day:{};--period:{};--length:{length};--lane:{lane};--lanes:{lanes};--hue:{}",
            start.day, start.period, hues[lesson.course],
        );
        html! {
            <button type="button" class="card" key={lesson.course << 11 | lesson.ordinal} {style} title={name.clone()} aria-label={name}
                aria-pressed={flag(is_held)} data-class={class.to_string()}>
                {block("span", "face", [text("strong", "", title), " ".into(), text("span", "", details), block("span", "marks", marks().map(|mark| text("span", mark, "")))])}
            </button>
        }
    }
}
