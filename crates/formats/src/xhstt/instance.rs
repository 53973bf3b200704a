//! An instance as its file has it, with references resolved to numbers.

use std::collections::{BTreeSet, HashMap, HashSet};

use roxmltree::Node;
use slotwise_core::timetable::limits::{CLASSES, DAYS, GROUPS, HOLDS, PERIODS, PROFESSORS};
use slotwise_core::timetable::rules::Curve;
use slotwise_document::mistake::Mistake;
use slotwise_document::words::quoted;
use slotwise_document::{limits, number};

use crate::xml::line_of;

/// The times of a constraint are copied into each of its rules, and so many count as one hold.
const TIMES_A_HOLD: usize = 4;

#[derive(Clone, Copy)]
pub struct Element<'a>(pub Node<'a, 'a>);

impl<'a> Element<'a> {
    pub fn tag(self) -> &'a str {
        self.0.tag_name().name()
    }

    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        self.0.children().filter(Node::is_element).map(Self)
    }

    pub fn child(self, tag: &str) -> Option<Self> {
        self.children().find(|child| child.tag() == tag)
    }

    /// The `tag`s in its list of those.
    pub fn list(self, tag: &str) -> impl Iterator<Item = Self> + Clone {
        let list = self.children().find(|child| child.tag().strip_suffix('s') == Some(tag));
        list.into_iter().flat_map(Self::children).filter(move |item| item.tag() == tag)
    }

    pub fn text(self, tag: &str) -> &'a str {
        self.child(tag).and_then(|child| child.0.text()).unwrap_or("").trim()
    }

    pub fn id(self) -> &'a str {
        self.0.attribute("Id").unwrap_or("")
    }

    pub fn name(self) -> &'a str {
        Some(self.text("Name")).filter(|name| !name.is_empty()).unwrap_or(self.id())
    }

    pub fn reference(self) -> Option<&'a str> {
        self.0.attribute("Reference")
    }

    pub fn optional(self, tag: &str) -> Result<Option<usize>, Mistake> {
        let read = |child: Self| {
            let text = self.text(tag);
            let is_digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
            let wrong =
                || child.mistake(format!("{tag} must be a whole number, not {}.", quoted(text)));
            is_digits
                .then(|| number::count(text).unwrap_or(number::LARGEST as usize))
                .ok_or_else(wrong)
        };
        self.child(tag).map(read).transpose()
    }

    pub fn number(self, tag: &str) -> Result<usize, Mistake> {
        self.optional(tag)?
            .ok_or_else(|| self.mistake(format!("This {} has no {tag}.", self.tag())))
    }

    pub fn mistake(self, message: String) -> Mistake {
        Mistake::new(line_of(self.0), message)
    }

    /// Says what about it Slotwise cannot do. `what` is its sort, such as "event".
    pub fn refusal(self, what: &str, why: &str) -> Mistake {
        let name = quoted(self.name());
        self.mistake(format!("Slotwise cannot solve this instance. Its {what} {name} {why}."))
    }
}

/// The times, the resources or the events, with their groups.
pub struct Family<'a> {
    tag: &'static str,
    pub members: Vec<Element<'a>>,
    indices: HashMap<&'a str, usize>,
    groups: HashMap<&'a str, (Element<'a>, Vec<usize>)>,
}

impl<'a> Family<'a> {
    /// A member may also name its groups by the tags in `shortcuts`.
    fn read(
        instance: Element<'a>,
        tag: &'static str,
        shortcuts: &[&str],
        limit: usize,
    ) -> Result<Self, Mistake> {
        let (members, group_tag) = (Vec::from_iter(instance.list(tag)), format!("{tag}Group"));
        limits::at_most(members.len(), limit, &tag.to_lowercase())
            .map_err(|refusal| instance.mistake(refusal))?;
        let declared = instance
            .child(&format!("{tag}s"))
            .and_then(|list| list.child(&format!("{group_tag}s")));
        let groups = declared
            .into_iter()
            .flat_map(Element::children)
            .map(|group| (group.id(), (group, Vec::new())));
        let mut family = Self {
            tag,
            members: members.clone(),
            indices: HashMap::new(),
            groups: groups.collect(),
        };
        for (index, member) in members.into_iter().enumerate() {
            if family.indices.insert(member.id(), index).is_some() {
                return Err(
                    member.mistake(format!("Two {tag}s have the id {}.", quoted(member.id())))
                );
            }
            for named in member
                .list(&group_tag)
                .chain(member.children().filter(|child| shortcuts.contains(&child.tag())))
            {
                let (_, group) = family
                    .groups
                    .get_mut(named.reference().unwrap_or(""))
                    .ok_or_else(|| unknown(named))?;
                group.extend((group.last() != Some(&index)).then_some(index));
            }
        }
        Ok(family)
    }

