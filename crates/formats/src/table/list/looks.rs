//! What the cells of a column look like, for where its heading says nothing.

use std::collections::HashSet;

use super::amounts::Amount;
use super::names::is_nobody;
use super::table::Table;
use crate::cells::is_error;
use crate::roster::week_in_words;
use crate::table::phrases::words;
use crate::table::vocabulary::{CLASS, GROUP, ROOM, WEEK, YEAR};

/// Enough rows to judge a column by.
const SAMPLE: usize = 2_000;

/// The beginnings of the usual subjects, without accents. One that ends in a space is a whole word.
const SUBJECTS: &str = "math,matem,mathe,wiskunde,algebr,geometr,calcul,english,englisch,anglais,ingles,inglese,engels,\
    angiel,anglic,ingiliz,french ,francais,frances ,franzos,german ,deutsch,allemand,aleman,spanish,espanol,espagnol,\
    italiano,portugues,latin ,latein,language,lengua,lingua,jezyk,jazyk,turkce,bahasa,literat,reading,writing,\
    science,ciencia,scienz,physi,fisic,fizik,fizyk,fyzik,chemi,chimi,quimic,kimya,kimia,biolog,biyoloj,histor,histoire,\
    geschichte,storia,tarih,sejarah,geogra,erdkunde,cograf,music,musik,musiq,muzi,muzyk,art ,arts ,arte ,kunst,drawing,\
    drama,sport,pe ,eps ,educa,religio,ethi,etica,etyka,philosoph,filosof,comput,informat,ict ,technolog,tecnolog,econom,\
    civics,social,матем,алгебр,геометр,русск,укра,англ,литерат,літерат,истор,істор,географ,биолог,біолог,физи,фізи,физк,\
    хими,хімі,музык,музик,информ,інформ,μαθηματ,ιστορ,αγγλ,φυσικ,语文,数学,英语,物理,化学,生物,历史,地理,政治,音乐,体育,美术,科学,\
    國文,數學,英文,国語,算数,理科,社会,英語,音楽,국어,수학,영어,과학,사회,음악,체육,미술,toan ,tieng ,คณิต,ภาษา,วิทยา,गणित,हिंदी,विज्ञान,\
    رياضيات,الرياضيات,اللغة,العلوم";
const TITLES: &str = "mr,mrs,ms,miss,mx,dr,prof,sir,herr,frau,hr,fr,m,mme,mlle,sr,sra,srta,dona,sig,dott,pan,pani,mgr,\
    dhr,mevr,pak,bu,ibu,cikgu,thay,co,shri,smt";

/// Only some subjects are known, so a column of them need be no more than half alike.
const LIKE_SUBJECTS: f32 = 0.5;
/// Much else is a little like a group, such as a room or a code, so that takes more.
const LIKE_GROUPS: f32 = 0.8;

/// How much one cell is like something, in tenths. What counts is their order, and on which side of
/// a threshold a whole column of them falls.
const CERTAIN: usize = 10;
const NEARLY_CERTAIN: usize = 9;
const PROBABLE: usize = 7;
const PLAUSIBLE: usize = 6;
const EVEN_ODDS: usize = 5;
const DOUBTFUL: usize = 3;
const UNLIKELY: usize = 2;

pub struct Looks {
    /// Of all rows, the share that has a cell.
    pub filled: f32,
    pub numbers: usize,
    pub texts: usize,
    /// Its different texts.
    pub distinct: usize,
    /// Whether it only numbers the rows.
    pub counts_up: bool,
    /// Its largest number, in halves.
    pub largest: usize,
    /// How much it looks like each of these, from 0 to 1.
    pub group: f32,
    pub teacher: f32,
    pub subject: f32,
    pub room: f32,
    pub week: f32,
}

