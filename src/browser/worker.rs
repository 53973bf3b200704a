//! Both ends of a Web Worker, with messages through serde-wasm-bindgen.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, WorkerOptions};
use yew::Callback;

/// The worker failed to load, panicked or ran out of memory.
pub struct Crash;

/// The page's end. Dropping it ends the worker.
pub struct Worker {
    worker: web_sys::Worker,
    /// Messages held back until the worker has loaded and listens.
    held: Rc<RefCell<Option<Vec<JsValue>>>>,
    _listeners: [EventListener; 2],
}

impl Worker {
    /// Starts the worker that `worker.js` knows by this name.
    pub fn start<Reply: DeserializeOwned + 'static>(
        name: &str,
        on_reply: Callback<Result<Reply, Crash>>,
    ) -> Result<Self, Crash> {
        let release = super::find("meta[name=slotwise-release]")
            .and_then(|meta| meta.get_attribute("content"));
        let options = WorkerOptions::new();
        options.set_name(name);
        let worker =
            web_sys::Worker::new_with_options(&(release.ok_or(Crash)? + "worker.js"), &options)
                .or(Err(Crash))?;
        // A worker that runs the page's own module need not fetch or compile it again.
        worker.post_message(&wasm_bindgen::module()).or(Err(Crash))?;
        let held = Rc::new(RefCell::new(Some(Vec::new())));

        let on_message = {
            let (worker, held, on_reply) = (worker.clone(), held.clone(), on_reply.clone());
            move |event: &web_sys::Event| match held.take() {
                Some(messages) => {
                    messages.iter().for_each(|message| _ = worker.post_message(message))
                }
                None => {
                    let data = event.unchecked_ref::<MessageEvent>().data();
                    on_reply.emit(serde_wasm_bindgen::from_value(data).or(Err(Crash)));
                }
            }
        };
        let on_error = move |event: &web_sys::Event| {
            event.prevent_default();
            on_reply.emit(Err(Crash));
        };
        let cancelable = EventListenerOptions::enable_prevent_default();
        let _listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new_with_options(&worker, "error", cancelable, on_error),
        ];
        Ok(Self { worker, held, _listeners })
    }

    pub fn send(&self, request: &impl Serialize) {
        let message = serde_wasm_bindgen::to_value(request).unwrap_throw();
        match &mut *self.held.borrow_mut() {
            Some(held) => held.push(message),
            None => _ = self.worker.post_message(&message),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// The worker's end: answers each request, for as long as the worker lives.
pub fn answer_requests<Request: DeserializeOwned, Reply: Serialize>(
    mut answer: impl FnMut(Request) -> Reply + 'static,
) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let on_message = move |event: &web_sys::Event| {
        let request = serde_wasm_bindgen::from_value(event.unchecked_ref::<MessageEvent>().data());
        tell_page(&answer(request.unwrap_throw()));
    };
    EventListener::new(&scope, "message", on_message).forget();
    // The first message only says that the worker listens.
    _ = scope.post_message(&JsValue::NULL);
}

/// From inside a worker.
pub fn tell_page(message: &impl Serialize) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    _ = scope.post_message(&serde_wasm_bindgen::to_value(message).unwrap_throw());
}
