//! One row of the catalogue.

use super::Scope;
use crate::content::{Layout, People};

/// A yes-or-no part of a rule.
pub struct RuleOption {
    pub key: &'static str,
    /// Follows the sentence when it is on.
    pub phrase: &'static str,
    /// Its field in FET. Without one, FET always has it on.
    pub fet: Option<&'static str>,
    /// For whom FET has that field.
    pub fet_side: Side,
}

impl RuleOption {
    pub(super) const fn new(key: &'static str, phrase: &'static str) -> Self {
        Self { key, phrase, fet: None, fet_side: Side::Both }
    }

    pub(super) const fn fet(self, field: &'static str) -> Self {
        Self { fet: Some(field), ..self }
    }

    pub(super) const fn side(self, fet_side: Side) -> Self {
        Self { fet_side, ..self }
    }
}

/// No upper limit.
pub const ANY: usize = usize::MAX;
pub const MAY_BE_EMPTY: &str = "or-none";

/// The option of a minimum that excuses having none at all.
pub const fn empty(field: &'static str) -> RuleOption {
    RuleOption::new(MAY_BE_EMPTY, ", or none").fet(field)
}

/// How a kind of FET rule spells whom or what it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The name follows `Teacher`, `Teachers`, `StudentsSet` or `Students`.
    People,
    /// Likewise, with a tag.
    PeopleAndTag,
    /// Likewise, with a first and a second tag.
    PeopleAndTwoTags,
    /// Likewise, with a list of tags.
    PeopleAndTags,
    /// Likewise, about the tags `N1`, `N2` and `N3`, of which two are allowed. FET has it
    /// only in a week of half days.
    PeopleAndFixedTags,
    /// The name follows `Teacher` or `StudentsSet`.
    Person,
    Activity,
    /// One activity with a day, an hour or both, in place of a list of times.
    ActivityAt,
    Filter,
    FilterAndPart,
    /// A list of activities, as one set.
    List,
    /// A list of activities, each a set.
    Singles,
    /// So many activities, called first, second and third.
    Ordinals(usize),
    TwoLists,
    Tags,
    Subject,
    Tag,
    SubjectAndTag,
    /// About all lessons.
    Everything,
    /// About a teacher's lessons.
    Teacher,
}

impl Form {
    /// Whether FET's name begins with whom the rule is about.
    pub fn follows_people(self) -> bool {
        use Form::{
            People, PeopleAndFixedTags, PeopleAndTag, PeopleAndTags, PeopleAndTwoTags, Person,
        };
        matches!(
            self,
            People | PeopleAndTag | PeopleAndTwoTags | PeopleAndTags | PeopleAndFixedTags | Person
        )
    }
}

/// The tags of a list of times in FET.
#[derive(Clone, Copy)]
pub struct FetTimes {
    pub count: &'static str,
    pub item: &'static str,
    pub day: &'static str,
    pub hour: &'static str,
}

impl FetTimes {
    pub const STARTS: Self = Self {
        count: "Number_of_Preferred_Starting_Times",
        item: "Preferred_Starting_Time",
        day: "Preferred_Starting_Day",
        hour: "Preferred_Starting_Hour",
    };
    pub const SLOTS: Self = Self {
        count: "Number_of_Preferred_Time_Slots",
        item: "Preferred_Time_Slot",
        day: "Preferred_Day",
        hour: "Preferred_Hour",
    };
    pub const SELECTED: Self = Self {
        count: "Number_of_Selected_Time_Slots",
        item: "Selected_Time_Slot",
        day: "Selected_Day",
        hour: "Selected_Hour",
    };
    pub const NOT_AVAILABLE: Self = Self {
        count: "Number_of_Not_Available_Times",
        item: "Not_Available_Time",
        day: "Day",
        hour: "Hour",
    };
    pub const BREAKS: Self =
        Self { count: "Number_of_Break_Times", item: "Break_Time", day: "Day", hour: "Hour" };
}

/// The layout of the week that a rule needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Nothing,
    HalfDays,
    Terms,
    /// Slotwise takes it in any week, and FET in any but one of half days.
    WholeDaysInFet,
    /// Likewise for groups. For teachers, FET takes it in any week too.
    WholeDaysInFetForGroups,
    /// Slotwise takes it in any week, and FET only in block planning.
    BlocksInFet,
}

/// For whom FET 6.8.5 has a rule. Slotwise has every rule for both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Both,
    Teachers,
    Groups,
    /// Only later versions have it.
    Neither,
}

impl Side {
    /// Whether some version of FET has it for these people.
    pub fn includes(self, who: Option<People>) -> bool {
        match self {
            Self::Teachers => who.is_some_and(People::are_teachers),
            Self::Groups => who.is_some_and(People::are_groups),
            Self::Both | Self::Neither => true,
        }
    }
}

