//! Resources that the solver chooses. They become named rooms, whatever they are.

use std::collections::BTreeSet;
use std::rc::Rc;

use slotwise_core::timetable::limits::{HOLDS, NAMED_ROOMS};
use slotwise_core::timetable::rules::Curve;
use slotwise_document::catalogue::ROOM;
use slotwise_document::mistake::Mistake;
use slotwise_document::{Lessons, Room, Rule, School, limits};

use super::instance::{Constraint, Instance, Need};
use super::strength::weighed;
use crate::roster::room_made_of;

/// An open need of an event, and the resources that may fill it.
struct Choice<'a> {
    role: &'a str,
    among: Vec<usize>,
    /// What each period without one weighs.
    gravity: usize,
}

pub struct Rooms<'a> {
    /// Of each event.
    choices: Vec<Vec<Choice<'a>>>,
    /// The resources that are rooms, in order.
    resources: Vec<usize>,
}

impl<'a> Rooms<'a> {
    pub fn of(instance: &Instance<'a>) -> Result<Self, Mistake> {
        let (mut choices, mut resources, mut holds) = (Vec::new(), BTreeSet::new(), 0);
        for (event, details) in instance.events.iter().enumerate() {
            let open =
                details.needs.iter().filter(|need| need.given.is_none() && !need.role.is_empty());
            let own = open
                .filter_map(|need| choice(instance, event, need).transpose())
                .collect::<Result<Vec<_>, _>>()?;
            resources.extend(own.iter().flat_map(|choice| &choice.among));
            holds += own.len() * instance.resources.members.len();
            limits::at_most(holds, HOLDS, "rule-to-lesson hold")
                .and(limits::at_most(resources.len(), NAMED_ROOMS, "room"))
                .map_err(|refusal| details.element.mistake(refusal))?;
            choices.push(own);
        }
        Ok(Self { choices, resources: resources.into_iter().collect() })
    }

    pub fn room(&self, resource: usize) -> Option<usize> {
        self.resources.binary_search(&resource).ok()
    }

    fn rooms(&self, resources: &[usize]) -> Vec<usize> {
        resources.iter().filter_map(|&resource| self.room(resource)).collect()
    }

    /// Whether a constraint's role is one that the solver fills in some of its events.
    pub fn fills(&self, constraint: &Constraint) -> bool {
        constraint
            .events
            .iter()
            .flat_map(|&event| &self.choices[event])
            .any(|choice| choice.role == constraint.element.text("Role"))
    }

    pub fn list(&self, instance: &Instance, names: &[String]) -> Vec<Room> {
        let room = |&resource: &usize| Room {
            name: names[resource].clone(),
            outside_id: instance.resources.members[resource].id().into(),
            ..Room::default()
        };
        self.resources.iter().map(room).collect()
    }

    /// Gives an event's course, whose lessons have these lengths, its rules of rooms and its roles.
    pub fn house(
        &self,
        instance: &Instance,
        event: usize,
        lengths: &[usize],
        school: &mut School,
    ) -> Result<(), Mistake> {
        let (details, choices) = (&instance.events[event], &self.choices[event]);
        let given = Vec::from_iter(details.needs.iter().filter_map(|need| self.room(need.given?)));
        let open = choices.iter().map(|choice| (self.rooms(&choice.among), choice.role.to_owned()));
        let mut needs =
            Vec::from_iter(open.chain(given.iter().map(|&room| (vec![room], String::new()))));
        // As a virtual room has its sets.
        needs.sort();
        let (mut sets, roles): (Vec<_>, Vec<_>) = needs.into_iter().unzip();
        let rooms = match sets.len() {
            0 => return Ok(()),
            1 => sets.remove(0),
            _ => vec![
                room_made_of(school, sets.clone())
                    .map_err(|refusal| details.element.mistake(refusal))?,
            ],
        };
        Rc::make_mut(&mut school.courses[event]).roles =
            if choices.is_empty() { Vec::new() } else { roles };
        // A room that is given cannot be done without, at any price.
        let gravity =
            if given.is_empty() { choices.iter().map(|choice| choice.gravity).sum() } else { 0 };
        let ids = Vec::from_iter(school.courses[event].ids().zip(lengths.iter().copied()));
        for alike in ids.chunk_by(|one, next| one.1 == next.1) {
            let lessons = vec![Lessons::Ids(alike.iter().map(|(id, _)| *id).collect())];
            let rule = Rule { kind: ROOM.into(), lessons, ..Rule::default() };
            school.rules.push(Rc::new(Rule {
                rooms: rooms.clone(),
                gravity: Some(gravity * alike[0].1),
                ..rule.clone()
            }));
            let wishes = instance.about(event, "PreferResources").filter(|wish| !wish.is_required);
            for wish in wishes.filter(|wish| {
                choices.iter().any(|choice| choice.role == wish.element.text("Role"))
            }) {
                if !sets.is_empty() || wish.curve != Curve::Linear && alike.len() < ids.len() {
                    return Err(wish.refusal("is a wish about one of several resources of an event, or about lessons of several lengths"));
                }
                let rooms = self.rooms(&instance.resources.members_in(wish.element)?);
                let times = wish.curve.of(alike[0].1) as usize;
                school.rules.push(Rc::new(weighed(wish, times, Rule { rooms, ..rule.clone() })?));
            }
            limits::at_most(school.rules.len(), limits::RULES, "rule")
                .map_err(|refusal| details.element.mistake(refusal))?;
        }
        Ok(())
    }
}

/// `None` for a need that costs nothing if it stays open.
fn choice<'a>(
    instance: &Instance<'a>,
    event: usize,
    need: &Need<'a>,
) -> Result<Option<Choice<'a>>, Mistake> {
    let of_role =
        |kind| instance.about(event, kind).filter(|one| one.element.text("Role") == need.role);
    let Some(first) = of_role("AssignResource").next() else { return Ok(None) };
    if let Some(other) =
        of_role("AssignResource").find(|one| !one.is_required || one.curve != Curve::Linear)
    {
        return Err(other.refusal("is not a required one with a linear cost"));
    }
    let mut among = Vec::from_iter(
        (0..instance.resources.members.len())
            .filter(|&resource| instance.kind_of(resource) == need.kind),
    );
    for must in of_role("PreferResources").filter(|one| one.is_required) {
        let preferred = instance.resources.members_in(must.element)?;
        among.retain(|resource| preferred.binary_search(resource).is_ok());
    }
    if among.is_empty() {
        return Err(first.refusal("asks for a resource where none is allowed"));
    }
    Ok(Some(Choice {
        role: need.role,
        among,
        gravity: of_role("AssignResource").map(|one| one.weight).sum(),
    }))
}
