//! The Dance page.

mod answer;
mod capacities;
mod picture;

use std::ops::RangeInclusive;
use std::rc::Rc;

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

/// Of a random problem: small enough to check by eye, and large enough that ties are few.
const RANDOM_BIDS: RangeInclusive<i64> = 1..=100;

pub struct DancePage;

const BIDS: SheetKind = SheetKind {
    label: "Bids",
    nouns: ["person", "slot"],
    series: [Series::Person, Series::Slot],
    word_columns: 1,
    has_totals: false,
    limit: limits::dance,
};

const TANGO: &str = "\
    | Role | Mon 18:00 | Tue 20:00 | Thu 19:00 | Sat 11:00
    Ines | Follower | €24 | €12 | | €18
    Mira | Follower | €15 | €22 | €20 |
    Vera | Follower | | €10 | €28 | €25
    Yuki | Follower | €18 | | €16 | €30
    Amara | Follower | €26 | €14 | €12 | €8
    Lotte | Follower | €9 | €25 | | €12
    Noor | Follower | €12 | €11 | €13 | €10
    Zofia | Follower | | €19 | €24 | €15
    Tomek | Leader | €20 | €25 | €10 |
    Olek | Leader | €27 | | €15 | €14
    Jan | Leader | €8 | €16 | €22 | €21
    Ravi | Leader | | €12 | €18 | €26
    Mateo | Leader | €23 | €17 | | €11
    Kofi | Leader | €10 | €21 | €26 |
    Bastian | Leader | €14 | €23 | €9 | €16";

impl Page for DancePage {
    fn label(&self) -> &'static str {
        "Dance"
    }

    fn purpose(&self) -> &'static str {
        "Pairs up dancers and gives each pair a time slot, so that the course takes the most money."
    }

    fn text_format(&self) -> &'static str {
        "First the numbers of ladies, gentlemen and slots. Then a line of bids for each person, ladies first; - means cannot come."
    }

    fn examples(&self) -> &'static [Example] {
        &[
            Example {
                title: "Autumn tango course",
                note: "15 dancers bid for 4 slots",
                content: || Content::Dance(sheet(TANGO)),
            },
            Example {
                title: "Contest sample",
                note: "From “Dance Course”, QOJ 6577",
                content: || sample(Kind::Dance, "2 3 2\n5 1\n5 1\n1 1\n2 2\n3 4"),
            },
        ]
    }

    fn blank(&self) -> Content {
        Content::Dance(sheet(
            "|Role||\nLady 1|Lady||\nLady 2|Lady||\nGentleman 3|Gentleman||\nGentleman 4|Gentleman||",
        ))
    }

    fn dimensions(&self) -> &'static [Dimension] {
        &[
            Dimension { label: "Ladies", usual: 40 },
            Dimension { label: "Gentlemen", usual: 35 },
            Dimension { label: "Slots", usual: 4 },
        ]
    }

    fn random(&self, sizes: &[usize], below: &dyn Fn(usize) -> usize) -> Result<Content, String> {
        let (people, slots) = (sizes[0] + sizes[1], sizes[2]);
        limits::dance(people, slots)?;
        random::from_cells(Kind::Dance, sizes, [people, slots], RANDOM_BIDS, below)
    }

    fn editor(&self, _tab: usize, scene: &Scene) -> Option<Html> {
        let mut picks = Vec::new();
        if let Some((sheet, plan, solution)) = scene.solved.as_deref().and_then(parts) {
            picks.resize(sheet.rows.len(), 0..0);
            for pair in &solution.pairs {
                for person in [pair.lady, pair.gentleman] {
                    picks[plan.rows[person]] = pair.slot + 1..pair.slot + 2;
                }
            }
        }
        let table = SheetTable::new(&BIDS, scene.document.clone(), 0, picks)?;
        let hint = text(
            "p",
            "hint",
            "What each person would pay for each slot. An empty cell means they cannot come.",
        );
        let capacities = capacities::draw(scene.document.content.sheet(0)?, scene);
        Some(Html::from_iter([scene.choice_grid(Rc::new(table)), capacities, hint]))
    }

    fn answer(&self, solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
        picture::draw(solved, scene)
    }

    fn announcement(&self, solved: &Solved, _case: usize) -> Option<String> {
        let (_, plan, solution) = parts(solved)?;
        Some(format!("Takings {}, proven best.", plan.money_with_commas(solution.takings)))
    }
}
