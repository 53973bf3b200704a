//! One rule, by the first of its row's FET names that fits it.

use slotwise_core::timetable::Slot;
use slotwise_core::timetable::rules::POINT;
use slotwise_document::catalogue::{
    self, Entry, FetTimes, Form, LEAST_A_DAY, LEAST_A_MORNING, LEAST_AN_AFTERNOON, RuleOption, Side,
};
use slotwise_document::{Filter, Layout, Lessons, People, Rule, weight};

use super::source::{Caveats, Source};
use crate::fet::names::{self, FIXED_TAGS, INTERVAL, ORDINALS, TWO_LISTS, TWO_TAGS};
use crate::xml::Xml;

pub const NO_SUCH_RULE: &str = "Left out, as FET has no such rule";
const ONLY_A_MUST: &str = "Left out, as FET takes it only as a must";
const TOO_HEAVY: &str = "Written at 95%, as FET's wishes weigh less than 1";
const TOO_NEW: &str = "Written for later versions; FET 6.8.5 skips it";
const NEEDS_A_MINIMUM: &str = "Written, but FET will ask for a least number of periods a day too";
/// FET's usual weight for a wish.
const USUAL_WEIGHT: u64 = POINT / 100 * 95;

/// The list that the rule goes in, and its text, unless FET cannot express it.
pub fn spell(
    source: &Source,
    rule: &Rule,
    caveats: &mut Caveats,
) -> Option<(&'static Entry, String)> {
    let entry = catalogue::entry(&rule.kind)?;
    let mut note = |why| caveats.add(why, source.wording.sentence(rule));
    let lacks = |choice: &RuleOption| rule.has(choice.key) && !choice.fet_side.includes(rule.who);
    let is_in_fet =
        entry.is_in_fet(source.school.week.layout, rule.who) && !entry.options.iter().any(lacks);
    let spelling = entry
        .fet_names
        .iter()
        .find_map(|&(form, name)| Some((form, name, scope(source, entry, rule, form)?)));
    let Some((form, name, scope)) = spelling.filter(|_| is_in_fet) else {
        note(NO_SUCH_RULE);
        return None;
    };
    if rule.wish.is_some() && !entry.fet_wishes {
        note(ONLY_A_MUST);
        return None;
    }
    if entry.fet_side == Side::Neither || form == Form::PeopleAndTags {
        note(TOO_NEW);
    }
    if lacks_its_daily_minimum(source, rule) {
        note(NEEDS_A_MINIMUM);
    }
    let weight = match rule.wish.as_deref().map(weight::read) {
        None => POINT,
        Some(Some(weight)) if weight < POINT => weight,
        Some(_) => {
            note(TOO_HEAVY);
            USUAL_WEIGHT
        }
    };
    let is_plural = names::has_plural(entry) && rule.rooms.len() != 1;
    let tag = format!(
        "Constraint{}{name}{}",
        rule.who.map_or("", names::prefix),
        if is_plural { "s" } else { "" }
    );
    let mut xml = Xml::nested(1);
    xml.element(&tag, |xml| {
        xml.field("Weight_Percentage", weight::write(weight * 100));
        xml.text += &scope;
        blanks(xml, source, entry, rule, form, is_plural);
        if tag == "ConstraintActivityPreferredRoom" {
            xml.field("Permanently_Locked", true);
        }
        xml.field("Active", !rule.off);
        xml.field("Comments", &rule.note);
    });
    Some((entry, xml.text))
}

/// FET takes a minimum for mornings or afternoons only beside one for every half day.
fn lacks_its_daily_minimum(source: &Source, rule: &Rule) -> bool {
    let is_daily_minimum = |other: &Rule| {
        let is_same_side =
            other.who.map(People::are_teachers) == rule.who.map(People::are_teachers);
        other.kind == LEAST_A_DAY && other.is_must() && is_same_side
    };
    matches!(&*rule.kind, LEAST_A_MORNING | LEAST_AN_AFTERNOON)
        && rule.is_must()
        && !source.school.rules.iter().any(|other| is_daily_minimum(other))
}

