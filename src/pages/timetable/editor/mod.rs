//! The tabs that edit a school.

mod availability;
mod courses;
mod list;
mod matrix;
mod members;
mod week;

use std::rc::Rc;

use list::ListTable;
pub use members::{find_or_add, names_in};
use slotwise_document::mistake::{CourseField, Place};
use slotwise_document::words::counted;
use slotwise_document::{Content, School};
use yew::prelude::*;

use super::school_of;
use crate::pages::{Action, Scene, TEXT_TAB};
use crate::widgets::{Field, block, button, checkbox, text};

pub const TABS: &[&str] = &["Grid", "Text", "Courses", "Subgroups", "Availability", "Week"];
const GRID: usize = 0;
const COURSES: usize = 2;
const SUBGROUPS: usize = 3;
const AVAILABILITY: usize = 4;
const WEEK: usize = 5;

/// The tab that shows a place, which is the `open` one where that will do.
pub fn tab_of(school: &School, place: Place, open: usize) -> usize {
    match place {
        Place::Line(_) => TEXT_TAB,
        Place::Period(_) | Place::DayCost => WEEK,
        Place::Course { course, field: CourseField::Count }
            if open != COURSES && school.courses[course].is_simple() =>
        {
            GRID
        }
        Place::Course { .. } => COURSES,
        Place::Group(_) if open == SUBGROUPS => SUBGROUPS,
        _ => GRID,
    }
}

pub fn draw(tab: usize, scene: &Scene) -> Option<Html> {
    let school = school_of(&scene.document.content)?;
    let list = |list| scene.grid(Rc::new(ListTable { list, school: school.clone() }));
    let hint = |hint| text("p", "hint", hint);
    let parts = match tab {
        COURSES => vec![
            list(&courses::Courses),
            settings(scene, school),
            hint(COURSES_HINT.into()),
            further_rules(scene, school),
        ],
        SUBGROUPS => vec![list(&members::Subgroups), hint(SUBGROUPS_HINT.into())],
        AVAILABILITY => vec![html! { <availability::Availability scene={scene.clone()} /> }],
        WEEK => {
            let day_cost = Field {
                id: "day-cost",
                label: "Cost of coming in for a day",
                value: Some(school.week.day_cost.clone()),
                is_wrong: scene.is_wrong(Place::DayCost),
                on_input: Some(edit(scene, |school, text| school.week.day_cost = text)),
                ..Field::default()
            };
            let grids = block("div", "grid-pair", [list(&week::Days), list(&week::Periods)]);
            vec![grids, block("div", "toolbar", [day_cost.html()]), hint(WEEK_HINT.into())]
        }
        _ => {
            let mut about = String::from(
                "Classes a week for each group and professor. Type in a heading to rename it.",
            );
            if let others @ 1.. = school.courses.iter().filter(|course| !course.is_simple()).count()
            {
                about += &format!(
                    " Not counted here: {} without exactly one group and one professor, in the Courses tab.",
                    counted(others, "course")
                );
            }
            vec![
                scene.grid(Rc::new(matrix::MatrixTable::new(school.clone()))),
                settings(scene, school),
                hint(about),
            ]
        }
    };
    Some(parts.into_iter().collect())
}

const COURSES_HINT: &str = "Join several groups or professors with +; a new name adds one. A length of 2+1 makes the first class a double.";
const SUBGROUPS_HINT: &str = "Name the parts of a group, joined with +. One part may belong to several groups, \
    such as a class and a language set. Clashes and fatigue are counted on the smallest parts.";
const WEEK_HINT: &str = "A day tires a person by (this cost + the periods from their first class to their last)². \
    Breaks are painted in the Availability tab.";

/// A callback that changes a copy of the school and makes that the document.
fn edit<T: 'static>(scene: &Scene, change: impl Fn(&mut School, T) + 'static) -> Callback<T> {
    let document = scene.document.clone();
    scene.act.reform(move |input| {
        let mut content = document.content.clone();
        if let Content::Timetable(school) = &mut content {
            change(school, input);
        }
        Action::Edit(content)
    })
}

fn settings(scene: &Scene, school: &School) -> Html {
    let rooms = Field {
        id: "rooms",
        label: "Rooms",
        value: Some(school.rooms.clone()),
        placeholder: "any".into(),
        is_wrong: scene.is_wrong(Place::Rooms),
        on_input: Some(edit(scene, |school, text| school.rooms = text)),
        ..Field::default()
    };
    let about = "A wish that no course has more classes on one day than it must";
    let spread = checkbox(
        "Spread every course evenly",
        about,
        school.spread_evenly,
        edit(scene, |school, ()| school.spread_evenly ^= true),
    );
    block("div", "toolbar", [rooms.html(), spread])
}

/// Imported rules that have no row or column of their own.
fn further_rules(scene: &Scene, school: &School) -> Html {
    let count = school.rules.iter().filter(|rule| !rule.off).count();
    if count == 0 {
        return Html::default();
    }
    let about = format!("Also applied: {} of the imported file.", counted(count, "rule"));
    let remove =
        button("quiet", "Remove them", Some(edit(scene, |school, ()| school.rules.clear())));
    block("div", "toolbar", [text("span", "muted", about), remove])
}
