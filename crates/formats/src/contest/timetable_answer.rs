//! A timetable as the contest writes it: the fatigue, then a block for each group.
//!
//! Beyond the contest's shape, there is a block for each smallest subgroup, with a line per
//! period and a word per day. `2+5` is a class with two professors, and `*` one with none. With
//! fortnightly classes, each subgroup has a block for week A and then one for week B.

use slotwise_core::timetable::{Slot, Timetable, Weeks, check_timetable};
use slotwise_document::School;
use slotwise_document::compile::Plan;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::number;
use slotwise_document::words::{counted, quoted};

use super::matching::{Lookalikes, Matching, is_beyond_doubt, rematch};
use super::scan::Scanner;

const FREE: &str = "0";

/// The sizes of an answer.
#[derive(Clone, Copy)]
struct Blocks {
    /// A block for each smallest subgroup, and for each of its weeks.
    groups: usize,
    periods: usize,
    days: usize,
}

impl Blocks {
    fn of(plan: &Plan) -> Self {
        let week = &plan.problem.school().week;
        let groups = plan.people.len() - plan.professor_people.iter().map(Vec::len).sum::<usize>();
        Self { groups, periods: week.periods, days: week.days }
    }

    fn cells(self) -> usize {
        self.groups * self.periods * self.days
    }

    /// The cells that a class fills when it starts at `start` in some weeks.
    fn covered(self, plan: &Plan, class: usize, start: Slot, weeks: Weeks) -> Vec<usize> {
        let details = &plan.problem.school().classes[class];
        let periods = start.period..self.periods.min(start.period + details.length);
        let mut cells = Vec::new();
        for group in
            plan.problem.school().present(class, weeks).filter(|&person| person < self.groups)
        {
            cells.extend(
                periods
                    .clone()
                    .map(|period| (group * self.periods + period) * self.days + start.day),
            );
        }
        cells
    }
}

/// The word that stands for the classes of each course.
fn course_words(school: &School) -> Vec<String> {
    let word = |professors: &[usize]| match professors {
        [] => "*".into(),
        _ => professors.iter().map(|index| (index + 1).to_string()).collect::<Vec<_>>().join("+"),
    };
    school.courses.iter().map(|course| word(&course.professors)).collect()
}

fn cells_of<'a>(plan: &Plan, words: &'a [String], timetable: &Timetable) -> Vec<&'a str> {
    let blocks = Blocks::of(plan);
    let mut cells = vec![FREE; blocks.cells()];
    for (class, (lesson, start)) in plan.lessons.iter().zip(&timetable.starts).enumerate() {
        let weeks = timetable.weeks(&plan.problem.school().classes, class);
        for cell in start.map(|start| blocks.covered(plan, class, start, weeks)).unwrap_or_default()
        {
            cells[cell] = &words[lesson.course];
        }
    }
    cells
}

/// Writes a timetable that has passed the checker.
pub fn write_timetable_answer(
    school: &School,
    plan: &Plan,
    timetable: &Timetable,
    fatigue: u64,
) -> String {
    let (blocks, words) = (Blocks::of(plan), course_words(school));
    let cells = cells_of(plan, &words, timetable);
    let mut text = format!("{fatigue}\n");
    for (line, words) in cells.chunks(blocks.days).enumerate() {
        if line % blocks.periods == 0 {
            text.push('\n');
        }
        text += &words.join(" ");
        text.push('\n');
    }
    text
}

/// The fatigue on the first line of an answer, if it has that line.
pub fn claimed_fatigue(plan: &Plan, text: &str) -> Option<u64> {
    read_words(Blocks::of(plan), text).ok()?.0
}