    pub fn find(&self, named: Element) -> Result<usize, Mistake> {
        self.indices.get(named.reference().unwrap_or("")).copied().ok_or_else(|| unknown(named))
    }

    /// The declaration and the members of a group.
    pub fn group(&self, named: Element) -> Result<&(Element<'a>, Vec<usize>), Mistake> {
        self.groups.get(named.reference().unwrap_or("")).ok_or_else(|| unknown(named))
    }

    /// The members of each group that an element lists.
    pub fn groups_in(&self, element: Element) -> Result<Vec<&[usize]>, Mistake> {
        element
            .list(&format!("{}Group", self.tag))
            .map(|named| Ok(&self.group(named)?.1[..]))
            .collect()
    }

    /// The sizes of the groups that an element lists, added up. A group may be listed many times.
    fn size_of_groups_in(&self, element: Element) -> Result<usize, Mistake> {
        Ok(self.groups_in(element)?.iter().map(|group| group.len()).fold(0, usize::saturating_add))
    }

    /// All that an element names, directly or through groups, in order.
    pub fn members_in(&self, element: Element) -> Result<Vec<usize>, Mistake> {
        let mut members = element
            .list(self.tag)
            .map(|named| self.find(named))
            .collect::<Result<BTreeSet<_>, _>>()?;
        let mut seen = HashSet::new();
        for named in element.list(&format!("{}Group", self.tag)) {
            if seen.insert(named.reference()) {
                members.extend(&self.group(named)?.1);
            }
        }
        Ok(members.into_iter().collect())
    }
}

fn unknown(named: Element) -> Mistake {
    named.mistake(format!(
        "The instance has no {} {}.",
        named.tag(),
        quoted(named.reference().unwrap_or(""))
    ))
}

/// An event's need for one resource.
pub struct Need<'a> {
    pub role: &'a str,
    pub kind: &'a str,
    pub given: Option<usize>,
    pub workload: usize,
}

pub struct Event<'a> {
    pub element: Element<'a>,
    pub duration: usize,
    pub start: Option<usize>,
    pub needs: Vec<Need<'a>>,
    /// The constraints that apply to it, alone or in a group.
    constraints: Vec<usize>,
}

pub struct Constraint<'a> {
    pub element: Element<'a>,
    pub scope: Element<'a>,
    /// Its tag without `Constraint`.
    pub kind: &'a str,
    pub is_required: bool,
    pub weight: usize,
    pub curve: Curve,
    /// The events and the resources that it applies to.
    pub events: Vec<usize>,
    pub resources: Vec<usize>,
}

impl Constraint<'_> {
    /// Says what about it Slotwise cannot do.
    pub fn refusal(&self, why: &str) -> Mistake {
        self.element.refusal(&format!("{} constraint", self.kind), why)
    }

    /// Its `Minimum` and `Maximum`, or those with a suffix.
    pub fn range(&self, suffix: &str) -> Result<[usize; 2], Mistake> {
        range(self.element, suffix)
    }
}

pub fn range(element: Element, suffix: &str) -> Result<[usize; 2], Mistake> {
    Ok([element.number(&format!("Minimum{suffix}"))?, element.number(&format!("Maximum{suffix}"))?])
}

pub struct Instance<'a> {
    pub times: Family<'a>,
    pub resources: Family<'a>,
    pub event_family: Family<'a>,
    pub events: Vec<Event<'a>>,
    /// Those that weigh anything.
    pub constraints: Vec<Constraint<'a>>,
}

