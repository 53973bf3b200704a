//! One row of the catalogue.

use super::Scope;
use crate::content::Layout;

/// A yes-or-no part of a rule.
pub struct Choice {
    pub key: &'static str,
    /// Follows the sentence when it is on.
    pub phrase: &'static str,
    /// Its field in FET. Without one, FET always has it on.
    pub fet: Option<&'static str>,
}

/// No upper limit.
pub const ANY: usize = usize::MAX;
pub const MAY_BE_EMPTY: &str = "or-none";

/// The option of a minimum that excuses having none at all.
pub const fn empty(field: &'static str) -> Choice {
    Choice { key: MAY_BE_EMPTY, phrase: ", or none", fet: Some(field) }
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
    /// Likewise, about the tags `N1`, `N2` and `N3`, of which two are allowed.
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

pub struct Entry {
    /// Saved files hold this, so it never changes.
    pub key: &'static str,
    /// The blanks are `{who}`, `{lessons}`, `{first}` and `{last}` of the sets of lessons,
    /// `{number}` or `{number noun}`, `{times}`, `{hours}` and `{rooms}`.
    pub sentence: &'static str,
    pub choices: &'static [Choice],
    pub needs: Needs,
    pub(crate) build: fn(&mut Scope),
    /// Its names in FET, without `Constraint`. Writing takes the first that fits.
    pub fet_names: &'static [(Form, &'static str)],
    /// FET's field for `{number}`.
    pub fet_number: Option<&'static str>,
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
            choices: &[],
            needs: Needs::Nothing,
            build,
            fet_names: &[],
            fet_number: None,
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

    pub fn suits(&self, layout: Layout) -> bool {
        match self.needs {
            Needs::HalfDays => layout == Layout::HalfDays,
            Needs::Terms => matches!(layout, Layout::Terms { .. }),
            Needs::Nothing | Needs::WholeDaysInFet | Needs::BlocksInFet => true,
        }
    }

    /// Whether it takes several sets of lessons and tells them apart.
    pub fn takes_sets(&self) -> bool {
        use Form::{Ordinals, PeopleAndTags, PeopleAndTwoTags, Singles};
        self.fet_names.iter().any(|(form, _)| {
            matches!(form, Ordinals(_) | PeopleAndTags | PeopleAndTwoTags | Singles)
        })
    }

    pub(super) const fn choices(self, choices: &'static [Choice]) -> Self {
        Self { choices, ..self }
    }

    pub(super) const fn needs(self, needs: Needs) -> Self {
        Self { needs, ..self }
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
