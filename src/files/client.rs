//! The page's end of the file worker.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use slotwise_document::mistake::{Mistake, Place};
use yew::Callback;

use super::protocol::{Reply, Request};
use crate::browser::packed::Packed;
use crate::browser::worker::{Crash, Worker};

#[derive(Default)]
struct Queue {
    /// Who waits for each reply, in order.
    waiting: VecDeque<Callback<Reply>>,
    has_crashed: bool,
}

/// Dropping it cancels everything that was asked.
#[derive(Default)]
pub struct Files {
    worker: Option<Worker>,
    queue: Rc<RefCell<Queue>>,
}

impl Files {
    pub fn is_busy(&self) -> bool {
        !self.queue.borrow().waiting.is_empty()
    }

    pub fn ask(&mut self, request: &Request, on_reply: Callback<Reply>) {
        if self.worker.is_none() || self.queue.borrow().has_crashed {
            self.queue = Rc::default();
            let queue = self.queue.clone();
            self.worker = Worker::start(
                "files",
                Callback::from(move |reply: Result<Packed<_>, _>| {
                    deliver(&queue, reply.map(|Packed(reply)| reply))
                }),
            )
            .ok();
        }
        self.queue.borrow_mut().waiting.push_back(on_reply);
        match &self.worker {
            Some(worker) => worker.send(&Packed(request)),
            None => deliver(&self.queue, Err(Crash)),
        }
    }
}

fn deliver(queue: &RefCell<Queue>, reply: Result<Reply, Crash>) {
    let Some(on_reply) = queue.borrow_mut().waiting.pop_front() else { return };
    on_reply.emit(reply.unwrap_or_else(|Crash| {
        *queue.borrow_mut() = Queue { has_crashed: true, ..Queue::default() };
        let message = "The part of Slotwise that handles files crashed or could not be loaded. Your document is unchanged; try again.";
        Reply::Refused(Mistake::new(Place::Anywhere, message))
    }));
}
