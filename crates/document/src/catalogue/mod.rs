//! Every rule that a user can state: its sentence, its blanks, its names in FET, and the general
//! rules that it comes to. Reading, writing, compiling and messages all go by these rows.

mod entry;
mod half_days;
mod lessons;
mod people;
mod ranges;
mod rooms;
mod rows;
mod scope;
mod sentence;

pub use entry::{Entry, FetTimes, Form, MAY_BE_EMPTY, Needs, RuleOption, Side};
pub use half_days::{
    LEAST_A_MORNING, LEAST_A_REAL_DAY, LEAST_AN_AFTERNOON, LEAST_REAL_DAYS, SPLIT_DAYS,
};
pub use lessons::{
    ADJACENT, AT_ONCE, DAYS_APART, HALF_DAYS_APART, IN_PARALLEL, LIES_IN, NEVER_THREE, NOT_IN,
    SAME_START,
};
pub use people::{
    AWAY, FREE_IN_HOURS, GAPS_A_WEEK, LEAST_A_DAY, LEAST_DAYS, MOST_IN_HOURS, START_EARLY,
};
pub use ranges::{
    ALONGSIDE, COMES_BETWEEN, GAPS_BETWEEN, LAG, LONG_STARTS_IN, ONE_AT_A_TIME, PERIODS_BETWEEN,
    SPLIT_INTO, SPLIT_WITH, STARTS_BETWEEN,
};
pub use rooms::{HOME_ROOM, ROOM, ROOM_CLOSED};
pub use rows::{entries, entry};
pub(crate) use scope::{Scope, WeekWindows};
pub use sentence::{Blank, Part, Wording, times_in_words};
