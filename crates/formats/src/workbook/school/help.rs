//! The two sheets that are only for people, and are not read back.

use slotwise_document::catalogue;

pub const KINDS: &str = "Kinds of rule";
pub const HOW_TO: &str = "How to fill this in";

pub const EXPLANATIONS: [[&str; 2]; 12] = [
    [
        "To begin",
        "Fill in Lessons, and open the file in Slotwise. Every other sheet may stay as it is. Keep the headings, and the line Format in School.",
    ],
    [
        "Several names",
        "Join them with +, as in 7A + 7B. A name that has no row in Teachers, Groups or Rooms is added.",
    ],
    ["Lessons", "How many a week. 1.5 is one a week and one a fortnight."],
    [
        "Length",
        "Periods a lesson. 2+1 makes the first a double and the others singles. With 1-2, Lessons counts periods, which Slotwise splits.",
    ],
    ["Week", "A, B or either makes the lessons fortnightly, or only the half if there is one."],
    ["Rooms", "Each lesson gets one of them."],
    [
        "Made of",
        "The subgroups of a group. Groups that share no subgroup can have lessons at the same time.",
    ],
    [
        "Times",
        "A day, or a day and periods counted from 1: Mon + Tue 1-3, 6. A star is every day: * 5.",
    ],
    [
        "Rule",
        "One of the sheet Kinds of rule. Fill in the columns that its sentence has in braces. Without a weight it is a must; a usual wish weighs 1.",
    ],
    ["Who", "every teacher, every group, teacher: NAME or group: NAME."],
    [
        "Lessons of a rule",
        "all, or any of subject: NAME + group: NAME + teacher: NAME + tag: NAME, or course of: ID, or lessons: IDS. A second line in the cell is a second set.",
    ],
    ["Placed at, Placed in", "The timetable, lesson by lesson. It is kept if School says so."],
];

/// The key of each kind of rule, and its sentence with its options.
pub fn kinds() -> impl Iterator<Item = [String; 2]> {
    let kind = |entry: &catalogue::Entry| {
        let options = String::from_iter(entry.options.iter().map(|choice| {
            format!("\nOption {}{}", choice.key, choice.phrase.replacen([',', ';'], ":", 1))
        }));
        [entry.key.into(), entry.sentence.replace("{hours}", "{periods}") + &options]
    };
    catalogue::entries().map(kind)
}
