//! The rules that can be added, and what their blanks can hold.

use super::About;
use crate::catalogue::{self, Blank, Entry, Part};
use crate::content::{Filter, Lessons, Owner, People, Rule, School};
use crate::words::plural;

/// What schools ask for most, with a number to start from and whom it is usually about.
const COMMON: [(&str, usize, People); 18] = [
    (catalogue::GAPS_A_WEEK, 2, People::EveryTeacher),
    ("most-periods-a-day", 6, People::EveryTeacher),
    ("most-days", 4, People::EveryTeacher),
    ("most-in-a-row", 4, People::EveryTeacher),
    (catalogue::LEAST_A_DAY, 2, People::EveryGroup),
    (catalogue::START_EARLY, 0, People::EveryGroup),
    (catalogue::FREE_IN_HOURS, 1, People::EveryTeacher),
    (catalogue::AWAY, 0, People::EveryTeacher),
    (catalogue::ROOM, 0, People::EveryGroup),
    (catalogue::HOME_ROOM, 0, People::EveryGroup),
    (catalogue::LIES_IN, 0, People::EveryGroup),
    (catalogue::NOT_IN, 0, People::EveryGroup),
    (catalogue::IN_PARALLEL, 0, People::EveryGroup),
    (catalogue::DAYS_APART, 1, People::EveryGroup),
    ("last-for-groups", 0, People::EveryGroup),
    ("no-overlap", 0, People::EveryGroup),
    ("before", 0, People::EveryGroup),
    ("most-periods-of-lessons-a-day", 2, People::EveryGroup),
];

/// A new rule about lengths starts with doubles, which are what most such rules are about.
const USUAL_LENGTH: usize = 2;
/// A new rule about hours starts with so many from the middle of the day, as one for lunch has.
const USUAL_HOURS: usize = 2;

/// A line of the menu of rules.
pub struct Offer {
    /// The sentence, with words in place of its blanks.
    pub label: String,
    /// Other words that it is found by: its names in FET, and what schools call it.
    pub keywords: String,
    pub is_common: bool,
    /// To start from. Its lessons, times and rooms may have yet to be chosen.
    pub rule: Rule,
}

/// The rules that suit the week and can be about `about`, the common ones first.
pub fn offers(school: &School, about: Option<&About>) -> Vec<Offer> {
    let common = COMMON.iter().filter_map(|(key, ..)| catalogue::entry(key));
    let others =
        catalogue::entries().filter(|entry| COMMON.iter().all(|(key, ..)| *key != entry.key));
    let fits = |entry: &&Entry| match about {
        None => true,
        Some(About::Owner(Owner::Room(_))) => entry.has_blank("rooms"),
        Some(About::Owner(_)) => entry.has_blank("who"),
        Some(_) => entry.takes_lessons(),
    };
    let suited = common
        .chain(others)
        .filter(|entry| entry.suits(school.week.layout) && entry.key != catalogue::ONE_AT_A_TIME);
    suited.filter(fits).map(|entry| offer(school, entry, about)).collect()
}

