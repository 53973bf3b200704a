//! How a cell refers to people, rooms, times and lessons.

use slotwise_core::timetable::Slot;
use slotwise_core::timetable::limits::{CLASSES, PERIODS};
use slotwise_document::words::quoted;
use slotwise_document::{Filter, Lessons, People};

use super::cells::{read_list, read_number, read_numbers, write_list, write_numbers};
use super::draft::{Draft, Roll};

const EVERY: [(People, &str); 2] =
    [(People::EveryTeacher, "every teacher"), (People::EveryGroup, "every group")];
const ALL_LESSONS: &str = "all";
/// Stands for the day of a lesson that is pinned only to a period.
const ANY_DAY: &str = "*";

impl Draft {
    pub fn write_names(&self, roll: Roll, indices: &[usize]) -> String {
        write_list(indices.iter().map(|&index| self.name(roll, index)))
    }

    pub fn read_names(&mut self, roll: Roll, cell: &str) -> Result<Vec<usize>, String> {
        match self.find(roll, cell) {
            // One name with a plus in it needs no quotes.
            Some(only) if !cell.starts_with('"') && !cell.contains(" + ") && cell != "-" => {
                Ok(vec![only])
            }
            _ => read_list(cell).iter().map(|name| self.find_or_add(roll, name)).collect(),
        }
    }

    /// Its name, or else `#3` where that could be mistaken.
    fn day_word(&self, day: usize) -> String {
        let name = self.school.day_name(day);
        let is_like = |other: usize| {
            let [own, other] = [name.to_lowercase(), self.school.day_name(other).to_lowercase()];
            own == other
                || own.starts_with(&format!("{other} "))
                || other.starts_with(&format!("{own} "))
        };
        let is_clear =
            (0..self.school.week.days.len()).all(|other| other == day || !is_like(other));
        if is_clear && !name.starts_with(['#', '*']) && name.trim() == name {
            name
        } else {
            format!("#{}", day + 1)
        }
    }

    fn find_day(&self, word: &str) -> Option<usize> {
        let (days, word) = (self.school.week.days.len(), word.to_lowercase());
        let numbered =
            word.strip_prefix('#').and_then(|number| number.parse::<usize>().ok()?.checked_sub(1));
        numbered
            .filter(|&day| day < days)
            .or_else(|| (0..days).find(|&day| self.school.day_name(day).to_lowercase() == word))
    }

    /// `Mon`, `Mon 3`, or `* 3` for any day.
    pub fn write_place(&self, day: Option<usize>, period: Option<usize>) -> Option<String> {
        day.or(period)?;
        let day = day.map_or(ANY_DAY.into(), |day| self.day_word(day));
        Some(period.map_or(day.clone(), |period| format!("{day} {}", period + 1)))
    }

    /// A day, if any, and its periods from 0. There are none for all of it.
    pub fn read_place(&self, text: &str) -> Result<(Option<usize>, Vec<usize>), String> {
        let splits = text
            .match_indices(' ')
            .take(PERIODS)
            .map(|(at, _)| text.split_at(at))
            .chain([(text, "")]);
        // A day's name may have spaces, so the longest start that is one counts.
        let with_day = |(word, rest)| match word {
            ANY_DAY => Some((None, rest)),
            _ => Some((Some(self.find_day(word)?), rest)),
        };
        let found = splits.filter_map(with_day).last();
        let example = self.day_word(0);
        let (day, rest) = found.ok_or_else(|| {
            format!("{} is not a time such as {example} or {example} 1-3.", quoted(text))
        })?;
        let all = self.school.week.periods.len();
        let period = |number: u32| {
            (number as usize)
                .checked_sub(1)
                .filter(|&period| period < all)
                .ok_or(format!("Periods count from 1 to {all}."))
        };
        Ok((day, read_numbers(rest, PERIODS)?.into_iter().map(period).collect::<Result<_, _>>()?))
    }

    /// `Mon + Tue 1-3`, in the order of the slots.
    pub fn write_times(&self, slots: &[Slot]) -> String {
        let runs = slots.chunk_by(|one, next| one.day == next.day && one.period < next.period);
        write_list(runs.map(|run| match self.day_word(run[0].day) {
            day if run.len() == self.school.week.periods.len() => day,
            day => format!(
                "{day} {}",
                write_numbers(&Vec::from_iter(run.iter().map(|slot| slot.period as u32 + 1)))
            ),
        }))
    }

