//! Some of a school's classes under some of its musts, as a school of their own.

use super::Must;
use crate::order::Order as _;
use crate::timetable::rules::{Kind, Rule, Strength};
use crate::timetable::{Class, Person, School, Spread, Weeks};

pub struct Excerpt<'a> {
    school: &'a School,
    classes: &'a [usize],
    /// The number that each class, and each person, has in the excerpt.
    class_numbers: Vec<Option<usize>>,
    person_numbers: Vec<Option<usize>>,
    people: Vec<usize>,
    /// Per person, whether a class of theirs is left out.
    is_partial: Vec<bool>,
}

impl<'a> Excerpt<'a> {
    /// An excerpt without classes is about the people who have none.
    pub fn new(school: &'a School, classes: &'a [usize]) -> Self {
        let class_numbers = numbering(classes, school.classes.len());
        let mut is_partial = vec![false; school.people.len()];
        let mut attends = is_partial.clone();
        for (class, number) in school.classes.iter().zip(&class_numbers) {
            let marks = if number.is_some() { &mut attends } else { &mut is_partial };
            class.people.iter().for_each(|&person| marks[person] = true);
        }
        let is_whole = classes.len() == school.classes.len();
        let is_present = |&person: &usize| {
            attends[person] || (!is_partial[person] && (is_whole || classes.is_empty()))
        };
        let people: Vec<usize> = (0..school.people.len()).filter(is_present).collect();
        let person_numbers = numbering(&people, school.people.len());
        Self { school, classes, class_numbers, person_numbers, people, is_partial }
    }

    /// Every must that bears on it, in order.
    pub fn musts(&self) -> Vec<Must> {
        let school = self.school;
        let is_pinned = |class: &Class| class.pinned_day.is_some() || class.pinned_period.is_some();
        let pins = self.classes.iter().filter(|&&class| is_pinned(&school.classes[class]));
        let away = self.people.iter().filter(|&&at| !school.people[at].unavailable.is_empty());
        let mut musts: Vec<Must> = pins.copied().map(Must::Pin).collect();
        musts.extend(away.copied().map(Must::Away));
        musts.extend((!school.week.breaks.is_empty()).then_some(Must::Breaks));
        musts.extend(school.rooms.map(|_| Must::Rooms));
        for (index, spread) in school.spreads.iter().enumerate() {
            let kept = self.kept(&spread.classes).count();
            // Without some of its periods, a split course makes other lessons.
            let least = if spread.days_and_most(school).is_some() {
                2
            } else {
                spread.classes.len().max(1)
            };
            if !spread.wish && kept >= least {
                musts.push(Must::Spread(index));
            }
        }
        for (index, rule) in school.rules.iter().enumerate() {
            if rule.is_must() && !rule.kind.law().always_holds() && self.is_under(rule) {
                musts.push(Must::Rule(index));
            }
            if matches!(rule.kind, Kind::Rooms(_)) && self.is_under(rule) {
                let parts = |&room: &usize| school.named_rooms[room].sets.iter().flatten();
                let rooms = rule.rooms.iter().chain(rule.rooms.iter().flat_map(parts)).copied();
                let closed = rooms.filter(|&room| !school.named_rooms[room].unavailable.is_empty());
                musts.extend(closed.map(Must::RoomClosed));
            }
        }
        musts.order();
        musts.dedup();
        musts
    }

    /// The musts, with the time off that their rules count on. A gap rule excuses absences, so
    /// without them it would be stricter than it is in the school.
    pub fn with_time_off(&self, musts: &[Must]) -> Vec<Must> {
        let (school, mut all) = (self.school, musts.to_vec());
        for rule in self.rules_among(musts).filter(|rule| rule.kind.law().reads_time_off()) {
            all.extend((!school.week.breaks.is_empty()).then_some(Must::Breaks));
            let away = self.bound_by(rule).filter(|&at| !school.people[at].unavailable.is_empty());
            all.extend(away.map(Must::Away));
        }
        all.order();
        all.dedup();
        all
    }

