//! A `<dialog>` that is open while it has a title.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::elements::button;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// Without a title it is closed.
    pub title: Option<&'static str>,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[component]
pub fn Modal(Props { title, on_close, children }: &Props) -> Html {
    let element = use_node_ref();
    // Only the browser can make a dialog modal, and give the focus back when it closes.
    use_effect({
        let (element, is_wanted) = (element.clone(), title.is_some());
        move || match element.cast::<HtmlDialogElement>() {
            Some(dialog) if is_wanted && !dialog.open() => _ = dialog.show_modal(),
            Some(dialog) if !is_wanted && dialog.open() => dialog.close(),
            _ => {}
        }
    });
    html! {
        <dialog ref={element} aria-label={*title} oncancel={on_close.reform(drop)}>
            if let Some(title) = *title {
                <h2>{title}</h2>
                <div class="dialog-body">{children.clone()}</div>
                {button("quiet close", "Close", Some(on_close.clone()))}
            }
        </dialog>
    }
}
