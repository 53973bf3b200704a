//! From rows whose columns have their roles to a school.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use slotwise_core::timetable::limits::CLASSES;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number::{self, format_halves};
use slotwise_document::words::{counted, listed, quoted};
use slotwise_document::{Course, Member, School, limits, week_word};

use super::amounts::{Amount, lengths};
use super::names::{Splitter, is_everyone, is_nobody};
use super::table::{Row, Table};
use crate::allowance::Allowance;
use crate::cells::is_empty_or_dash;
use crate::reading::Role;
use crate::roster::{
    Register, Wanted, give_rooms, lookalikes, nest_by_name, outermost_groups, spell_lengths,
    split_total, week_in_words,
};
use crate::table::input::OWN_HEADINGS;

/// Each is a sentence of the summary, so the rest are only counted.
const MOST_RESPELLINGS_TOLD: usize = 5;
/// The word "all" stands for every group, so the groups of all such courses are counted first.
const MOST_AT_ASSEMBLIES: usize = 10 * CLASSES;

struct Builder<'a> {
    roles: &'a [Role],
    /// One for each column.
    splitters: Vec<Splitter>,
    groups: Register,
    teachers: Register,
    rooms: Register,
    subjects: Register,
    /// The teacher of each name and code.
    coded: HashMap<(String, String), usize>,
    codes: HashMap<usize, String>,
    subgroups: Vec<usize>,
    /// The courses that are for every group.
    assemblies: Vec<usize>,
    /// What has been taken for nobody.
    placeholders: BTreeSet<String>,
    courses: Vec<Course>,
    wanted: Vec<Wanted>,
    /// For what a row says once of each of its groups.
    copies: Allowance,
}

/// The school, and the line of each course. What was decided goes into the table's remarks.
pub fn school(
    table: &mut Table,
    roles: &[Role],
    are_groups_apart: bool,
) -> Result<(School, Vec<usize>), Mistake> {
    let is_own = table
        .columns
        .iter()
        .map(|column| &*column.heading)
        .take(OWN_HEADINGS.len())
        .eq(OWN_HEADINGS);
    let splitter = |(column, &role): (usize, &Role)| {
        let peers = (0..roles.len()).filter(|&at| {
            role != Role::Skip && (at == column || role == Role::Teacher && roles[at] == role)
        });
        Splitter::new(peers.flat_map(|at| table.cells(at)), role == Role::Teacher, is_own)
    };
    let mut builder = Builder {
        roles,
        splitters: roles.iter().enumerate().map(splitter).collect(),
        groups: Register::of_groups(),
        teachers: Register::of_teachers(),
        rooms: Register::of_rooms(),
        subjects: Register::of_subjects(),
        coded: HashMap::new(),
        codes: HashMap::new(),
        subgroups: Vec::new(),
        assemblies: Vec::new(),
        placeholders: BTreeSet::new(),
        courses: Vec::new(),
        wanted: Vec::new(),
        copies: Allowance::default(),
    };
    let mut lines = Vec::new();
    for row in &table.rows {
        builder
            .add(row, are_groups_apart)
            .map_err(|why| Mistake::new(Place::Line(row.line), why))?;
        lines.resize(builder.courses.len(), row.line);
    }
    let school = builder.finish(table).map_err(|why| Mistake::new(Place::Anywhere, why))?;
    Ok((school, lines))
}

