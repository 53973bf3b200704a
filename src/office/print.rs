//! What to print, and a preview of it.

use std::rc::Rc;

use slotwise_document::bulletin::{Bulletin, Owners};
use slotwise_document::words::counted;
use slotwise_document::{Owner, Paper};
use slotwise_formats::paper::{self, Detail, Leaf, WEEKS_A_PAGE};
use yew::prelude::*;

use super::dossier::{Change, Props};
use super::fields::{input, markup, setter, strings};
use crate::widgets::{block, button, picker, text};

/// Enough to judge the layout by. The preview is drawn again after every choice.
const PAGES_SHOWN: usize = 4;
const DETAILS: [Detail; 3] = [Detail::Fitting, Detail::Everything, Detail::Least];

#[derive(Clone, Copy)]
enum Printout {
    Master(Owners),
    Weeks(Owners),
    Week(Owner),
}

#[component]
pub fn PrintTab(Props { dossier }: &Props) -> Html {
    let (chosen, detail, layout) = (use_state(|| 0), use_state(|| 0), use_state(|| 0));
    let Ok(bulletin) = &dossier.bulletin else { return Html::default() };
    let (names, printouts): (Vec<_>, Vec<_>) = printouts(bulletin).into_iter().unzip();
    let Some(&printout) = printouts.get(*chosen) else {
        return text("p", "hint warning", "There are no lessons to print.");
    };
    let leaves = Rc::new(match printout {
        Printout::Master(kind) => paper::master(bulletin, kind, DETAILS[*detail]),
        Printout::Weeks(kind) => paper::weeks(bulletin, &bulletin.rows(kind), *layout),
        Printout::Week(owner) => paper::weeks(bulletin, &[owner], *layout),
    });
    let arrangement = match printout {
        Printout::Master(_) => {
            let details = strings(["As much as fits", "Everything", "One line a lesson"]);
            picker("print-detail", "Detail", details, *detail, setter(&detail))
        }
        _ => picker(
            "print-layout",
            "Weeks a page",
            WEEKS_A_PAGE.map(|it| it.0.to_string()).into(),
            *layout,
            setter(&layout),
        ),
    };
    let on_print = {
        let (dossier, leaves) = (dossier.clone(), leaves.clone());
        move |()| dossier.print(&String::from_iter(leaves.iter().map(|leaf| leaf.html.as_str())))
    };
    let term = &dossier.school.term;
    let since = if term.applies_from.is_empty() { &term.from } else { &term.applies_from };
    let on_paper = dossier.edit(|school, index: usize| school.term.paper = Paper::ALL[index]);
    let choices = [
        picker("print-what", "What", names, *chosen, setter(&chosen)),
        arrangement,
        picker(
            "print-paper",
            "Paper",
            strings(Paper::ALL.map(Paper::name)),
            term.paper as usize,
            on_paper,
        ),
    ];
    let headings = [
        input("text", "School", &dossier.title, dossier.on_change.reform(Change::Title)),
        input(
            "date",
            "Applies from",
            since,
            dossier.edit(|school, date| school.term.applies_from = date),
        ),
    ];
    let shown = if leaves.len() > PAGES_SHOWN {
        format!(", of which the first {PAGES_SHOWN} are shown")
    } else {
        String::new()
    };
    let is_tiled = matches!(printout, Printout::Master(_)) && leaves.len() > 1;
    let can_shrink = term.paper != Paper::A3 || *detail != DETAILS.len() - 1;
    let advice =
        if is_tiled && can_shrink { ". Larger paper or less detail takes fewer." } else { "" };
    html! {
        <>
            {block("div", "form", choices)}
            {block("div", "form", headings)}
            <div class="form">
                {button("primary", "Print", Some(on_print.into()))}
                <p class="muted" role="status">{counted(leaves.len(), "page") + &shown + advice}</p>
            </div>
            {block("div", "preview", leaves.iter().take(PAGES_SHOWN).enumerate().map(preview))}
        </>
    }
}

fn printouts(bulletin: &Bulletin) -> Vec<(String, Printout)> {
    let kinds =
        Vec::from_iter(Owners::ALL.into_iter().filter(|&kind| !bulletin.every(kind).is_empty()));
    let lower = |kind: Owners| kind.name().to_lowercase();
    let masters = kinds
        .iter()
        .map(|&kind| (format!("Master timetable of {}", lower(kind)), Printout::Master(kind)));
    let weeks =
        kinds.iter().map(|&kind| (format!("Weeks of all {}", lower(kind)), Printout::Weeks(kind)));
    let everyone = kinds.iter().flat_map(|&kind| bulletin.every(kind));
    masters
        .chain(weeks)
        .chain(everyone.map(|owner| (owner.name(&bulletin.school), Printout::Week(owner))))
        .collect()
}

/// The very page that is printed. An SVG scales it to whatever room there is.
fn preview((index, leaf): (usize, &Leaf)) -> Html {
    // An inch is 72 points on paper and 96 pixels in CSS.
    let [width, height] = leaf.side.size().map(|points| points * 96.0 / 72.0);
    markup(format!(
        "<svg role=img aria-label='Page {}' viewBox='0 0 {width} {height}'><foreignObject width={width} height={height}>{}</foreignObject></svg>",
        index + 1,
        leaf.html
    ))
}
