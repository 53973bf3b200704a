//! The Export dialog.

use std::rc::Rc;

use slotwise_document::Content;
use slotwise_document::agenda::Owner;
use slotwise_formats::export::{self, DEFAULT_WEEKS, Format};
use yew::prelude::*;

use super::app::{App, Message};
use super::notices::{Notice, Topic};
use super::output::Output;
use crate::browser::field;
use crate::desk::Solved;
use crate::pages::timetable;
use crate::widgets::{Field, block, button, choice, picker, text};

impl App {
    pub(super) fn export_choices(&self) -> Vec<Html> {
        let is_whole =
            |solved: &&Rc<Solved>| solved.starts().is_none_or(|starts| !starts.contains(&None));
        let solved = self.desk().and_then(|desk| desk.fresh()).filter(is_whole);
        let file = |title, note, format| {
            choice(
                title,
                note,
                solved.map(|_| {
                    self.on(move || {
                        Message::Output(Output::File(format, export::Options::default()))
                    })
                }),
            )
        };
        let owners = solved.and_then(|solved| timetable::owners(solved));
        let mut choices = vec![
            file("Workbook", "For Excel or LibreOffice (.xlsx)", Format::Xlsx),
            file("Table", "The answer as plain rows (.csv)", Format::Csv),
            file("Contest text", "As the contest wants it (.txt)", Format::Text),
            file("JSON", "For other programs (.json)", Format::Json),
            choice(
                "Input table",
                "What you entered (.csv)",
                Some(self.on(|| Message::Output(Output::Input))),
            ),
        ];
        if owners.is_none() {
            choices.push(choice(
                "Print",
                "The answer as a list",
                solved.map(|_| self.on(|| Message::Output(Output::Print(Vec::new())))),
            ));
        }
        let missing = solved.is_none().then(|| {
            text(
                "p",
                "hint warning",
                "There is no whole answer yet, so only the input can be exported.",
            )
        });
        let mut body = vec![missing.unwrap_or_default(), block("div", "choices pairs", choices)];
        if let Some(owners) = owners {
            body.extend(self.print_form(&owners));
            body.extend(self.calendar_form(&owners));
        }
        body
    }

    fn print_form(&self, owners: &[(Owner, String)]) -> [Html; 2] {
        let all = |is_kind: fn(&Owner) -> bool| {
            owners.iter().map(|(owner, _)| *owner).filter(is_kind).collect::<Vec<_>>()
        };
        let mut names: Vec<String> =
            ["All groups", "All professors", "All rooms"].map(String::from).into();
        let mut pages = vec![
            all(|owner| matches!(owner, Owner::Group(_))),
            all(|owner| matches!(owner, Owner::Professor(_))),
            all(|owner| matches!(owner, Owner::Room(_))),
        ];
        for (owner, name) in owners {
            names.push(name.clone());
            pages.push(vec![*owner]);
        }
        let print =
            self.on(move || Message::Output(Output::Print(pages[chosen("#print-for")].clone())));
        let form = [
            picker("print-for", "A page for", names, 0, None),
            button("primary", "Print", Some(print)),
        ];
        [text("h3", "", "Print"), block("div", "form", form)]
    }

    fn calendar_form(&self, owners: &[(Owner, String)]) -> [Html; 3] {
        let is_shared =
            |name: &String| owners.iter().filter(|(_, other)| other == name).count() > 1;
        let people = owners.iter().filter_map(|(owner, name)| match owner {
            Owner::Room(_) => None,
            Owner::Group(_) if is_shared(name) => Some(format!("Group {name}")),
            Owner::Professor(_) if is_shared(name) => Some(format!("Professor {name}")),
            _ => Some(name.clone()),
        });
        let names: Vec<String> = std::iter::once("Everyone".into()).chain(people).collect();
        let whose = picker("calendar-for", "For", names.clone(), 0, None);
        let download = self.link.batch_callback(move |()| {
            let given = |selector| Some(field(selector)).filter(|text| !text.trim().is_empty());
            let Ok(weeks) = given("#calendar-weeks").map(|weeks| weeks.trim().parse()).transpose()
            else {
                let refusal = Notice::warning(
                    Topic::Files,
                    "No calendar was made: Weeks must be a whole number.",
                );
                return vec![Message::Show(None), Message::Tell(refusal)];
            };
            let for_name = Some(chosen("#calendar-for"))
                .filter(|&index| index > 0)
                .map(|index| names[index].clone());
            let options = export::Options {
                for_name,
                from: given("#calendar-from"),
                weeks,
                ..export::Options::default()
            };
            vec![Message::Output(Output::File(Format::Ics, options))]
        });
        let form = [
            whose,
            Field { id: "calendar-from", label: "From", kind: Some("date"), ..Field::default() }
                .html(),
            Field {
                id: "calendar-weeks",
                label: "Weeks",
                placeholder: DEFAULT_WEEKS.to_string(),
                ..Field::default()
            }
            .html(),
            button("primary", "Download", Some(download)),
        ];
        let mut defaults = vec!["Without a date it starts on the coming Monday.".into()];
        if let Some(Content::Timetable(school)) = self.desk().map(|desk| &desk.document().content) {
            defaults.extend(export::calendar_defaults(school));
        }
        [
            text("h3", "", "Calendar"),
            block("div", "form", form),
            text("p", "muted", defaults.join(" ")),
        ]
    }
}

fn chosen(selector: &str) -> usize {
    field(selector).parse().unwrap_or(0)
}