    pub fn read_times(&mut self, cell: &str) -> Result<Vec<Slot>, String> {
        let (days, all, mut slots) =
            (self.school.week.days.len(), self.school.week.periods.len(), Vec::new());
        for item in read_list(cell) {
            let (day, periods) = self.read_place(&item)?;
            let (days, periods) = (
                day.map_or(0..days, |day| day..day + 1),
                if periods.is_empty() { Vec::from_iter(0..all) } else { periods },
            );
            self.spend(days.len() * periods.len())?;
            slots.extend(
                days.flat_map(|day| periods.iter().map(move |&period| Slot { day, period })),
            );
        }
        Ok(slots)
    }

    pub fn write_who(&self, who: People) -> String {
        match who {
            People::Teacher(teacher) => format!("teacher: {}", self.name(Roll::Teacher, teacher)),
            People::Group(group) => format!("group: {}", self.name(Roll::Group, group)),
            _ => EVERY[usize::from(who == People::EveryGroup)].1.into(),
        }
    }

    pub fn read_who(&self, text: &str) -> Result<People, String> {
        if let Some((who, _)) = EVERY.iter().find(|(_, words)| words.eq_ignore_ascii_case(text)) {
            return Ok(*who);
        }
        match (labelled(text), self.find(Roll::Teacher, text), self.find(Roll::Group, text)) {
            (Some((label, name)), ..) if label == "teacher" => {
                self.known(Roll::Teacher, name).map(People::Teacher)
            }
            (Some((label, name)), ..) if label == "group" => {
                self.known(Roll::Group, name).map(People::Group)
            }
            (_, Some(teacher), None) => Ok(People::Teacher(teacher)),
            (_, None, Some(group)) => Ok(People::Group(group)),
            _ => Err("Write every teacher, every group, teacher: NAME or group: NAME.".into()),
        }
    }

    /// A rule about someone who has no row and no lesson is a slip.
    fn known(&self, roll: Roll, name: &str) -> Result<usize, String> {
        self.find(roll, name)
            .ok_or_else(|| format!("No {} is called {}.", roll.noun(), quoted(name)))
    }

    pub fn write_lessons(&self, lessons: &Lessons) -> String {
        let Filter { teacher, group, subject, tag, length, part } = match lessons {
            Lessons::Ids(ids) => {
                return format!("lessons: {}", write_numbers(ids)).trim_end().into();
            }
            Lessons::CourseOf(id) => return format!("course of: {id}"),
            Lessons::Matching(filter) => filter.clone(),
        };
        let parts = [
            ("subject", subject),
            ("tag", tag),
            ("group", group.map(|group| self.name(Roll::Group, group))),
            ("teacher", teacher.map(|teacher| self.name(Roll::Teacher, teacher))),
            ("length", length.map(|length| length.to_string())),
            ("part", part.map(|part| part.to_string())),
        ];
        let written = write_list(
            parts.into_iter().filter_map(|(label, value)| Some(format!("{label}: {}", value?))),
        );
        if written.is_empty() { ALL_LESSONS.into() } else { written }
    }

    pub fn read_lessons(&mut self, line: &str) -> Result<Lessons, String> {
        let mut filter = Filter::default();
        for item in read_list(line).iter().filter(|item| !item.eq_ignore_ascii_case(ALL_LESSONS)) {
            let (label, value) = labelled(item).unwrap_or_default();
            match &*label {
                "lessons" => {
                    let ids = read_numbers(value, CLASSES)?;
                    return self.spend(ids.len()).map(|()| Lessons::Ids(ids));
                }
                "course of" => {
                    return value
                        .trim()
                        .parse()
                        .map(Lessons::CourseOf)
                        .or(Err("Write the id of one of its lessons.".into()));
                }
                "subject" => filter.subject = Some(value.into()),
                "tag" => filter.tag = Some(value.into()),
                "group" => filter.group = Some(self.known(Roll::Group, value)?),
                "teacher" => filter.teacher = Some(self.known(Roll::Teacher, value)?),
                "length" => filter.length = Some(read_number(value)?),
                "part" => filter.part = Some(read_number(value)?),
                _ => {
                    return Err(format!(
                        "{} names no lessons. Write all, subject: NAME, group: NAME or the like.",
                        quoted(item)
                    ));
                }
            }
        }
        Ok(Lessons::Matching(filter))
    }
}

/// `Subject: Maths` as its label in lower case, and the rest.
fn labelled(text: &str) -> Option<(String, &str)> {
    let (label, rest) = text.split_once(':')?;
    Some((label.trim().to_lowercase(), rest.strip_prefix(' ').unwrap_or(rest)))
}