/// A must that is not a row of the catalogue.
pub fn must(xml: &mut Xml, kind: &str, fields: impl FnOnce(&mut Xml)) {
    xml.element(&format!("Constraint{kind}"), |xml| {
        xml.field("Weight_Percentage", 100);
        fields(xml);
        xml.field("Active", true);
    });
}

pub fn times(xml: &mut Xml, source: &Source, tags: FetTimes, slots: &[Slot]) {
    xml.field(tags.count, slots.len());
    for slot in slots {
        xml.element(tags.item, |xml| {
            xml.field(tags.day, &source.days[slot.day]);
            xml.field(tags.hour, &source.hours[slot.period]);
        });
    }
}

pub fn real_rooms(xml: &mut Xml, source: &Source, rooms: &[usize]) {
    if !rooms.is_empty() {
        let names = rooms.iter().map(|&room| source.school.room_name(room));
        xml.fields("Number_of_Real_Rooms", "Real_Room", names);
    }
}

fn blanks(xml: &mut Xml, source: &Source, entry: &Entry, rule: &Rule, form: Form, is_plural: bool) {
    let rooms =
        |rooms: &[usize]| Vec::from_iter(rooms.iter().map(|&room| source.school.room_name(room)));
    if let Some(field) = entry.fet_number(rule.who).filter(|_| form != Form::PeopleAndFixedTags) {
        xml.field(field, rule.number);
    }
    if entry.has_blank("hours") {
        let hours = rule.hours.unwrap_or([0, source.hours.len()]);
        for (tag, hour) in INTERVAL.into_iter().zip(hours) {
            xml.field(tag, source.hours.get(hour).map_or("", |name| name));
        }
    }
    match is_plural {
        true => xml.fields("Number_of_Preferred_Rooms", "Preferred_Room", rooms(&rule.rooms)),
        false => rooms(&rule.rooms).into_iter().for_each(|room| xml.field("Room", room)),
    }
    real_rooms(xml, source, &rule.real_rooms);
    entry.fet_times.into_iter().for_each(|tags| times(xml, source, tags, &rule.times));
    for choice in entry.options.iter().filter(|choice| choice.fet_side.includes(rule.who)) {
        choice.fet.into_iter().for_each(|field| xml.field(field, rule.has(choice.key)));
    }
}

