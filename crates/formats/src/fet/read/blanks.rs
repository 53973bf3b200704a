//! The fields of one FET rule, as the blanks of its row in the catalogue.

use std::cell::RefCell;

use slotwise_core::timetable::Slot;
use slotwise_core::timetable::rules::POINT;
use slotwise_document::catalogue::{
    FetTimes, Form, LEAST_A_DAY, LEAST_A_REAL_DAY, ROOM, RuleOption,
};
use slotwise_document::words::quoted;
use slotwise_document::{Filter, Lessons, People, Rule, limits, weight};

use super::lists::Lists;
use super::xml::{Element, Flaw, Names};
use crate::fet::names::{FIXED_TAGS, INTERVAL, Kind, ORDINALS, TWO_LISTS, TWO_TAGS};

const TEACHER: [&str; 2] = ["Teacher_Name", "Teacher"];
const STUDENTS: [&str; 2] = ["Students_Name", "Students"];
const SUBJECT: [&str; 2] = ["Subject_Name", "Subject"];
const TAG: [&str; 2] = ["Activity_Tag_Name", "Activity_Tag"];
/// Fields that say nothing of what a rule asks.
const INERT: [&str; 4] = ["Weight_Percentage", "Active", "Comments", "Permanently_Locked"];

pub struct Blanks<'a> {
    element: Element<'a>,
    lists: &'a Lists<'a>,
    /// The fields that have been asked for.
    asked: RefCell<Vec<&'static str>>,
}

/// The weight of a wish, or `None` for a must.
pub fn wish(rule: Element) -> Result<Option<String>, Flaw> {
    let field = rule.required("Weight_Percentage")?;
    match field.text().trim().parse::<f64>() {
        Ok(100.0) => Ok(None),
        Ok(percent @ 0.0..100.0) => {
            let millionths = (percent / 100.0 * POINT as f64).round() as u64;
            Ok(Some(weight::write(millionths.min(POINT - 1))))
        }
        _ => {
            let text = quoted(field.text());
            Err(field.flaw(format!("The weight {text} is not a number from 0 to 100.")))
        }
    }
}

impl<'a> Blanks<'a> {
    pub fn new(element: Element<'a>, lists: &'a Lists<'a>) -> Self {
        Self { element, lists, asked: RefCell::default() }
    }

    pub fn rule(&self, Kind { entry, form, scope }: Kind) -> Result<Rule, Flaw> {
        let who = match scope {
            Some(People::Teacher(_)) => {
                Some(People::Teacher(self.lists.teachers.find(self.required(&TEACHER)?)?))
            }
            Some(People::Group(_)) => {
                Some(People::Group(self.lists.students.find(self.required(&STUDENTS)?)?))
            }
            everyone => everyone,
        };
        // FET never holds a teacher to coming in, whatever an old file says of empty days.
        let may_stay_away = matches!(entry.key, LEAST_A_DAY | LEAST_A_REAL_DAY)
            && who.is_some_and(People::are_teachers);
        let is_on = |choice: &&RuleOption| {
            let is_set = |field| self.field(&[field]).is_some_and(Element::is_true);
            choice.fet.is_none_or(is_set) || may_stay_away
        };
        Ok(Rule {
            kind: entry.key.into(),
            who,
            lessons: self.lessons(form)?,
            number: match entry.fet_number(who) {
                Some(_) if form == Form::PeopleAndFixedTags => FIXED_TAGS.len() - 1,
                Some(field) => self.required(&[field])?.number()?.min(limits::RULE_NUMBER),
                None => 0,
            },
            times: match entry.fet_times {
                Some(_) if form == Form::ActivityAt => self.times_at()?,
                Some(times) => self.times(times)?,
                None => Vec::new(),
            },
            hours: entry.has_blank("hours").then(|| self.hours()).transpose()?,
            rooms: match entry.has_blank("rooms") {
                true => self.rooms(self.listed(&["Room", "Preferred_Room"])?)?,
                false => Vec::new(),
            },
            real_rooms: match entry.key {
                ROOM => self.rooms(self.all(&["Real_Room"]))?,
                _ => Vec::new(),
            },
            options: entry.options.iter().filter(is_on).map(|choice| choice.key.into()).collect(),
            wish: wish(self.element)?,
            off: !self.element.is_active(),
            note: self.element.note(),
            ..Rule::default()
        })
    }