/// Finds where an answer puts each class. Rules are left to the checker: a class that the
/// answer lacks has no start. Of lessons that look alike, it takes a valid reading if there is one.
pub fn read_timetable_answer(
    school: &School,
    plan: &Plan,
    text: &str,
) -> Result<Timetable, Mistake> {
    let (blocks, words, asked) = (Blocks::of(plan), course_words(school), plan.problem.school());
    let cannot_tell = |why: &str| {
        Mistake::new(
            Place::Anywhere,
            format!(
                "Contest text cannot tell {why}. Check an answer in JSON, with `slotwise check`."
            ),
        )
    };
    if plan.offers_rooms() {
        return Err(cannot_tell("the rooms that this school's rules give"));
    }
    if asked.classes.iter().any(|class| class.people.iter().all(|&person| person >= blocks.groups))
    {
        return Err(cannot_tell("when a lesson without a group is"));
    }
    let (_, cells) = read_words(blocks, text)?;
    let word = |class: usize| &*words[plan.lessons[class].course];
    let lookalikes = Lookalikes::new(&plan.diaries()[..blocks.groups], word);
    let likeliest = likeliest_reading(school, plan, &words, cells.clone());
    let report = likeliest.as_ref().ok().map(|timetable| check_timetable(&plan.problem, timetable));
    let is_valid = report.as_ref().is_some_and(|report| report.violations.is_empty());
    let may_be_misread = match &report {
        Some(report) if is_valid => report.penalty > 0 && !lookalikes.is_empty(),
        Some(report) if is_beyond_doubt(asked, &report.violations) => false,
        _ if lookalikes.differ_in_shape(asked) => true,
        Some(report) => report.violations.iter().all(|fault| lookalikes.may_excuse(asked, fault)),
        None => false,
    };
    if !may_be_misread || !fills_all_lessons(plan, &cells) {
        return likeliest;
    }

    let fits = |class: usize, start: Slot, is_in_b: bool| {
        let covered =
            blocks.covered(plan, class, start, asked.classes[class].weeks.settled(is_in_b));
        covered.into_iter().all(|cell| cells[cell].0 == word(class))
    };
    let is_this_text = |found: &Timetable| {
        cells_of(plan, &words, found).into_iter().eq(cells.iter().map(|cell| cell.0))
    };
    let is_better = |found: &Timetable| {
        !is_valid
            || Some(check_timetable(&plan.problem, found).penalty)
                < report.as_ref().map(|report| report.penalty)
    };
    match rematch(asked, fits) {
        Matching::Found(found) if is_this_text(&found) && is_better(&found) => Ok(found),
        Matching::Found(_) | Matching::Unknown if !is_valid => Err(cannot_tell(
            "which lesson is which where a group has several with one teacher, and no valid reading was found",
        )),
        _ => likeliest,
    }
}

/// Whether as many cells are filled as the lessons take. If not, no reading can help.
fn fills_all_lessons(plan: &Plan, cells: &[Word]) -> bool {
    let (blocks, classes) = (Blocks::of(plan), &plan.problem.school().classes);
    let size = |class: usize| {
        blocks
            .covered(plan, class, Slot { day: 0, period: 0 }, classes[class].weeks.settled(false))
            .len()
    };
    (0..classes.len()).map(size).sum::<usize>()
        == cells.iter().filter(|cell| cell.0 != FREE).count()
}

