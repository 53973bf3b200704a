//! A cell as the names in it: none, one, or several.

use std::collections::HashSet;

use slotwise_core::timetable::limits::GROUPS;
use slotwise_document::number::is_minus;

use crate::table::phrases::{Heading, words};

const NOBODY: Heading = Heading(
    "tba,tbd,tbc,t b a,t b d,n a,n n,none,nobody,no one,no teacher,no room,no group,no class,vacant,vacancy,unassigned,\
     not assigned,unknown,staff,to be announced,to be appointed,to be hired,new teacher,to be advised,to be assigned,to be confirmed,to be decided,to be determined,null,\
     por asignar,sin asignar,sin profesor,vacante,pendiente,a definir,sem professor,à définir,à pourvoir,aucun,non affecté,\
     offen,keiner,kein lehrer,unbesetzt,da definire,da nominare,nessuno,vacature,brak,wakat,neobsazeno,yok,boş,\
     вакансия,вакансія,нет,немає,待定,无,無,未定,なし,미정,없음,chưa có,belum ada",
);
const EVERYONE: Heading = Heading(
    "all,whole,whole class,entire class,everyone,both,all classes,all groups,whole school,todos,todas,toda,tous,toutes,\
     classe entière,alle,ganze klasse,gesamt,tutti,tutta,cała klasa,cała,wszyscy,celá třída,tümü,hepsi,все,весь класс,всі,\
     весь клас,全班,全体,全部,全員,전체,cả lớp,semua",
);

/// What follows a name after a comma.
const DEGREES: Heading = Heading(
    "ph d,phd,csc,drsc,dis,mba,msc,m sc,bsc,b sc,b ed,m ed,jr,sr,s pd,m pd,s pd i,s si,m si,s ag,s kom,s sos",
);

pub fn is_nobody(cell: &str) -> bool {
    // "N.A." and "N. N." may be someone's initials, but "N/A" and "N.N." are not.
    let is_initials = cell.eq_ignore_ascii_case("n.a.") || cell.contains(". ");
    cell.chars().all(|c| is_minus(c) || "?/.*_ ".contains(c))
        || !is_initials && NOBODY.has(&words(cell).join(" "))
}

pub fn is_everyone(cell: &str) -> bool {
    cell == "*" || EVERYONE.has(&words(cell).join(" "))
}

/// Splits the cells of one column, knowing which names stand alone in it.
pub struct Splitter {
    alone: HashSet<String>,
    /// Where most names have a comma, it is that of "Surname, Given".
    are_commas_rare: bool,
    are_people: bool,
    /// Whether only ` + ` joins names, as in Slotwise's own list.
    is_strict: bool,
    /// Cells that were split on less than certain grounds, and those that nearly were.
    pub split: Vec<String>,
    pub kept_whole: Vec<String>,
}

