//! The lines of news above the panes.

use yew::prelude::*;

use crate::shell::message::{Dispatch, Message};
use crate::shell::notice::{Notice, Notices};
use crate::widgets::{button, text};

pub fn notices(notices: &Notices, is_busy_with_file: bool, dispatch: &Dispatch) -> Html {
    let lines = notices.iter().map(|notice| line(notice, dispatch));
    let busy = is_busy_with_file.then(|| busy_line(dispatch));
    html! { <div class="notices" role="status">{for lines.chain(busy)}</div> }
}

fn line(notice: &Notice, dispatch: &Dispatch) -> Html {
    let topic = notice.topic;
    html! {
        <div class={classes!("notice", notice.is_warning.then_some("warning"))}>
            {text("p", "", notice.text.clone())}
            {notice.offers.iter().map(|(label, on_accept)| button("", label, Some(on_accept.clone()))).collect::<Html>()}
            {button("quiet", "Dismiss", Some(dispatch.reform(move |()| Message::Dismiss(topic))))}
        </div>
    }
}

fn busy_line(dispatch: &Dispatch) -> Html {
    html! {
        <div class="notice busy">
            <p>{"Working on the file…"}</p>
            {button("", "Cancel", Some(dispatch.reform(|()| Message::CancelFiles)))}
        </div>
    }
}