/// Gives each filled cell, in turn, to a class that fits there.
fn likeliest_reading(
    school: &School,
    plan: &Plan,
    words: &[String],
    mut cells: Vec<Word>,
) -> Result<Timetable, Mistake> {
    let (blocks, diaries) = (Blocks::of(plan), plan.diaries());
    let classes = &plan.problem.school().classes;
    let (mut starts, mut in_week_b) = (vec![None; classes.len()], Vec::new());
    for cell in 0..cells.len() {
        let (word, line) = cells[cell];
        if word == FREE {
            continue;
        }
        let group = cell / blocks.days / blocks.periods;
        let start = Slot { day: cell % blocks.days, period: cell / blocks.days % blocks.periods };
        let is_in_b = plan.problem.school().people[group].weeks == Weeks::B;
        let covered = |class: usize| {
            blocks.covered(plan, class, start, classes[class].weeks.settled(is_in_b))
        };
        let fits = |class: usize| {
            starts[class].is_none()
                && words[plan.lessons[class].course] == word
                && start.period + classes[class].length <= blocks.periods
                && covered(class).iter().all(|&at| cells[at].0 == word)
        };
        // The text does not tell apart classes with the same people, so take the likeliest: one
        // that is pinned here, then one that is stored here, then the one that fills most cells.
        let likelihood = |&class: &usize| {
            let details = &classes[class];
            let pins = [(details.pinned_day, start.day), (details.pinned_period, start.period)];
            let kept = pins.iter().all(|&(pin, here)| pin.is_none_or(|pin| pin == here));
            let pinned = pins.iter().filter(|(pin, _)| pin.is_some()).count();
            (
                kept,
                pinned,
                plan.stored.start(class) == Some(start),
                details.weeks == Weeks::Every,
                details.weeks != Weeks::Either,
                details.people.len(),
                details.length,
            )
        };
        let candidates = diaries[group].iter().rev().copied().filter(|&class| fits(class));
        let Some(class) = candidates.max_by_key(likelihood) else {
            let own =
                diaries[group].iter().filter(|&&class| words[plan.lessons[class].course] == word);
            let message = surplus(school, &plan.person_name(school, group), word, own.count());
            return Err(Mistake::new(Place::Line(line), message));
        };
        starts[class] = Some(start);
        in_week_b.extend((is_in_b && classes[class].weeks == Weeks::Either).then_some(class));
        covered(class).into_iter().for_each(|at| cells[at].0 = FREE);
    }
    in_week_b.sort_unstable();
    Ok(Timetable { in_week_b, ..Timetable::without_rooms(starts) })
}

fn surplus(school: &School, group: &str, word: &str, allowed: usize) -> String {
    let professors = school.professors.len();
    let professor = match number::count(word) {
        Ok(number) if (1..=professors).contains(&number) => school.professor_name(number - 1),
        _ if allowed > 0 => quoted(word),
        _ => {
            return format!("{} is neither 0 nor a teacher from 1 to {professors}.", quoted(word));
        }
    };
    let allowed = counted(allowed, "lesson");
    format!("{group} has {allowed} a week with {professor}, and this one is not among them.")
}

/// A cell of an answer, and its line.
type Word<'a> = (&'a str, usize);

fn read_words(blocks: Blocks, text: &str) -> Result<(Option<u64>, Vec<Word<'_>>), Mistake> {
    let mut scanner = Scanner::new(text);
    let mut lines: Vec<Vec<Word>> = Vec::new();
    let expected = blocks.groups * blocks.periods;
    while lines.len() <= expected + 1 && scanner.seek_word() {
        let found = scanner.words_left_on_line();
        if found != blocks.days && (found != 1 || !lines.is_empty()) {
            let (found, days) = (counted(found, "number"), counted(blocks.days, "day"));
            return Err(scanner.mistake(format!("This line has {found}, but the week has {days}.")));
        }
        let mut line = Vec::new();
        while scanner.has_word() {
            line.push((scanner.word(), scanner.line));
        }
        lines.push(line);
    }
    let has_fatigue = lines
        .first()
        .is_some_and(|first| first.len() == 1 && (blocks.days > 1 || lines.len() > expected));
    let mut fatigue = None;
    if has_fatigue {
        let (word, line) = lines.remove(0)[0];
        let message = format!("The fatigue {} is not a whole number.", quoted(word));
        fatigue = Some(word.parse().map_err(|_| Mistake::new(Place::Line(line), message))?);
    }
    if lines.len() != expected {
        return Err(scanner.mistake(format!(
            "The answer has too {} lines. It needs a block of {} for each of {}.",
            if lines.len() < expected { "few" } else { "many" },
            counted(blocks.periods, "line"),
            counted(blocks.groups, "group"),
        )));
    }
    Ok((fatigue, lines.concat()))
}
