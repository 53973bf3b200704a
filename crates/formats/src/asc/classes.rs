//! The classes of an aSc file, and the divisions of each that lessons use.

use std::collections::{BTreeMap, HashSet};

use slotwise_document::mistake::Mistake;
use slotwise_document::{Member, School};

use super::named::member;
use super::tables::{Ids, Row};
use crate::roster::{Register, divide};

pub struct Classes<'a> {
    classes: Ids<'a>,
    groups: Ids<'a>,
    /// For each of the school's groups, its class.
    class_of: Vec<usize>,
    pub unused_divisions: usize,
}

impl<'a> Classes<'a> {
    pub fn read(root: Row<'a>, school: &mut School) -> Result<Self, Mistake> {
        let mut names = Register::of_groups();
        let mut this = Self {
            classes: Ids::new("class"),
            groups: Ids::new("group"),
            class_of: Vec::new(),
            unused_divisions: 0,
        };
        for row in root.table("classes") {
            this.classes.add(row, school.groups.len())?;
            this.class_of.push(school.groups.len());
            school.groups.push(member(row, &mut names)?);
        }
        let mut divisions: BTreeMap<(usize, &str), Vec<Row>> = BTreeMap::new();
        for row in root.table("groups") {
            // Groups may outlive their class in a file, and are missed only if a lesson has one.
            let Some(class) = this.classes.get(row.get("classid")) else { continue };
            if matches!(row.get("entireclass"), "1" | "true") {
                this.groups.add(row, class)?;
                school.groups[class].outside_id += &format!(",{}", row.get("id"));
            } else {
                divisions.entry((class, row.get("divisiontag"))).or_default().push(row);
            }
        }
        let used: HashSet<&str> =
            root.table("lessons").flat_map(|lesson| lesson.ids("groupids")).collect();
        let all = divisions.len();
        divisions.retain(|_, rows| rows.iter().any(|row| used.contains(row.get("id"))));
        this.unused_divisions = all - divisions.len();
        let mut by_class: BTreeMap<usize, (Row, Vec<Vec<usize>>)> = BTreeMap::new();
        for ((class, _), rows) in divisions {
            let first = school.groups.len();
            for &row in &rows {
                let name = format!("{} {}", school.groups[class].name, row.name());
                let index = names.enter_new(&name, "").map_err(|refusal| row.mistake(refusal))?;
                this.groups.add(row, school.groups.len())?;
                this.class_of.push(class);
                school.groups.push(Member {
                    outside_id: row.get("id").into(),
                    ..Member::named(&names.names[index])
                });
            }
            by_class
                .entry(class)
                .or_insert((rows[0], Vec::new()))
                .1
                .push(Vec::from_iter(first..school.groups.len()));
        }
        for (class, (row, divisions)) in by_class {
            divide(&mut school.groups, class, &divisions)
                .map_err(|refusal| row.mistake(refusal))?;
        }
        Ok(this)
    }

    /// The groups of a lesson, and each of its classes of which it names none.
    pub fn attending(&self, lesson: Row) -> Result<Vec<usize>, Mistake> {
        let mut groups = self.groups.find_all(lesson, "groupids")?;
        for class in self.classes.find_all(lesson, "classids")? {
            if groups.iter().all(|&group| self.class_of[group] != class) {
                groups.push(class);
            }
        }
        Ok(groups)
    }
}