/// The fields that say whom and what the rule is about, if this form can say it.
fn scope(source: &Source, entry: &Entry, rule: &Rule, form: Form) -> Option<String> {
    let (school, mut xml) = (source.school, Xml::nested(2));
    let is_about_everyone = matches!(rule.who, Some(People::EveryTeacher | People::EveryGroup));
    let is_short = entry.fet_short_fields;
    match rule.who {
        _ if form == Form::Person && is_about_everyone => return None,
        _ if entry.fet_times.is_some() && entry.has_blank("rooms") && rule.rooms.len() != 1 => {
            return None;
        }
        Some(People::Teacher(teacher)) => xml.field(
            if is_short { "Teacher" } else { "Teacher_Name" },
            school.professor_name(teacher),
        ),
        Some(People::Group(group)) => xml.field("Students", school.group_name(group)),
        _ => {}
    }
    let filter = || match &rule.lessons[..] {
        [Lessons::Matching(filter)] => Some(filter),
        _ => None,
    };
    // The filter, if it has exactly what `copy` takes over.
    let only = |copy: fn(&Filter) -> Filter| filter().filter(|&filter| *filter == copy(filter));
    let tags = || rule.lessons.iter().map(only_tag).collect::<Option<Vec<&str>>>();
    let lists = || {
        rule.lessons.iter().map(|lessons| ids(source, lessons)).collect::<Option<Vec<Vec<u32>>>>()
    };
    let singles = || {
        lists()?
            .into_iter()
            .map(|ids| (ids.len() == 1).then(|| ids[0]))
            .collect::<Option<Vec<u32>>>()
    };
    let list =
        |xml: &mut Xml, ids: Vec<u32>| xml.fields("Number_of_Activities", "Activity_Id", ids);
    match form {
        Form::People | Form::Person => {}
        Form::ActivityAt => return None,
        Form::PeopleAndTag | Form::Tag => {
            let is_long = !is_short && rule.who.is_some_and(People::are_teachers);
            xml.field(
                if is_long { "Activity_Tag_Name" } else { "Activity_Tag" },
                of_length(tags()?, 1)?[0],
            );
        }
        Form::PeopleAndTwoTags => TWO_TAGS
            .into_iter()
            .zip(of_length(tags()?, 2)?)
            .for_each(|(field, tag)| xml.field(field, tag)),
        Form::PeopleAndFixedTags
            if school.week.layout == Layout::HalfDays
                && tags()? == FIXED_TAGS
                && rule.number + 1 == FIXED_TAGS.len() => {}
        Form::PeopleAndFixedTags => return None,
        Form::PeopleAndTags | Form::Tags => {
            xml.fields("Number_of_Activity_Tags", "Activity_Tag", tags()?)
        }
        Form::Activity => xml.field("Activity_Id", of_length(singles()?, 1)?[0]),
        Form::Filter | Form::FilterAndPart => {
            let filter =
                filter().filter(|filter| filter.part.is_some() == (form == Form::FilterAndPart))?;
            filter.part.iter().for_each(|part| xml.field("Component_Number", part));
            xml.field(
                "Teacher_Name",
                filter.teacher.map_or(String::new(), |one| school.professor_name(one)),
            );
            xml.field(
                "Students_Name",
                filter.group.map_or(String::new(), |one| school.group_name(one)),
            );
            xml.field("Subject_Name", filter.subject.as_deref().unwrap_or(""));
            xml.field("Activity_Tag_Name", filter.tag.as_deref().unwrap_or(""));
            match filter.length {
                Some(_) if entry.fet_times.is_none() => return None,
                length => length.iter().for_each(|length| xml.field("Duration", length)),
            }
        }
        Form::List => list(&mut xml, lists()?.concat()),
        Form::Singles => {
            let lists = lists().filter(|lists| lists.iter().all(|ids| ids.len() < 2))?;
            list(&mut xml, lists.concat())
        }
        Form::Ordinals(count) => ORDINALS
            .into_iter()
            .zip(of_length(singles()?, count)?)
            .for_each(|(field, id)| xml.field(field, id)),
        Form::TwoLists => TWO_LISTS
            .into_iter()
            .zip(of_length(lists()?, 2)?)
            .for_each(|(field, ids)| xml.element(field, |xml| list(xml, ids))),
        Form::Subject => xml.field(
            "Subject",
            only(|all| Filter { subject: all.subject.clone(), ..Filter::default() })?
                .subject
                .as_ref()?,
        ),
        Form::SubjectAndTag => {
            let filter = only(|all| Filter {
                subject: all.subject.clone(),
                tag: all.tag.clone(),
                ..Filter::default()
            })?;
            xml.field("Subject", filter.subject.as_ref()?);
            xml.field("Activity_Tag", filter.tag.as_ref()?);
        }
        Form::Everything => _ = only(|_| Filter::default())?,
        Form::Teacher => xml.field(
            "Teacher",
            school.professor_name(
                only(|all| Filter { teacher: all.teacher, ..Filter::default() })?.teacher?,
            ),
        ),
    }
    Some(xml.text)
}

fn of_length<T>(items: Vec<T>, length: usize) -> Option<Vec<T>> {
    (items.len() == length).then_some(items)
}

fn only_tag(lessons: &Lessons) -> Option<&str> {
    let Lessons::Matching(filter) = lessons else { return None };
    filter
        .tag
        .as_deref()
        .filter(|_| *filter == Filter { tag: filter.tag.clone(), ..Filter::default() })
}

/// Those listed that the file has, active or not.
fn ids(Source { school, plan, .. }: &Source, lessons: &Lessons) -> Option<Vec<u32>> {
    let Lessons::Ids(ids) = lessons else { return None };
    let exists = |&id: &u32| {
        plan.class_with_id(id).is_some() || school.kept.iter().any(|kept| kept.id == Some(id))
    };
    Some(ids.iter().copied().filter(exists).collect())
}
