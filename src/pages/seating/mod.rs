//! The Seating page.

mod answer;
mod editor;
mod picture;

use std::ops::RangeInclusive;
use std::rc::Rc;

use slotwise_document::compile::explain_no_seating;
use slotwise_document::words::thousands;
use slotwise_document::{Content, Kind, NO_UNLUCKY_LIMIT, Party, limits};
use yew::Html;

use self::answer::parts;
use super::example::{Example, sample, sheet};
use super::page::{Dimension, Page};
use super::random;
use super::scene::Scene;
use crate::desk::Solved;

/// Of a random problem. Some are below 0, so that some seats are refused.
const RANDOM_LIKINGS: RangeInclusive<i64> = -30..=100;

pub struct SeatingPage;

const PARTY: &str = "\
    | Ana | Bruno | Chloé | Dan | Emeka | Freya | Gus
    Sofa | 9 | 7 | 8 | -2 | 5 | 6 | 10
    Armchair | 6 | 10 | 3 | 4 | -1 | 7 | 2
    Beanbag | 2 | 8 | 10 | 9 | 6 | -3 | 5
    Window | 7 | -4 | 6 | 10 | 3 | 8 | 1
    Piano stool | -5 | 2 | 1 | 3 | 9 | 4 | -1
    Rug | 3 | 5 | -2 | 6 | 4 | 9 | 7";

const TOPICS: &str = "\
               | Ayla | Ben | Carmen | Dev | Elif | Finn
    Volcanoes  |    9 |   8 |      3 |  10 |    5 |    7
    Whales     |   10 |   4 |      9 |   2 |    8 |   -1
    Pyramids   |    5 |  10 |      7 |   8 |   -1 |    9
    The Moon   |    7 |   9 |     10 |   9 |    6 |   10
    Bees       |    6 |  -1 |      5 |   3 |   10 |    2
    Bridges    |    1 |   6 |     -1 |   7 |    2 |    5
    Glaciers   |    4 |   3 |      6 |   1 |    7 |    4";

const SAMPLES: &str = "4 2 0\n5 10 8 -10\n10 3 8 -5\n4 2 1\n10 5 5 100\n-1 -1 -1 -1\n\
    4 2 0\n10 7 8 -10\n-1 10 3 -5\n4 2 0\n10 100 1000 200\n10 100 1000 100\n-1";

impl Page for SeatingPage {
    fn label(&self) -> &'static str {
        "Seating"
    }

    fn purpose(&self) -> &'static str {
        "Gives out seats at a party, or desks, topics or shifts, so that people like what they get the most."
    }

    fn text_format(&self) -> &'static str {
        "For each case, the numbers of children and seats and the birthday child, from 0. Then a line of likings for each seat. End with -1."
    }

    fn examples(&self) -> &'static [Example] {
        &[
            Example {
                title: "Ana's birthday",
                note: "7 children and 6 seats",
                content: || Content::Seating(vec![Party::new(Some(0), sheet(PARTY))]),
            },
            Example {
                title: "Project topics",
                note: "6 pupils rate 7 topics, with no birthday and no unlucky seats",
                content: || {
                    let unlucky_limit = NO_UNLUCKY_LIMIT.into();
                    Content::Seating(vec![Party {
                        no_birthday: true,
                        unlucky_limit,
                        ..Party::new(None, sheet(TOPICS))
                    }])
                },
            },
            Example {
                title: "Contest samples",
                note: "Four cases from “Cumpleaños complicado”",
                content: || sample(Kind::Seating, SAMPLES),
            },
        ]
    }

    fn blank(&self) -> Content {
        Content::Seating(vec![editor::blank_party()])
    }

    fn dimensions(&self) -> &'static [Dimension] {
        &[Dimension { label: "Children", usual: 20 }, Dimension { label: "Seats", usual: 12 }]
    }

    fn random(&self, sizes: &[usize], below: &dyn Fn(usize) -> usize) -> Result<Content, String> {
        let (children, seats) = (sizes[0], sizes[1]);
        limits::seating(children, seats)?;
        random::from_cells(
            Kind::Seating,
            &[children, seats, below(children)],
            [seats, children],
            RANDOM_LIKINGS,
            below,
        )
    }

    fn editor(&self, _tab: usize, scene: &Scene) -> Option<Html> {
        editor::draw(scene)
    }

    fn answer(&self, solved: &Rc<Solved>, scene: &Scene) -> Option<Html> {
        picture::draw(solved, scene)
    }

    fn announcement(&self, solved: &Solved, case: usize) -> Option<String> {
        Some(match parts(solved, case)? {
            (_, _, Ok(solution)) => {
                format!("Satisfaction {}, proven best.", thousands(solution.total))
            }
            (party, _, Err(reason)) => {
                format!("No valid seating. {}", explain_no_seating(party, reason))
            }
        })
    }
}
