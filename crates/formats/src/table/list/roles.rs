//! The role of each column: as the user says, or else by its heading, or else by its contents.

use std::collections::{HashMap, HashSet};

use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::words::{listed, quoted};

use super::amounts::Amount;
use super::group_columns;
use super::looks::Looks;
use super::table::{Row, Table};
use super::topic::{Tier, Topic, is_beside};
use crate::cells::column_letters;
use crate::reading::{Options, Role, position_key};
use crate::table::headings::words;
use crate::table::vocabulary::{DAY, DRESSING, FORTNIGHT, MODES, PER_GROUP, WEEK};

/// In halves. A column with more than this in a cell holds hours a year, or pupils.
const MOST_A_COURSE: usize = 2 * 42;
/// No teacher or group has as many courses as this, on average.
const MOST_ROWS_A_NAME: usize = 40;
const MOST_TERMS: usize = 6;
/// A guess needs this much of a likeness.
const LIKELY: f32 = 0.45;

pub struct Casting {
    pub roles: Vec<Role>,
    /// The columns whose role is a guess.
    pub guessed: Vec<usize>,
    /// Whether the groups of one row seem to have their lessons apart.
    pub are_groups_apart: bool,
    /// Why the list cannot be read with these roles.
    pub doubt: Option<Mistake>,
}

struct Caster<'a> {
    table: &'a Table,
    looks: Vec<Looks>,
    topics: Vec<Option<Topic>>,
    roles: Vec<Role>,
    /// Whether a column's role has been decided, be it to skip it.
    is_settled: Vec<bool>,
    guessed: Vec<usize>,
    doubt: Option<String>,
}

pub fn cast(table: &Table, options: &Options) -> Casting {
    let count = table.columns.len();
    let looks = Vec::from_iter((0..count).map(|column| Looks::of_column(table, column)));
    let topic = |at: usize| {
        Topic::of(&table.columns[at].heading, looks[at].has_numbers())
            .filter(|_| !table.columns[at].is_added)
    };
    let topics = Vec::from_iter((0..count).map(topic));
    let is_idle = |at: usize| {
        topics[at].is_none()
            && (is_beside(&table.columns[at].heading) && !table.columns[at].is_added
                || looks[at].counts_up)
    };
    let is_settled = (0..count).map(is_idle).collect();
    let mut caster = Caster {
        table,
        looks,
        topics,
        roles: vec![Role::Skip; count],
        is_settled,
        guessed: Vec::new(),
        doubt: None,
    };
    caster.cast_by_headings();
    caster.cast_by_contents();
    caster.cast_counts(options);
    let are_groups_apart = caster.cast_share_of_each_group();
    let guess = caster.roles.clone();
    caster.obey(options, &guess);
    if !caster.has(Role::Group) && !caster.has(Role::Teacher) && !caster.has(Role::NamePart) {
        caster.doubt.get_or_insert(
            "This looks like a list of courses, but no column is known to hold groups or teachers."
                .into(),
        );
    }
    let Caster { roles, mut guessed, doubt, .. } = caster;
    guessed.sort_unstable();
    Casting {
        roles,
        guessed,
        are_groups_apart,
        doubt: doubt.map(|doubt| Mistake::new(Place::Anywhere, doubt)),
    }
}

