//! One sentence, with a control in each blank. A control changes all of the sentence's rules.

use slotwise_core::timetable::rules::Curve;
use slotwise_document::bidi;
use slotwise_document::catalogue::{self, Blank, Entry, Part, Wording};
use slotwise_document::rulebook::{STRENGTHS, is_filled};
use slotwise_document::words::{counted, plural};
use slotwise_document::{People, Rule, School};
use yew::prelude::*;

use super::fill::Fill;
use super::message::{Line, Message};
use crate::browser;
use crate::widgets::{checkbox, select, text};

/// What a wish weighs at first when its weight is to be typed. None of the named strengths has this
/// weight, or the field to type in would not appear.
const OWN_WEIGHT: &str = "2";

const CURVES: [(Curve, &str); 3] = [
    (Curve::Linear, "for each miss"),
    (Curve::Quadratic, "times the misses squared"),
    (Curve::Step, "however far it is missed"),
];

pub struct Sentence<'a> {
    pub school: &'a School,
    pub wording: &'a Wording<'a>,
    /// All of one kind, and at least one.
    pub rules: &'a [&'a Rule],
    pub line: Line,
    pub send: &'a Callback<Message>,
}

impl Sentence<'_> {
    pub fn draw(&self) -> Vec<Html> {
        let rule = self.rules[0];
        let Some(entry) = catalogue::entry(&rule.kind) else {
            return vec![rule.kind.as_str().into()];
        };
        let mut words: Vec<Html> = Vec::new();
        for part in entry.parts() {
            words.push(match part {
                Part::Words(words) => words.into(),
                Part::Noun(blank, noun) => {
                    format!(" {}", plural(self.numbers(blank)[1], noun)).into()
                }
                Part::Blank(blank) => self.blank(entry, blank, words.is_empty()),
            });
        }
        words.push(": ".into());
        words.extend(self.strength());
        for choice in entry.options {
            let is_on = self.rules.iter().all(|rule| rule.has(choice.key));
            let toggle = self.fill(move |()| Some(Fill::Option(choice.key, !is_on)));
            words.push(checkbox(
                choice.phrase.trim_start_matches([',', ';', ' ']),
                "",
                is_on,
                toggle,
            ));
        }
        if self.rules.len() == 1 && !rule.note.is_empty() {
            words.push(text("span", "muted note", rule.note.clone()));
        }
        words
    }

    fn fill<T: 'static>(&self, read: impl Fn(T) -> Option<Fill> + 'static) -> Callback<T> {
        let (line, send) = (self.line.clone(), self.send.clone());
        Callback::from(move |input| {
            if let Some(fill) = read(input) {
                send.emit(Message::Fill(line.clone(), fill));
            }
        })
    }

    fn all_agree(&self, is_same: impl Fn(&Rule, &Rule) -> bool) -> bool {
        self.rules.iter().all(|rule| is_same(self.rules[0], rule))
    }

    /// The least and the greatest.
    fn numbers(&self, blank: Blank) -> [usize; 2] {
        self.rules.iter().fold([usize::MAX, 0], |[least, most], rule| {
            [least.min(rule.number_in(blank)), most.max(rule.number_in(blank))]
        })
    }

    fn blank(&self, entry: &Entry, blank: Blank, is_opening: bool) -> Html {
        let rule = self.rules[0];
        if let Some(summary) = self.summary(blank) {
            return text("em", "", summary);
        }
        match blank {
            Blank::Number | Blank::Least | Blank::Shortest | Blank::Longest => {
                let oninput = self.fill(move |event: InputEvent| {
                    Some(Fill::Number(blank, browser::value_of(&event).parse().ok()?))
                });
                let label = match blank {
                    Blank::Least => "Least",
                    Blank::Shortest => "Shortest",
                    Blank::Longest => "Longest",
                    _ => "Number",
                };
                html! { <input class="blank" type="number" min="0" aria-label={label} value={rule.number_in(blank).to_string()} {oninput} /> }
            }
            Blank::Windows => self.wording.blank(rule, blank, is_opening).into(),
            Blank::Hours => self.hours(),
            Blank::Span => {
                let spans =
                    [Some(entry), entry.twin()].into_iter().flatten().filter_map(Entry::span);
                let switch = self.fill(|index| (index > 0).then_some(Fill::OtherSpan));
                select("blank", "Span", spans.map(|(_, span)| span.into()).collect(), 0, switch)
            }
            _ => {
                let line = self.line.clone();
                let ask = self.send.reform(move |()| Message::Ask(line.clone(), blank));
                match blank {
                    _ if is_filled(entry, rule, blank) => {
                        phrase("blank", &self.wording.blank(rule, blank, is_opening), ask)
                    }
                    Blank::Times => phrase("blank empty", "Choose periods", ask),
                    Blank::Rooms => phrase("blank empty", "Choose rooms", ask),
                    Blank::Lessons if entry.takes_sets() => {
                        phrase("blank empty", "Choose two or more", ask)
                    }
                    _ => phrase("blank empty", "Choose lessons", ask),
                }
            }
        }
    }

    /// What to say of a blank in which the rules differ.
    fn summary(&self, blank: Blank) -> Option<String> {
        let (is_common, summary) = match blank {
            Blank::Who => {
                let noun = if self.rules[0].who.is_some_and(People::are_teachers) {
                    "teachers"
                } else {
                    "groups"
                };
                (
                    self.all_agree(|one, other| one.who == other.who),
                    format!("Each of several {noun}"),
                )
            }
            Blank::Lessons | Blank::First | Blank::Last => (
                self.all_agree(|one, other| one.sets_in(blank) == other.sets_in(blank)),
                counted(self.rules.len(), "set") + " of lessons",
            ),
            Blank::Windows => (
                self.all_agree(|one, other| one.windows == other.windows),
                "their own periods".into(),
            ),
            Blank::Number | Blank::Least | Blank::Shortest | Blank::Longest => {
                let [least, most] = self.numbers(blank);
                (least == most, format!("{least} to {most}"))
            }
            Blank::Times => {
                (self.all_agree(|one, other| one.times == other.times), "their own periods".into())
            }
            Blank::Hours => {
                (self.all_agree(|one, other| one.hours == other.hours), "their own periods".into())
            }
            Blank::Rooms => {
                (self.all_agree(|one, other| one.rooms == other.rooms), "their own rooms".into())
            }
            Blank::Span => return None,
        };
        (!is_common).then_some(summary)
    }

    fn hours(&self) -> Html {
        let count = self.school.week.periods.len();
        let (hours, names) = (self.rules[0].hours_among(count), || {
            (0..count).map(|at| self.school.period_name(at)).collect()
        });
        let (first, end) = (hours.start, hours.end);
        let set_first =
            self.fill(move |first: usize| Some(Fill::Hours([first, end.max(first + 1)])));
        let set_last = self.fill(move |last: usize| Some(Fill::Hours([first.min(last), last + 1])));
        let from = select("blank", "First period", names(), first, set_first);
        let to = select("blank", "Last period", names(), end.saturating_sub(1), set_last);
        ["periods ".into(), from, " to ".into(), to].into_iter().collect()
    }

    fn strength(&self) -> [Html; 3] {
        let wish = self.rules[0].wish.as_deref();
        let is_common = self.all_agree(|one, other| one.wish == other.wish);
        let mut names: Vec<String> = STRENGTHS
            .iter()
            .map(|(name, _)| *name)
            .chain(["wish, of weight"])
            .map(String::from)
            .collect();
        names.extend((!is_common).then(|| "of several strengths".into()));
        let named = STRENGTHS.iter().position(|(_, weight)| *weight == wish).filter(|_| is_common);
        let choose = self.fill(|index: usize| {
            let wish = STRENGTHS.get(index).map_or(Some(OWN_WEIGHT), |(_, wish)| *wish);
            (index <= STRENGTHS.len()).then(|| Fill::Wish(wish.map(String::from)))
        });
        let chosen = named.unwrap_or(names.len() - 1);
        let weight = wish.filter(|_| is_common && named.is_none()).map(|weight| {
            let onchange = self.fill(|event: Event| Some(Fill::Wish(Some(browser::value_of(&event)))));
            html! { <input class="blank" inputmode="decimal" aria-label="Weight" value={weight.to_owned()} {onchange} /> }
        });
        let curve = self.rules[0].curve;
        let has_curve = wish.is_some()
            && (weight.is_some() || curve != Curve::Linear)
            && self.all_agree(|one, other| one.curve == other.curve);
        let curves = has_curve.then(|| {
            select(
                "blank",
                "Cost",
                CURVES.map(|(_, name)| name.into()).into(),
                curve as usize,
                self.fill(|index: usize| Some(Fill::Curve(CURVES[index].0))),
            )
        });
        [
            select("blank", "Strength", names, chosen, choose),
            weight.unwrap_or_default(),
            curves.unwrap_or_default(),
        ]
    }
}

/// A button that wraps with the words round it, as a `<button>` cannot.
fn phrase(class: &'static str, words: &str, on_press: Callback<()>) -> Html {
    let onclick = on_press.reform(drop);
    let onkeydown = move |event: KeyboardEvent| {
        if matches!(&*event.key(), "Enter" | " ") {
            event.prevent_default();
            on_press.emit(());
        }
    };
    html! { <span {class} role="button" tabindex="0" {onclick} {onkeydown} dir={bidi::direction(words)}>{bidi::isolated(words).into_owned()}</span> }
}
