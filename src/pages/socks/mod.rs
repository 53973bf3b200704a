//! The Socks page.

mod answer;
mod picture;

use std::ops::RangeInclusive;
use std::rc::Rc;

use slotwise_document::words::thousands;
use slotwise_document::{Content, Kind, Series, limits};
use yew::Html;

use self::answer::parts;
use super::example::{Example, sample, sheet};
use super::page::{Dimension, Page};
use super::random;
use super::scene::Scene;
use super::sheet_table::{SheetKind, SheetTable};
use crate::desk::Solved;
use crate::widgets::text;

/// Socks of one model in a pack of a random problem. As many of these are odd as are even.
const RANDOM_COUNTS: RangeInclusive<i64> = 0..=19;

pub struct SocksPage;

const PACKS: SheetKind = SheetKind {
    label: "Socks",
    nouns: ["pack", "model"],
    series: [Series::Pack, Series::Model],
    word_columns: 0,
    has_totals: true,
    limit: limits::socks,
};

const SALE: &str = "\
    | Striped | Wool | Sport | Dotted | Black
    Family box | 7 | 4 | 9 | 2 | 12
    Winter bag | 2 | 11 | | 3 | 5
    Gym pack | | | 13 | | 4
    Lucky dip | 3 | 1 | 2 | 5 |
    Office set | 1 | 2 | | 4 | 15
    Party mix | 8 | | 1 | 9 | 2
    Leftovers | 1 | 3 | 1 | | 1
    Starter kit | 4 | 3 | 3 | 2 | 2";

impl Page for SocksPage {
    fn label(&self) -> &'static str {
        "Socks"
    }

    fn purpose(&self) -> &'static str {
        "Picks the sealed packs that bring home the most socks, with no odd sock of any model."
    }

    fn text_format(&self) -> &'static str {
        "First the numbers of packs and models. Then a line for each pack, with its socks of each model."
    }

    fn examples(&self) -> &'static [Example] {
        const SOURCE: &str = "From “Aprovechando la oferta”, by Pablo Dal Lago";
        &[
            Example {
                title: "Closing-down sale",
                note: "8 packs of 5 models",
                content: || Content::Socks(sheet(SALE)),
            },
            Example {
                title: "Contest sample 1",
                note: SOURCE,
                content: || sample(Kind::Socks, "3 2\n2 4\n3 5\n7 9"),
            },
            Example {
                title: "Contest sample 2",
                note: SOURCE,
                content: || sample(Kind::Socks, "3 3\n1 8 9\n2 3 6\n4 9 2"),
            },
        ]
    }

    fn blank(&self) -> Content {
        Content::Socks(sheet("|||\n|||\n|||\n|||"))
    }

    fn dimensions(&self) -> &'static [Dimension] {
        &[Dimension { label: "Packs", usual: 30 }, Dimension { label: "Models", usual: 8 }]
    }

    fn random(&self, sizes: &[usize], below: &dyn Fn(usize) -> usize) -> Result<Content, String> {
        limits::socks(sizes[0], sizes[1])?;
        random::from_cells(Kind::Socks, sizes, [sizes[0], sizes[1]], RANDOM_COUNTS, below)
    }

    fn editor(&self, _tab: usize, scene: &Scene) -> Option<Html> {
        let picks = scene.solved.as_deref().and_then(parts).map(|(_, problem, solution)| {
            solution
                .bought
                .iter()
                .map(|&is_bought| if is_bought { 0..problem.models() } else { 0..0 })
                .collect()
        });
        let table = SheetTable::new(&PACKS, scene.document.clone(), 0, picks.unwrap_or_default())?;
        let hint =
            text("p", "hint", "How many socks of each model are in each pack. An empty cell is 0.");
        Some(Html::from_iter([scene.choice_grid(Rc::new(table)), hint]))
    }

    fn answer(&self, solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
        picture::draw(solved, scene)
    }

    fn announcement(&self, solved: &Solved, _case: usize) -> Option<String> {
        Some(format!("Socks bought {}, proven best.", thousands(parts(solved)?.2.socks)))
    }
}
