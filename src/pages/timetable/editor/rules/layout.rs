//! The rulebook as HTML.

use slotwise_document::catalogue::{self, Part, Wording, times_in_words};
use slotwise_document::mistake::Place;
use slotwise_document::rulebook::{About, Preset, folds, is_filled};
use slotwise_document::words::counted;
use slotwise_document::{Owner, Rule};
use yew::prelude::*;

use super::component::{Props, Rulebook};
use super::fill::Fill;
use super::message::{Line, Message};
use super::sentence::Sentence;
use crate::pages::scene::Action;
use crate::pages::timetable::editor::controls::preset;
use crate::widgets::{Modal, block, button, matches_search, search_box, text};

/// How many more lines each "Show more" brings. Each has several controls, and all are drawn again
/// after every edit.
const LINES_AT_A_TIME: usize = 40;
/// Fewer rules than this need no search.
const FEW: usize = 8;

impl Rulebook {
    pub(super) fn draw(&self, context: &Context<Self>) -> Html {
        let (Props { scene, about }, school) = (context.props(), &self.school);
        let (send, wording) = (context.link().callback(|message| message), Wording::of(school));
        let mut rules =
            about.as_ref().map_or_else(|| (0..school.rules.len()).collect(), |it| it.rules(school));
        let is_searchable = about.is_none() && (rules.len() > FEW || !self.search.is_empty());
        if !self.search.is_empty() {
            rules.retain(|&rule| {
                matches_search(&wording.sentence(&school.rules[rule]), &self.search)
            });
        }

        let mut bar = Vec::from_iter(
            about.iter().map(|it| text("h2", "", format!("Rules for {}", it.name(school)))),
        );
        bar.push(button(
            if about.is_none() { "primary" } else { "" },
            "Add a rule",
            Some(send.reform(|()| Message::ShowMenu)),
        ));
        bar.extend(
            is_searchable.then(|| {
                search_box("Search the rules", &self.search, send.reform(Message::Search))
            }),
        );
        if let Some(&About::Owner(owner)) = about.as_ref() {
            let paint = scene.act.reform(move |()| Action::Reveal(Place::TimesOf(owner)));
            bar.push(button("", "Paint times", Some(paint)));
        }
        let presets = Preset::ALL
            .into_iter()
            .filter(|it| it.suits(school))
            .map(|it| preset(scene, school, it));

        let pen = Pen { rulebook: self, context, wording: &wording, send: &send };
        let mut lines = Vec::from_iter(self.draft.iter().map(|draft| pen.draft(draft)));
        // Times that cannot be are kept with their owner, but are a must like any other.
        let owners = match about {
            Some(About::Owner(owner)) => vec![*owner],
            None if !self.search.is_empty() => school.everyone().map(Owner::from).collect(),
            _ => Vec::new(),
        };
        for owner in owners.into_iter().filter(|owner| !owner.unavailable(school).is_empty()) {
            let words = format!(
                "{} is unavailable in {}",
                owner.name(school),
                times_in_words(school, owner.unavailable(school))
            );
            let paint = button(
                "quiet",
                "Edit",
                Some(scene.act.reform(move |()| Action::Reveal(Place::TimesOf(owner)))),
            );
            lines.extend(
                matches_search(&words, &self.search)
                    .then(|| block("li", "rule", [text("div", "sentence", words), paint])),
            );
        }
        lines.extend(pen.some_of(&folds(school, &rules), ""));
        let list = match about {
            _ if !lines.is_empty() => block("ul", "rules", lines),
            Some(_) => Html::default(),
            None => text(
                "p",
                "hint",
                if self.search.is_empty() { "No rules yet." } else { "No rule matches." },
            ),
        };
        let (title, body) = self
            .question
            .as_ref()
            .map(|it| it.draw(&|line| self.first_of(line), &scene.document, &send))
            .unzip();
        html! {
            <div class={if about.is_some() { "rulebook beside" } else { "rulebook" }}>
                if about.is_none() {
                    {block("div", "presets", presets)}
                }
                {block("div", "toolbar rule-tools", bar)}
                {list}
                <Modal {title} on_close={send.reform(|()| Message::Close)}>{body.unwrap_or_default()}</Modal>
            </div>
        }
    }
}

