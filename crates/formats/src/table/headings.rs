//! Matching headings against vocabularies, and those of the matrices.

use std::cell::RefCell;
use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::vocabulary::{CLASS, GROUP, PROFESSOR, SECTION, YEAR};

/// A vocabulary, as phrases between commas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Heading(pub(super) &'static str);

/// Each with its rank.
type Phrases = HashMap<String, usize>;

/// Any of these in a corner says that the rows are groups.
pub const GROUPS: [Heading; 4] = [GROUP, CLASS, YEAR, SECTION];
pub const ROOMS: Heading = Heading("rooms,classrooms");

pub const NAME: Heading = Heading(
    "name,names,full name,first name,last name,given name,family name,surname,person,dancer,\
     participant,who,nombre,nom,nome,имя",
);
pub const ROLE: Heading = Heading(
    "role,dance role,part,side,dances as,lady gentleman,lady or gentleman,leader follower,\
     leader or follower,lead follow,lead or follow,rol,rôle,rolle,gender,sex",
);

pub const SEAT: Heading = Heading("seat,seats,chair,chairs,place,asiento,silla,siège,platz,sitz");
pub const CHILD: Heading = Heading("child,children,kid,kids,guest,guests,niño,enfant,kind");
pub const PACK: Heading = Heading("pack,packs,packet,package,bag,box,paquete,paquet,packung,paket");
pub const MODEL: Heading = Heading("model,models,modelo,modèle,modell");

pub const INDEX: Heading = Heading("id,no,nr,number,index,row,code,item,label,sku");
/// Columns that say something about a row, and are no part of the problem.
pub const ASIDE: Heading = Heading(
    "note,notes,comment,comments,remark,remarks,description,timestamp,submitted,email,e mail,\
     email address,phone,phone number,telephone,mobile,age,level",
);
const TOTAL: Heading = Heading(
    "total,totals,subtotal,sum,sums,σ,∑,totale,totales,totaal,suma,soma,somme,summe,gesamt,razem,celkem,spolu,összesen,yhteensä,toplam,усього,всього,разом,σύνολο,合计,合計,总计,總計,小计,합계,รวม,المجموع,\
     итого,всего",
);

/// The words of a cell in lower case, without accents and punctuation.
pub fn words(cell: &str) -> Vec<String> {
    const LONGEST_HEADING: usize = 120;
    let mut lower = if cell.len() > LONGEST_HEADING { String::new() } else { cell.to_lowercase() };
    if !lower.is_ascii() {
        let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
        lower = lower
            .nfkd()
            .filter(|c| !is_accent(c))
            .map(|c| if c == 'ı' { 'i' } else { c })
            .nfc()
            .collect();
    }
    // Endings for the plural or the other gender, as in "Profesor/a".
    let lower = lower.replace("(s)", "");
    let endings = ["/a", "(a)", "(e)", "/in", "*in", ":in"];
    let lower = endings
        .iter()
        .find_map(|ending| lower.strip_suffix(ending).filter(|stem| stem.len() > 2))
        .unwrap_or(&lower);
    let words = lower.split(|c: char| !c.is_alphanumeric() && c != '∑' && !is_combining_mark(c));
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

impl Heading {
    /// Where a phrase is in the vocabulary: the earlier, the surer its meaning.
    fn rank_of(self, phrase: &str) -> Option<usize> {
        self.with_phrases(|phrases| phrases.get(phrase).copied())
    }

    /// Each vocabulary is taken apart once.
    fn with_phrases<T>(self, look: impl FnOnce(&Phrases) -> T) -> T {
        thread_local!(static KNOWN: RefCell<HashMap<*const str, Phrases>> = RefCell::default());
        let phrases = || self.0.split(',').map(|phrase| words(phrase).join(" ")).zip(0..).collect();
        KNOWN.with_borrow_mut(|known| look(known.entry(self.0).or_insert_with(phrases)))
    }

    /// `phrase` is made of [`words`].
    pub fn has(self, phrase: &str) -> bool {
        self.rank_of(phrase).is_some()
    }

    /// Whether one of its phrases is among some words. Chinese, Japanese, Korean and Thai put no
    /// spaces between words, so there it may be part of one.
    pub fn is_within(self, words: &[String]) -> bool {
        let is_unspaced = |word: &str| {
            word.chars().any(|c| matches!(c, '\u{e00}'..='\u{e7f}' | '\u{3040}'..='\u{d7af}'))
        };
        let runs = (1..=3).flat_map(|length| words.windows(length)).map(|run| run.join(" "));
        // A single letter is too little, unless it is a word of those scripts.
        let mut runs = runs.filter(|run| run.chars().nth(1).is_some() || is_unspaced(run));
        let is_part = |word: &String| {
            let is_in_it = |phrase: &String| {
                is_unspaced(phrase)
                    && word.contains(phrase)
                    && (phrase.chars().nth(1).is_some() || word.ends_with(phrase))
            };
            is_unspaced(word) && self.with_phrases(|phrases| phrases.keys().any(is_in_it))
        };
        runs.any(|run| self.has(&run)) || words.iter().any(is_part)
    }

    /// Passes over words that only dress a heading up, as in "Teacher name".
    pub fn rank(self, cell: &str) -> Option<usize> {
        let mut words = words(cell);
        self.rank_of(&words.join(" ")).or_else(|| {
            words.retain(|word| !["name", "id", "code", "your"].contains(&&**word));
            self.rank_of(&words.join(" "))
        })
    }

    pub fn matches(self, cell: &str) -> bool {
        self.rank(cell).is_some()
    }

    /// Whether a corner cell such as "Group" or "Group \ Teacher" says this of the rows.
    pub fn heads_rows(self, corner: &str) -> bool {
        corner.split(['/', '\\']).next().is_some_and(|down| self.matches(down))
    }
}

/// Whether a cell is the heading of a column of names.
pub fn is_corner(cell: &str) -> bool {
    let headings = [PROFESSOR, NAME, SEAT, CHILD, PACK, MODEL, INDEX];
    cell == "#" || headings.into_iter().chain(GROUPS).any(|heading| heading.heads_rows(cell))
}

/// "Total", "Grand total", "Sum of hours".
pub fn is_total(cell: &str) -> bool {
    let words = words(cell);
    [words.first(), words.last()].into_iter().flatten().any(|word| TOTAL.rank_of(word).is_some())
}
