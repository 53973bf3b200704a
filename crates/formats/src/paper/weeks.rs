//! The weeks of single groups, teachers or rooms, one or several to a page.

use slotwise_core::timetable::Slot;
use slotwise_document::bulletin::Bulletin;
use slotwise_document::{Owner, Period};

use super::leaf::{HEADER, LEADING, Leaf, PADDING, Side, header, line, runs};
use super::short_names::ShortNames;
use crate::markup::tag;
use crate::ruler;

/// How many weeks a page can hold, and then in how many columns and whether on its side.
pub const WEEKS_A_PAGE: [(usize, usize, bool); 4] =
    [(1, 1, true), (2, 1, false), (4, 2, true), (6, 2, false)];
/// Between two weeks, as in `paper.css`.
const GAP: f32 = 14.0;
/// Sizes of type. A cell that would go below the middle one gets short names.
const LARGEST: f32 = 13.0;
const SMALLEST_IN_FULL: f32 = 5.0;
const SMALLEST: f32 = 2.5;
/// A cell has room for so many lines, and for a word of ten letters, which is so many ems.
const LINES_A_CELL: f32 = 2.5;
const EMS_A_CELL: f32 = 7.0;
/// What the names of days and of periods take, as shares of a cell.
const HEADING_SHARES: [f32; 2] = [0.6, 0.8];
/// In ems: the width of a period's name with its times, and the height of a day's name.
const HEADING_EMS: [f32; 2] = [5.5, 1.3];
/// Clock times are smaller than the name above them.
const CLOCK_SCALE: f32 = 0.8;
/// Type shrinks by this factor until it fits. Finer steps fit closer, and take longer.
const SHRINK: f32 = 0.95;

/// `layout` is an index of [`WEEKS_A_PAGE`].
pub fn weeks(bulletin: &Bulletin, owners: &[Owner], layout: usize) -> Vec<Leaf> {
    let (count, columns, is_landscape) = WEEKS_A_PAGE[layout];
    let side = Side { paper: bulletin.school.term.paper, is_landscape };
    let share = |length: f32, parts: usize| (length + GAP) / parts as f32 - GAP;
    let frame = Frame::new(
        bulletin,
        [share(side.room()[0], columns), share(side.room()[1], count / columns)],
    );
    let leaf = |owners: &[Owner]| {
        side.leaf(columns, &String::from_iter(owners.iter().map(|&owner| frame.week(owner))))
    };
    owners.chunks(count).map(leaf).collect()
}

struct Frame<'a> {
    bulletin: &'a Bulletin,
    short_names: ShortNames,
    size: f32,
    /// The width of the periods' names, and the height of the days'.
    margins: [f32; 2],
    cell: [f32; 2],
}

impl<'a> Frame<'a> {
    fn new(bulletin: &'a Bulletin, [width, height]: [f32; 2]) -> Self {
        let week = &bulletin.school.week;
        let (days, periods) = (week.days.len() as f32, week.periods.len() as f32);
        let size = ((height - HEADER) / (periods + HEADING_SHARES[0]) / (LINES_A_CELL * LEADING))
            .min(width / (days + HEADING_SHARES[1]) / EMS_A_CELL)
            .min(LARGEST);
        let margins = [HEADING_EMS[0] * size, HEADING_EMS[1] * size + PADDING];
        let cell = [(width - margins[0]) / days, (height - HEADER - margins[1]) / periods];
        Self { bulletin, short_names: ShortNames::new(bulletin), size, margins, cell }
    }

    fn week(&self, owner: Owner) -> String {
        let Self { bulletin, size, margins: [left, top], cell: [width, height], .. } = *self;
        let (school, week) = (&bulletin.school, bulletin.week_of(owner));
        let name = |(period, times): (usize, &Period)| {
            let clock = [times.start.trim(), times.end.trim()].join("–");
            let lines = [
                line("b", &school.period_name(period), size, left),
                line("small", clock.trim_matches('–'), CLOCK_SCALE * size, left),
            ];
            format!("<tr style='height:{height:.2}pt'><th scope=row>{}</th>", lines.concat())
        };
        let mut rows = Vec::from_iter(school.week.periods.iter().enumerate().map(name));
        let mut head = String::new();
        for (day, cells) in week.chunks(rows.len().max(1)).enumerate() {
            head +=
                &format!("<th scope=col>{}</th>", line("b", &school.day_name(day), size, width));
            for (period, length) in runs(cells) {
                rows[period] += &match school.week.breaks.contains(&Slot { day, period })
                    && cells[period].is_empty()
                {
                    true => "<td class=break>Break</td>".into(),
                    false => self.cell(owner, &cells[period], length),
                };
            }
        }
        format!(
            "<div class=personal>{}<table style='font-size:{size:.2}pt'><tr style='height:{top:.2}pt'><td style='width:{left:.2}pt'></td>{head}</tr>{}</tr></table></div>",
            header(bulletin, &owner.name(school), &[]),
            rows.join("</tr>"),
        )
    }

    fn cell(&self, owner: Owner, lessons: &[usize], length: usize) -> String {
        let room = [self.cell[0] - 2.0 * PADDING, self.cell[1] * length as f32 - PADDING];
        // A lesson alone has its subject on a line of its own.
        let joint = if lessons.len() == 1 { "\n" } else { " " };
        let captions = |is_short: bool| {
            Vec::from_iter(lessons.iter().map(|&lesson| self.caption(lesson, owner, is_short)))
        };
        let fitting = |captions: &[[String; 2]]| {
            let lines = |size: f32| {
                captions
                    .iter()
                    .map(|caption| ruler::lines(&caption.join(joint), room[0] / size))
                    .sum::<usize>()
            };
            let sizes = std::iter::successors(Some(self.size), |size| Some(size * SHRINK));
            sizes
                .take_while(|&size| size > SMALLEST)
                .find(|&size| lines(size) as f32 * size * LEADING <= room[1])
                .unwrap_or(SMALLEST)
        };
        let mut shown = captions(false);
        if fitting(&shown) < SMALLEST_IN_FULL.min(self.size) {
            shown = captions(true);
        }
        let joint = if lessons.len() == 1 { "<br>" } else { " " };
        let paragraph = |[first, rest]: &[String; 2]| {
            format!("<p>{}{joint}{}</p>", tag("b", first), tag("span", rest))
        };
        format!(
            "<td rowspan={length}><div style='font-size:{:.2}pt;max-height:{:.2}pt'>{}</div></td>",
            fitting(&shown),
            room[1],
            String::from_iter(shown.iter().map(paragraph))
        )
    }

    fn caption(&self, lesson: usize, owner: Owner, is_short: bool) -> [String; 2] {
        let mut parts = self.bulletin.caption(lesson, Some(owner));
        if is_short {
            let short = |owners: Vec<Owner>| {
                Vec::from_iter(owners.into_iter().map(|owner| self.short_names.of(owner))).join("+")
            };
            parts = vec![self.short_names.subject(&self.bulletin.course(lesson).subject)];
            parts.extend(self.bulletin.company(lesson, Some(owner)).map(short));
            parts.retain(|part| !part.is_empty());
        }
        let (first, rest) =
            parts.split_first().map_or(("Lesson", &[][..]), |(first, rest)| (first, rest));
        let week = self.bulletin.lessons[lesson]
            .weeks
            .letter()
            .map_or(String::new(), |letter| format!("Week {letter}: "));
        [week + first, rest.join(" · ")]
    }
}
