//! The inside of the input pane: the Text tab, or one of the page's own.

use std::rc::Rc;

use slotwise_document::mistake::Place;
use slotwise_formats::contest;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser;
use crate::pages::{self, Action, Scene, TEXT_TAB};
use crate::widgets::flag;

/// A line that is jumped to is scrolled to this place in the view, so that those before it show
/// too.
const REVEALED_LINE: usize = 3;
/// In pixels, as in the style sheet.
const LINE_HEIGHT: usize = 20;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Scene,
    pub tab: usize,
    pub typed: Option<Rc<str>>,
}

/// A component of its own, so that a search's reports do not draw the input again.
pub struct Editor {
    text_area: NodeRef,
    marker: NodeRef,
}

impl Component for Editor {
    /// The text has been scrolled.
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { text_area: NodeRef::default(), marker: NodeRef::default() }
    }

    fn update(&mut self, _: &Context<Self>, (): ()) -> bool {
        self.move_marker();
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { scene, tab, typed } = context.props();
        let (document, page) = (&scene.document, pages::page(scene.document.content.kind()));
        if *tab != TEXT_TAB {
            let draft = "The Text tab has a mistake. This is the input from before it, and an edit here replaces that text.";
            let note =
                document.draft.as_ref().map(|_| html! { <p class="hint warning">{draft}</p> });
            return html! { <>{note}<div class="editor" key={format!("{}{tab}", page.label())}>{page.editor(*tab, scene)}</div></> };
        }
        let value = match (typed, &document.draft) {
            (Some(typed), _) => AttrValue::from(typed.clone()),
            (None, draft) => {
                draft.clone().unwrap_or_else(|| contest::write(&document.content)).into()
            }
        };
        let wrong = wrong_line(scene);
        let oninput = scene.act.reform(|event: InputEvent| Action::Type(browser::value_of(&event)));
        html! {
            <div class="editor">
                <div class="contest-text">
                    <div class="wrong-line" ref={&self.marker} hidden={wrong.is_none()}
                        style={wrong.map(|line| format!("margin-top:{}px", (line - 1) * LINE_HEIGHT))} />
                    <textarea ref={&self.text_area} aria-label="Contest text" aria-invalid={flag(wrong.is_some())} wrap="off"
                        spellcheck="false" {value} {oninput} onscroll={context.link().callback(drop)} />
                </div>
                if let Some(note) = page.beyond_text(&document.content) {
                    <p class="hint warning">{note}</p>
                }
                <p class="hint">{page.text_format()}</p>
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let scene = &context.props().scene;
        if let (Some(Place::Line(line)), Some(area)) =
            (scene.reveal.as_deref(), self.text_area.cast::<HtmlTextAreaElement>())
        {
            let before: usize = area
                .value()
                .split('\n')
                .take(line - 1)
                .map(|line| line.encode_utf16().count() + 1)
                .sum();
            _ = area.focus();
            _ = area.set_selection_range(before as u32, before as u32);
            area.set_scroll_top((line.saturating_sub(REVEALED_LINE) * LINE_HEIGHT) as i32);
        }
        self.move_marker();
    }
}

impl Editor {
    fn move_marker(&self) {
        if let (Some(area), Some(marker)) =
            (self.text_area.cast::<web_sys::Element>(), self.marker.cast::<web_sys::HtmlElement>())
        {
            _ = marker.style().set_property("top", &format!("{}px", -area.scroll_top()));
        }
    }
}

fn wrong_line(scene: &Scene) -> Option<usize> {
    match scene.mistakes.first()?.place {
        Place::Line(line) => Some(line.max(1)),
        _ => None,
    }
}