    /// The excerpt under these musts, which are in order, and no wishes.
    pub fn school(&self, musts: &[Must]) -> School {
        let (whole, has) = (self.school, |must: Must| musts.binary_search(&must).is_ok());
        let mut school =
            School { week: whole.week.clone(), is_weighed: whole.is_weighed, ..School::default() };
        school.week.breaks.retain(|_| has(Must::Breaks));
        school.rooms = whole.rooms.filter(|_| has(Must::Rooms));
        // Someone is away in both weeks alike, which a class in either week counts on.
        let is_away = |person: usize| {
            let other_week = match whole.people[person].weeks {
                Weeks::A => person + 1,
                Weeks::B => person.saturating_sub(1),
                _ => person,
            };
            has(Must::Away(person)) || has(Must::Away(other_week))
        };
        let person = |&person: &usize| match is_away(person) {
            true => whole.people[person].clone(),
            false => Person { unavailable: Vec::new(), ..whole.people[person] },
        };
        school.people = self.people.iter().map(person).collect();
        for &index in self.classes {
            let mut class = whole.classes[index].clone();
            class.people = class.people.iter().filter_map(|&at| self.person_numbers[at]).collect();
            if !has(Must::Pin(index)) {
                (class.pinned_day, class.pinned_period) = (None, None);
            }
            school.classes.push(class);
        }
        for must in musts {
            if let &Must::Spread(index) = must {
                let spread = &whole.spreads[index];
                let kept = Vec::from_iter(self.kept(&spread.classes));
                if kept.len() == spread.classes.len() || spread.days_and_most(whole).is_some() {
                    school.spreads.push(Spread::must(kept, spread.rule));
                }
            }
        }
        school.rules = self.rules_among(musts).map(|rule| self.restricted(rule)).collect();
        self.add_offers(&mut school);
        if school.rules.iter().any(|rule| !rule.rooms.is_empty()) {
            school.named_rooms.clone_from(&whole.named_rooms);
            for (index, room) in school.named_rooms.iter_mut().enumerate() {
                room.unavailable.retain(|_| has(Must::RoomClosed(index)));
            }
        }
        school
    }

    /// A class that must have a room can still have every one that the school offers it.
    fn add_offers(&self, school: &mut School) {
        let gives_rooms = |rule: &&Rule| matches!(rule.kind, Kind::Rooms(_));
        let mut needs_room = vec![false; self.classes.len()];
        for &class in school.rules.iter().filter(gives_rooms).flat_map(Rule::classes) {
            needs_room[class] = true;
        }
        for rule in self.school.rules.iter().filter(gives_rooms) {
            let classes = Vec::from_iter(self.kept(rule.classes()).filter(|&at| needs_room[at]));
            if !classes.is_empty() {
                let strength = Strength::Wish(0);
                school.rules.push(Rule { strength, sets: vec![classes], ..self.restricted(rule) });
            }
        }
    }

    fn rules_among(&self, musts: &[Must]) -> impl Iterator<Item = &'a Rule> {
        let rules = musts.iter().filter_map(|must| match must {
            Must::Rule(rule) => Some(&self.school.rules[*rule]),
            _ => None,
        });
        rules.filter(|rule| self.is_under(rule))
    }

    /// The excerpt's numbers for those of some classes that it has.
    fn kept(&self, classes: &[usize]) -> impl Iterator<Item = usize> {
        classes.iter().filter_map(|&class| self.class_numbers[class])
    }

    /// The people of the excerpt for whom a rule still holds.
    fn bound_by(&self, rule: &Rule) -> impl Iterator<Item = usize> {
        let survives = rule.kind.law().survives_fewer_classes();
        rule.people.iter().copied().filter(move |&person| {
            self.person_numbers[person].is_some() && (survives || !self.is_partial[person])
        })
    }

    /// Whether a rule bears on the excerpt, and is met by it whenever the school meets it.
    fn is_under(&self, rule: &Rule) -> bool {
        let law = rule.kind.law();
        if law.shape().is_personal {
            return self.bound_by(rule).next().is_some();
        }
        let mut classes = rule.sets.iter().flatten().map(|&class| self.class_numbers[class]);
        match law.survives_fewer_classes() {
            true => classes.any(|number| number.is_some()),
            false => classes.all(|number| number.is_some()),
        }
    }

    fn restricted(&self, rule: &Rule) -> Rule {
        Rule {
            kind: rule.kind.clone(),
            strength: rule.strength,
            curve: rule.curve,
            gravity: rule.gravity,
            people: self.bound_by(rule).filter_map(|at| self.person_numbers[at]).collect(),
            sets: rule.sets.iter().map(|set| self.kept(set).collect()).collect(),
            rooms: rule.rooms.clone(),
            windows: rule.windows.clone(),
        }
    }
}

/// For each number below `count`, its position among some of them.
fn numbering(some: &[usize], count: usize) -> Vec<Option<usize>> {
    let mut numbers = vec![None; count];
    some.iter().enumerate().for_each(|(position, &at)| numbers[at] = Some(position));
    numbers
}
