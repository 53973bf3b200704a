//! FET's constraints: those that Slotwise applies, and a tally of all others.

use std::collections::BTreeMap;
use std::rc::Rc;

use slotwise_core::timetable::Slot;
use slotwise_document::mistake::Mistake;
use slotwise_document::words::quoted;
use slotwise_document::{Link, NotApplied, School};

use super::Lists;
use super::activities::Activities;
use super::xml::Element;

/// FET holds to this part of a minimum-days rule even where it breaks the rest.
const CONSECUTIVE_IF_SAME_DAY: &str = "Consecutive_If_Same_Day";

struct Rules<'a> {
    lists: &'a Lists<'a>,
    activities: &'a Activities,
    school: &'a mut School,
}

pub(super) fn apply(
    root: Element,
    lists: &Lists,
    activities: &Activities,
    school: &mut School,
) -> Result<(), Mistake> {
    let mut not_applied: BTreeMap<&str, usize> = BTreeMap::new();
    let mut rules = Rules { lists, activities, school };
    let all = root.list("Time_Constraints_List").chain(root.list("Space_Constraints_List"));
    for rule in all.filter(|rule| rule.is_active()) {
        if let Some(kind) = rules.apply(rule)? {
            *not_applied.entry(kind).or_default() += 1;
        }
    }
    let members = school.groups.iter_mut().chain(&mut school.professors);
    for slots in members.map(|member| &mut member.unavailable).chain([&mut school.week.breaks]) {
        slots.sort_unstable();
        slots.dedup();
    }
    let tally =
        not_applied.into_iter().map(|(kind, count)| NotApplied { kind: kind.into(), count });
    school.not_applied = tally.collect();
    Ok(())
}

impl Rules<'_> {
    /// Returns the kind of what is left unapplied, if anything is.
    fn apply<'x>(&mut self, rule: Element<'x>) -> Result<Option<&'x str>, Mistake> {
        match rule.tag().trim_start_matches("Constraint") {
            "BasicCompulsoryTime" | "BasicCompulsorySpace" => {}
            "MinDaysBetweenActivities" => {
                let wish = !is_must(rule)?;
                self.keep_apart(rule, wish)?;
                if wish && matches!(rule.text_of(CONSECUTIVE_IF_SAME_DAY).trim(), "true" | "yes") {
                    return Ok(Some(CONSECUTIVE_IF_SAME_DAY));
                }
            }
            "BreakTimes" if is_must(rule)? => {
                let slots = self.slots(rule, "Break_Time")?;
                self.school.week.breaks.extend(slots);
            }
            "TeacherNotAvailableTimes" if is_must(rule)? => {
                let teacher = self.lists.teachers.find(rule.required("Teacher")?)?;
                let slots = self.slots(rule, "Not_Available_Time")?;
                self.school.professors[teacher].unavailable.extend(slots);
            }
            "StudentsSetNotAvailableTimes" if is_must(rule)? => {
                let students = self.lists.students.find(rule.required("Students")?)?;
                let slots = self.slots(rule, "Not_Available_Time")?;
                self.school.groups[students].unavailable.extend(slots);
            }
            "ActivityPreferredStartingTime" if is_must(rule)? => self.pin(rule)?,
            _ => return Ok(Some(rule.tag())),
        }
        Ok(None)
    }

    fn slots(&self, rule: Element, tag: &str) -> Result<Vec<Slot>, Mistake> {
        let slot = |time: Element| {
            let day = self.lists.days.find(time.required("Day")?)?;
            Ok(Slot { day, period: self.lists.hours.find(time.required("Hour")?)? })
        };
        rule.all(tag).map(slot).collect()
    }

    fn pin(&mut self, rule: Element) -> Result<(), Mistake> {
        let id = rule.required("Activity_Id")?.number()?;
        let Some(&(course, ordinal)) = self.activities.get(&id) else { return Ok(()) };
        let class = &mut Rc::make_mut(&mut self.school.courses[course]).classes[ordinal];
        for (tags, names, pin) in [
            (["Preferred_Day", "Day"], &self.lists.days, &mut class.pinned_day),
            (["Preferred_Hour", "Hour"], &self.lists.hours, &mut class.pinned_period),
        ] {
            let Some(name) = tags.iter().find_map(|tag| rule.child(tag)) else { continue };
            let index = names.find(name)?;
            if pin.replace(index).is_some_and(|earlier| earlier != index) {
                return Err(
                    rule.mistake(format!("Activity {id} is fixed to two different starts."))
                );
            }
        }
        Ok(())
    }

    fn keep_apart(&mut self, rule: Element, wish: bool) -> Result<(), Mistake> {
        let days_apart = rule.required("MinDays")?.number()?;
        let mut ids =
            rule.all("Activity_Id").map(Element::number).collect::<Result<Vec<_>, _>>()?;
        ids.retain(|id| self.activities.contains_key(id));
        ids.sort_unstable();
        ids.dedup();
        if ids.len() < 2 || days_apart == 0 {
            return Ok(());
        }
        let index = self.activities[&ids[0]].0;
        let course = Rc::make_mut(&mut self.school.courses[index]);
        let is_whole_course = ids.len() == course.classes.len()
            && ids.iter().all(|id| self.activities[id].0 == index);
        if is_whole_course && course.days_apart.is_empty() {
            (course.days_apart, course.wish) = (days_apart.to_string(), wish);
        } else {
            let classes = ids.into_iter().map(|id| id as u32).collect();
            self.school.links.push(Link { classes, days_apart, wish });
        }
        Ok(())
    }
}

fn is_must(rule: Element) -> Result<bool, Mistake> {
    let weight = rule.required("Weight_Percentage")?;
    match weight.text().trim().parse::<f64>() {
        Ok(percent) if percent.is_finite() => Ok(percent >= 100.0),
        _ => Err(weight.mistake(format!("The weight {} is not a number.", quoted(weight.text())))),
    }
}