fn offer(school: &School, entry: &Entry, about: Option<&About>) -> Offer {
    let common = COMMON.iter().find(|(key, ..)| *key == entry.key);
    let (number, usual) =
        common.map_or((1, People::EveryTeacher), |&(_, number, who)| (number, who));
    let who = about.and_then(About::who);
    let own = about.filter(|_| who.is_none()).and_then(|about| about.lessons(school));
    let unchosen = || Lessons::Ids(Vec::new());
    let mut rule = Rule { kind: entry.key.into(), ..Rule::default() };
    let mut label = String::new();
    for part in entry.parts() {
        match part {
            Part::Blank(Blank::Who) => rule.who = who.or(Some(usual)),
            Part::Blank(Blank::Lessons) => rule.lessons.extend(own.clone()),
            Part::Blank(Blank::First) => rule.lessons.push(own.clone().unwrap_or_else(unchosen)),
            Part::Blank(Blank::Last) => rule.lessons.push(unchosen()),
            Part::Blank(Blank::Number) => rule.number = number,
            Part::Blank(blank @ (Blank::Shortest | Blank::Longest)) => {
                rule.set_number(blank, USUAL_LENGTH)
            }
            Part::Blank(Blank::Hours) => {
                let periods = school.week.periods.len();
                rule.hours = Some([periods / 2, (periods / 2 + USUAL_HOURS).min(periods)]);
            }
            Part::Blank(Blank::Rooms) => {
                if let Some(&About::Owner(Owner::Room(room))) = about {
                    rule.rooms.push(room);
                }
            }
            _ => {}
        }
        label += &match part {
            Part::Words(words) => words.into(),
            Part::Noun(_, noun) => format!(" {}", plural(2, noun)),
            Part::Blank(Blank::Who) => about
                .filter(|_| who.is_some())
                .map_or("A teacher or group".into(), |it| it.name(school)),
            Part::Blank(Blank::Lessons | Blank::First) if label.is_empty() => "Some lessons".into(),
            Part::Blank(Blank::Lessons | Blank::First) => "some lessons".into(),
            Part::Blank(Blank::Last) => "others".into(),
            Part::Blank(Blank::Number | Blank::Least | Blank::Shortest | Blank::Longest) => {
                "…".into()
            }
            Part::Blank(Blank::Windows) => "the days".into(),
            Part::Blank(Blank::Times | Blank::Hours) => "certain periods".into(),
            Part::Blank(Blank::Rooms) => "certain rooms".into(),
            Part::Blank(Blank::Span) => entry.span().map_or("", |(_, span)| span).into(),
        };
    }
    let mut keywords: String = entry.fet_names.iter().map(|(_, name)| format!("{name} ")).collect();
    keywords += match entry.key {
        catalogue::FREE_IN_HOURS => "lunch",
        catalogue::IN_PARALLEL => "at the same time, together, options, block",
        catalogue::AWAY | "most-days" => "part-time, day off, unavailable",
        catalogue::SPLIT_WITH | catalogue::SPLIT_INTO => "split, doubles, singles, blocks",
        key => key,
    };
    Offer { label, keywords, is_common: common.is_some(), rule }
}

/// Whether a new rule has what this blank needs.
pub fn is_filled(entry: &Entry, rule: &Rule, blank: Blank) -> bool {
    let sets = rule.sets_in(blank).iter().filter(|set| **set != Lessons::Ids(Vec::new()));
    match blank {
        Blank::Lessons if entry.takes_sets() => sets.count() >= 2,
        Blank::Lessons | Blank::First | Blank::Last => sets.count() >= 1,
        Blank::Times => !rule.times.is_empty(),
        Blank::Rooms => !rule.rooms.is_empty(),
        _ => true,
    }
}

/// What a blank for lessons can hold, the widest first. Lessons have to have their ids.
pub fn lesson_choices(school: &School) -> Vec<Lessons> {
    let subjects = school.all_subjects().into_iter().map(|label| About::Subject(label.name));
    let courses = (0..school.courses.len()).map(About::Course);
    let groups = (0..school.groups.len()).map(Owner::Group);
    let owners = groups.chain((0..school.professors.len()).map(Owner::Professor)).map(About::Owner);
    let tagged = |tag| Lessons::Matching(Filter { tag: Some(tag), ..Filter::default() });

    let mut choices = vec![Lessons::Matching(Filter::default())];
    choices.extend(subjects.filter_map(|about| about.lessons(school)));
    choices.extend(school.all_tags().into_iter().map(tagged));
    choices.extend(courses.chain(owners).filter_map(|about| about.lessons(school)));
    for course in &school.courses {
        if let Some(count @ 2..) = course.classes_a_week() {
            choices.extend(course.ids().take(count).map(|id| Lessons::Ids(vec![id])));
        }
    }
    choices
}
