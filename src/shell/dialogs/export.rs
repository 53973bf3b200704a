//! The files that an answer can be written as, and the forms for paper and calendars.

use std::rc::Rc;

use slotwise_document::{Content, Kind};
use slotwise_formats::export::{self, Format};
use yew::prelude::*;

use super::calendar_form::CalendarForm;
use super::print_form::PrintForm;
use crate::desk::{Desk, Solved};
use crate::pages::timetable;
use crate::shell::message::{Dispatch, Output};
use crate::solving::Run;
use crate::widgets::choice;

pub fn view(desk: Option<&Desk>, dispatch: &Dispatch) -> Html {
    let solved = desk.and_then(Desk::fresh).filter(|solved| is_whole(solved));
    let owners = solved.and_then(|solved| timetable::owners(solved)).map(Rc::new);
    let file = |title, note, format| {
        let write =
            dispatch.reform(move |()| Output::File(format, export::Options::default()).into());
        choice(title, note, solved.and(Some(write)))
    };
    let write_input = dispatch.reform(|()| Output::Input.into());
    let is_school = desk.is_some_and(|desk| desk.document().content.kind() == Kind::Timetable);
    let write_school = is_school.then(|| {
        choice(
            "School workbook",
            "All that you entered, to keep and open again (.xlsx)",
            Some(dispatch.reform(|()| Output::School.into())),
        )
    });
    let is_archived = matches!(desk.map(|desk| &desk.document().content), Some(Content::Timetable(school)) if school.archive.is_some());
    let write_solution = is_archived.then(|| {
        let is_placed = desk
            .and_then(Desk::fresh)
            .and_then(|solved| solved.run()?.progress())
            .is_some_and(|progress| progress.unplaced() == 0);
        let write =
            dispatch.reform(|()| Output::File(Format::Xhstt, export::Options::default()).into());
        choice(
            "XHSTT solution",
            "With its infeasibility and objective (.xml)",
            is_placed.then_some(write),
        )
    });
    let print_list = dispatch.reform(|()| Output::Print(Vec::new()).into());
    html! {
        <>
            if solved.is_none() {
                <p class="hint warning">{"There is no whole and valid answer yet, so only the input can be exported."}</p>
            }
            <div class="choices pairs">
                {write_solution.unwrap_or_default()}
                {file("Workbook", "For Excel or LibreOffice (.xlsx)", Format::Xlsx)}
                {file("Table", "The answer as plain rows (.csv)", Format::Csv)}
                {file("Contest text", "As the contest wants it (.txt)", Format::Text)}
                {file("JSON", "For other programs (.json)", Format::Json)}
                {choice("Input table", "What you entered (.csv)", Some(write_input))}
                {write_school.unwrap_or_default()}
                if owners.is_some() {
                    {file("FET file", "The school, with this timetable locked in (.fet)", Format::Fet)}
                    {file("aSc XML", "For school information systems (.xml)", Format::Asc)}
                    {file("Untis GPU001", "For school information systems (.txt)", Format::Untis)}
                } else {
                    {choice("Print", "The answer as a list", solved.and(Some(print_list)))}
                }
            </div>
            if let Some(owners) = owners {
                <PrintForm owners={&owners} {dispatch} />
                <CalendarForm {owners} defaults={calendar_defaults(desk)} {dispatch} />
            }
        </>
    }
}

fn is_whole(solved: &Solved) -> bool {
    let progress = solved.run().and_then(Run::progress);
    progress.is_none_or(|progress| progress.unplaced() + progress.broken_musts() == 0)
}

fn calendar_defaults(desk: Option<&Desk>) -> String {
    let mut sentences = vec!["Without a date it starts on the coming Monday.".into()];
    if let Some(Content::Timetable(school)) = desk.map(|desk| &desk.document().content) {
        sentences.extend(export::calendar_defaults(school));
    }
    sentences.join(" ")
}