impl Splitter {
    pub fn new<'a>(
        cells: impl Iterator<Item = &'a str>,
        are_people: bool,
        is_strict: bool,
    ) -> Self {
        let cells: HashSet<&str> = cells.collect();
        let alone: HashSet<String> = cells
            .into_iter()
            .flat_map(|cell| surely_apart(cell, is_strict))
            .map(str::to_lowercase)
            .collect();
        let are_commas_rare =
            2 * alone.iter().filter(|name| name.contains(',')).count() <= alone.len();
        Self {
            alone,
            are_commas_rare,
            are_people,
            is_strict,
            split: Vec::new(),
            kept_whole: Vec::new(),
        }
    }

    pub fn names(&mut self, cell: &str) -> Vec<String> {
        let mut names = Vec::new();
        for piece in surely_apart(cell, self.is_strict) {
            match self.is_strict {
                true => names.extend((piece != "-").then(|| piece.into())),
                false if is_nobody(piece) => {}
                false => {
                    names.extend(self.divide(piece).into_iter().filter(|name| !is_nobody(name)))
                }
            }
        }
        names
    }

    fn stands_alone(&self, name: &str) -> bool {
        self.alone.contains(&name.to_lowercase())
    }

    fn divide(&mut self, piece: &str) -> Vec<String> {
        if let Some(groups) = self.spelt_out(piece) {
            note(&mut self.split, piece);
            return groups;
        }
        const JOINTS: [&str; 10] =
            ["・", "/", ",", "，", "&", " and ", " or ", " und ", " et ", " и "];
        let mut is_doubtful = false;
        for joint in JOINTS.into_iter().filter(|joint| piece.contains(joint)) {
            let ands = piece.replace(" and ", joint).replace(" & ", joint);
            let parts =
                self.completed(ands.split(joint).map(str::trim).filter(|part| !part.is_empty()));
            if parts.len() < 2 {
                continue;
            }
            if parts.iter().all(|part| self.stands_alone(part) || is_nobody(part)) {
                return parts;
            }
            // "Surname, Given, Surname, Given"
            let pairs = Vec::from_iter(parts.chunks(2).map(|pair| pair.join(", ")));
            if joint == ","
                && pairs.len() > 1
                && parts.len().is_multiple_of(2)
                && pairs.iter().any(|pair| self.stands_alone(pair))
            {
                return pairs;
            }
            if self.seem_several(&parts, joint) {
                note(&mut self.split, piece);
                return parts;
            }
            is_doubtful |= parts
                .iter()
                .any(|part| self.stands_alone(part) && !part.chars().all(char::is_numeric));
        }
        if is_doubtful {
            note(&mut self.kept_whole, piece);
        }
        vec![piece.into()]
    }

    /// The groups of `5abc` or `7A-7C`, if one of them also stands alone.
    fn spelt_out(&self, piece: &str) -> Option<Vec<String>> {
        /// Few years have more parallel groups, and a longer run of letters is likelier a word.
        const MOST_LETTERS: usize = 8;
        let stem = &piece[..piece
            .find(|c: char| !c.is_ascii_digit())
            .filter(|&at| at > 0 && !self.are_people)?];
        let rest =
            Vec::from_iter(piece[stem.len()..].replace(stem, "").chars().filter(|c| *c != ' '));
        let letters = match rest[..] {
            [first, '-' | '–', last] => Vec::from_iter((first..=last).take(MOST_LETTERS + 1)),
            _ if rest.is_sorted() && !piece.contains(' ') => rest.clone(),
            _ => return None,
        };
        let groups = Vec::from_iter(letters.iter().map(|letter| format!("{stem}{letter}")));
        let known = groups.iter().filter(|group| self.stands_alone(group)).count();
        let is_likely = (2..=MOST_LETTERS).contains(&letters.len())
            && letters.iter().all(|letter| letter.is_alphabetic())
            && known > usize::from(letters == rest);
        is_likely.then_some(groups)
    }

    /// The parts, with `B` after `7A` as `7B` if there is such a group.
    fn completed<'a>(&self, parts: impl Iterator<Item = &'a str>) -> Vec<String> {
        let mut stem = "";
        let complete = |part: &'a str| {
            let whole = format!("{stem}{part}");
            if part.chars().count() == 1
                && !stem.is_empty()
                && !part.starts_with(char::is_numeric)
                && self.stands_alone(&whole)
            {
                return whole;
            }
            stem = part.trim_end_matches(char::is_alphabetic);
            part.to_owned()
        };
        parts.take(GROUPS + 1).map(complete).collect()
    }

    fn seem_several(&self, parts: &[String], joint: &str) -> bool {
        let some_alone = parts.iter().any(|part| self.stands_alone(part));
        if !self.are_people {
            let shape = |part: &String| {
                let mut shape =
                    Vec::from_iter(part.chars().map(|c| (c.is_numeric(), c.is_alphabetic())));
                shape.dedup();
                shape
            };
            let are_alike = parts.iter().all(|part| shape(part) == shape(&parts[0]));
            let is_bare = |part: &String| part.chars().all(char::is_numeric);
            let are_codes = parts
                .iter()
                .all(|part| part.contains(char::is_numeric) && part.contains(char::is_alphabetic));
            let are_letters = parts.iter().all(|part| part.chars().count() == 1 && !is_bare(part));
            return match parts.iter().any(is_bare) {
                true => joint != "/" && are_alike && (some_alone || parts[0].len() > 1),
                false => some_alone || are_alike && (are_codes || are_letters),
            };
        }
        // A part such as "J. P.", or the "s" of "s/o", is no name by itself.
        let full_words =
            |part: &String| words(part).iter().filter(|word| word.chars().count() > 1).count();
        let is_particle = |part: &String| {
            joint == "/"
                && part
                    .rsplit(' ')
                    .next()
                    .is_some_and(|last| last.len() == 1 && last != last.to_uppercase())
        };
        // Foreign names in katakana have a dot between their parts.
        let is_katakana = |part: &String| {
            joint == "・" && part.contains(|c| ('\u{30a1}'..='\u{30fa}').contains(&c))
        };
        let is_degree = |part: &String| DEGREES.has(&words(part).join(" "));
        if parts.iter().any(|part| {
            full_words(part) == 0 || is_particle(part) || is_katakana(part) || is_degree(part)
        }) {
            return false;
        }
        let are_full_names = parts.iter().all(|part| words(part).len() > 1);
        joint != "," || (are_full_names && self.are_commas_rare) || (parts.len() > 2 && some_alone)
    }
}

/// Splits at what is never part of a name. The plus of `C++` or `50+` joins nothing.
fn surely_apart(cell: &str, is_strict: bool) -> Vec<&str> {
    let pieces = cell
        .split(" + ")
        .flat_map(|piece| piece.split(move |c| !is_strict && "|;；、\n".contains(c)));
    let pieces = pieces.flat_map(|piece| {
        let is_sum = !is_strict
            && piece.split('+').all(|part| part.trim().starts_with(char::is_alphanumeric));
        piece.split(move |c| is_sum && c == '+')
    });
    pieces.map(str::trim).filter(|piece| !piece.is_empty()).take(GROUPS + 1).collect()
}

/// Keeps a few examples.
fn note(examples: &mut Vec<String>, piece: &str) {
    /// The summary names only a few, and each new one is compared with all that are kept.
    const MOST: usize = 20;
    if examples.len() < MOST && !examples.iter().any(|known| known == piece) {
        examples.push(piece.into());
    }
}