pub struct Entry {
    /// Saved files hold this, so it never changes.
    pub key: &'static str,
    /// The blanks are `{who}`, `{lessons}`, `{first}` and `{last}` of the sets of lessons,
    /// `{number}` or `{number noun}`, `{least}`, `{shortest}`, `{longest}`, `{times}`, `{hours}`,
    /// `{windows}` and `{rooms}`.
    pub sentence: &'static str,
    pub options: &'static [RuleOption],
    pub needs: Needs,
    /// Whether it tells several sets of lessons apart, though no form of FET's says so.
    has_sets: bool,
    pub(crate) build: fn(&mut Scope),
    /// Its names in FET, without `Constraint`. Writing takes the first that fits.
    pub fet_names: &'static [(Form, &'static str)],
    /// FET's field for `{number}`.
    fet_number: Option<&'static str>,
    /// The same in a rule about groups, where that differs.
    fet_number_of_groups: Option<&'static str>,
    pub fet_times: Option<FetTimes>,
    /// Whether FET takes it as a wish.
    pub fet_wishes: bool,
    pub fet_side: Side,
    /// Whether FET lists it among the rules of space.
    pub fet_space: bool,
    /// Whether FET's fields are `Teacher` and `Activity_Tag`, without `_Name`.
    pub fet_short_fields: bool,
}

impl Entry {
    pub(super) const fn new(
        key: &'static str,
        sentence: &'static str,
        build: fn(&mut Scope),
    ) -> Self {
        Self {
            key,
            sentence,
            options: &[],
            needs: Needs::Nothing,
            has_sets: false,
            build,
            fet_names: &[],
            fet_number: None,
            fet_number_of_groups: None,
            fet_times: None,
            fet_wishes: false,
            fet_side: Side::Both,
            fet_space: false,
            fet_short_fields: false,
        }
    }

    /// Whether the sentence has a blank, such as `who`.
    pub fn has_blank(&self, blank: &str) -> bool {
        self.sentence.split('{').skip(1).any(|rest| rest.starts_with(blank))
    }

    /// Whether the sentence has a blank for lessons.
    pub fn takes_lessons(&self) -> bool {
        self.has_blank("lessons") || self.has_blank("first")
    }

    pub fn suits(&self, layout: Layout) -> bool {
        match self.needs {
            Needs::HalfDays => layout == Layout::HalfDays,
            Needs::Terms => matches!(layout, Layout::Terms { .. }),
            _ => true,
        }
    }

    /// Whether FET has it for these people in such a week. It refuses a file with one that it lacks.
    pub fn is_in_fet(&self, layout: Layout, who: Option<People>) -> bool {
        let is_in_its_mode = match self.needs {
            Needs::WholeDaysInFet => layout != Layout::HalfDays,
            Needs::WholeDaysInFetForGroups => {
                layout != Layout::HalfDays || who.is_some_and(People::are_teachers)
            }
            Needs::BlocksInFet => layout == Layout::Blocks,
            Needs::Nothing | Needs::HalfDays | Needs::Terms => self.suits(layout),
        };
        is_in_its_mode && self.fet_side.includes(who)
    }

    /// FET's field for `{number}`, in a rule about these people.
    pub fn fet_number(&self, who: Option<People>) -> Option<&'static str> {
        let of_groups = self.fet_number_of_groups.filter(|_| who.is_some_and(People::are_groups));
        of_groups.or(self.fet_number)
    }

    pub fn has_form(&self, form: Form) -> bool {
        self.fet_names.iter().any(|(own, _)| *own == form)
    }

    /// Whether it takes several sets of lessons and tells them apart.
    pub fn takes_sets(&self) -> bool {
        use Form::{Ordinals, PeopleAndTags, PeopleAndTwoTags, Singles};
        self.has_sets
            || self.fet_names.iter().any(|(form, _)| {
                matches!(form, Ordinals(_) | PeopleAndTags | PeopleAndTwoTags | Singles)
            })
    }

    pub(super) const fn options(self, options: &'static [RuleOption]) -> Self {
        Self { options, ..self }
    }

    pub(super) const fn needs(self, needs: Needs) -> Self {
        Self { needs, ..self }
    }

    pub(super) const fn sets(self) -> Self {
        Self { has_sets: true, ..self }
    }

    pub(super) const fn halves(self) -> Self {
        self.needs(Needs::HalfDays)
    }

    pub(super) const fn fet(self, fet_names: &'static [(Form, &'static str)]) -> Self {
        Self { fet_names, ..self }
    }

    pub(super) const fn number(self, field: &'static str) -> Self {
        Self { fet_number: Some(field), ..self }
    }

    pub(super) const fn number_of_groups(self, field: &'static str) -> Self {
        Self { fet_number_of_groups: Some(field), ..self }
    }

    pub(super) const fn times(self, times: FetTimes) -> Self {
        Self { fet_times: Some(times), ..self }
    }

    pub(super) const fn wishes(self) -> Self {
        Self { fet_wishes: true, ..self }
    }

    pub(super) const fn side(self, fet_side: Side) -> Self {
        Self { fet_side, ..self }
    }

    pub(super) const fn short_fields(self) -> Self {
        Self { fet_short_fields: true, ..self }
    }

    pub(super) const fn space(self) -> Self {
        Self { fet_space: true, ..self.short_fields() }
    }
}
