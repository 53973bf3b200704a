//! A finished timetable as one rule sees it, in plain questions.

use std::ops::Range;

use crate::timetable::facts::Facts;
use crate::timetable::scope::Scope;
use crate::timetable::{Meeting, Slot, Timetable, Weeks, Window};

/// What a person does in each period of the week.
pub struct Diary {
    pub classes: Vec<usize>,
    pub attends: Vec<Option<usize>>,
    /// Where classes clash: the periods of those that `attends` does not show, and the classes.
    pub clashing: Vec<(usize, usize)>,
    /// Breaks and unavailable periods.
    pub is_off: Vec<bool>,
}

impl Diary {
    pub const NOBODYS: &Self = &Self {
        classes: Vec::new(),
        attends: Vec::new(),
        clashing: Vec::new(),
        is_off: Vec::new(),
    };

    /// For each person who is `of_interest` and all of whose classes are placed.
    pub fn of_everyone(
        facts: Facts,
        timetable: &Timetable,
        of_interest: impl Fn(usize) -> bool,
    ) -> Vec<Option<Self>> {
        let week = facts.week;
        let (slots, index) =
            (week.days * week.periods, |slot: Slot| slot.day * week.periods + slot.period);
        let empty = |person: usize| {
            let mut is_off = vec![false; slots];
            for &slot in week.breaks.iter().chain(&facts.people[person].unavailable) {
                is_off[index(slot)] = true;
            }
            Self { classes: Vec::new(), attends: vec![None; slots], clashing: Vec::new(), is_off }
        };
        let mut diaries: Vec<_> = (0..facts.people.len())
            .map(|person| of_interest(person).then(|| empty(person)))
            .collect();
        for (class, details) in facts.classes.iter().enumerate() {
            let weeks = timetable.weeks(facts.classes, class);
            for &person in &details.people {
                if timetable.start(class).is_some() && !facts.people[person].weeks.meets(weeks) {
                    continue;
                }
                match (&mut diaries[person], timetable.start(class)) {
                    (Some(diary), Some(start)) => {
                        diary.classes.push(class);
                        for at in index(start)..index(start) + details.length {
                            diary
                                .clashing
                                .extend(diary.attends[at].replace(class).map(|other| (at, other)));
                        }
                    }
                    (diary, _) => *diary = None,
                }
            }
        }
        diaries
    }
}

/// All the classes that the rule asks about are placed within the week.
pub struct Case<'a> {
    pub facts: Facts<'a>,
    pub timetable: &'a Timetable,
    pub scope: Scope<'a>,
    /// Of the person in question, for a kind about a person's week.
    pub diary: &'a Diary,
}

impl Case<'_> {
    pub fn windows(&self) -> impl Iterator<Item = &Window> + Clone {
        self.scope.windows.iter()
    }

    fn start(&self, class: usize) -> Slot {
        self.timetable.start(class).expect("a rule is judged only once its classes are placed")
    }

    pub fn day(&self, class: usize) -> usize {
        self.start(class).day
    }

    pub fn periods(&self, class: usize) -> Range<usize> {
        let first = self.start(class).period;
        first..first + self.facts.classes[class].length
    }

    pub fn slots(&self, class: usize) -> impl Iterator<Item = Slot> {
        let day = self.day(class);
        self.periods(class).map(move |period| Slot { day, period })
    }

    pub fn covers(&self, class: usize, slot: Slot) -> bool {
        self.day(class) == slot.day && self.periods(class).contains(&slot.period)
    }

    /// The lessons that the first set of classes makes.
    pub fn meetings(&self) -> Vec<Meeting> {
        self.timetable.meetings(self.facts.classes, self.scope.classes().iter().copied())
    }

    pub fn meets_in(&self, class: usize, week: Weeks) -> bool {
        self.timetable.weeks(self.facts.classes, class).meets(week)
    }

    /// The first window that holds the start of a class.
    pub fn window_of(&self, class: usize) -> Option<usize> {
        self.windows().position(|window| window.contains(self.start(class)))
    }

    pub fn room(&self, class: usize) -> Option<usize> {
        let room = self.timetable.booking(class)?.room;
        (room < self.facts.named_rooms.len()).then_some(room)
    }

    fn index(&self, slot: Slot) -> usize {
        slot.day * self.facts.week.periods + slot.period
    }

    /// The person's class.
    pub fn attends(&self, slot: Slot) -> Option<usize> {
        self.diary.attends[self.index(slot)]
    }

    /// The same, with any that clash with it.
    pub fn all_attended(&self, slot: Slot) -> impl Iterator<Item = usize> {
        let clashing = self.diary.clashing.iter().filter(move |&&(at, _)| at == self.index(slot));
        self.attends(slot).into_iter().chain(clashing.map(|&(_, class)| class))
    }

    /// Whether the person has a class, and one of the rule's set if it has a set.
    pub fn is_busy(&self, slot: Slot) -> bool {
        let counts =
            |class| self.scope.sets.first().is_none_or(|set| set.binary_search(&class).is_ok());
        self.all_attended(slot).any(counts)
    }

    pub fn is_idle(&self, slot: Slot) -> bool {
        !self.is_busy(slot) && !self.diary.is_off[self.index(slot)]
    }

    /// The person's busy periods in a window.
    pub fn load(&self, window: &Window) -> usize {
        window.slots().filter(|&slot| self.is_busy(slot)).count()
    }

    /// The periods of a window from the person's first busy one to their last.
    pub fn first_to_last(&self, window: &Window) -> Vec<Slot> {
        let mut slots: Vec<Slot> = window.slots().skip_while(|&slot| !self.is_busy(slot)).collect();
        while slots.pop_if(|slot| !self.is_busy(*slot)).is_some() {}
        slots
    }

    /// The person's classes in a set.
    pub fn own_among(&self, set: Option<&Vec<usize>>) -> Vec<usize> {
        let is_in_set = |class: &usize| set.is_some_and(|set| set.binary_search(class).is_ok());
        self.diary.classes.iter().copied().filter(is_in_set).collect()
    }
}