    /// A field that [`Self::rule`] had no use for, and that might change the rule's meaning.
    pub fn unknown_field(&self) -> Option<Element<'a>> {
        let asked = self.asked.borrow();
        let is_known = |tag: &str| {
            INERT.contains(&tag) || tag.starts_with("Number_of_") || asked.contains(&tag)
        };
        self.element.children().find(|field| !is_known(field.tag()) && !field.says_nothing())
    }

    fn all(&self, tags: &[&'static str]) -> impl Iterator<Item = Element<'a>> {
        self.asked.borrow_mut().extend(tags);
        self.element.children().filter(|field| tags.contains(&field.tag()))
    }

    /// By any of its spellings, unless it is empty.
    fn field(&self, tags: &[&'static str]) -> Option<Element<'a>> {
        self.all(tags).find(|field| !field.text().is_empty())
    }

    fn required(&self, tags: &[&'static str]) -> Result<Element<'a>, Flaw> {
        self.all(tags).next().map_or_else(|| self.element.required(tags[0]), Ok)
    }

    fn index(&self, tags: &[&'static str], names: &Names) -> Result<Option<usize>, Flaw> {
        self.field(tags).map(|name| names.find(name)).transpose()
    }

    fn lessons(&self, form: Form) -> Result<Vec<Lessons>, Flaw> {
        let id = |field: Element| Ok(field.number()? as u32);
        let single = |field: Element| Ok(Lessons::Ids(vec![id(field)?]));
        let name = |tags: &[&'static str]| Ok(Some(self.required(tags)?.text().to_owned()));
        let tagged =
            |tag: &str| Lessons::Matching(Filter { tag: Some(tag.into()), ..Filter::default() });
        let one = |filter: Filter| vec![Lessons::Matching(filter)];
        Ok(match form {
            Form::People | Form::Person => Vec::new(),
            Form::PeopleAndTag | Form::Tag => vec![tagged(self.required(&TAG)?.text())],
            Form::PeopleAndTwoTags => TWO_TAGS
                .iter()
                .map(|&tag| Ok(tagged(self.required(&[tag])?.text())))
                .collect::<Result<_, Flaw>>()?,
            Form::PeopleAndTags | Form::Tags => {
                self.listed(&TAG)?.map(|tag| tagged(tag.text())).collect()
            }
            Form::PeopleAndFixedTags => FIXED_TAGS.map(tagged).into(),
            Form::Activity | Form::ActivityAt => vec![single(self.required(&["Activity_Id"])?)?],
            Form::Filter => one(self.filter()?),
            Form::FilterAndPart => one(Filter {
                part: Some(self.required(&["Component_Number"])?.number()?),
                ..self.filter()?
            }),
            Form::List => {
                vec![Lessons::Ids(self.all(&["Activity_Id"]).map(id).collect::<Result<_, Flaw>>()?)]
            }
            Form::Singles => {
                self.listed(&["Activity_Id"])?.map(single).collect::<Result<_, Flaw>>()?
            }
            Form::Ordinals(count) => ORDINALS[..count]
                .iter()
                .map(|&tag| single(self.required(&[tag])?))
                .collect::<Result<_, Flaw>>()?,
            Form::TwoLists => {
                let list = |&tag: &&'static str| {
                    Ok(Lessons::Ids(
                        self.required(&[tag])?
                            .all("Activity_Id")
                            .map(id)
                            .collect::<Result<_, Flaw>>()?,
                    ))
                };
                TWO_LISTS.iter().map(list).collect::<Result<_, Flaw>>()?
            }
            Form::Subject => one(Filter { subject: name(&SUBJECT)?, ..Filter::default() }),
            Form::SubjectAndTag => {
                one(Filter { subject: name(&SUBJECT)?, tag: name(&TAG)?, ..Filter::default() })
            }
            Form::Everything => one(Filter::default()),
            Form::Teacher => one(Filter {
                teacher: Some(self.lists.teachers.find(self.required(&TEACHER)?)?),
                ..Filter::default()
            }),
        })
    }

    /// At least one.
    fn listed(&self, tags: &[&'static str]) -> Result<impl Iterator<Item = Element<'a>>, Flaw> {
        self.required(tags).map(|_| self.all(tags))
    }

    fn filter(&self) -> Result<Filter, Flaw> {
        let name = |tags: &[&'static str]| self.field(tags).map(|field| field.text().to_owned());
        Ok(Filter {
            teacher: self.index(&TEACHER, &self.lists.teachers)?,
            group: self.index(&STUDENTS, &self.lists.students)?,
            subject: name(&SUBJECT),
            tag: name(&TAG),
            length: self.field(&["Duration"]).map(Element::number).transpose()?,
            part: None,
        })
    }

    pub fn times(&self, times: FetTimes) -> Result<Vec<Slot>, Flaw> {
        let slot = |time: Element<'a>| {
            let [day, hour] = [(times.day, "Day"), (times.hour, "Hour")]
                .map(|(old, new)| time.child(old).map_or_else(|| time.required(new), Ok));
            Ok(Slot { day: self.lists.days.find(day?)?, period: self.lists.hours.find(hour?)? })
        };
        self.all(&[times.item]).map(slot).collect()
    }

    /// The day and the hour of a rule about one start. Either may be missing.
    pub fn day_and_hour(&self) -> Result<[Option<usize>; 2], Flaw> {
        Ok([
            self.index(&["Preferred_Day", "Day"], &self.lists.days)?,
            self.index(&["Preferred_Hour", "Hour"], &self.lists.hours)?,
        ])
    }

    fn times_at(&self) -> Result<Vec<Slot>, Flaw> {
        let [day, hour] = self.day_and_hour()?;
        let these = |only: Option<usize>, all: &Names| {
            only.map_or(0..all.names.len(), |only| only..only + 1)
        };
        let periods = these(hour, &self.lists.hours);
        Ok(these(day, &self.lists.days)
            .flat_map(|day| periods.clone().map(move |period| Slot { day, period }))
            .collect())
    }

    fn hours(&self) -> Result<[usize; 2], Flaw> {
        let hours = &self.lists.hours;
        let first = hours.find(self.required(&INTERVAL[..1])?)?;
        Ok([first, self.index(&INTERVAL[1..], hours)?.unwrap_or(hours.names.len()).max(first)])
    }

    fn rooms(&self, names: impl Iterator<Item = Element<'a>>) -> Result<Vec<usize>, Flaw> {
        names.map(|name| self.lists.rooms.find(name)).collect()
    }
}
