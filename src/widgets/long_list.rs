//! A list of equal rows, of which only those in view are drawn.

use web_sys::Element;
use yew::prelude::*;

/// In pixels: enough to fill a tall screen.
const DRAWN_HEIGHT: usize = 1_500;
/// Rows drawn above the view, so that a scroll shows no blank before the next paint.
const SPARE_ROWS: usize = 4;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: &'static str,
    pub class: &'static str,
    pub count: usize,
    /// In pixels.
    pub row_height: usize,
    /// Stays in view above the rows.
    pub head: Html,
    pub row: Callback<usize, Html>,
}

pub struct LongList {
    first: usize,
    scroller: NodeRef,
}

impl Component for LongList {
    /// The list has been scrolled.
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self { first: 0, scroller: NodeRef::default() }
    }

    fn update(&mut self, context: &Context<Self>, (): ()) -> bool {
        let top =
            self.scroller.cast::<Element>().map_or(0, |scroller| scroller.scroll_top().max(0));
        let first = (top as usize / context.props().row_height).saturating_sub(SPARE_ROWS);
        std::mem::replace(&mut self.first, first) != first
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let &Props { label, class, count, row_height, ref head, ref row } = context.props();
        let first = self.first.min(count);
        let rows = (first..count.min(first + DRAWN_HEIGHT / row_height))
            .map(|index| html! { <div key={index} class="long-row">{row.emit(index)}</div> });
        let style = format!(
            "--row:{row_height}px;height:{}px;padding-top:{}px",
            count * row_height,
            first * row_height
        );
        html! {
            <div class={classes!("long-list", class)} ref={&self.scroller} tabindex="0" role="group" aria-label={label}
                onscroll={context.link().callback(drop)}>
                <div class="long-head">{head.clone()}</div>
                <div class="long-body" {style}>{rows.collect::<Html>()}</div>
            </div>
        }
    }
}
