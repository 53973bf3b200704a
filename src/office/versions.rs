//! Named versions: keeping one, going back to one, and comparing two.

use std::rc::Rc;

use slotwise_document::almanac::Date;
use slotwise_document::bulletin::Bulletin;
use slotwise_document::comparison::Comparison;
use slotwise_document::{KeptVersion, School};
use slotwise_formats::{paper, versions};
use yew::prelude::*;

use super::dossier::{Change, Dossier, Props, today};
use super::fields::{markup, setter, warning};
use crate::browser;
use crate::widgets::{block, button, picker, text};

const NOW: &str = "Now";

#[component]
pub fn VersionsTab(Props { dossier }: &Props) -> Html {
    let (name, refusal) = (use_state(String::new), use_state(|| None::<String>));
    let (old, new) = (use_state(|| None::<usize>), use_state(|| None::<usize>));
    let kept = &dossier.school.records.versions;
    // The last of the choices is the timetable as it is now.
    let sides = [old.unwrap_or(kept.len().saturating_sub(1)), new.unwrap_or(kept.len())]
        .map(|side| side.min(kept.len()));
    let report = use_memo((dossier.clone(), sides), |(dossier, sides)| compare(dossier, *sides));

    let onsubmit = {
        let (dossier, name, refusal) = (dossier.clone(), name.clone(), refusal.setter());
        move |event: SubmitEvent| {
            event.prevent_default();
            let mut school = School::clone(&dossier.school);
            let outcome = versions::keep(&mut school, &name, today());
            refusal.set(outcome.clone().err());
            if outcome.is_ok() {
                name.set(String::new());
                dossier.on_change.emit(Change::Records(Box::new(school)));
            }
        }
    };
    let oninput = setter(&name).reform(|event: InputEvent| browser::value_of(&event));
    let rows = kept
        .iter()
        .enumerate()
        .map(|(index, version)| row(dossier, index, version, setter(&refusal)));
    let names = Vec::from_iter(kept.iter().map(|version| version.name.clone()).chain([NOW.into()]));
    let on_print =
        report.as_ref().clone().ok().map(|html| Callback::from(move |()| browser::print(&html)));
    let comparing = [
        picker("compare-old", "Compare", names.clone(), sides[0], setter(&old).reform(Some)),
        picker("compare-new", "with", names, sides[1], setter(&new).reform(Some)),
        button("primary", "Print the changes", on_print),
    ];
    html! {
        <>
            <form class="form" {onsubmit}>
                <label class="field">
                    <span>{"Name"}</span>
                    <input type="text" value={String::clone(&name)} placeholder="As in September" dir="auto" autocomplete="off" {oninput} />
                </label>
                <button class="primary" disabled={dossier.bulletin.is_err()}>{"Keep this version"}</button>
            </form>
            {warning(refusal.as_ref())}
            <p class="muted">{match &dossier.bulletin {
                Ok(_) => "A version holds the whole school and its timetable. It stays in this document, to compare with or go back to.",
                Err(_) => "There is no whole and valid timetable to keep just now.",
            }}</p>
            {block("ul", "versions", rows)}
            if !kept.is_empty() {
                {block("div", "form", comparing)}
                {report.as_ref().clone().map_or_else(|why| warning(Some(&why)), markup)}
            }
        </>
    }
}

fn row(
    dossier: &Dossier,
    index: usize,
    version: &Rc<KeptVersion>,
    on_refusal: Callback<Option<String>>,
) -> Html {
    let on_restore = {
        let (dossier, version) = (dossier.clone(), version.clone());
        let question = format!(
            "Go back to the school and the timetable of “{}”? Undo brings back today's.",
            version.name
        );
        move |()| match versions::restored(&dossier.school, &version) {
            Ok(_) if !browser::confirm(&question) => {}
            Ok(school) => dossier.on_change.emit(Change::Whole(Box::new(school))),
            Err(why) => on_refusal.emit(Some(why)),
        }
    };
    let on_delete = dossier
        .edit(move |school, ()| drop(Rc::make_mut(&mut school.records).versions.remove(index)));
    let date = Date::read(&version.date).map(Date::in_words).unwrap_or_default();
    let parts = [
        block(
            "span",
            "",
            [text("strong", "", version.name.clone()), " ".into(), text("span", "muted", date)],
        ),
        button("", "Go back to it", Some(on_restore.into())),
        button("quiet", "Delete", Some(on_delete)),
    ];
    block("li", "form", parts)
}

fn compare(dossier: &Dossier, sides: [usize; 2]) -> Result<String, String> {
    let kept = sides.map(|side| dossier.school.records.versions.get(side));
    let names = kept.map(|version| version.map_or(NOW, |version| &version.name));
    let bulletin = |side: usize| {
        let opened = match kept[side] {
            Some(version) => Bulletin::of_stored("", &versions::open(version)?).map(Rc::new),
            None => dossier.bulletin.clone(),
        };
        opened.map_err(|why| format!("“{}” has no valid timetable to compare. {why}", names[side]))
    };
    Ok(paper::changes(&dossier.title, names, &Comparison::new(&*bulletin(0)?, &*bulletin(1)?)))
}