impl<'a> Instance<'a> {
    pub fn read(element: Element<'a>) -> Result<Self, Mistake> {
        let mut instance = Self {
            times: Family::read(element, "Time", &["Day", "Week"], DAYS * PERIODS)?,
            resources: Family::read(element, "Resource", &[], GROUPS + PROFESSORS)?,
            event_family: Family::read(element, "Event", &["Course"], CLASSES)?,
            events: Vec::new(),
            constraints: Vec::new(),
        };
        // A group can stand for thousands, so what is to be spelt out is counted first.
        let mut holds = 0_usize;
        let mut spend = |element: Element, more: usize| {
            holds = holds.saturating_add(more);
            limits::at_most(holds, HOLDS, "rule-to-lesson hold")
                .map_err(|refusal| element.mistake(refusal))
        };
        for &element in &instance.event_family.members {
            spend(element, element.list("Resource").count())?;
            spend(element, instance.resources.size_of_groups_in(element)?)?;
            let event = instance.read_event(element)?;
            instance.events.push(event);
        }
        for element in element.child("Constraints").into_iter().flat_map(Element::children) {
            let constraint = instance.read_constraint(element)?;
            let times = instance.times.size_of_groups_in(element)?;
            let grouped = instance.event_family.size_of_groups_in(constraint.scope)?;
            let reach = grouped.max(constraint.events.len() + constraint.resources.len()).max(1);
            spend(element, reach.saturating_mul(1 + times / TIMES_A_HOLD))?;
            if constraint.weight > 0 {
                constraint.events.iter().for_each(|&event| {
                    instance.events[event].constraints.push(instance.constraints.len())
                });
                instance.constraints.push(constraint);
            }
        }
        Ok(instance)
    }

    pub fn kind_of(&self, resource: usize) -> &'a str {
        type_in(self.resources.members[resource])
    }

    /// The constraints of a kind that apply to an event.
    pub fn about(&self, event: usize, kind: &str) -> impl Iterator<Item = &Constraint<'a>> + Clone {
        self.events[event]
            .constraints
            .iter()
            .map(|&at| &self.constraints[at])
            .filter(move |one| one.kind == kind)
    }

    fn read_event(&self, element: Element<'a>) -> Result<Event<'a>, Mistake> {
        let duration = element.number("Duration")?;
        if !(1..=DAYS * PERIODS).contains(&duration) {
            return Err(element.mistake(format!(
                "An event lasts 1 to {} times, not {duration}.",
                DAYS * PERIODS
            )));
        }
        let (workload, mut needs) = (element.optional("Workload")?.unwrap_or(duration), Vec::new());
        for need in element.list("Resource") {
            let given = need.reference().map(|_| self.resources.find(need)).transpose()?;
            let kind = given.map_or(type_in(need), |given| self.kind_of(given));
            needs.push(Need {
                role: need.text("Role"),
                kind,
                given,
                workload: need.optional("Workload")?.unwrap_or(workload),
            });
        }
        let grouped = self.resources.groups_in(element)?.into_iter().flatten();
        needs.extend(grouped.map(|&given| Need {
            role: "",
            kind: self.kind_of(given),
            given: Some(given),
            workload,
        }));
        let start = element.child("Time").map(|time| self.times.find(time)).transpose()?;
        Ok(Event { element, duration, start, needs, constraints: Vec::new() })
    }

    fn read_constraint(&self, element: Element<'a>) -> Result<Constraint<'a>, Mistake> {
        let wrong = |tag: &str, known: &str| {
            element.mistake(format!("{tag} must be {known}, not {}.", quoted(element.text(tag))))
        };
        let scope = element
            .child("AppliesTo")
            .ok_or_else(|| element.mistake(format!("This {} has no AppliesTo.", element.tag())))?;
        Ok(Constraint {
            element,
            scope,
            kind: element.tag().trim_end_matches("Constraint"),
            is_required: element
                .text("Required")
                .parse()
                .map_err(|_| wrong("Required", "true or false"))?,
            weight: element.number("Weight")?,
            curve: match element.text("CostFunction") {
                "Linear" => Curve::Linear,
                "Quadratic" => Curve::Quadratic,
                "Step" => Curve::Step,
                _ => {
                    return Err(wrong(
                        "CostFunction",
                        "Linear, Quadratic or Step, as it is since 2014",
                    ));
                }
            },
            events: self.event_family.members_in(scope)?,
            resources: self.resources.members_in(scope)?,
        })
    }
}

fn type_in<'a>(element: Element<'a>) -> &'a str {
    element.child("ResourceType").and_then(Element::reference).unwrap_or("")
}