impl Builder<'_> {
    fn columns(&self, role: Role) -> Vec<usize> {
        (0..self.roles.len()).filter(|&at| self.roles[at] == role).collect()
    }

    fn cell<'r>(&self, row: &'r Row, role: Role) -> &'r str {
        let cell = self.columns(role).first().map_or("", |&at| &row.cells[at]);
        if is_empty_or_dash(cell) { "" } else { cell }
    }

    /// The names in all columns of a role.
    fn names(&mut self, row: &Row, role: Role) -> Vec<String> {
        let mut names = Vec::new();
        for column in self.columns(role) {
            let cell = &row.cells[column];
            names.extend(self.splitters[column].names(cell));
            if role == Role::Teacher && is_nobody(cell) && cell.contains(char::is_alphabetic) {
                self.placeholders.insert(quoted(cell));
            }
        }
        names
    }

    fn add(&mut self, row: &Row, are_groups_apart: bool) -> Result<(), String> {
        let subject = match self.cell(row, Role::Subject) {
            "" => String::new(),
            typed => self.subjects.enter(typed).map(|index| self.subjects.names[index].clone())?,
        };
        let week = self.cell(row, Role::Week);
        let course = Course {
            subject,
            groups: self.groups(row)?,
            professors: self.teachers(row)?,
            tags: self.names(row, Role::Tags),
            week: week_in_words(week).map_or(week, |weeks| week_word(weeks)).into(),
            head_count: number::count(self.cell(row, Role::Pupils))
                .ok()
                .filter(|&pupils| pupils > 0),
            per_day: self.cell(row, Role::PerDay).into(),
            days_apart: self.cell(row, Role::DaysApart).into(),
            wish: is_wish(self.cell(row, Role::Rule))?,
            ..self.lessons(row)?
        };
        let rooms = self.names(row, Role::Room);
        let rooms = self.rooms.enter_all(&rooms)?;
        let audiences: Vec<_> = match are_groups_apart && course.groups.len() > 1 {
            true => course.groups.chunks(1).collect(),
            false => vec![&course.groups[..]],
        };
        let is_copied = |(_, role): &(&String, &Role)| !matches!(role, Role::Group | Role::Skip);
        let bytes: usize =
            row.cells.iter().zip(self.roles).filter(is_copied).map(|(cell, _)| cell.len()).sum();
        self.copies.spend(bytes.saturating_mul(audiences.len() - 1))?;
        for groups in audiences {
            self.wanted.push(Wanted {
                course: self.courses.len(),
                rooms: rooms.clone(),
                is_must: true,
            });
            self.courses.push(Course { groups: groups.into(), ..course.clone() });
        }
        limits::at_most(self.courses.len(), CLASSES, "course")
    }

    fn groups(&mut self, row: &Row) -> Result<Vec<usize>, String> {
        let mut names = vec![String::new()];
        let mut columns = self.columns(Role::Group);
        // A year comes before its letter, and a sheet's name before both.
        columns.sort_by_key(|&at| {
            row.cells[at].chars().count() == 1 && !row.cells[at].contains(char::is_numeric)
        });
        for &column in columns.iter().filter(|&&at| !is_everyone(&row.cells[at])) {
            let parts = self.splitters[column].names(&row.cells[column]);
            if !parts.is_empty() {
                names = combined(&names, &parts, joined, &mut self.copies)?;
            }
        }
        names.retain(|name| !name.is_empty());
        if names.is_empty() && columns.iter().any(|&at| is_everyone(&row.cells[at])) {
            self.assemblies.push(self.courses.len());
        }
        let wholes = self.groups.enter_all(&names)?;
        let labels = if is_everyone(self.cell(row, Role::Subgroup)) {
            Vec::new()
        } else {
            self.names(row, Role::Subgroup)
        };
        if labels.is_empty() {
            return Ok(wholes);
        }
        let stems = wholes
            .iter()
            .map(|&whole| &*self.groups.names[whole])
            .chain(wholes.is_empty().then_some(""));
        let part = |stem: &str, label: &str| match label
            .strip_prefix(stem)
            .filter(|rest| !rest.is_empty() && !stem.ends_with(char::is_numeric))
        {
            Some(rest) => joined(stem, rest.trim_start_matches([' ', '-', '/', '_', '.'])),
            None => joined(stem, label),
        };
        let names = combined(&Vec::from_iter(stems), &labels, part, &mut self.copies)?;
        let parts = self.groups.enter_all(&names)?;
        self.subgroups.extend(&parts);
        Ok(parts)
    }

    fn teachers(&mut self, row: &Row) -> Result<Vec<usize>, String> {
        let (mut names, mut parts) = (self.names(row, Role::Teacher), self.columns(Role::NamePart));
        if !parts.is_empty() && names.len() <= 1 {
            parts.extend(self.columns(Role::Teacher).first());
            parts.sort_unstable();
            let whole = parts
                .iter()
                .map(|&at| &row.cells[at])
                .filter(|cell| !is_nobody(cell))
                .fold(String::new(), |name, part| joined(&name, part));
            names = Vec::from_iter((!whole.is_empty()).then_some(whole));
        }
        let code = self.cell(row, Role::TeacherCode);
        let ([name], false) = (&names[..], is_nobody(code)) else {
            return self.teachers.enter_all(&names);
        };
        let key = (name.clone(), code.to_owned());
        if !self.coded.contains_key(&key) {
            let mut teacher = self.teachers.enter(name)?;
            if self.codes.get(&teacher).is_some_and(|known| known != code) {
                teacher = self.teachers.enter_new(name, code)?;
                self.teachers.remarks.push(format!(
                    "Two teachers are called {}, and their codes tell them apart.",
                    quoted(name)
                ));
            }
            self.codes.insert(teacher, code.into());
            self.coded.insert(key.clone(), teacher);
        }
        Ok(vec![self.coded[&key]])
    }

    /// A course with the count and the lengths of a row. What is no number stays as typed, to be
    /// mended in the editor.
    fn lessons(&self, row: &Row) -> Result<Course, String> {
        let (length, lessons) = (self.cell(row, Role::Length), self.cell(row, Role::Lessons));
        let as_typed = |count: &str| Course {
            count: count.into(),
            length: length.into(),
            ..Course::default()
        };
        let fortnightly = self.cell(row, Role::Fortnight);
        if !fortnightly.is_empty() {
            let weekly = |amount: Amount| {
                split_total(amount.halves / 2, &lengths(length).unwrap_or_default())
            };
            return Amount::read(fortnightly)
                .filter(|amount| amount.halves % 2 == 0)
                .map_or(Ok(as_typed(fortnightly)), weekly);
        }
        let totals = Vec::from_iter(
            self.columns(Role::Periods)
                .into_iter()
                .map(|at| &*row.cells[at])
                .filter(|cell| !is_empty_or_dash(cell)),
        );
        if totals.is_empty() {
            return Ok(match Amount::read(lessons) {
                Some(Amount { lengths, .. }) if lengths.len() > 1 && length.is_empty() => Course {
                    length: spell_lengths(&lengths),
                    ..as_typed(&lengths.len().to_string())
                },
                Some(Amount { halves, lengths }) if lengths.is_empty() => {
                    as_typed(&format_halves(halves))
                }
                _ if self.roles.iter().any(|role| role.counts()) => as_typed(lessons),
                _ => as_typed("1"),
            });
        }
        let (mut halves, mut wanted) = (0_usize, Vec::new());
        for total in totals {
            let Some(amount) = Amount::read(total) else { return Ok(as_typed(total)) };
            halves = halves.saturating_add(amount.halves);
            wanted.extend(amount.lengths);
        }
        let count = number::count(lessons).ok().filter(|&count| count > 0);
        match (length, count) {
            ("", Some(count)) if wanted.is_empty() && count <= (halves / 2).min(CLASSES) => {
                wanted =
                    (0..count).map(|lesson| (halves / 2 + count - 1 - lesson) / count).collect();
            }
            ("", _) => {}
            _ => match lengths(length) {
                Some(typed) => wanted = typed,
                None => return Ok(as_typed(&format_halves(halves))),
            },
        }
        let course = split_total(halves, &wanted)?;
        match count.filter(|&count| Some(count) != course.classes_a_week()) {
            Some(count) => Err(format!(
                "{} do not make {} periods here. Change one, or skip a column.",
                counted(count, "lesson"),
                format_halves(halves)
            )),
            None => Ok(course),
        }
    }

    fn finish(mut self, table: &mut Table) -> Result<School, String> {
        if self.groups.names.is_empty() && !self.assemblies.is_empty() {
            self.groups.enter("All")?;
        }
        let mut groups = self.groups.to_members();
        self.subgroups.sort_unstable();
        self.subgroups.dedup();
        table.remarks.extend(nest_by_name(&mut groups, &self.subgroups)?);
        let teacher = |(index, name): (usize, &String)| Member {
            short_name: self.codes.get(&index).cloned().unwrap_or_default(),
            ..Member::named(name)
        };
        let mut school = School {
            rooms: table.rooms.clone(),
            groups,
            professors: self.teachers.names.iter().enumerate().map(teacher).collect(),
            named_rooms: self.rooms.to_rooms(),
            ..School::default()
        };
        let roots = outermost_groups(&school);
        limits::at_most(self.assemblies.len() * roots.len(), MOST_AT_ASSEMBLIES, "attendance")?;
        self.assemblies.iter().for_each(|&course| self.courses[course].groups.clone_from(&roots));
        table.remarks.extend(self.remarks());
        school.courses = self.courses.into_iter().map(Rc::new).collect();
        give_rooms(&mut school, self.wanted);
        table.remarks.extend(lookalikes(&school));
        Ok(school)
    }

    fn remarks(&self) -> Vec<String> {
        let registers = [&self.groups, &self.teachers, &self.rooms, &self.subjects];
        let mut remarks =
            Vec::from_iter(registers.into_iter().flat_map(|one| one.remarks.iter().cloned()));
        if remarks.len() > MOST_RESPELLINGS_TOLD + 1 {
            let more = remarks.drain(MOST_RESPELLINGS_TOLD..).count();
            remarks.push(format!("So are {more} more names that differ only in case or spacing."));
        }
        let examples = |of: fn(&Splitter) -> &Vec<String>| {
            Vec::from_iter(self.splitters.iter().flat_map(of).map(|cell| quoted(cell)))
        };
        for (cells, opening) in [
            (examples(|splitter| &splitter.split), "Taken for several names"),
            (
                examples(|splitter| &splitter.kept_whole),
                "Taken for one name, though it may be several",
            ),
            (Vec::from_iter(self.placeholders.iter().cloned()), "Taken for nobody"),
        ] {
            remarks.extend((!cells.is_empty()).then(|| format!("{opening}: {}.", listed(&cells))));
        }
        let lacking =
            |lacks: fn(&Course) -> bool| self.courses.iter().filter(|course| lacks(course)).count();
        for (count, opening) in [
            (lacking(|course| course.groups.is_empty()), "No group is named for"),
            (lacking(|course| course.professors.is_empty()), "No teacher is named for"),
            (lacking(|course| course.count.is_empty()), "No number of periods is given for"),
            (lacking(Course::has_half), "Half a period is read as one a fortnight in"),
            (self.assemblies.len(), "Every group attends"),
        ] {
            remarks.extend((count > 0).then(|| format!("{opening} {}.", counted(count, "course"))));
        }
        if !self.roles.iter().any(|role| role.counts()) {
            remarks.push("No column gives the periods a week, so each row is one lesson.".into());
        }
        remarks
    }
}

/// The name of a group for every stem with every label.
fn combined(
    stems: &[impl AsRef<str>],
    labels: &[String],
    join: fn(&str, &str) -> String,
    copies: &mut Allowance,
) -> Result<Vec<String>, String> {
    limits::timetable(stems.len() * labels.len(), 0)?;
    let mut names = Vec::new();
    for stem in stems {
        for label in labels {
            let name = join(stem.as_ref(), label);
            copies.spend(name.len())?;
            names.push(name);
        }
    }
    Ok(names)
}

fn joined(stem: &str, part: &str) -> String {
    format!("{stem} {part}").trim().into()
}

fn is_wish(cell: &str) -> Result<bool, String> {
    match cell.to_lowercase().as_str() {
        "wish" | "yes" | "true" => Ok(true),
        "must" | "no" | "false" | "" => Ok(false),
        _ => Err(format!("Write must or wish, not {}.", quoted(cell))),
    }
}
