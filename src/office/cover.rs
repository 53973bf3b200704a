//! Who is absent on a date, and who stands in.

use std::rc::Rc;

use slotwise_document::almanac::Date;
use slotwise_document::bulletin::Bulletin;
use slotwise_document::cover::{Proposals, Rota, Vacancy};
use slotwise_document::words::counted;
use slotwise_document::{Absence, CoverDay, Duty, School};
use slotwise_formats::paper::{self, period_of};
use yew::prelude::*;

use super::dossier::{Change, Props, today};
use super::fields::{input, setter, warning};
use crate::browser;
use crate::widgets::{block, button, picker, select, text};

/// Every vacancy has a drop-down list of teachers, the best first. Longer ones slow the form down,
/// for teachers who are unlikely to be picked.
const MOST_OFFERS: usize = 150;

/// What the controls of one date need.
struct DayForm<'a> {
    bulletin: &'a Bulletin,
    day: CoverDay,
    rota: Rota,
    on_change: Callback<CoverDay>,
}

#[component]
pub fn CoverTab(Props { dossier }: &Props) -> Html {
    let (date, refusal) = (use_state(|| today().to_string()), use_state(|| None::<String>));
    let Ok(bulletin) = &dossier.bulletin else { return Html::default() };
    let day = dossier.school.records.cover_on(&date);
    let on_change = {
        let (bulletin, on_change, refusal) =
            (bulletin.clone(), dossier.on_change.clone(), refusal.setter());
        Callback::from(move |day| {
            let saved = with_cover(&bulletin, day, Proposals::Rethink);
            refusal.set(saved.as_ref().err().cloned());
            if let Ok(school) = saved {
                on_change.emit(Change::Records(Box::new(school)));
            }
        })
    };
    let on_print = {
        let (dossier, bulletin, day) = (dossier.clone(), bulletin.clone(), day.clone());
        Callback::from(move |html: String| {
            // The timetable may have changed since this day's cover was saved.
            if let Ok(school) = with_cover(&bulletin, day.clone(), Proposals::Keep) {
                dossier.hand_out(school);
            }
            browser::print(&html);
        })
    };
    let form = Rota::new(bulletin, &day, Proposals::Keep).map(|rota| DayForm {
        bulletin,
        day,
        rota,
        on_change,
    });
    let why = form.as_ref().err().filter(|_| !date.is_empty()).or(refusal.as_ref());
    let recorded =
        Vec::from_iter(dossier.school.records.cover.iter().rev().map(|day| day.date.clone()));
    let names = recorded.iter().map(|date| Date::read(date).map_or(date.clone(), Date::in_words));
    let names = [format!("{}…", counted(recorded.len(), "day"))].into_iter().chain(names).collect();
    let has_records = !recorded.is_empty();
    let on_date = setter(&date);
    let on_recorded = Callback::from(move |index: usize| {
        if let Some(at) = index.checked_sub(1) {
            on_date.emit(recorded[at].clone());
        }
    });
    html! {
        <>
            <div class="form">
                {input("date", "Date", &date, setter(&date))}
                if has_records {
                    {picker("cover-recorded", "With absences", names, 0, on_recorded)}
                }
            </div>
            {warning(why)}
            {form.as_ref().map(|form| form.view(&on_print)).unwrap_or_default()}
        </>
    }
}

fn with_cover(bulletin: &Bulletin, day: CoverDay, proposals: Proposals) -> Result<School, String> {
    let (duties, mut school) =
        (Rota::new(bulletin, &day, proposals)?.duties(), bulletin.school.clone());
    Rc::make_mut(&mut school.records).record_cover(CoverDay { duties, ..day })?;
    Ok(school)
}

