//! FET's constraints: each becomes a rule or a part of the school, or is kept and listed.

use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use slotwise_document::catalogue::{AWAY, DAYS_APART, FetTimes, Form, ROOM_CLOSED};
use slotwise_document::{Layout, NotApplied, People, Rule, School, limits};

use super::activities::Activities;
use super::blanks::{Blanks, wish};
use super::lists::Lists;
use super::xml::{Element, Flaw};
use crate::fet::names::{self, SPACE_RULES, TIME_RULES};

/// FET drops a second rule of these kinds that says the same as one before.
const SAID_ONCE: [&str; 3] =
    ["MinDaysBetweenActivities", "ActivityPreferredStartingTime", "ActivityPreferredRoom"];
/// A flaw in one of these refuses the file. In any other rule it leaves that rule not applied.
const ESSENTIAL: [&str; 4] = [
    "TeacherNotAvailableTimes",
    "StudentsSetNotAvailableTimes",
    "ActivityPreferredStartingTime",
    "MinDaysBetweenActivities",
];

struct Reader<'a> {
    lists: &'a Lists<'a>,
    activities: &'a Activities,
    school: &'a mut School,
    said: HashSet<Rule>,
    first_flaw: Option<String>,
}

/// Returns a remark on the first rule of a known kind that could not be read.
pub fn read<'a>(
    root: Element<'a>,
    lists: &'a Lists,
    activities: &'a Activities,
    counts_real_days: bool,
    school: &'a mut School,
) -> Result<Option<String>, Flaw> {
    let mut not_applied: BTreeMap<&str, usize> = BTreeMap::new();
    let mut reader = Reader { lists, activities, school, said: HashSet::new(), first_flaw: None };
    for list in [TIME_RULES, SPACE_RULES] {
        for (count, element) in (1..).zip(root.list(list)) {
            limits::at_most(count, limits::RULES, "rule").map_err(|why| element.flaw(why))?;
            let name = element.tag().trim_start_matches("Constraint");
            let renamed = counts_real_days.then(|| names::since_version_6(name)).flatten();
            if !reader.take(element, renamed.as_deref().unwrap_or(name))? {
                reader.school.kept.push(element.kept(list, None));
                if element.is_active() {
                    *not_applied.entry(element.tag()).or_default() += 1;
                }
            }
        }
    }
    let Reader { school, first_flaw, .. } = reader;
    let members = school
        .groups
        .iter_mut()
        .chain(&mut school.professors)
        .map(|member| &mut member.unavailable);
    let rooms = school.named_rooms.iter_mut().map(|room| &mut room.unavailable);
    for slots in members.chain(rooms).chain([&mut school.week.breaks]) {
        slots.sort_unstable();
        slots.dedup();
    }
    school.not_applied = not_applied
        .into_iter()
        .map(|(kind, count)| NotApplied { kind: kind.into(), count })
        .collect();
    Ok(first_flaw)
}

impl<'a> Reader<'a> {
    /// Tells whether the school now holds all that the element says.
    fn take(&mut self, element: Element<'a>, name: &str) -> Result<bool, Flaw> {
        let blanks = Blanks::new(element, self.lists);
        match name {
            "BasicCompulsoryTime" | "BasicCompulsorySpace" => return Ok(true),
            "BreakTimes" if element.is_active() && wish(element)?.is_none() => {
                self.school.week.breaks.extend(blanks.times(FetTimes::BREAKS)?);
                return Ok(true);
            }
            _ => {}
        }
        let Some(kind) = names::kind(name).filter(|kind| kind.entry.suits(self.school.week.layout))
        else {
            return Ok(false);
        };
        let rule = match blanks.rule(kind) {
            Ok(rule) => rule,
            Err(flaw)
                if ESSENTIAL.contains(&name) && element.is_active() && wish(element)?.is_none() =>
            {
                return Err(flaw);
            }
            Err(flaw) => {
                self.note_flaw(element, flaw);
                return Ok(false);
            }
        };
        if let Some(field) = blanks.unknown_field() {
            let flaw = field.flaw(format!("Slotwise does not know <{}> there.", field.tag()));
            self.note_flaw(element, flaw);
            return Ok(false);
        }
        if kind.entry.takes_sets() && rule.lessons.len() < 2 {
            // With nothing to compare, it asks nothing.
            return Ok(true);
        }
        let is_absorbed = rule.is_must()
            && match (kind.entry.key, kind.form) {
                (AWAY, _) | (ROOM_CLOSED, Form::Everything) => self.make_unavailable(&rule),
                (DAYS_APART, _) => self.spread_course(&rule),
                _ if name == "ActivityPreferredStartingTime" => {
                    self.pin(element, &rule, blanks.day_and_hour()?)?
                }
                _ => false,
            };
        let unnoted = || Rule { note: String::new(), ..rule.clone() };
        if !is_absorbed && (!SAID_ONCE.contains(&name) || self.said.insert(unnoted())) {
            self.school.rules.push(Rc::new(rule));
        }
        Ok(true)
    }

    fn note_flaw(&mut self, element: Element, flaw: Flaw) {
        if element.is_active() && self.first_flaw.is_none() {
            let mistake = flaw.into_mistake(element.0.document());
            self.first_flaw = Some(format!("A rule is not applied, because of {mistake}"));
        }
    }

    /// Tells whether the rule is about one teacher, group or room, whose own times now say it.
    fn make_unavailable(&mut self, rule: &Rule) -> bool {
        let slots = match (rule.who, &rule.rooms[..]) {
            (Some(People::Teacher(teacher)), _) => &mut self.school.professors[teacher].unavailable,
            (Some(People::Group(group)), _) => &mut self.school.groups[group].unavailable,
            (_, &[room]) => &mut self.school.named_rooms[room].unavailable,
            _ => return false,
        };
        slots.extend(&rule.times);
        true
    }

    fn pin(
        &mut self,
        element: Element,
        rule: &Rule,
        place: [Option<usize>; 2],
    ) -> Result<bool, Flaw> {
        let Some((id, &(course, ordinal))) =
            rule.ids().find_map(|id| Some((id, self.activities.get(&id)?)))
        else {
            return Ok(false);
        };
        let class = &mut Rc::make_mut(&mut self.school.courses[course]).classes[ordinal];
        for (pin, index) in [&mut class.pinned_day, &mut class.pinned_period].into_iter().zip(place)
        {
            if index.is_some_and(|index| pin.replace(index).is_some_and(|earlier| earlier != index))
            {
                return Err(
                    element.flaw(format!("Activity {id} is fixed to two different starts."))
                );
            }
        }
        Ok(true)
    }

    /// A must that keeps exactly one course's classes apart goes in that course's own column.
    fn spread_course(&mut self, rule: &Rule) -> bool {
        let mut places: Vec<_> =
            rule.ids().filter_map(|id| self.activities.get(&id).copied()).collect();
        places.sort_unstable();
        places.dedup();
        let [(index, _), .., (last, _)] = places[..] else { return false };
        let course = &mut self.school.courses[index];
        let fits = index == last
            && places.len() == course.classes.len()
            && course.days_apart.is_empty()
            && rule.number > 0
            && self.school.week.layout != Layout::HalfDays;
        if fits {
            Rc::make_mut(course).days_apart = rule.number.to_string();
        }
        fits
    }
}
