//! A school on its way to or from a workbook.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::rc::Rc;

use slotwise_core::timetable::limits::{GROUPS, NAMED_ROOMS, PROFESSORS};
use slotwise_document::catalogue::Wording;
use slotwise_document::rulebook::About;
use slotwise_document::words::{counted, quoted};
use slotwise_document::{ClassState, Course, Member, Owner, Room, Rule, School, limits};

/// Slots and lesson ids, of which a short range can stand for many.
const MOST_SPELT_OUT: usize = 5_000_000;
/// A lesson counts as so many ids, for the memory that it takes.
const IDS_A_LESSON: usize = 10;

/// What is referred to by name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Roll {
    Teacher,
    Group,
    Room,
}

/// What has rooms of its own in its row, which the school keeps as a rule.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tenant {
    Teacher,
    Group,
    Subject,
    Course,
}

#[derive(Default)]
pub struct Draft {
    pub title: String,
    /// Without its courses and rules, which are easier to change apart.
    pub school: School,
    pub courses: Vec<Course>,
    pub rules: Vec<Rule>,
    pub rooms: BTreeMap<(Tenant, usize), Vec<usize>>,
    /// The sentence of each rule, for the reader of the workbook.
    pub sentences: Vec<String>,
    /// Names that stood in no list of their own.
    pub added: Vec<String>,
    /// Counts towards [`MOST_SPELT_OUT`].
    spelt_out: usize,
    indices: HashMap<(Roll, String), usize>,
}

impl Roll {
    pub const ALL: [Self; 3] = [Self::Teacher, Self::Group, Self::Room];

    pub fn noun(self) -> &'static str {
        ["teacher", "group", "room"][self as usize]
    }

    fn owner(self, index: usize) -> Owner {
        [Owner::Professor, Owner::Group, Owner::Room][self as usize](index)
    }
}

impl Draft {
    /// Fails if a name would not tell one from another.
    pub fn of(title: &str, school: &School) -> Result<Self, String> {
        let mut draft = Self {
            title: title.into(),
            school: School { courses: Vec::new(), rules: Vec::new(), ..school.clone() },
            courses: school.courses.iter().map(|course| Course::clone(course)).collect(),
            ..Self::default()
        };
        draft.index_names()?;
        let mut tenants: HashMap<Rule, (Tenant, usize)> = draft
            .tenants()
            .map(|tenant| (about(school, tenant).room_rule(school), tenant))
            .collect();
        let wording = Wording::of(school);
        for rule in &school.rules {
            let bare = Rule { rooms: Vec::new(), ..Rule::clone(rule) };
            match (!rule.rooms.is_empty() && (rule.who.is_some() || !rule.lessons.is_empty()))
                .then(|| tenants.remove(&bare))
                .flatten()
            {
                Some(tenant) => _ = draft.rooms.insert(tenant, rule.rooms.clone()),
                None => {
                    draft.sentences.push(wording.sentence(rule));
                    draft.rules.push(Rule::clone(rule));
                }
            }
        }
        Ok(draft)
    }

    fn tenants(&self) -> impl Iterator<Item = (Tenant, usize)> + use<> {
        let School { professors, groups, subjects, .. } = &self.school;
        let counts = [
            (Tenant::Teacher, professors.len()),
            (Tenant::Group, groups.len()),
            (Tenant::Subject, subjects.len()),
            (Tenant::Course, self.courses.len()),
        ];
        counts.into_iter().flat_map(|(tenant, count)| (0..count).map(move |row| (tenant, row)))
    }

    fn count(&self, roll: Roll) -> usize {
        [self.school.professors.len(), self.school.groups.len(), self.school.named_rooms.len()]
            [roll as usize]
    }

    pub fn name(&self, roll: Roll, index: usize) -> String {
        roll.owner(index).name(&self.school)
    }

    pub fn index_names(&mut self) -> Result<(), String> {
        for roll in Roll::ALL {
            for index in 0..self.count(roll) {
                if self.indices.insert((roll, self.name(roll, index)), index).is_some() {
                    return Err(format!(
                        "Two {}s are called {}. Rename one.",
                        roll.noun(),
                        quoted(&self.name(roll, index))
                    ));
                }
            }
        }
        Ok(())
    }

    pub fn find(&self, roll: Roll, name: &str) -> Option<usize> {
        self.indices.get(&(roll, name.into())).copied()
    }

    pub fn find_or_add(&mut self, roll: Roll, name: &str) -> Result<usize, String> {
        if let Some(index) = self.find(roll, name) {
            return Ok(index);
        }
        let index = self.count(roll);
        limits::at_most(index + 1, [PROFESSORS, GROUPS, NAMED_ROOMS][roll as usize], roll.noun())?;
        match roll {
            Roll::Teacher => self.school.professors.push(Member::named(name)),
            Roll::Group => self.school.groups.push(Member::named(name)),
            Roll::Room => {
                self.school.named_rooms.push(Room { name: name.into(), ..Room::default() })
            }
        }
        self.indices.insert((roll, name.into()), index);
        self.added.push(format!("the {} {}", roll.noun(), quoted(name)));
        Ok(index)
    }

    /// Counts so many slots or ids, before they are stored.
    pub fn spend(&mut self, count: usize) -> Result<(), String> {
        self.spelt_out = self.spelt_out.saturating_add(count);
        if self.spelt_out > MOST_SPELT_OUT {
            return Err("The workbook is past the limit of 5 million times and lesson ids.".into());
        }
        Ok(())
    }

    /// What is known of each lesson of a course, for at least so many.
    pub fn states(&mut self, course: usize, count: usize) -> Result<&mut [ClassState], String> {
        let more = count.saturating_sub(self.courses[course].classes.len());
        self.spend(more.saturating_mul(IDS_A_LESSON))?;
        let states = &mut self.courses[course].classes;
        states.resize(states.len() + more, ClassState::default());
        Ok(states)
    }

    /// The school, and a remark if rows have been copied with their ids.
    pub fn into_school(mut self) -> (School, Option<String>) {
        let (mut seen, mut copies) = (HashSet::new(), 0);
        for course in &mut self.courses {
            if Vec::from_iter(course.ids()).into_iter().any(|id| !seen.insert(id)) {
                course.classes.clear();
                copies += 1;
            }
        }
        let mut school = self.school;
        school.courses = self.courses.into_iter().map(Rc::new).collect();
        school.rules = self.rules.into_iter().map(Rc::new).collect();
        if self.rooms.keys().any(|&(tenant, row)| {
            tenant == Tenant::Course && school.courses[row].ids().next().is_none()
        }) {
            school.number_lessons();
        }
        for (tenant, rooms) in self.rooms {
            school.rules.push(Rc::new(Rule { rooms, ..about(&school, tenant).room_rule(&school) }));
        }
        (
            school,
            (copies > 0).then(|| {
                format!(
                    "Taken for new, as an earlier row has the same lesson ids: {}.",
                    counted(copies, "course")
                )
            }),
        )
    }
}

fn about(school: &School, (tenant, row): (Tenant, usize)) -> About {
    match tenant {
        Tenant::Teacher => About::Owner(Owner::Professor(row)),
        Tenant::Group => About::Owner(Owner::Group(row)),
        Tenant::Subject => About::Subject(school.subjects[row].name.clone()),
        Tenant::Course => About::Course(row),
    }
}