/// Draws the rulebook's lines.
struct Pen<'a> {
    rulebook: &'a Rulebook,
    context: &'a Context<Rulebook>,
    wording: &'a Wording<'a>,
    send: &'a Callback<Message>,
}

impl Pen<'_> {
    /// The first lines and the one that is marked, and a way to see more.
    fn some_of(&self, lines: &[Vec<usize>], class: &'static str) -> Vec<Html> {
        let Rulebook { more_shown, marked, unfolded, .. } = self.rulebook;
        let (shown, mut drawn) = ((more_shown + 1) * LINES_AT_A_TIME, Vec::new());
        let has =
            |rules: &[usize], rule: &Option<usize>| rule.is_some_and(|rule| rules.contains(&rule));
        for (_, rules) in
            lines.iter().enumerate().filter(|(at, rules)| *at < shown || has(rules, marked))
        {
            let is_open = rules.len() > 1 && has(rules, unfolded);
            drawn.push(self.line(rules, class, is_open));
            if is_open {
                drawn.extend(
                    self.some_of(&Vec::from_iter(rules.iter().map(|&rule| vec![rule])), "within"),
                );
            }
        }
        if lines.len() > shown {
            let label = format!("Show more of the other {}", lines.len() - shown);
            drawn.push(block(
                "li",
                class,
                [button("quiet", &label, Some(self.send.reform(|()| Message::ShowMore)))],
            ));
        }
        drawn
    }

    fn line(&self, indices: &[usize], class: &'static str, is_open: bool) -> Html {
        let (school, line) = (&self.rulebook.school, Line::Rules(indices.into()));
        let rules: Vec<&Rule> = indices.iter().map(|&rule| &*school.rules[rule]).collect();
        let is_on = rules.iter().any(|rule| !rule.off);
        let is_marked = matches!(indices, [only] if self.rulebook.marked == Some(*only));
        let mut mistakes = self.context.props().scene.mistakes.iter();
        let mistake =
            mistakes.find(|it| matches!(it.place, Place::Rule(rule) if indices.contains(&rule)));

        let (to_switch, to_remove) = (line.clone(), line.clone());
        let onchange =
            self.send.reform(move |_| Message::Fill(to_switch.clone(), Fill::Off(is_on)));
        let remove = self.send.reform(move |()| Message::Remove(to_remove.clone()));
        let mut words = self.sentence(&rules, line);
        if indices.len() > 1 {
            let handle = self.rulebook.unfolded.filter(|_| is_open).unwrap_or(indices[0]);
            let label = format!(
                "{} {}",
                if is_open { "Fold" } else { "Show all" },
                counted(indices.len(), "rule")
            );
            words.push(button(
                "unfold",
                &label,
                Some(self.send.reform(move |()| Message::Fold(handle))),
            ));
        }
        words.push(
            mistake
                .map(|mistake| text("span", "grid-reason", mistake.message.clone()))
                .unwrap_or_default(),
        );
        html! {
            <li class={classes!("rule", class, (!is_on).then_some("off"), is_marked.then_some("marked"))}>
                <input type="checkbox" aria-label="Applied" title="Switches it on or off" checked={is_on} {onchange} />
                {block("div", "sentence", words)}
                {button("quiet", "Remove", Some(remove))}
            </li>
        }
    }

    fn draft(&self, rule: &Rule) -> Html {
        let is_ready = catalogue::entry(&rule.kind).is_some_and(|entry| {
            entry
                .parts()
                .into_iter()
                .all(|part| !matches!(part, Part::Blank(blank) if !is_filled(entry, rule, blank)))
        });
        block(
            "li",
            "rule draft",
            [
                block("div", "sentence", self.sentence(&[rule], Line::Draft)),
                button(
                    "primary",
                    "Add",
                    is_ready.then(|| self.send.reform(|()| Message::AddDraft)),
                ),
                button(
                    "quiet",
                    "Cancel",
                    Some(self.send.reform(|()| Message::Remove(Line::Draft))),
                ),
            ],
        )
    }

    fn sentence(&self, rules: &[&Rule], line: Line) -> Vec<Html> {
        Sentence {
            school: &self.rulebook.school,
            wording: self.wording,
            rules,
            line,
            send: self.send,
        }
        .draw()
    }
}
