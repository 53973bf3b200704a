//! The files that an answer can be written as, and the ways to paper and calendars.

use slotwise_document::Content;
use slotwise_formats::export::Format;
use yew::prelude::*;

use crate::desk::{Desk, Solved};
use crate::office::link::Tab;
use crate::shell::message::{Dispatch, Message, Office, Output};
use crate::solving::Run;
use crate::widgets::choice;

pub fn view(desk: Option<&Desk>, dispatch: &Dispatch) -> Html {
    let solved = desk.and_then(Desk::fresh).filter(|solved| is_whole(solved));
    let office = |title, note, tab| {
        choice(
            title,
            note,
            solved.map(|_| dispatch.reform(move |()| Message::Office(Office::Wanted(tab)))),
        )
    };
    let file = |title, note, format| {
        let write = dispatch.reform(move |()| Output::File(format).into());
        choice(title, note, solved.and(Some(write)))
    };
    let write_input = dispatch.reform(|()| Output::Input.into());
    let content = desk.map(|desk| &desk.document().content);
    let is_school = matches!(content, Some(Content::Timetable(_)));
    let write_school = is_school.then(|| {
        choice(
            "School workbook",
            "All that you entered, to keep and open again (.xlsx)",
            Some(dispatch.reform(|()| Output::School.into())),
        )
    });
    let is_archived =
        matches!(content, Some(Content::Timetable(school)) if school.archive.is_some());
    let write_solution = is_archived.then(|| {
        let is_placed = desk
            .and_then(Desk::fresh)
            .and_then(|solved| solved.run()?.progress())
            .is_some_and(|progress| progress.unplaced() == 0);
        let write = dispatch.reform(|()| Output::File(Format::Xhstt).into());
        choice(
            "XHSTT solution",
            "With its infeasibility and objective (.xml)",
            is_placed.then_some(write),
        )
    });
    let print_list = dispatch.reform(|()| Output::Print.into());
    html! {
        <>
            if solved.is_none() {
                <p class="hint warning">{"There is no whole and valid answer yet, so only the input can be exported."}</p>
            }
            <div class="choices pairs">
                {write_solution.unwrap_or_default()}
                if is_school {
                    {office("Print", "The whole school on one page, or everyone's week", Tab::Print)}
                    {office("Calendars and web page", "For phones, and the school's website (.ics, .html)", Tab::Calendars)}
                }
                {file("Workbook", "For Excel or LibreOffice (.xlsx)", Format::Xlsx)}
                {file("Table", "The answer as plain rows (.csv)", Format::Csv)}
                {file("Contest text", "As the contest wants it (.txt)", Format::Text)}
                {file("JSON", "For other programs (.json)", Format::Json)}
                {choice("Input table", "What you entered (.csv)", Some(write_input))}
                {write_school.unwrap_or_default()}
                if is_school {
                    {file("FET file", "The school, with this timetable locked in (.fet)", Format::Fet)}
                    {file("aSc XML", "For school information systems (.xml)", Format::Asc)}
                    {file("Untis GPU001", "For school information systems (.txt)", Format::Untis)}
                } else {
                    {choice("Print", "The answer as a list", solved.and(Some(print_list)))}
                }
            </div>
        </>
    }
}

fn is_whole(solved: &Solved) -> bool {
    let progress = solved.run().and_then(Run::progress);
    progress.is_none_or(|progress| progress.unplaced() + progress.broken_musts() == 0)
}
