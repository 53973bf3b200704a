//! One page's document, its history, and what is known of its answer. Nothing here touches
//! the browser: a change returns the work that it calls for.

mod history;
mod solved;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use history::History;
pub use history::Snapshot;
use slotwise_core::timetable::{Conflict, check_timetable};
use slotwise_document::exact::{Clash, Wording};
use slotwise_document::mistake::Mistake;
use slotwise_document::{Content, Document, why};
use slotwise_formats::contest;
use solved::Found;
pub use solved::Solved;

use crate::solving::{Compiled, Goal, Outcome, Phase, Run};

/// A long search stores its best timetable this often, so that a crash costs little of it.
const STORE_EVERY_MS: u64 = 2_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// With how far it is in percent, if the solver can tell.
    Solving(Option<u8>),
    Solved,
    /// The input has mistakes.
    Wrong,
    /// The one mistake says why there can be no timetable.
    Impossible,
    Clash(Clash),
    Failed(String),
}

/// What a change asks of the solver.
pub enum Work {
    Solve(Rc<Compiled>, Goal),
    Cancel,
    /// Whatever is running or found still holds.
    Nothing,
}

pub struct Desk {
    pub history: History,
    pub status: Status,
    pub mistakes: Rc<[Mistake]>,
    /// The latest answer, which is out of date unless `status` is `Solved`.
    pub solved: Option<Rc<Solved>>,
    /// The contest text exactly as typed and the document before it, until another change.
    typed: Option<(Rc<str>, Rc<Document>)>,
    compiled: Option<Rc<Compiled>>,
    /// What the solver last proved to stand in the way.
    conflict: Option<Conflict>,
}

impl Desk {
    pub fn new(snapshot: Snapshot) -> Self {
        Self {
            history: History::new(snapshot),
            status: Status::Solving(None),
            mistakes: Rc::default(),
            solved: None,
            typed: None,
            compiled: None,
            conflict: None,
        }
    }

    pub fn document(&self) -> &Rc<Document> {
        &self.history.present().document
    }

    pub fn typed_text(&self) -> Option<Rc<str>> {
        self.typed.as_ref().map(|(text, _)| text.clone())
    }

    /// The answer to the input as it is now.
    pub fn fresh(&self) -> Option<&Rc<Solved>> {
        self.solved.as_ref().filter(|_| self.status == Status::Solved)
    }

    /// The problem that has been proved impossible, and why.
    pub fn refutation(&self) -> Option<(&Rc<Compiled>, &Conflict)> {
        self.compiled
            .as_ref()
            .zip(self.conflict.as_ref())
            .filter(|_| self.status == Status::Impossible)
    }

    /// Asks for the closest thing to a timetable. The document stays as it is.
    pub fn seek_closest(&mut self) -> Work {
        let Some(compiled) = self.compiled.clone() else { return Work::Nothing };
        (self.status, self.mistakes) = (Status::Solving(None), Rc::default());
        Work::Solve(compiled, Goal::Closest)
    }

    /// Solves the present document as one that has just been opened.
    pub fn open(&mut self) -> Work {
        self.compiled = None;
        self.refresh(
            |keep, is_complete| if keep || is_complete { Goal::Repair } else { Goal::Afresh },
        )
    }

    pub fn load(&mut self, snapshot: Snapshot) -> Work {
        self.push(snapshot, None);
        self.solved = None;
        self.open()
    }

    /// `spare_number` becomes the document's own if it was an untouched example.
    pub fn edit(&mut self, document: Document, keystroke: Option<u64>, spare_number: u32) -> Work {
        let number = self.history.present().number.or(Some(spare_number));
        if keeps_timetable(&document) && !keeps_timetable(self.document()) {
            self.stop_reshuffling();
        }
        self.push(Snapshot { number, document: Rc::new(document) }, keystroke);
        self.refresh(|keep, _| if keep { Goal::Repair } else { Goal::Improve })
    }

    /// Takes the whole text of the Text tab. Text that does not read is kept as a draft.
    pub fn type_text(&mut self, text: String, keystroke: u64, spare_number: u32) -> Work {
        // Half-typed numbers must leave no trace, so each keystroke starts from the same document.
        let base = self.typed.as_ref().map_or(self.document(), |(_, base)| base).clone();
        let Document { title, content, .. } = &**self.document();
        let document = match contest::reread(&base.content, &text) {
            Ok(content) => Document::new(title, content),
            Err(_) => {
                Document { draft: Some(text.clone()), ..Document::new(title, content.clone()) }
            }
        };
        let work = self.edit(document, Some(keystroke), spare_number);
        self.typed = Some((text.into(), base));
        work
    }

    /// Frees every class that is not pinned, as a step that can be undone.
    pub fn optimise(&mut self) -> Work {
        self.store_timetable();
        self.push(self.history.present().clone(), None);
        self.compiled = None;
        self.refresh(|_, _| Goal::Improve)
    }

    pub fn undo(&mut self) -> Work {
        self.travel(History::undo)
    }

    pub fn redo(&mut self) -> Work {
        self.travel(History::redo)
    }

