//! A timetable of the whole school: on one page if it is legible there, and otherwise on tiles.

use std::ops::Range;

use slotwise_core::timetable::Slot;
use slotwise_document::bulletin::{Bulletin, Owners};
use slotwise_document::{Owner, School};

use super::leaf::{HEADER, LEADING, Leaf, PADDING, Side, header, line, runs};
use super::short_names::ShortNames;
use crate::ruler;

/// Sizes of type, in points: the largest, the least at which full names are worth their width, that
/// of tiles, and the least that can be read.
const LARGEST: f32 = 11.0;
const ROOMY: f32 = 7.0;
const TILED: f32 = 6.0;
const LEGIBLE: f32 = 5.0;
/// Columns are wide enough for so many of 100 lines. The others shrink.
const FITTING_LINES: usize = 90;
/// In ems.
const NARROWEST_COLUMN: f32 = 1.6;
const WIDEST_NAME: f32 = 8.0;
/// Rows grow by at most this factor to fill a page.
const MOST_STRETCH: f32 = 1.8;
/// In points. Sizes are written with two decimals, so less than this is rounding.
const HAIR: f32 = 0.01;
/// The days, and the periods.
const HEADING_ROWS: f32 = 2.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Detail {
    /// As much as is legible on one page. If that is too little, everything on several.
    Fitting,
    Everything,
    /// One line for each lesson.
    Least,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Wording {
    FullNames,
    ShortNames,
    /// Lessons that share a cell get one line each.
    BriefIfParallel,
    Brief,
}

pub fn master(bulletin: &Bulletin, kind: Owners, detail: Detail) -> Vec<Leaf> {
    let short_names = ShortNames::new(bulletin);
    let chart = |wording| Chart::new(bulletin, &short_names, kind, wording);
    let (tries, last_resort): (&[_], _) = match detail {
        Detail::Fitting => (
            &[
                (Wording::FullNames, ROOMY),
                (Wording::ShortNames, LEGIBLE),
                (Wording::BriefIfParallel, LEGIBLE),
            ],
            Wording::ShortNames,
        ),
        Detail::Everything => {
            (&[(Wording::FullNames, ROOMY), (Wording::ShortNames, LEGIBLE)], Wording::ShortNames)
        }
        Detail::Least => (&[(Wording::Brief, LEGIBLE)], Wording::Brief),
    };
    let sides =
        [true, false].map(|is_landscape| Side { paper: bulletin.school.term.paper, is_landscape });
    let on_one_page = tries.iter().find_map(|&(wording, least)| {
        let chart = chart(wording);
        let [landscape, portrait] = sides.map(|side| (chart.size_on_one(side), side));
        let (size, side) = if portrait.0 > landscape.0 { portrait } else { landscape };
        (size >= least).then(|| chart.leaves(side, size))
    });
    on_one_page.unwrap_or_else(|| {
        let [landscape, portrait] = sides.map(|side| chart(last_resort).leaves(side, TILED));
        if portrait.len() < landscape.len() { portrait } else { landscape }
    })
}

/// Periods in a row that hold the same.
struct Cell {
    start: Slot,
    length: usize,
    /// Each with whether it begins a lesson.
    lines: Vec<(String, bool)>,
}

struct Row {
    name: String,
    cells: Vec<Cell>,
    lines: usize,
}

struct Chart<'a> {
    bulletin: &'a Bulletin,
    kind: Owners,
    wording: Wording,
    rows: Vec<Row>,
    /// The widths that names and periods need, in ems.
    name_width: f32,
    column_width: f32,
}

