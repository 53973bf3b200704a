//! From the exports of Untis to a school.

use std::collections::HashSet;

use slotwise_document::words::{listed, quoted};
use slotwise_document::{Content, School};

use super::companions::{self, Extent};
use super::courses::{Names, add_courses, loads_with_student_groups, tie_weeks};
use super::files::{Files, REQUESTS, TIMETABLE};
use super::lines::{Line, Selection};
use crate::reading::{Found, Options, Setting, Stop};
use crate::roster::{USUAL_DAYS, assume_week, give_rooms, keep_timetable};

/// No pupil has more periods a week, so a class with more must have lessons side by side.
const MOST_PERIODS_A_PUPIL: usize = 45;

/// `None` unless the input, or one of its companions, comes from Untis.
pub fn read(bytes: &[u8], options: &Options) -> Result<Option<Found>, Stop> {
    let Some(files) = Files::sort(bytes, options)? else { return Ok(None) };
    let Selection { lines, mut skipped, mut remarks, mut settings } =
        Selection::of(&files, options)?;
    if lines.is_empty() {
        return Err(Stop::refusal("GPU002 holds no lesson with periods a week."));
    }
    let (divided, setting) = divided_classes(&files, &lines, options);
    remarks.extend(setting.as_ref().map(|_| student_group_remark(&divided)));
    settings.extend(setting);
    let (extent, mut school) =
        (Extent::of(&files)?, School { spread_evenly: true, ..School::default() });
    let names = Names::of(&lines, &divided, companions::room_names(&files), &mut school)
        .map_err(Stop::refusal)?;
    let mut wanted = add_courses(&lines, &names, &divided, &mut school)?;
    remarks.push(assume_week(
        &mut school,
        extent.days.max(USUAL_DAYS),
        extent.last_period + usize::from(extent.has_period_zero),
    ));
    if extent.has_period_zero {
        school
            .week
            .periods
            .iter_mut()
            .enumerate()
            .for_each(|(at, period)| period.name = at.to_string());
    }
    companions::describe(&files, &names, &mut school, &mut wanted);
    skipped.extend(companions::read_requests(&files, extent, &names, &mut school));
    companions::read_timetable(&files, extent, &names, &mut school, &mut wanted)
        .map_err(Stop::refusal)?;
    school.number_lessons();
    give_rooms(&mut school, wanted);
    tie_weeks(&mut school);
    remarks.extend(keep_timetable(&mut school));
    remarks.push("Rooms are wishes, doubles are the fewest allowed, and subjects are spread over the week. Other settings of Untis are not used.".into());
    let lacking = [(REQUESTS, "GPU016 for time requests"), (TIMETABLE, "GPU001 for the timetable")];
    let lacking = Vec::from_iter(
        lacking.into_iter().filter(|(file, _)| !files.has(*file)).map(|(_, what)| what.to_owned()),
    );
    remarks.extend(
        (!lacking.is_empty()).then(|| format!("Open it together with {}.", listed(&lacking))),
    );
    let encoding = files.encoding.map_or(String::new(), |encoding| format!(" in {encoding}"));
    let mut found =
        Found::new(Content::Timetable(Box::new(school)), format!("Untis lessons{encoding}"));
    skipped.extend(files.others.iter().map(|name| format!("the file {name}")));
    (found.skipped, found.remarks, found.review.is_due) = (skipped, remarks, !settings.is_empty());
    found.review.settings = settings.into_iter().chain(files.setting.clone()).collect();
    Ok(Some(found))
}

/// The classes whose student groups are taken to share no pupil. GPU002 does not say who is in one.
fn divided_classes<'a>(
    files: &Files,
    lines: &'a [Line],
    options: &Options,
) -> (HashSet<&'a str>, Option<Setting>) {
    let (loads, in_parallel) =
        (loads_with_student_groups(lines), companions::classes_in_parallel(files));
    let choices = [
        ("students-as-needed", "Meet side by side only where a class needs it"),
        ("students-whole", "Never meet side by side"),
        ("students-apart", "May always meet side by side"),
    ];
    let setting = options.setting("Student groups", choices, 0);
    let is_divided = |(class, load): &(&&str, &usize)| match setting.chosen {
        0 => **load > 2 * MOST_PERIODS_A_PUPIL || in_parallel.contains(**class),
        chosen => chosen == 2,
    };
    let divided = loads.iter().filter(is_divided).map(|(class, _)| *class).collect();
    (divided, (!loads.is_empty()).then_some(setting))
}

fn student_group_remark(divided: &HashSet<&str>) -> String {
    let mut classes = Vec::from_iter(divided.iter().map(|class| quoted(class)));
    classes.sort();
    match classes.is_empty() {
        true => {
            "The file does not say who is in a student group, so each is taken for its whole class."
                .into()
        }
        false => format!(
            "The file does not say who is in a student group. In {}, they are taken to share no pupil.",
            listed(&classes)
        ),
    }
}
