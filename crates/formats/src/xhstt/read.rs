//! From an instance to a school.

use std::rc::Rc;

use slotwise_core::timetable::limits::{GROUPS, PROFESSORS};
use slotwise_document::mistake::Mistake;
use slotwise_document::words::counted;
use slotwise_document::{Archive, ClassState, Content, Course, Member, People, School, limits};

use super::instance::{Element, Instance};
use super::pieces::Pieces;
use super::rooms::Rooms;
use super::rules::Mapper;
use super::week::Rows;
use crate::reading::{Found, Options, Stop};
use crate::roster::Register;
use crate::xml;

pub fn read(text: &str, options: &Options) -> Result<Found, Stop> {
    let document = xml::parse(text, "XHSTT file")?;
    let root = Element(document.root_element());
    let element = choose_instance(root, options)?;
    let instance = Instance::read(element)?;
    let (rows, rooms) = (Rows::of(&instance.times)?, Rooms::of(&instance)?);
    let mut school = School { week: rows.week.clone(), ..School::default() };
    let people = add_resources(&instance, &rooms, &mut school)?;
    let pieces = add_courses(&instance, &rows, &people, &mut school)?;
    for (event, pieces) in pieces.iter().enumerate() {
        rooms.house(
            &instance,
            event,
            &pieces.classes(instance.events[event].duration),
            &mut school,
        )?;
    }
    let mut mapper = Mapper {
        instance: &instance,
        rows: &rows,
        rooms: &rooms,
        pieces: &pieces,
        people: &people,
        school: &mut school,
    };
    instance.constraints.iter().try_for_each(|constraint| mapper.map(constraint))?;
    school.subjects = school.all_subjects();

    let remarks = narrowings(&instance, &rooms, &people, &pieces);
    let ids = instance.times.members.iter().map(|time| time.id().to_owned());
    school.archive = Some(Archive {
        instance: element.id().into(),
        times: rows.slots.iter().copied().zip(ids).collect(),
        is_narrowed: !remarks.is_empty(),
    });
    let mut found =
        Found { remarks, ..Found::new(Content::Timetable(Box::new(school)), "an XHSTT instance") };
    found.remarks.push("Its cost is the whole aim, so fatigue does not count.".into());
    let solutions = root
        .list("SolutionGroup")
        .flat_map(Element::children)
        .filter(|one| one.tag() == "Solution")
        .count();
    found.skipped.extend((solutions > 0).then(|| counted(solutions, "solution")));
    found.document.title = element.child("MetaData").map_or("", |data| data.text("Name")).into();
    Ok(found)
}

fn choose_instance<'a>(root: Element<'a>, options: &Options) -> Result<Element<'a>, Stop> {
    match &Vec::from_iter(root.list("Instance"))[..] {
        _ if root.tag() == "Instance" => Ok(root),
        [] => Err(Stop::refusal(
            "This XHSTT file holds no instance. Open the file that its solutions refer to.",
        )),
        [only] => Ok(*only),
        all => {
            let ids = Vec::from_iter((1..=all.len()).map(|number| format!("instance-{number}")));
            let choices =
                Vec::from_iter(ids.iter().map(String::as_str).zip(all.iter().map(|one| one.id())));
            Ok(all[options.ask("Which instance is to be solved?".into(), &choices)?])
        }
    }
}

/// Who each resource is, unless it is a room or no constraint applies to it. Rooms that are given
/// are like teachers: they have their own week, and are named on the lessons of groups.
fn add_resources(
    instance: &Instance,
    rooms: &Rooms,
    school: &mut School,
) -> Result<Vec<Option<People>>, Mistake> {
    let mut is_constrained = vec![false; instance.resources.members.len()];
    instance
        .constraints
        .iter()
        .flat_map(|one| &one.resources)
        .for_each(|&resource| is_constrained[resource] = true);
    let (mut names, mut people) = (Register::new("resource", GROUPS + PROFESSORS), Vec::new());
    for (resource, element) in instance.resources.members.iter().enumerate() {
        let name = Some(element.name()).filter(|name| !name.is_empty()).unwrap_or("?");
        let index =
            names.enter_new(name, element.id()).map_err(|refusal| element.mistake(refusal))?;
        let member =
            Member { outside_id: element.id().into(), ..Member::named(&names.names[index]) };
        let kind = instance.kind_of(resource).to_lowercase();
        people.push(if rooms.room(resource).is_some() || !is_constrained[resource] {
            None
        } else if ["teacher", "room"].iter().any(|word| kind.contains(word)) {
            school.professors.push(member);
            Some(People::Teacher(school.professors.len() - 1))
        } else {
            school.groups.push(member);
            Some(People::Group(school.groups.len() - 1))
        });
    }
    school.named_rooms = rooms.list(instance, &names.names);
    Ok(people)
}