impl DayForm<'_> {
    fn edit<T: 'static>(&self, edit: impl Fn(&mut CoverDay, T) + 'static) -> Callback<T> {
        let day = self.day.clone();
        self.on_change.reform(move |value| {
            let mut day = day.clone();
            edit(&mut day, value);
            day
        })
    }

    fn view(&self, on_print: &Callback<String>) -> Html {
        let Self { bulletin, day, rota, .. } = self;
        let Some(last) = rota.slots.len().checked_sub(1) else {
            return text("p", "muted", format!("There are no lessons on {}.", rota.heading));
        };
        let teachers = (0..bulletin.school.professors.len())
            .map(|teacher| bulletin.school.professor_name(teacher));
        let on_absent = self.edit(move |day, index: usize| {
            day.absences.extend(index.checked_sub(1).map(|teacher| Absence {
                teacher,
                first: 0,
                last,
            }));
        });
        let open = rota.vacancies.iter().filter(|vacancy| vacancy.is_open).count();
        let summary = match (day.absences.len(), rota.vacancies.len(), open) {
            (0, ..) => "Nobody is absent. The regular timetable is never changed by cover.".into(),
            (_, 0, _) => "No lesson is affected.".into(),
            (_, all, 0) => format!("{} affected, and none is left open.", counted(all, "period")),
            (_, all, open) => {
                format!("{} affected. Nobody is free for {open}.", counted(all, "period"))
            }
        };
        let html = paper::cover_sheet(bulletin, &day.absences, rota);
        let on_print = (!day.absences.is_empty()).then(|| on_print.reform(move |()| html.clone()));
        html! {
            <>
                <h3>{&rota.heading}</h3>
                <div class="form">{picker("cover-absent", "Mark absent", ["Choose a teacher…".into()].into_iter().chain(teachers).collect(), 0, on_absent)}</div>
                {block("ul", "rows", day.absences.iter().enumerate().map(|(index, absence)| self.absence(index, absence)))}
                <div class="form">
                    {button("primary", "Print the day's sheet", on_print)}
                    <p class={if open > 0 { "badge caution" } else { "muted" }} role="status">{summary}</p>
                </div>
                {block("ul", "vacancies", rota.vacancies.iter().map(|vacancy| self.vacancy(vacancy)))}
            </>
        }
    }

    fn absence(&self, index: usize, absence: &Absence) -> Html {
        let school = &self.bulletin.school;
        let name = school.professor_name(absence.teacher);
        let periods = Vec::from_iter(
            (0..self.rota.slots.len()).map(|period| period_of(school, &self.rota, period)),
        );
        let [first, last] =
            [absence.first, absence.last].map(|period| period.min(periods.len() - 1));
        let on_first = self.edit(move |day, first: usize| {
            (day.absences[index].first, day.absences[index].last) = (first, last.max(first))
        });
        let on_last = self.edit(move |day, last: usize| {
            (day.absences[index].first, day.absences[index].last) = (first.min(last), last)
        });
        let span = [
            "from".into(),
            select(
                "",
                format!("First period that {name} is absent"),
                periods.clone(),
                first,
                on_first,
            ),
            "to".into(),
            select("", format!("Last period that {name} is absent"), periods, last, on_last),
        ];
        let on_remove = self.edit(move |day, ()| _ = day.absences.remove(index));
        block(
            "li",
            "form",
            [
                text("strong", "", name),
                block("span", "field", span),
                button("quiet", "Remove", Some(on_remove)),
            ],
        )
    }

    fn vacancy(&self, vacancy: &Vacancy) -> Html {
        let (school, duty) = (&self.bulletin.school, vacancy.duty);
        let (period, absent) =
            (period_of(school, &self.rota, duty.period), school.professor_name(duty.absent));
        let offers = vacancy
            .offers
            .iter()
            .enumerate()
            .filter(|(rank, offer)| *rank < MOST_OFFERS || Some(offer.teacher) == duty.teacher);
        let (others, teachers): (Vec<_>, Vec<_>) = offers
            .map(|(_, offer)| {
                (
                    format!("{} ({})", school.professor_name(offer.teacher), offer.why),
                    Some(offer.teacher),
                )
            })
            .unzip();
        let teachers = [vec![None], teachers].concat();
        let proposal = match duty.teacher {
            _ if duty.is_chosen => "Let Slotwise propose".into(),
            Some(teacher) => format!("{} (proposed)", school.professor_name(teacher)),
            None => "Nobody (proposed)".into(),
        };
        let chosen = teachers
            .iter()
            .position(|&teacher| duty.is_chosen && teacher == duty.teacher)
            .map_or(0, |at| at + 1);
        let mut names = [vec![proposal, "No cover".into()], others].concat();
        if let Some(teacher) = duty.teacher.filter(|_| duty.is_chosen) {
            names[chosen] = format!("{} (your choice)", school.professor_name(teacher));
        }
        let on_choose = self.edit(move |day, index: usize| {
            day.duties.retain(|other| (other.absent, other.period) != (duty.absent, duty.period));
            day.duties.extend(index.checked_sub(1).map(|at| Duty {
                teacher: teachers[at],
                is_chosen: true,
                ..duty
            }));
        });
        let parts = [
            text("strong", "", period.clone()),
            text("span", "", self.bulletin.caption(vacancy.lesson, None).join(" · ")),
            select("", format!("Cover for {absent} in period {period}"), names, chosen, on_choose),
            text("span", "muted", vacancy.why.clone()),
        ];
        block("li", if vacancy.is_open { "open" } else { "" }, parts)
    }
}
