//! FET's words for the rows of the catalogue, and for their fields.

use std::collections::HashMap;
use std::sync::LazyLock;

use slotwise_document::catalogue::{self, Entry, Form};
use slotwise_document::{Layout, People};

pub const TIME_RULES: &str = "Time_Constraints_List";
pub const SPACE_RULES: &str = "Space_Constraints_List";
pub const ACTIVITIES: &str = "Activities_List";
pub const ORDINALS: [&str; 3] = ["First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"];
pub const TWO_LISTS: [&str; 2] = ["First_Activities_Ids_Set", "Second_Activities_Ids_Set"];
pub const TWO_TAGS: [&str; 2] = ["First_Activity_Tag", "Second_Activity_Tag"];
pub const FIXED_TAGS: [&str; 3] = ["N1", "N2", "N3"];
pub const INTERVAL: [&str; 2] = ["Interval_Start_Hour", "Interval_End_Hour"];
/// By the number of days on which a teacher may have both halves.
pub const BEHAVIOURS: [&str; 6] = [
    "Exclusive",
    "One day exception",
    "Two days exception",
    "Three days exception",
    "Four days exception",
    "Five days exception",
];
pub const UNRESTRICTED: &str = "Unrestricted";

pub fn mode(layout: Layout) -> &'static str {
    match layout {
        Layout::Days => "Official",
        Layout::HalfDays => "Mornings_Afternoons",
        Layout::Terms { .. } => "Terms",
        Layout::Blocks => "Block_Planning",
    }
}

/// What a kind's name starts with.
pub fn prefix(who: People) -> &'static str {
    match who {
        People::EveryTeacher => "Teachers",
        People::EveryGroup => "Students",
        People::Teacher(_) => "Teacher",
        People::Group(_) => "StudentsSet",
    }
}

/// The scopes that a form's name can follow. The indices stand for anyone.
fn scopes(form: Form) -> &'static [Option<People>] {
    const ALL: [Option<People>; 4] = [
        Some(People::Teacher(0)),
        Some(People::Group(0)),
        Some(People::EveryTeacher),
        Some(People::EveryGroup),
    ];
    match form {
        Form::Person => &ALL[..2],
        _ if form.follows_people() => &ALL,
        _ => &[None],
    }
}

/// A kind of FET rule.
#[derive(Clone, Copy)]
pub struct Kind {
    pub entry: &'static Entry,
    pub form: Form,
    pub scope: Option<People>,
}

/// By its name without `Constraint`.
pub fn kind(name: &str) -> Option<Kind> {
    static KINDS: LazyLock<HashMap<String, Kind>> = LazyLock::new(|| {
        let mut kinds = HashMap::new();
        for entry in catalogue::entries() {
            for &(form, name) in entry.fet_names {
                for &scope in scopes(form) {
                    let name = format!("{}{name}", scope.map_or("", prefix));
                    if has_plural(entry) {
                        kinds.insert(format!("{name}s"), Kind { entry, form, scope });
                    }
                    kinds.insert(name, Kind { entry, form, scope });
                }
            }
        }
        kinds
    });
    KINDS.get(name).copied()
}

/// Whether its name takes an `s` when it lists several rooms.
pub fn has_plural(entry: &Entry) -> bool {
    entry.has_blank("rooms") && entry.fet_times.is_none()
}

/// In the half-day editions of version 5, a day was a morning with its afternoon.
pub fn since_version_6(name: &str) -> Option<String> {
    const RENAMED: [(&str, &str); 6] = [
        ("MaxHoursDaily", "MaxHoursDailyRealDays"),
        ("MaxHoursDailyHalfDays", "MaxHoursDaily"),
        ("MaxDaysPerWeek", "MaxRealDaysPerWeek"),
        ("MinDaysPerWeek", "MinRealDaysPerWeek"),
        ("MaxSpanPerDay", "MaxSpanPerRealDay"),
        ("MaxRoomChangesPerDay", "MaxRoomChangesPerRealDay"),
    ];
    RENAMED.iter().find_map(|(old, new)| {
        let start = name.strip_suffix(old).filter(|start| !start.ends_with("Interval"))?;
        Some(format!("{start}{new}"))
    })
}
