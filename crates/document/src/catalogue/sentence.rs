//! A rule in plain words.

use slotwise_core::timetable::Window;

use super::entry;
use crate::compile::Plan;
use crate::content::{Filter, Lessons, People, Rule, School};
use crate::words::{counted, listed};

impl Plan {
    /// "Every teacher has at most 2 gaps a week".
    pub fn describe_rule(&self, school: &School, rule: &Rule) -> String {
        let Some(entry) = entry(&rule.kind) else { return rule.kind.clone() };
        let mut parts = entry.sentence.split('{');
        let mut sentence = parts.next().unwrap_or("").to_owned();
        for (blank, rest) in parts.filter_map(|part| part.split_once('}')) {
            let is_opening = sentence.is_empty();
            sentence += &self.fill(school, rule, blank, is_opening);
            sentence += rest;
        }
        for choice in entry.choices.iter().filter(|choice| rule.has(choice.key)) {
            sentence += choice.phrase;
        }
        sentence
    }

    fn fill(&self, school: &School, rule: &Rule, blank: &str, is_opening: bool) -> String {
        let lessons = |sets: &[Lessons]| self.lessons_in_words(school, sets, is_opening);
        match blank {
            "who" => match rule.who {
                Some(People::Teacher(teacher)) => school.professor_name(teacher),
                Some(People::Group(group)) => school.group_name(group),
                Some(People::EveryTeacher) => "Every teacher".into(),
                Some(People::EveryGroup) | None => "Every group".into(),
            },
            "lessons" => lessons(&rule.lessons),
            "first" => lessons(rule.lessons.first().map_or(&[], std::slice::from_ref)),
            "last" => lessons(rule.lessons.last().map_or(&[], std::slice::from_ref)),
            "times" => times_in_words(school, rule),
            "hours" => match rule.hours {
                Some([first, end]) if first < end => periods_in_words(school, first..end),
                Some(_) => "no period".into(),
                None => "any period".into(),
            },
            "rooms" => {
                match &Vec::from_iter(rule.rooms.iter().map(|&room| school.room_name(room)))[..] {
                    [] => "no room".into(),
                    [only] => only.clone(),
                    names => format!("one of {}", listed(names)),
                }
            }
            _ => match blank.split_once(' ') {
                Some((_, noun)) => counted(rule.number, noun),
                None => rule.number.to_string(),
            },
        }
    }

    fn lessons_in_words(&self, school: &School, sets: &[Lessons], is_opening: bool) -> String {
        let mut labels = Vec::new();
        for set in sets {
            match set {
                Lessons::Matching(filter) => {
                    labels.push(filter_in_words(school, filter, is_opening && labels.is_empty()))
                }
                Lessons::Ids(ids) => {
                    let classes = ids.iter().filter_map(|&id| self.class_with_id(id));
                    labels.extend(classes.map(|class| self.class_label(school, class)));
                }
            }
        }
        labels.dedup();
        if labels.is_empty() { "no lesson".into() } else { listed(&labels) }
    }
}

fn filter_in_words(school: &School, filter: &Filter, is_opening: bool) -> String {
    let noun = match &filter.subject {
        Some(subject) => format!("{subject} lessons"),
        None => format!("{} lessons", if is_opening { "All" } else { "all" }),
    };
    let parts = [
        Some(noun),
        filter.tag.as_ref().map(|tag| format!("tagged {tag}")),
        filter.length.map(|length| format!("of {}", counted(length, "period"))),
        filter.group.map(|group| format!("for {}", school.group_name(group))),
        filter.teacher.map(|teacher| format!("with {}", school.professor_name(teacher))),
        filter.part.map(|part| format!("that are number {part} of their course")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn periods_in_words(school: &School, periods: std::ops::Range<usize>) -> String {
    match [periods.start, periods.end - 1].map(|period| school.period_name(period)) {
        [only, _] if periods.len() == 1 => format!("period {only}"),
        [first, last] => format!("periods {first} to {last}"),
    }
}

fn times_in_words(school: &School, rule: &Rule) -> String {
    let stretches =
        Window::of(&rule.times).0.into_iter().map(|stretch| match stretch.periods.len() {
            length if length == school.week.periods.len() => {
                format!("all of {}", school.day_name(stretch.day))
            }
            _ => format!(
                "{} {}",
                school.day_name(stretch.day),
                periods_in_words(school, stretch.periods)
            ),
        });
    if rule.times.is_empty() { "no period".into() } else { listed(&stretches.collect::<Vec<_>>()) }
}
