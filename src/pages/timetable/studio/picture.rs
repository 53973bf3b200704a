//! One frame of a search, checked and made ready to draw.

use std::rc::Rc;

use slotwise_core::timetable::{Report, Timetable, Violation, check_timetable};
use slotwise_document::School;
use slotwise_document::agenda::{Agenda, Owner};
use slotwise_document::compile::Plan;

use crate::desk::Solved;
use crate::pages::timetable::school_and_plan;
use crate::solving::{Frame, Run};

pub struct Picture {
    solved: Rc<Solved>,
    frame: Rc<Frame>,
    pub timetable: Timetable,
    pub rooms: Vec<Option<usize>>,
    pub report: Report,
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.shows(&other.solved, &other.frame)
    }
}

impl Picture {
    /// `None` if the frame breaks a rule. It may leave classes out.
    pub fn new(solved: &Rc<Solved>, frame: &Rc<Frame>) -> Option<Rc<Self>> {
        let (_, plan) = school_and_plan(solved)?;
        let timetable = frame.timetable();
        let report = check_timetable(&plan.problem, &timetable);
        let is_valid = report
            .violations
            .iter()
            .all(|violation| matches!(violation, Violation::Unplaced { .. }))
            && frame.progress.fatigue().is_none_or(|fatigue| fatigue == report.fatigue);
        let rooms = plan.rooms(&timetable);
        is_valid.then(|| {
            Rc::new(Self { solved: solved.clone(), frame: frame.clone(), timetable, rooms, report })
        })
    }

    pub fn shows(&self, solved: &Solved, frame: &Rc<Frame>) -> bool {
        Rc::ptr_eq(&self.frame, frame) && Rc::ptr_eq(&self.solved.compiled, &solved.compiled)
    }

    fn parts(&self) -> (&School, &Plan) {
        school_and_plan(&self.solved).expect("a picture is made only of a timetable")
    }

    pub fn school(&self) -> &School {
        self.parts().0
    }

    pub fn plan(&self) -> &Plan {
        self.parts().1
    }

    pub fn agenda(&self, owner: Owner) -> Agenda<'_> {
        Agenda {
            school: self.school(),
            plan: self.plan(),
            timetable: &self.timetable,
            rooms: &self.rooms,
            owner,
        }
    }

    pub fn is_pinned(&self, class: usize) -> bool {
        let class = &self.plan().problem.school().classes[class];
        class.pinned_day.is_some() || class.pinned_period.is_some()
    }

    /// The classes that a repair has moved from where the document had them.
    pub fn repaired(&self, run: &Run) -> Vec<usize> {
        run.kept.moved_in(&self.timetable).collect()
    }

    /// A hue for each course: its subject's, or else its professor's or its group's.
    pub fn hues(&self, by_group: bool) -> Vec<usize> {
        let mut subjects: Vec<&str> = Vec::new();
        let mut hues = Vec::new();
        for course in &self.school().courses {
            let people = if by_group { &course.groups } else { &course.professors };
            let index = match subjects.iter().position(|subject| *subject == course.subject) {
                _ if course.subject.is_empty() => people.first().copied().unwrap_or(0),
                Some(known) => known,
                None => {
                    // Far fewer colours than this can be told apart.
                    subjects.truncate(255);
                    subjects.push(&course.subject);
                    subjects.len() - 1
                }
            };
            // The golden angle keeps neighbours apart, however many there are.
            hues.push((255 + index * 137) % 360);
        }
        hues
    }
}
