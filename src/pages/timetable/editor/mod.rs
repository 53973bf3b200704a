//! The tabs that edit a school.

mod controls;
mod guide;
mod lists;
mod matrix;
mod painter;
mod rules;
mod tabs;
mod times;
mod week;

use std::rc::Rc;

use controls::{bare_rooms, preset};
pub use lists::Roll;
use lists::{COURSES, GROUPS, ListEditor, ROOMS, SUBJECTS, TEACHERS};
use slotwise_document::School;
use slotwise_document::rulebook::Preset;
use slotwise_document::words::counted;
pub use tabs::Tab;
use yew::prelude::*;

use super::school::school_of;
use crate::pages::scene::Scene;
use crate::widgets::{block, text};

pub fn draw(tab: Tab, scene: &Scene) -> Option<Html> {
    let school = school_of(&scene.document.content)?;
    let list = |list| html! { <ListEditor scene={scene.clone()} {list} /> };
    let body = match tab {
        Tab::Grid | Tab::Text => grid(scene, school),
        Tab::Lessons => list(&COURSES),
        Tab::Rules => html! { <rules::Rulebook scene={scene.clone()} about={None} /> },
        Tab::Times => html! { <times::Times scene={scene.clone()} /> },
        Tab::Week => week::draw(scene, school),
        Tab::Teachers => list(&TEACHERS),
        Tab::Groups => list(&GROUPS),
        Tab::Rooms => list(&ROOMS),
        Tab::Subjects => list(&SUBJECTS),
    };
    Some(html! { <>if scene.is_guided { {guide::draw(tab, &scene.act)} }{body}</> })
}

fn grid(scene: &Scene, school: &School) -> Html {
    let mut about =
        String::from("Lessons a week for each group and teacher. Type in a heading to rename it.");
    if let others @ 1.. = school.courses.iter().filter(|course| !course.is_simple()).count() {
        about += &format!(
            " Not counted here: {} without exactly one group and one teacher, in the Lessons tab.",
            counted(others, "course")
        );
    }
    let table = scene.grid(Rc::new(matrix::MatrixTable::new(school.clone())));
    let settings = block(
        "div",
        "toolbar",
        [bare_rooms(scene, school, "Rooms"), preset(scene, school, Preset::Spread)],
    );
    [table, settings, text("p", "hint", about)].into_iter().collect()
}
