use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use slotwise_core::timetable::{Options, Solver, Start};
use slotwise_document::Kind;
use slotwise_document::saved;

use super::*;
use crate::solving::Frame;

fn snapshot(text: &str, number: u32) -> Snapshot {
    let content = contest::read(Kind::Timetable, text).unwrap();
    Snapshot { number: Some(number), document: Rc::new(Document::new("School", content)) }
}

/// Does what the workers would, and returns the goal that was asked for.
fn work(desk: &mut Desk, change: impl FnOnce(&mut Desk) -> Work) -> Option<Goal> {
    let Work::Solve(compiled, goal) = change(desk) else { return None };
    let plan = compiled.plan().unwrap();
    let mut options = Options::default();
    options.start = if goal == Goal::Repair {
        Start::Repair(plan.stored.starts.clone())
    } else {
        Start::Afresh
    };
    let mut solver = Solver::new(&plan.problem, options);
    solver.step(2_000);
    let mut run = Run::new(1, goal, plan.stored.clone().into(), 0);
    run.record(
        0,
        solver.progress(),
        vec![Frame::new(&solver.best_timetable(), solver.progress())],
        0,
    );
    run.phase = Phase::Paused;
    desk.receive(Outcome::Searched(run));
    Some(goal)
}

fn solved_desk(text: &str) -> Desk {
    let mut desk = Desk::new(snapshot(text, 1));
    assert_eq!(work(&mut desk, Desk::open), Some(Goal::Afresh));
    desk
}

fn edit_school(
    desk: &mut Desk,
    change: impl FnOnce(&mut slotwise_document::School),
) -> Option<Goal> {
    let mut document = Document::clone(desk.document());
    let Content::Timetable(school) = &mut document.content else { unreachable!() };
    change(school);
    document.draft = None;
    work(desk, |desk| desk.edit(document, None, 9))
}

#[test]
fn edits_optimise_until_the_timetable_is_kept_and_names_change_nothing() {
    let desk = &mut solved_desk("2 2 2\n1 2\n3 1");
    assert_eq!(edit_school(desk, |school| school.groups[0].name = "1A".into()), None);
    assert_eq!(edit_school(desk, |school| school.set_classes(0, 0, "2")), Some(Goal::Improve));
    assert_eq!(edit_school(desk, |school| school.keep = true), None);
    assert_eq!(edit_school(desk, |school| school.set_classes(0, 0, "3")), Some(Goal::Repair));
    assert_eq!(work(desk, Desk::optimise), Some(Goal::Improve));
}

fn resume_searching(desk: &mut Desk) {
    let mut run = desk.fresh().unwrap().run().unwrap().clone();
    run.phase = Phase::Searching;
    desk.receive(Outcome::Searched(run));
}

#[test]
fn undo_and_keep_both_end_a_search_that_is_under_way() {
    let desk = &mut solved_desk("2 2 2\n1 2\n3 1");
    work(desk, Desk::optimise);
    resume_searching(desk);
    assert_eq!(work(desk, Desk::undo), Some(Goal::Repair));
    resume_searching(desk);
    assert_eq!(edit_school(desk, |school| school.keep = true), Some(Goal::Repair));
    assert!(!desk.store_timetable());
}

#[test]
fn half_typed_text_leaves_no_trace() {
    let desk = &mut solved_desk("2 1 1\n2\n3");
    edit_school(desk, |school| school.groups[1].name = "1B".into());
    for (time, text) in [(0, "1 1 1\n2"), (9_000, "2 1 1\n2\n4")] {
        work(desk, |desk| desk.type_text(text.into(), time, 9));
    }
    assert!(saved::write(desk.document()).contains("1B"));
}

#[test]
fn a_burst_of_typing_is_one_step_and_a_wrong_text_stays() {
    let desk = &mut solved_desk("1 1 1\n2");
    let before = desk.document().clone();
    for (time, text) in [(0, "1 1 1\n"), (300, "1 1 1\n3"), (600, "1 1 1\n3x")] {
        work(desk, |desk| desk.type_text(text.into(), time, 9));
    }
    assert_eq!(
        (&desk.status, desk.document().draft.as_deref()),
        (&Status::Wrong, Some("1 1 1\n3x"))
    );
    work(desk, Desk::undo);
    assert_eq!(desk.document(), &before);
    assert!(!desk.history.can_undo());
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    /// The model is a list of every snapshot, each with the timetable that it was given.
    #[test]
    fn edits_undos_and_reloads_lose_nothing(steps in prop::collection::vec((0..7, 0..2_usize, "[0-4x]"), 1..25)) {
        let mut desk = solved_desk("2 2 2\n1 2\n3 1");
        let (mut versions, mut position) = (vec![desk.document().clone()], 0_usize);
        for (time, (step, index, text)) in (0..).step_by(5_000).zip(steps) {
            match step {
                0 => _ = edit_school(&mut desk, |school| school.set_classes(index, 0, &text)),
                1 => _ = edit_school(&mut desk, |school| school.keep ^= true),
                2 => _ = work(&mut desk, |desk| desk.type_text(format!("2 2 2\n1 {text}\n1 1"), time, 9)),
                3 => _ = work(&mut desk, |desk| desk.load(snapshot("2 1 1\n2\n2", 2))),
                4 | 5 => {
                    work(&mut desk, if step == 4 { Desk::undo } else { Desk::redo });
                    position = if step == 4 { position.saturating_sub(1) } else { (position + 1).min(versions.len() - 1) };
                }
                _ => {
                    let document = Rc::new(saved::read(&saved::write(desk.document())).unwrap());
                    desk = Desk::new(Snapshot { number: Some(1), document });
                    work(&mut desk, Desk::open);
                    (versions, position) = (vec![versions[position].clone()], 0);
                }
            }
            if step < 4 {
                position += 1;
                versions.splice(position.., [desk.document().clone()]);
            }
            prop_assert_eq!(desk.document(), &versions[position]);
        }
    }
}
