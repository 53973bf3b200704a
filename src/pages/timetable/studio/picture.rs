//! One frame of a search, checked and made ready to draw.

use std::cell::OnceCell;
use std::rc::Rc;

use slotwise_core::timetable::{Must, Report, Timetable, Violation, check_timetable};
use slotwise_document::agenda::Agenda;
use slotwise_document::compile::Plan;
use slotwise_document::why::{self, Unmet};
use slotwise_document::{Owner, School};

use super::legend::Legend;
use crate::desk::Solved;
use crate::pages::timetable::school::school_and_plan;
use crate::solving::{Frame, Goal};

pub struct Picture {
    pub solved: Rc<Solved>,
    frame: Rc<Frame>,
    pub timetable: Timetable,
    pub rooms: Vec<Option<usize>>,
    pub report: Report,
    pub legend: Rc<Legend>,
    /// Only the closest thing to a timetable has any.
    pub broken_musts: Vec<Unmet>,
    unmet_wishes: OnceCell<Vec<Unmet>>,
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        self.shows(&other.solved, &other.frame)
    }
}

impl Picture {
    /// `None` if the frame breaks a rule without having been asked to. It may leave classes out.
    /// An `earlier` picture lends what has not changed.
    pub fn new(solved: &Rc<Solved>, frame: &Rc<Frame>, earlier: Option<&Self>) -> Option<Rc<Self>> {
        let (school, plan) = school_and_plan(solved)?;
        let timetable = frame.timetable();
        let report = check_timetable(&plan.problem, &timetable);
        let is_closest = solved.run()?.goal == Goal::Closest;
        let is_allowed = |violation: &Violation| {
            matches!(violation, Violation::Unplaced { .. })
                || (is_closest && Must::broken_by(violation).is_some())
        };
        let is_as_told =
            is_closest || frame.progress.fatigue().is_none_or(|told| told == report.fatigue);
        let earlier = earlier.filter(|earlier| earlier.has_problem_of(solved));
        (is_as_told && report.violations.iter().all(is_allowed)).then(|| {
            Rc::new(Self {
                solved: solved.clone(),
                frame: frame.clone(),
                rooms: plan.rooms(&timetable),
                legend: earlier.map_or_else(|| Legend::of(school).into(), |it| it.legend.clone()),
                broken_musts: why::broken_musts(school, plan, &report),
                unmet_wishes: OnceCell::new(),
                timetable,
                report,
            })
        })
    }

    pub fn shows(&self, solved: &Solved, frame: &Rc<Frame>) -> bool {
        Rc::ptr_eq(&self.frame, frame) && self.has_problem_of(solved)
    }

    pub fn has_problem_of(&self, solved: &Solved) -> bool {
        Rc::ptr_eq(&self.solved.compiled, &solved.compiled)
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

    pub fn unmet_wishes(&self) -> &[Unmet] {
        self.unmet_wishes
            .get_or_init(|| why::unmet_wishes(self.school(), self.plan(), &self.report))
    }

    pub fn unmet_wish_count(&self) -> usize {
        self.unmet_wishes().iter().map(|wish| wish.count(self.school())).sum()
    }

    pub fn left_over(&self) -> impl Iterator<Item = usize> {
        (0..self.timetable.starts.len()).filter(|&class| self.timetable.starts[class].is_none())
    }

    pub fn is_whole(&self) -> bool {
        self.left_over().next().is_none()
    }

    /// Of these people together, over the week.
    pub fn fatigue_of(&self, people: &[usize]) -> u64 {
        let days = people.iter().flat_map(|&person| &self.report.fatigue_by_day[person]);
        days.copied().map(u64::from).sum()
    }

    pub fn is_pinned(&self, class: usize) -> bool {
        let class = &self.plan().problem.school().classes[class];
        class.pinned_day.is_some() || class.pinned_period.is_some()
    }

    /// Someone in whose week a class is.
    pub fn owner_of(&self, class: usize) -> Option<Owner> {
        let course = &self.school().courses[self.plan().lessons[class].course];
        let group = course.groups.first().copied().map(Owner::Group);
        group.or(course.professors.first().copied().map(Owner::Professor))
    }

    /// What a screen reader says of a card, after its caption.
    pub fn whereabouts(&self, class: usize, marks: &[&str]) -> String {
        let place = self.timetable.starts[class]
            .map_or("left over".into(), |slot| self.school().slot_name(slot));
        let week = self
            .plan()
            .week_of(&self.timetable, class)
            .map_or(String::new(), |week| format!(" in week {week}"));
        marks.iter().fold(place + &week, |words, mark| words + ", " + mark)
    }
}

/// The classes that stand out.
#[derive(Default, PartialEq)]
pub struct Marks {
    /// By a repair or by hand. In order.
    pub moved: Vec<usize>,
    /// Those of the wish or must that is being shown.
    pub spotted: Vec<usize>,
}

impl Marks {
    pub fn of(&self, picture: &Picture, class: usize) -> Vec<&'static str> {
        let marks = [
            (picture.is_pinned(class), "pinned"),
            (self.moved.binary_search(&class).is_ok(), "moved"),
            (self.spotted.contains(&class), "concerned"),
        ];
        marks.into_iter().filter_map(|(applies, mark)| applies.then_some(mark)).collect()
    }
}