/// A course for each event.
fn add_courses(
    instance: &Instance,
    rows: &Rows,
    people: &[Option<People>],
    school: &mut School,
) -> Result<Vec<Pieces>, Mistake> {
    let (mut all, mut lessons) = (Vec::new(), 0);
    for (index, event) in instance.events.iter().enumerate() {
        let (mut groups, mut professors, element) = (Vec::new(), Vec::new(), event.element);
        for who in event.needs.iter().filter_map(|need| people[need.given?]) {
            let (list, index) = match who {
                People::Teacher(teacher) => (&mut professors, teacher),
                People::Group(group) => (&mut groups, group),
                _ => continue,
            };
            if list.contains(&index) {
                return Err(element.refusal("event", "has one resource twice"));
            }
            list.push(index);
        }
        let pieces = Pieces::of(instance, rows, index, groups.len() + professors.len() > 0)?;
        lessons += pieces.classes(event.duration).len();
        limits::classes(lessons).map_err(|refusal| element.mistake(refusal))?;
        let course = element
            .child("Course")
            .map(|course| instance.event_family.group(course))
            .transpose()?;
        let pin = |start: usize| ClassState {
            pinned_day: Some(rows.slots[start].day),
            pinned_period: Some(rows.slots[start].period),
            ..ClassState::default()
        };
        school.courses.push(Rc::new(Course {
            subject: course.map_or(element, |(course, _)| *course).name().into(),
            groups,
            professors,
            classes: event.start.map(pin).into_iter().collect(),
            outside_id: element.id().into(),
            ..pieces.course(event.duration)
        }));
        all.push(pieces);
    }
    school.number_lessons();
    Ok(all)
}

/// A sentence for each way in which the school allows less than the instance.
fn narrowings(
    instance: &Instance,
    rooms: &Rooms,
    people: &[Option<People>],
    pieces: &[Pieces],
) -> Vec<String> {
    let events = 0..instance.events.len();
    let is_cut = |&event: &usize| {
        instance.events[event].duration > 1 && instance.events[event].start.is_none()
    };
    let minds_cuts = |&event: &usize| {
        !matches!(&pieces[event], Pieces::Fixed(lengths) if lengths[0] == 1)
            || instance.about(event, "PreferTimes").next().is_some()
    };
    let needs_no_time = events
        .clone()
        .filter(|&event| {
            instance.events[event].start.is_none()
                && instance.about(event, "AssignTime").all(|one| !one.is_required)
        })
        .count();
    let mut may_clash = Vec::from_iter(
        (0..people.len())
            .map(|resource| people[resource].is_some() || rooms.room(resource).is_some()),
    );
    let musts =
        instance.constraints.iter().filter(|one| one.kind == "AvoidClashes" && one.is_required);
    musts.flat_map(|must| &must.resources).for_each(|&resource| may_clash[resource] = false);
    let may_clash = may_clash.into_iter().filter(|&may| may).count();
    let sentences = [
        events
            .filter(is_cut)
            .any(|event| minds_cuts(&event))
            .then(|| "No lesson runs past the end of its day.".into()),
        (needs_no_time > 0).then(|| {
            format!(
                "Every event gets a time, though {} could do without.",
                counted(needs_no_time, "event")
            )
        }),
        (may_clash > 0)
            .then(|| format!("Nothing clashes, though {} could.", counted(may_clash, "resource"))),
    ];
    sentences.into_iter().flatten().collect()
}