impl Looks {
    pub fn of_column(table: &Table, column: usize) -> Self {
        Self::of(table.cells(column))
    }

    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let all = Vec::from_iter(cells.take(SAMPLE));
        let cells =
            Vec::from_iter(all.iter().copied().filter(|cell| !is_nobody(cell) && !is_error(cell)));
        let amounts = Vec::from_iter(
            cells.iter().filter_map(|cell| Amount::read(cell)).map(|amount| amount.halves),
        );
        let distinct: HashSet<&str> = cells.iter().copied().collect();
        // Tenths add up to the same in any order.
        let share = |tenths: fn(&str) -> usize| {
            distinct.iter().map(|cell| tenths(cell)).sum::<usize>() as f32
                / (CERTAIN * distinct.len().max(1)) as f32
        };
        let is_text = amounts.len() < cells.len();
        Self {
            filled: cells.len() as f32 / all.len().max(1) as f32,
            numbers: amounts.len(),
            texts: cells.len() - amounts.len(),
            distinct: distinct.len(),
            counts_up: amounts.len() > 2
                && amounts[0] <= 2
                && amounts.windows(2).all(|pair| pair[1] == pair[0] + 2),
            largest: amounts.into_iter().max().unwrap_or(0),
            group: share(like_group),
            teacher: if is_text { share(like_teacher) } else { 0.0 },
            subject: if is_text { share(like_subject) } else { 0.0 },
            room: share(like_room),
            week: if is_text { share(like_week) } else { 0.0 },
        }
    }

    pub fn are_subjects(&self) -> bool {
        self.subject > LIKE_SUBJECTS
    }

    pub fn are_groups(&self) -> bool {
        self.group > LIKE_GROUPS
    }

    /// `None` for an empty column.
    pub fn has_numbers(&self) -> Option<bool> {
        (self.numbers + self.texts > 0).then_some(self.numbers >= self.texts)
    }
}

fn like_group(cell: &str) -> usize {
    /// In characters. Groups have short names, and a longer text is something else.
    const LONGEST: usize = 16;
    let (all, has_digit) = (words(cell), cell.contains(char::is_numeric));
    let is_roman = all.first().is_some_and(|first| first.chars().all(|c| "ivx".contains(c)))
        && all.last().is_some_and(|last| last.chars().count() == 1 || all.len() == 1);
    match cell.starts_with(char::is_numeric) {
        _ if cell.chars().count() > LONGEST || like_room(cell) == CERTAIN => 0,
        _ if cell.chars().all(char::is_numeric) => DOUBTFUL,
        true => CERTAIN,
        false if is_roman || [GROUP, CLASS, YEAR].iter().any(|known| known.is_within(&all)) => {
            NEARLY_CERTAIN
        }
        false => EVEN_ODDS * usize::from(has_digit && like_subject(cell) == 0),
    }
}

fn like_teacher(cell: &str) -> usize {
    let (all, parts) = (words(cell), Vec::from_iter(cell.split_whitespace()));
    let has_title = all.len() > 1 && TITLES.split(',').any(|title| title == all[0]);
    let has_initial = parts.len() > 1 && parts.iter().any(|part| part.chars().nth(1) == Some('.'));
    match parts.iter().all(|part| part.starts_with(char::is_uppercase)) {
        _ if has_title
            || has_initial
            || ["老师", "老師", "先生", "선생님"].iter().any(|title| cell.ends_with(title)) =>
        {
            CERTAIN
        }
        _ if cell.contains(char::is_numeric) || like_subject(cell) > 0 => 0,
        true if parts.len() > 1 => PLAUSIBLE,
        _ => UNLIKELY,
    }
}

fn like_subject(cell: &str) -> usize {
    let is_known =
        |word: &String| SUBJECTS.split(',').any(|start| format!("{word} ").starts_with(start));
    CERTAIN * usize::from(words(cell).iter().any(is_known))
}

fn like_room(cell: &str) -> usize {
    let digits = cell.chars().filter(char::is_ascii_digit).count();
    let all = words(cell);
    match ROOM.is_within(&all) || all.iter().any(|word| word.starts_with("gym")) {
        true => CERTAIN,
        false => PROBABLE * usize::from(digits == 3 && cell.len() <= 4),
    }
}

fn like_week(cell: &str) -> usize {
    // A bare letter or number may be anything, and so may one beside another word.
    let all = words(cell);
    let is_clear = if all.len() == 1 { cell.chars().count() > 2 } else { WEEK.is_within(&all) };
    CERTAIN * usize::from(is_clear && week_in_words(cell).is_some())
}