impl Caster<'_> {
    fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    fn give(&mut self, column: usize, role: Role, is_guess: bool) {
        (self.roles[column], self.is_settled[column]) = (role, true);
        self.guessed.extend(is_guess.then_some(column));
    }

    fn open(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.roles.len()).filter(|&at| !self.is_settled[at])
    }

    /// The columns whose headings speak of a role best: names before codes, and sure before loose.
    fn best_for(&self, role: Role) -> Vec<(usize, Topic)> {
        let speaking = self
            .open()
            .filter_map(|at| Some((at, self.topics[at].filter(|topic| topic.role == role)?)));
        let rank = |(at, topic): &(usize, Topic)| {
            (self.looks[*at].filled == 0.0, topic.is_form_tutor, topic.is_code, !topic.is_sure)
        };
        let best = speaking.clone().map(|entry| rank(&entry)).min();
        speaking.filter(|entry| Some(rank(entry)) == best).collect()
    }

    fn cast_by_headings(&mut self) {
        use Role::*;
        for role in
            [Subgroup, Subject, Length, Week, Room, PerDay, DaysApart, Rule, Tags, Pupils, Term]
        {
            // A span of weeks says nothing of A and B.
            let is_usable = |&(at, _): &(usize, Topic)| match role {
                Term => (2..=MOST_TERMS).contains(&self.looks[at].distinct),
                Week => self.looks[at].largest <= 2 * 2,
                _ => true,
            };
            let best = self.best_for(role).into_iter().filter(is_usable);
            let likest = best.rev().max_by(|one, other| {
                self.looks[one.0].subject.total_cmp(&self.looks[other.0].subject)
            });
            if let Some((column, topic)) = likest {
                self.give(column, role, !topic.is_sure);
            }
        }
        self.cast_teachers();
        self.cast_groups();
    }

    fn cast_teachers(&mut self) {
        let (teachers, mut parts) = (self.best_for(Role::Teacher), self.best_for(Role::NamePart));
        let has_names = teachers.first().is_some_and(|(_, topic)| !topic.is_code);
        // Beside a given name, a bare "Name" is the surname.
        let is_bare = |&at: &usize| {
            let all = words(&self.table.columns[at].heading);
            !all.is_empty()
                && all.iter().all(|word| DRESSING.has(word))
                && self.topics[at].is_none()
        };
        if let ([(_, topic)], Some(surnames), false) =
            (&parts[..], self.open().find(is_bare), has_names)
        {
            parts.push((surnames, *topic));
        }
        if parts.len() > 1 || parts.len() == 1 && (teachers.len() == 1 || !has_names) {
            parts.iter().for_each(|&(column, _)| self.give(column, Role::NamePart, false));
        }
        let is_named = self.has(Role::NamePart) && (parts.len() > 1 || !has_names);
        for (rank, &(column, topic)) in
            teachers.iter().enumerate().filter(|_| has_names || !is_named)
        {
            if topic.is_sure && !topic.is_code || rank == 0 {
                self.give(column, Role::Teacher, !topic.is_sure);
            }
        }
        if let Some(&(column, _)) =
            self.best_for(Role::Teacher).iter().find(|(_, topic)| topic.is_code)
        {
            self.give(column, Role::TeacherCode, false);
        }
    }

    fn cast_groups(&mut self) {
        let speaking = |at: usize| {
            Some((
                self.topics[at]
                    .filter(|topic| topic.role == Role::Group && self.looks[at].filled > 0.0)?,
                at,
            ))
        };
        let mut columns = Vec::from_iter(self.open().filter_map(speaking));
        let has_names = columns.iter().any(|(topic, _)| !topic.is_code && topic.tier > Tier::Year);
        let has_sure = columns.iter().any(|(topic, _)| topic.is_sure && topic.tier > Tier::Year);
        columns.retain(|(topic, _)| (!topic.is_code || !has_names) && (topic.is_sure || !has_sure));
        let mut tiers = Vec::from_iter(columns.iter().map(|&(topic, at)| (topic.tier, at)));
        // A year or a semester leaves the class itself to be found, if there is a column like one.
        let is_class = |&at: &usize| {
            self.topics[at].is_none()
                && self.looks[at].texts > 0
                && (self.looks[at].group >= 0.85 || self.is_lettered(at))
        };
        let unheaded = self
            .open()
            .find(is_class)
            .filter(|_| !tiers.is_empty() && tiers.iter().all(|(tier, _)| *tier <= Tier::Year));
        tiers.extend(unheaded.map(|at| (Tier::Class, at)));
        if tiers.iter().all(|(tier, _)| *tier == Tier::Stage)
            && self.open().any(|at| self.table.columns[at].is_added)
        {
            return;
        }
        let added = self.open().filter(|&at| {
            self.table.columns[at].is_added && !tiers.is_empty() && Some(at) != unheaded
        });
        tiers.extend(Vec::from_iter(added.map(|at| (Tier::Stage, at))));
        group_columns::cast(self.table, tiers.clone(), &mut self.roles);
        for (_, at) in tiers {
            let is_guess =
                self.roles[at] != Role::Skip && !self.topics[at].is_some_and(|topic| topic.is_sure);
            if self.roles[at] != Role::Skip || !self.table.columns[at].is_added {
                self.give(at, self.roles[at], is_guess);
            }
        }
    }

    /// Whether a column holds nothing but single letters, as the sections of a year are named.
    fn is_lettered(&self, column: usize) -> bool {
        self.looks[column].filled > 0.9
            && self
                .table
                .cells(column)
                .all(|cell| cell.chars().count() <= 1 && !cell.contains(char::is_numeric))
    }

    fn cast_by_contents(&mut self) {
        // A second column of subjects or of codes is seldom anything else.
        let is_free = |this: &Self, at: usize| {
            this.topics[at].is_none_or(|topic| topic.role == Role::Subject && !topic.is_code)
        };
        type Likeness = fn(&Looks) -> f32;
        let likenesses: [(Role, Likeness); 5] = [
            (Role::Week, |looks| looks.week.floor()),
            (Role::Subject, |looks| 1.5 * looks.subject),
            (Role::Group, |looks| looks.group),
            (Role::Teacher, |looks| looks.teacher),
            (Role::Room, |looks| looks.room - 0.1),
        ];
        for (role, likeness) in likenesses {
            let candidates =
                self.open().filter(|&at| is_free(self, at) && likeness(&self.looks[at]) >= LIKELY);
            let likest = candidates.min_by(|&one, &other| {
                likeness(&self.looks[other]).total_cmp(&likeness(&self.looks[one]))
            });
            if let Some(column) = likest.filter(|_| self.lacks(role)) {
                self.give(column, role, true);
            }
        }
        for role in [Role::Teacher, Role::Group, Role::Subject] {
            let is_names = |&at: &usize| {
                let Looks { filled, distinct, texts, numbers, .. } = self.looks[at];
                let has_many = texts <= MOST_ROWS_A_NAME * distinct || role == Role::Subject;
                let is_open_to_it = !self.table.columns[at].is_added || role != Role::Subject;
                is_free(self, at)
                    && texts > numbers
                    && (filled > 0.7 || at == 0)
                    && has_many
                    && is_open_to_it
            };
            // Within one group a teacher comes up more than once, and a subject does not.
            let rank = |&at: &usize| {
                (
                    !self.table.columns[at].is_added,
                    self.repeats_within_groups(at),
                    self.looks[at].distinct,
                )
            };
            let own = self.open().filter(is_names).max_by_key(rank);
            let is_spare = |&at: &usize| {
                !self.table.columns[at].is_added
                    || role == Role::Group
                    || self.looks[at].group < LIKELY && self.looks[at].subject < LIKELY
            };
            if let Some(column) = own.filter(is_spare).filter(|_| self.lacks(role)) {
                self.give(column, role, true);
            }
        }
        self.cast_numbered_groups();
    }

    fn lacks(&self, role: Role) -> bool {
        !(self.has(role) || role == Role::Teacher && self.has(Role::NamePart))
    }

    fn repeats_within_groups(&self, column: usize) -> usize {
        let Some(groups) = self.roles.iter().position(|&role| role == Role::Group) else {
            return 0;
        };
        let pairs: HashSet<(&str, &str)> =
            self.table.cells(groups).zip(self.table.cells(column)).collect();
        self.table.rows.len() - pairs.len()
    }

    /// Classes called 5, 6 and 7 look like counts. They are the first of two such columns.
    fn cast_numbered_groups(&mut self) {
        let is_numbers = |&at: &usize| {
            self.looks[at].has_numbers() == Some(true)
                && self.topics[at].is_none_or(|topic| topic.role.counts())
        };
        let numeric = Vec::from_iter(self.open().filter(is_numbers));
        let first = numeric.iter().copied().find(|&at| self.topics[at].is_none());
        if let Some(column) = first.filter(|_| numeric.len() > 1 && self.lacks(Role::Group)) {
            self.give(column, Role::Group, true);
            let letters = self.open().find(|&at| at == column + 1 && self.is_lettered(at));
            if let Some(letters) = letters {
                self.give(letters, Role::Group, true);
            }
        }
    }

    fn cast_counts(&mut self, options: &Options) {
        let chosen = |at: &usize| {
            let id = self.table.columns[*at]
                .position
                .map(|position| format!("column-{}", column_letters(position)));
            options.choices_made().any(|made| Some(made) == id.as_deref())
        };
        if let Some(column) = (0..self.roles.len()).find(chosen) {
            let role = self.topics[column].map(|topic| topic.role).filter(|role| role.counts());
            return self.give(column, role.unwrap_or(Role::Lessons), false);
        }
        if options.choices_made().any(|made| made == "no-count") {
            return;
        }
        for role in [Role::Periods, Role::Lessons] {
            let best = self.best_for(role);
            let is_sure = best.len() == 1 && best[0].1.is_sure;
            if is_sure || role == Role::Periods || !self.roles.iter().any(|role| role.counts()) {
                self.choose_count(
                    best.into_iter().map(|(column, _)| column).collect(),
                    role,
                    !is_sure,
                );
            }
        }
        // A list of placed lessons has numbers too, but a row for each lesson.
        let is_placed = self.table.columns.iter().any(|column| DAY.matches(&column.heading));
        if !self.roles.iter().any(|role| role.counts()) && !is_placed && self.doubt.is_none() {
            let is_numbers = |&at: &usize| {
                self.looks[at].has_numbers() == Some(true) && self.looks[at].filled >= 0.5
            };
            let is_credits = |&at: &usize| {
                words(&self.table.columns[at].heading)
                    .iter()
                    .any(|word| word.starts_with("credit") || word == "total")
            };
            let unknown = Vec::from_iter(
                self.open().filter(|&at| self.topics[at].is_none()).filter(is_numbers),
            );
            let credits =
                Vec::from_iter((0..self.roles.len()).filter(is_credits).filter(is_numbers));
            self.choose_count(
                if unknown.is_empty() { credits } else { unknown },
                Role::Periods,
                true,
            );
        }
    }

    fn choose_count(&mut self, mut candidates: Vec<usize>, role: Role, is_guess: bool) {
        let is_weekly = |at: usize| {
            let heading = self.table.columns[at].heading.to_lowercase();
            heading.contains("week") || WEEK.is_within(&words(&heading))
        };
        let tests: [&dyn Fn(usize) -> bool; 3] =
            [&|at| self.looks[at].largest <= MOST_A_COURSE, &is_weekly, &|at| {
                !self.follows_groups(at)
            }];
        if is_guess && !candidates.iter().any(|&at| tests[0](at) || self.topics[at].is_some()) {
            return;
        }
        if candidates.len() > 1
            && candidates.iter().all(|&at| MODES.matches(&self.table.columns[at].heading))
        {
            return candidates.into_iter().for_each(|at| self.give(at, Role::Periods, true));
        }
        for test in tests {
            if candidates.iter().any(|&at| test(at)) {
                candidates.retain(|&at| test(at));
            }
        }
        match candidates[..] {
            [] => {}
            [only] if FORTNIGHT.is_within(&words(&self.table.columns[only].heading)) => {
                self.give(only, Role::Fortnight, true)
            }
            [only] => self.give(only, role, is_guess),
            _ => {
                let headings = Vec::from_iter(candidates.iter().map(|&at| self.table.describe(at)));
                self.doubt = Some(format!(
                    "Which column holds the periods a week? Each of {} could.",
                    listed(&headings)
                ));
            }
        }
    }

    /// Finds "Periods per class" beside a total that is so many times the number of groups.
    fn cast_share_of_each_group(&mut self) -> bool {
        let find = |role: Role| self.roles.iter().position(|&own| own == role);
        let each = self
            .table
            .columns
            .iter()
            .position(|column| PER_GROUP.is_within(&words(&column.heading)));
        let (Some(each), Some(total), Some(groups)) =
            (each, find(Role::Periods), find(Role::Group))
        else {
            return false;
        };
        let halves = |cell: &str| Amount::read(cell).map(|amount| amount.halves);
        let multiplies = |row: &Row| {
            let count = row.cells[groups].split([',', '+', ';', '/', '&']).count();
            halves(&row.cells[each]).map(|each| each.saturating_mul(count))
                == halves(&row.cells[total])
        };
        let is_so = self.table.rows.iter().all(multiplies)
            && self.table.cells(each).ne(self.table.cells(total));
        if is_so {
            self.guessed.retain(|&at| at != total && at != each);
            self.give(total, Role::Skip, false);
            self.give(each, Role::Periods, true);
        }
        is_so
    }

    /// Whether a column has one value for each group, as its year or its size has.
    fn follows_groups(&self, column: usize) -> bool {
        let Some(groups) = self.roles.iter().position(|&role| role == Role::Group) else {
            return false;
        };
        let mut values = HashMap::new();
        let is_constant = self
            .table
            .cells(groups)
            .zip(self.table.cells(column))
            .all(|(group, cell)| *values.entry(group).or_insert(cell) == cell);
        is_constant && 2 * values.len() <= self.table.rows.len()
    }

    /// Gives the roles that the user has asked for. They displace guesses at the same role, and
    /// any other column in a role that only one can have.
    fn obey(&mut self, options: &Options, before: &[Role]) {
        let mut ordered = vec![None; before.len()];
        let mut unknown = None;
        for (key, role) in &options.columns {
            match self.find(key) {
                Some(column) => ordered[column] = Some(*role),
                None => unknown = Some(key),
            }
        }
        let rivals = |one: Role, other: Role| one == other || one.counts() && other.counts();
        for (column, &role) in before.iter().enumerate() {
            let is_single = !matches!(
                role,
                Role::Group
                    | Role::Teacher
                    | Role::NamePart
                    | Role::Periods
                    | Role::Lessons
                    | Role::Tags
            );
            let is_guess = self.guessed.contains(&column);
            let displaces = |&order: &Role| {
                if is_guess { rivals(order, role) } else { is_single && order == role }
            };
            let displaced = ordered.iter().flatten().any(displaces).then_some(Role::Skip);
            if let Some(role) = ordered[column].or(displaced) {
                self.roles[column] = role;
                self.guessed.retain(|&at| at != column);
            }
        }
        let undecided = |at: usize| {
            ordered[at].is_none()
                && self.looks[at].has_numbers() == Some(true)
                && !self.is_settled[at]
        };
        if ordered.iter().flatten().any(|role| role.counts()) || !(0..before.len()).any(undecided) {
            self.doubt = None;
        }
        if let Some(key) = unknown {
            self.doubt = Some(format!("No column is headed {}.", quoted(key)));
        }
    }

    /// A column by its heading, by its place such as `#3`, or by its letter.
    fn find(&self, key: &str) -> Option<usize> {
        let columns = || self.table.columns.iter();
        let plain = |text: &str| Some(words(text)).filter(|words| !words.is_empty());
        (0..self.roles.len())
            .find(|&at| position_key(at) == key)
            .or_else(|| columns().position(|column| column.heading == key.trim()))
            .or_else(|| {
                columns()
                    .position(|column| plain(key).is_some() && plain(&column.heading) == plain(key))
            })
            .or_else(|| {
                columns().position(|column| {
                    column.position.is_some_and(|at| column_letters(at).eq_ignore_ascii_case(key))
                })
            })
    }
}