impl<'a> Chart<'a> {
    fn new(
        bulletin: &'a Bulletin,
        short_names: &ShortNames,
        kind: Owners,
        wording: Wording,
    ) -> Self {
        let row = |owner: Owner| {
            let (week, mut cells) = (bulletin.week_of(owner), Vec::new());
            for (day, periods) in week.chunks(bulletin.school.week.periods.len().max(1)).enumerate()
            {
                cells.extend(runs(periods).into_iter().map(|(period, length)| {
                    let lines = lines_of(bulletin, short_names, owner, &periods[period], wording);
                    Cell { start: Slot { day, period }, length, lines }
                }));
            }
            let lines = cells.iter().map(|cell| cell.lines.len()).fold(1, usize::max);
            Row { name: owner.name(&bulletin.school), cells, lines }
        };
        let rows = Vec::from_iter(bulletin.rows(kind).into_iter().map(row));
        let cells = rows.iter().flat_map(|row| &row.cells);
        let mut widths = Vec::from_iter(cells.flat_map(|cell| {
            cell.lines.iter().map(|(text, _)| ruler::width(text) / cell.length as f32)
        }));
        widths.sort_by(f32::total_cmp);
        let column_width = widths
            .get(widths.len() * FITTING_LINES / 100)
            .map_or(0.0, |width| *width)
            .max(NARROWEST_COLUMN);
        let name_width = rows
            .iter()
            .map(|row| ruler::width(&row.name))
            .fold(NARROWEST_COLUMN, f32::max)
            .min(WIDEST_NAME);
        Self { bulletin, kind, wording, rows, name_width, column_width }
    }

    fn school(&self) -> &School {
        &self.bulletin.school
    }

    /// The largest type in which it all fits one page.
    fn size_on_one(&self, side: Side) -> f32 {
        let ([width, height], week) = (side.room(), &self.school().week);
        let (columns, rows) =
            ((week.days.len() * week.periods.len()) as f32, self.rows.len() as f32 + HEADING_ROWS);
        let lines = self.rows.iter().map(|row| row.lines).sum::<usize>() as f32 + HEADING_ROWS;
        let across =
            (width - (columns + 2.0) * PADDING) / (columns * self.column_width + self.name_width);
        let down = (height - HEADER - rows * PADDING) / (lines * LEADING);
        // A hair less, so that rounding never starts a second tile.
        across.min(down).min(LARGEST) - HAIR
    }

    /// Tiles hold whole days and whole rows, and each has all its headings.
    fn leaves(&self, side: Side, size: f32) -> Vec<Leaf> {
        let ([width, height], week) = (side.room(), &self.school().week);
        let (name_width, head_height) =
            (self.name_width * size + 2.0 * PADDING, size * LEADING + PADDING);
        let day_width = week.periods.len() as f32 * (self.column_width * size + PADDING);
        let across =
            week.days.len().div_ceil((((width - name_width) / day_width) as usize).max(1)).max(1);
        let days_a_tile = week.days.len().div_ceil(across).max(1);
        let room = height - HEADER - HEADING_ROWS * head_height;
        let height_of = |row: &Row| (row.lines as f32 * size * LEADING + PADDING).min(room);
        let mut bands: Vec<(Range<usize>, f32)> = Vec::new();
        for (index, row) in self.rows.iter().enumerate() {
            match bands.last_mut().filter(|(_, used)| used + height_of(row) <= room) {
                Some((rows, used)) => (rows.end, *used) = (index + 1, *used + height_of(row)),
                None => bands.push((index..index + 1, height_of(row))),
            }
        }
        let stretch = bands.iter().map(|(_, used)| room / used).fold(MOST_STRETCH, f32::min);
        let column = (width - name_width) / (days_a_tile * week.periods.len()) as f32;
        let (count, mut leaves) = (bands.len() * week.days.len().div_ceil(days_a_tile), Vec::new());
        for (rows, _) in &bands {
            for first in (0..week.days.len()).step_by(days_a_tile) {
                let tile = Tile {
                    days: first..(first + days_a_tile).min(week.days.len()),
                    size,
                    name_width,
                    column,
                };
                let body = self.rows[rows.clone()]
                    .iter()
                    .map(|row| tile.row(self.school(), row, height_of(row) * stretch));
                let table = tile.table(self.school(), head_height, &String::from_iter(body));
                let heading =
                    header(self.bulletin, self.kind.name(), &self.remarks(leaves.len(), count));
                leaves.push(side.leaf(1, &format!("<div class=whole>{heading}{table}</div>")));
            }
        }
        leaves
    }

    fn remarks(&self, page: usize, pages: usize) -> Vec<String> {
        let remarks = [
            (self.wording == Wording::BriefIfParallel)
                .then(|| "Lessons that share a period have one line each".into()),
            self.school().has_fortnights().then(|| "A: and B: mark the week".into()),
            (pages > 1).then(|| format!("Page {} of {pages}", page + 1)),
        ];
        remarks.into_iter().flatten().collect()
    }
}

