//! The Week tab: days, periods, and what a day costs.

use std::rc::Rc;

use slotwise_document::mistake::Place;
use slotwise_document::{Layout, School};
use yew::prelude::*;

use super::controls::edit;
use super::lists::{DAYS, ListTable, PERIODS};
use crate::pages::scene::Scene;
use crate::widgets::{Field, block, picker, text};

const HINT: &str = "Breaks are painted in the Times tab. A day tires a person by (its cost + the periods from their first lesson to their last)².";

pub fn draw(scene: &Scene, school: &School) -> Html {
    let lists =
        [&DAYS, &PERIODS].map(|list| scene.grid(Rc::new(ListTable::whole(list, &scene.document))));
    let set_cost = edit(scene, |school, text| school.week.day_cost = text);
    let day_cost = Field {
        is_wrong: scene.is_wrong(Place::DayCost),
        ..Field::new("day-cost", "Cost of coming in for a day", &school.week.day_cost, set_cost)
    };
    let settings = block("div", "toolbar", [layout_picker(scene, school), day_cost.html()]);
    [block("div", "grid-pair", lists), settings, text("p", "hint", HINT)].into_iter().collect()
}

fn layout_picker(scene: &Scene, school: &School) -> Html {
    let (count, own) = (school.week.days.len(), school.week.layout);
    let terms =
        (2..count).filter(|&days| count.is_multiple_of(days)).map(|days| Layout::Terms { days });
    let mut layouts: Vec<Layout> =
        [Layout::Days, Layout::HalfDays].into_iter().chain(terms).chain([Layout::Blocks]).collect();
    layouts.extend((!layouts.contains(&own)).then_some(own));
    let name = |layout: &Layout| match layout {
        Layout::Days => "whole days".into(),
        Layout::HalfDays => "mornings and afternoons".into(),
        Layout::Terms { days } => format!("in terms of {days}"),
        Layout::Blocks => "blocks, in parallel".into(),
    };
    let (names, chosen) =
        (layouts.iter().map(name).collect(), layouts.iter().position(|&it| it == own));
    let choose = edit(scene, move |school, index: usize| school.week.layout = layouts[index]);
    picker("layout", "The days are", names, chosen.unwrap_or(0), choose)
}