    /// A snapshot comes back with the timetable that it had.
    fn travel(&mut self, step: fn(&mut History)) -> Work {
        self.store_timetable();
        self.typed = None;
        self.stop_reshuffling();
        let left = self.history.present().clone();
        step(&mut self.history);
        if !left.is_of_one_document_with(self.history.present()) {
            // What changed since another document's answer would mean nothing.
            self.solved.take_if(|solved| solved.exact().is_some());
        }
        self.refresh(
            |keep, is_complete| if keep || is_complete { Goal::Repair } else { Goal::Improve },
        )
    }

    /// Takes the solver's word, and tells whether that changed the document.
    pub fn receive(&mut self, outcome: Outcome) -> bool {
        let Some(compiled) = self.compiled.clone() else { return false };
        let found = match outcome {
            Outcome::Progress(percent) => {
                self.status = Status::Solving(Some(percent));
                return false;
            }
            Outcome::Clash(clash) => {
                let wording = Wording::of(&self.document().content, clash.case);
                self.mistakes = wording
                    .map(|wording| wording.conflict(&clash.overrides))
                    .unwrap_or_default()
                    .into();
                self.status = Status::Clash(clash);
                return false;
            }
            Outcome::Settled(settled) => Found::Exact(Rc::new(settled)),
            Outcome::Searched(run) => Found::Timetable(run),
            Outcome::Impossible(conflict) => {
                if let (Some(plan), Content::Timetable(school)) =
                    (compiled.plan(), &self.document().content)
                {
                    self.mistakes = [why::explanation(school, plan, &conflict).reason].into();
                }
                (self.status, self.conflict) = (Status::Impossible, Some(conflict));
                return false;
            }
            Outcome::Failed(why) => {
                let has_changed = self.store_timetable();
                self.status = Status::Failed(why);
                return has_changed;
            }
        };
        let interval = |run: &Run| run.elapsed / STORE_EVERY_MS;
        let last = self.fresh().and_then(|solved| solved.run()).map_or(0, interval);
        let is_due = match &found {
            Found::Timetable(run) => run.phase != Phase::Searching || interval(run) > last,
            Found::Exact(_) => false,
        };
        self.solved = Some(Rc::new(Solved { document: self.document().clone(), compiled, found }));
        self.status = Status::Solved;
        is_due && self.store_timetable()
    }

    /// Writes the best timetable into the document, and tells whether it was new there. A partial
    /// timetable is not written, since it would forget where the other classes were.
    pub fn store_timetable(&mut self) -> bool {
        let stored = self.fresh().and_then(|solved| {
            let (plan, timetable) = (solved.compiled.plan()?, solved.timetable()?);
            if !check_timetable(&plan.problem, &timetable).violations.is_empty() {
                return None;
            }
            let mut document = Document::clone(self.document());
            let Content::Timetable(school) = &mut document.content else { return None };
            school.store_timetable(plan, &timetable);
            (document != **self.document()).then(|| Rc::new(document))
        });
        let Some(document) = stored else { return false };
        self.history.amend(document);
        true
    }

    /// Makes the next refresh start over, so that a search under way cannot replace its timetable.
    fn stop_reshuffling(&mut self) {
        if self.solved.as_deref().is_some_and(Solved::is_searching) {
            self.compiled = None;
        }
    }

    fn push(&mut self, snapshot: Snapshot, keystroke: Option<u64>) {
        self.store_timetable();
        self.typed = None;
        self.history.push(snapshot, keystroke);
    }

    /// `goal` is told whether the timetable is to be kept, and whether a whole one is stored.
    fn refresh(&mut self, goal: fn(bool, bool) -> Goal) -> Work {
        let document = self.document().clone();
        let compiled = match &document.draft {
            Some(draft) => match contest::reread(&document.content, draft) {
                Ok(content) => {
                    self.history.amend(Rc::new(Document::new(&document.title, content)));
                    return self.refresh(goal);
                }
                Err(mistake) => Err(vec![mistake]),
            },
            None => {
                let earlier = || {
                    self.solved
                        .as_ref()
                        .map(|solved| solved.carried_to(&document.content))
                        .unwrap_or_default()
                };
                Compiled::new(&document.content, &earlier).map(Rc::new)
            }
        };
        let compiled = match compiled {
            Ok(compiled) => compiled,
            Err(mistakes) => {
                (self.status, self.mistakes, self.compiled) =
                    (Status::Wrong, mistakes.into(), None);
                return Work::Cancel;
            }
        };
        self.mistakes = Rc::default();
        let earlier = self.compiled.replace(compiled.clone());
        if let (Some(earlier), Some(solved)) = (earlier, self.fresh())
            && still_answers(solved, &earlier, &compiled)
        {
            self.solved = Some(Rc::new(Solved { document, compiled, found: solved.found.clone() }));
            return Work::Nothing;
        }
        self.status = Status::Solving(None);

        let is_complete = compiled.plan().is_some_and(|plan| !plan.stored.starts.contains(&None));
        Work::Solve(compiled, goal(keeps_timetable(&document), is_complete))
    }
}

fn keeps_timetable(document: &Document) -> bool {
    matches!(&document.content, Content::Timetable(school) if school.keep)
}

/// Whether an edit has changed only names, and neither the problem nor the stored timetable.
fn still_answers(solved: &Solved, earlier: &Compiled, now: &Compiled) -> bool {
    let timetable = if solved.is_searching() {
        earlier.plan().map(|plan| plan.stored.clone())
    } else {
        solved.timetable()
    };
    earlier.is_same_problem(now) && timetable.as_ref() == now.plan().map(|plan| &plan.stored)
}
