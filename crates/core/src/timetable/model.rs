//! A problem rearranged for speed: days as bit masks, and people who attend alike merged.

use super::{Problem, Role, School, Slot, SpreadRule};

/// A [`Slot`] in two bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Time {
    pub day: u8,
    pub period: u8,
}

impl Time {
    pub fn new(day: usize, period: usize) -> Self {
        Self { day: day as u8, period: period as u8 }
    }

    pub fn day(self) -> usize {
        self.day.into()
    }

    pub fn period(self) -> usize {
        self.period.into()
    }

    pub fn slot(self) -> Slot {
        Slot { day: self.day(), period: self.period() }
    }
}

/// One or more people of a role who attend exactly the same classes.
pub(super) struct Attendee {
    pub role: Role,
    pub people: Vec<usize>,
    pub classes: Vec<usize>,
    /// Busy periods a week.
    pub load: usize,
}

#[derive(PartialEq)]
pub(super) struct Lesson {
    pub attendees: Vec<usize>,
    pub length: usize,
    /// The periods it covers when it starts in the first.
    pub shape: u32,
    pub rules: Vec<usize>,
}

/// Both kinds of spread in one form: any `window` days in a row hold at most `most` classes.
pub(super) struct Rule {
    pub spread: usize,
    pub classes: Vec<usize>,
    pub window: usize,
    pub most: usize,
    pub wish: bool,
}

impl Rule {
    /// By how many classes the rule is broken, given its classes per day.
    pub fn strain(&self, counts: &[u32]) -> usize {
        let in_windows = counts.windows(self.window).map(|days| days.iter().sum::<u32>() as usize);
        in_windows.map(|count| count.saturating_sub(self.most)).sum()
    }
}

pub(super) struct Model {
    pub days: usize,
    pub periods: usize,
    /// `None` also when there are so many that they cannot run out.
    pub rooms: Option<usize>,
    pub attendees: Vec<Attendee>,
    /// How many people each attendee stands for.
    pub weights: Vec<i64>,
    pub lessons: Vec<Lesson>,
    pub rules: Vec<Rule>,
    /// Per class and day, the periods it may start in, given breaks, absences and its pin.
    starts: Vec<u32>,
    span_costs: [i32; 64],
}

/// The lowest `count` bits.
pub(super) fn low_bits(count: usize) -> u32 {
    ((1_u64 << count) - 1) as u32
}

/// The positions of the set bits, lowest first.
pub(super) fn bits(mut mask: u32) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let position = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        position
    })
}

/// One mask per day.
fn day_masks(slots: &[Slot], days: usize) -> Vec<u32> {
    let mut masks = vec![0; days];
    for slot in slots {
        masks[slot.day] |= 1 << slot.period;
    }
    masks
}

impl Model {
    pub fn new(problem: &Problem) -> Self {
        let school = problem.school();
        let mut lessons: Vec<Lesson> = (school.classes.iter())
            .map(|class| Lesson {
                attendees: Vec::new(),
                length: class.length,
                shape: low_bits(class.length),
                rules: Vec::new(),
            })
            .collect();
        let attendees = merge_people(school);
        for (index, attendee) in attendees.iter().enumerate() {
            for &class in &attendee.classes {
                lessons[class].attendees.push(index);
            }
        }
        let rules = binding_rules(school);
        for (index, rule) in rules.iter().enumerate() {
            for &class in &rule.classes {
                lessons[class].rules.push(index);
            }
        }
        let day_cost = school.week.day_cost as i32;
        Self {
            days: school.week.days,
            periods: school.week.periods,
            rooms: school.rooms.filter(|&rooms| rooms < most_at_once(&attendees, &lessons)),
            weights: attendees.iter().map(|attendee| attendee.people.len() as i64).collect(),
            attendees,
            lessons,
            rules,
            starts: allowed_starts(school),
            span_costs: std::array::from_fn(|span| match span {
                0 => 0,
                _ => (day_cost + span as i32).pow(2),
            }),
        }
    }

    pub fn slots(&self) -> usize {
        self.days * self.periods
    }

    /// The position of a time in the week.
    pub fn index(&self, time: Time) -> usize {
        time.day() * self.periods + time.period()
    }

    pub fn time(&self, index: usize) -> Time {
        Time::new(index / self.periods, index % self.periods)
    }

    /// The time of a slot, if it lies in the week.
    pub fn time_of(&self, slot: Slot) -> Option<Time> {
        (slot.day < self.days && slot.period < self.periods)
            .then(|| Time::new(slot.day, slot.period))
    }

    pub fn span_cost(&self, span: usize) -> i32 {
        self.span_costs[span & 63]
    }

    /// The fatigue of a day whose busy periods are `mask`.
    pub fn day_cost(&self, mask: u32) -> i32 {
        self.span_cost((32 - mask.leading_zeros()).saturating_sub(mask.trailing_zeros()) as usize)
    }

    /// The fatigue of some days together.
    pub fn fatigue(&self, masks: &[u32]) -> i64 {
        masks.iter().map(|&mask| i64::from(self.day_cost(mask))).sum()
    }

    /// Per day, the periods in which a class may start.
    pub fn starts(&self, class: usize) -> &[u32] {
        &self.starts[class * self.days..][..self.days]
    }