/// First stands what the owner most needs to know: a group its subject, and the others the group.
fn lines_of(
    bulletin: &Bulletin,
    short_names: &ShortNames,
    owner: Owner,
    lessons: &[usize],
    wording: Wording,
) -> Vec<(String, bool)> {
    let is_brief =
        wording == Wording::Brief || wording == Wording::BriefIfParallel && lessons.len() > 1;
    let is_full = wording == Wording::FullNames;
    let names = |owners: Vec<Owner>| {
        let name = |&owner: &Owner| {
            if is_full { owner.name(&bulletin.school) } else { short_names.of(owner) }
        };
        match &owners[..] {
            [first, _, _, ..] => format!("{}+{}", name(first), owners.len() - 1),
            few => Vec::from_iter(few.iter().map(name)).join("+"),
        }
    };
    let mut lines = Vec::new();
    for &lesson in lessons {
        let (subject, [groups, teachers, rooms]) =
            (&bulletin.course(lesson).subject, bulletin.company(lesson, Some(owner)).map(names));
        let subject = if is_full { subject.clone() } else { short_names.subject(subject) };
        let mut own = match owner {
            Owner::Group(_) => vec![subject, teachers, rooms],
            Owner::Professor(_) => vec![groups, subject, rooms],
            Owner::Room(_) => vec![groups, subject, teachers],
        };
        own.retain(|text| !text.trim().is_empty());
        own.resize(if is_brief { 1 } else { own.len().max(1) }, "×".into());
        if let Some(letter) = bulletin.lessons[lesson].weeks.letter() {
            own[0] = format!("{letter}:{}", own[0]);
        }
        lines.extend(own.into_iter().enumerate().map(|(index, text)| (text, index == 0)));
    }
    lines
}

/// The columns of one page.
struct Tile {
    days: Range<usize>,
    size: f32,
    name_width: f32,
    column: f32,
}

impl Tile {
    fn table(&self, school: &School, head_height: f32, body: &str) -> String {
        let Self { size, name_width, column, .. } = *self;
        let periods = school.week.periods.len();
        let day = |day: usize| {
            format!(
                "<th class=first scope=colgroup colspan={periods}>{}</th>",
                line("b", &school.day_name(day), size, column * periods as f32)
            )
        };
        let period = |period: usize| {
            let class = if period == 0 { " class=first" } else { "" };
            format!(
                "<th{class} scope=col>{}</th>",
                line("b", &school.period_name(period), size, column)
            )
        };
        format!(
            "<table style='font-size:{size:.2}pt;width:{:.2}pt'><col style='width:{name_width:.2}pt'>\
             <tr style='height:{head_height:.2}pt'><td rowspan=2></td>{}</tr><tr style='height:{head_height:.2}pt'>{}</tr>{body}</table>",
            name_width + column * (self.days.len() * periods) as f32,
            String::from_iter(self.days.clone().map(day)),
            String::from_iter((0..periods).map(period)).repeat(self.days.len()),
        )
    }

    fn row(&self, school: &School, row: &Row, height: f32) -> String {
        let cell = |Cell { start, length, lines }: &Cell| {
            let is_break = lines.is_empty() && school.week.breaks.contains(start);
            let classes =
                [if start.period == 0 { "first" } else { "" }, if is_break { "break" } else { "" }];
            // Only a cell that is taller than a whole page has to shrink.
            let size = self.size.min((height - PADDING) / (lines.len() as f32 * LEADING));
            let style = if size < self.size - HAIR {
                format!(" style='font-size:{size:.2}pt'")
            } else {
                String::new()
            };
            let text = |(text, is_first): &(String, bool)| {
                line(if *is_first { "b" } else { "span" }, text, size, self.column * *length as f32)
            };
            format!(
                "<td class='{}' colspan={length}{style}>{}</td>",
                classes.join(" "),
                String::from_iter(lines.iter().map(text))
            )
        };
        format!(
            "<tr style='height:{height:.2}pt'><th scope=row>{}</th>{}</tr>",
            line("b", &row.name, self.size, self.name_width - PADDING),
            String::from_iter(
                row.cells.iter().filter(|cell| self.days.contains(&cell.start.day)).map(cell)
            )
        )
    }
}
