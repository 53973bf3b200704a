//! Each page's desk, and the solver and the autosave that follow every change to the open one.

use std::rc::Rc;

use slotwise_document::{Content, Document, Kind};

use crate::browser::now;
use crate::desk::{Desk, Snapshot, Status, Work};
use crate::pages::{self, Page};
use crate::solving::{Event, Goal, Outcome, Pool, Run};
use crate::storage::{Autosave, Stored};

pub struct Workbench {
    kind: Kind,
    /// A page has its desk once its autosave has been looked for.
    desks: [Option<Desk>; Kind::ALL.len()],
    pool: Pool,
    autosave: Autosave,
    last_number: u32,
}

/// What came of a solver's event.
pub enum Heard {
    Nothing,
    Outcome,
    /// A worker crashed, and another has taken its place.
    Crash,
}

impl Workbench {
    pub fn new(kind: Kind, pool: Pool, autosave: Autosave) -> Self {
        Self { kind, desks: Default::default(), pool, autosave, last_number: 0 }
    }

    pub fn kind(&self) -> Kind {
        self.kind
    }

    pub fn page(&self) -> &'static dyn Page {
        pages::page(self.kind)
    }

    pub fn desk(&self) -> Option<&Desk> {
        self.desks[self.kind as usize].as_ref()
    }

    fn desk_mut(&mut self) -> Option<&mut Desk> {
        self.desks[self.kind as usize].as_mut()
    }

    /// The desk, with the timetable on screen written into its document, as every way out needs.
    pub fn desk_for_output(&mut self) -> Option<&Desk> {
        self.desk_mut()?.store_timetable();
        self.desk()
    }

    /// Makes the timetable on screen the one that a reload brings back. Its search ends, so that no
    /// better one takes its place unasked.
    pub fn settle(&mut self) {
        let progress = self.desk().and_then(|desk| desk.fresh()?.run()?.progress());
        if progress.is_none_or(|progress| progress.unplaced() > 0) {
            return;
        }
        self.pause();
        self.pool.cancel();
        let number = self.next_number();
        if let Some(desk) = self.desk_mut() {
            desk.store_timetable();
            desk.history.give_number(number);
        }
        self.save();
    }

    /// A number that nothing in this tab has had.
    pub fn next_number(&mut self) -> u32 {
        self.last_number += 1;
        self.last_number
    }

    /// The workers serve one page at a time, so a page that was left unsolved begins again.
    pub fn turn_to(&mut self, kind: Kind) {
        self.pause();
        self.pool.cancel();
        self.kind = kind;
        if let Some(desk) = self.desk_mut().filter(|desk| matches!(desk.status, Status::Solving(_)))
        {
            let work = desk.open();
            self.start(work);
        }
    }

    /// Gives the open page its desk.
    pub fn furnish(&mut self, snapshot: Snapshot) {
        let work = self.desks[self.kind as usize].insert(Desk::new(snapshot)).open();
        self.start(work);
    }

    /// An example has no number until it is edited, which keeps it out of the Recent list.
    pub fn example(&self, index: usize) -> Snapshot {
        Snapshot { number: None, document: Rc::new(self.page().examples()[index].document()) }
    }

    pub fn numbered(&mut self, document: Document) -> Snapshot {
        Snapshot { number: Some(self.next_number()), document: Rc::new(document) }
    }

    /// A stored document, whose changes go back to where it came from.
    pub fn adopt(&mut self, stored: Stored) -> Snapshot {
        let number = (!stored.is_example())
            .then(|| self.autosave.number_of(&stored).unwrap_or_else(|| self.next_number()));
        Snapshot { number, document: self.autosave.adopt(number, stored) }
    }

    /// Changes the document, then saves and solves it.
    pub fn change(&mut self, change: impl FnOnce(&mut Desk) -> Work) {
        if let Some(work) = self.desk_mut().map(change) {
            self.save();
            self.start(work);
        }
    }

    pub fn edit(&mut self, content: Content) {
        let number = self.next_number();
        self.change(|desk| desk.edit(Document::new(&desk.document().title, content), None, number));
    }

    /// Takes the office's edit. A draft stays, and what has not changed stays shared.
    pub fn replace(&mut self, mut document: Document) {
        let number = self.next_number();
        self.change(|desk| {
            if let (Content::Timetable(new), Content::Timetable(old)) =
                (&mut document.content, &desk.document().content)
            {
                new.share_with(old);
            }
            document.draft.clone_from(&desk.document().draft);
            desk.edit(document, None, number)
        });
    }

    pub fn retitle(&mut self, title: String) {
        let number = self.next_number();
        self.change(|desk| {
            desk.edit(Document { title, ..Document::clone(desk.document()) }, Some(now()), number)
        });
    }

    pub fn type_text(&mut self, text: String) {
        let number = self.next_number();
        self.change(|desk| desk.type_text(text, now(), number));
    }

    pub fn cancel(&mut self) {
        self.pool.cancel();
        self.receive(Outcome::Failed("You stopped the solver.".into()));
    }

    pub fn pause(&mut self) {
        if let Some(run) = self.pool.pause() {
            self.receive(Outcome::Searched(run));
        }
    }

    /// A search that the workers no longer hold begins again from its timetable.
    pub fn resume(&mut self) {
        let Some(&Run { number, goal, .. }) = self.desk().and_then(|desk| desk.fresh()?.run())
        else {
            return;
        };
        match self.pool.resume(number) {
            Some(run) => self.receive(Outcome::Searched(run)),
            None if goal == Goal::Repair => self.change(Desk::open),
            None => self.change(Desk::optimise),
        }
    }

    pub fn hear(&mut self, event: Event) -> Heard {
        let (outcome, has_crashed) = self.pool.receive(event);
        let heard = match outcome {
            _ if has_crashed => Heard::Crash,
            Some(_) => Heard::Outcome,
            None => Heard::Nothing,
        };
        if let Some(outcome) = outcome {
            self.receive(outcome);
        }
        heard
    }

    fn start(&mut self, work: Work) {
        match work {
            Work::Solve(compiled, goal) => {
                if let Some(failure) = self.pool.solve(&compiled, goal) {
                    self.receive(failure);
                }
            }
            Work::Cancel => self.pool.cancel(),
            Work::Nothing => {}
        }
    }

    fn receive(&mut self, outcome: Outcome) {
        let Some(desk) = self.desk_mut() else { return };
        let has_changed = desk.receive(outcome);
        // An untouched example is not worth a save: it would open again just the same.
        if has_changed && desk.history.present().number.is_some() {
            self.save();
        }
    }

    fn save(&self) {
        if let Some(Snapshot { number, document }) = self.desk().map(|desk| desk.history.present())
        {
            self.autosave.save(*number, document.clone());
        }
    }
}