    pub fn allows(&self, class: usize, time: Time) -> bool {
        self.starts[class * self.days + time.day()] >> time.period & 1 == 1
    }

    pub fn start_count(&self, class: usize) -> usize {
        self.starts(class).iter().map(|mask| mask.count_ones() as usize).sum()
    }

    /// Every time at which a class may start.
    pub fn times(&self, class: usize) -> impl Iterator<Item = Time> {
        let days = self.starts(class).iter().enumerate();
        days.flat_map(|(day, &mask)| bits(mask).map(move |period| Time::new(day, period)))
    }

    /// The start of a class that has only one.
    pub fn fixed_start(&self, class: usize) -> Option<Time> {
        self.times(class).next().filter(|_| self.start_count(class) == 1)
    }

    /// The periods of a day that a class could cover.
    pub fn reach(&self, class: usize, day: usize) -> u32 {
        let starts = self.starts(class)[day];
        (0..self.lessons[class].length).fold(0, |reach, shift| reach | starts << shift)
    }

    /// Puts neighbouring classes that nothing tells apart in order of time, so that they do
    /// not seem to trade places from one timetable to the next.
    pub fn sort_twins(&self, times: &mut [Option<Time>]) {
        let mut first = 0;
        for class in 1..=times.len() {
            let is_twin = self.lessons.get(class) == Some(&self.lessons[first])
                && self.starts(class) == self.starts(first);
            if !is_twin {
                times[first..class].sort_unstable();
                first = class;
            }
        }
    }

    /// Whether every class joins exactly one group and one professor.
    pub fn is_pairs(&self) -> bool {
        self.lessons.iter().all(|lesson| match lesson.attendees[..] {
            [first, second] => {
                let (first, second) = (&self.attendees[first], &self.attendees[second]);
                first.role != second.role && first.people.len() == 1 && second.people.len() == 1
            }
            _ => false,
        })
    }

    /// Whether this is the contest's case, in which classes are edges and periods are colours.
    pub fn is_plain(&self) -> bool {
        self.is_pairs()
            && self.rules.is_empty()
            && self.lessons.iter().all(|lesson| lesson.length == 1)
            && self.starts.iter().all(|&mask| mask == low_bits(self.periods))
    }
}

fn merge_people(school: &School) -> Vec<Attendee> {
    let mut classes_of = vec![Vec::new(); school.people.len()];
    for (index, class) in school.classes.iter().enumerate() {
        for &person in &class.people {
            classes_of[person].push(index);
        }
    }
    let mut attendees: Vec<Attendee> = Vec::new();
    // People who attend alike have the same first class, so only those are compared.
    let mut by_first_class = vec![Vec::<usize>::new(); school.classes.len()];
    for (person, classes) in classes_of.into_iter().enumerate() {
        let Some(&first) = classes.first() else { continue };
        let role = school.people[person].role;
        let alike =
            |&&other: &&usize| attendees[other].role == role && attendees[other].classes == classes;
        if let Some(&twin) = by_first_class[first].iter().find(alike) {
            attendees[twin].people.push(person);
        } else {
            by_first_class[first].push(attendees.len());
            let load = classes.iter().map(|&class| school.classes[class].length).sum();
            attendees.push(Attendee { role, people: vec![person], classes, load });
        }
    }
    attendees
}

/// The spreads that some timetable could break.
fn binding_rules(school: &School) -> Vec<Rule> {
    let rules = school.spreads.iter().enumerate().map(|(index, spread)| {
        let (window, most) = match spread.rule {
            SpreadRule::AtMostPerDay(most) => (1, most),
            SpreadRule::DaysApart(apart) => (apart.min(school.week.days), 1),
        };
        Rule { spread: index, classes: spread.classes.clone(), window, most, wish: spread.wish }
    });
    rules.filter(|rule| rule.classes.len() > rule.most).collect()
}

/// No period can hold more classes than this, since each needs a person of its own.
fn most_at_once(attendees: &[Attendee], lessons: &[Lesson]) -> usize {
    let limit = |role| {
        let has_role = |&attendee: &usize| attendees[attendee].role == role;
        let without = lessons.iter().filter(|lesson| !lesson.attendees.iter().any(has_role));
        (0..attendees.len()).filter(has_role).count() + without.count()
    };
    limit(Role::Group).min(limit(Role::Professor))
}

fn allowed_starts(school: &School) -> Vec<u32> {
    let week = &school.week;
    let breaks = day_masks(&week.breaks, week.days);
    let absences: Vec<Vec<u32>> =
        school.people.iter().map(|person| day_masks(&person.unavailable, week.days)).collect();
    let mut starts = Vec::with_capacity(school.classes.len() * week.days);
    for class in &school.classes {
        for (day, &closed) in breaks.iter().enumerate() {
            let closed =
                class.people.iter().fold(closed, |mask, &person| mask | absences[person][day]);
            let open = low_bits(week.periods) & !closed;
            let fits = (0..class.length).fold(open, |fits, shift| fits & open >> shift);
            let pin = class.pinned_period.map_or(u32::MAX, |period| 1 << period);
            starts.push(if class.pinned_day.is_none_or(|pinned| pinned == day) {
                fits & pin
            } else {
                0
            });
        }
    }
    starts
}
