//! A small school to try edits on.
#![allow(dead_code)] // Each test file uses some.

use serde_json::{Value, json};
use slotwise_core::timetable::{Options, Solver, Timetable};
use slotwise_document::School;
use slotwise_document::catalogue::Wording;
use slotwise_document::compile::{self, Plan};

/// Lind has Maths with 7A and 7B, and Sato has Art with 7A. `changes` replaces fields.
pub fn school(changes: Value) -> School {
    let course = |subject, group: usize, teacher: usize, ids: [u32; 2]| {
        let classes = ids.map(|id| json!({ "id": id }));
        json!({"subject": subject, "groups": [group], "professors": [teacher], "count": "2", "classes": classes})
    };
    let mut school = json!({
        "groups": [{"name": "7A"}, {"name": "7B"}],
        "professors": [{"name": "Lind"}, {"name": "Sato"}],
        "named_rooms": [{"name": "Lab"}, {"name": "Hall"}, {"name": "Attic"}],
        "courses": [course("Maths", 0, 0, [1, 2]), course("Maths", 1, 0, [3, 4]), course("Art", 0, 1, [5, 6])],
    });
    school.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    serde_json::from_value(school).unwrap()
}

pub fn sentences(school: &School) -> Vec<String> {
    compile::timetable(school).unwrap();
    school.rules.iter().map(|rule| Wording::of(school).sentence(rule)).collect()
}

pub fn solved(school: &School) -> (Plan, Timetable) {
    let plan = compile::timetable(school).unwrap();
    let mut solver = Solver::new(&plan.problem, Options::default());
    (0..10).for_each(|_| solver.step(2_000));
    assert_eq!(solver.progress().unplaced(), 0);
    (plan, solver.best_timetable())
}
