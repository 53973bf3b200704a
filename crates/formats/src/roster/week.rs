//! The week, where a file says little or nothing of it.

use slotwise_core::timetable::Weeks;
use slotwise_core::timetable::limits::PERIODS;
use slotwise_document::{Loads, Period, School, Series};

/// The week of a file that gives none: Monday to Friday, with a full school day.
pub const USUAL_DAYS: usize = 5;
pub const USUAL_PERIODS: usize = 8;

/// Each with the words that name it.
const WEEKS: [(Weeks, &str); 4] = [
    (
        Weeks::Every,
        "every,each,all,both,weekly,always,ab,jede,alle,wöchentlich,toutes,chaque,todas,cada,tutte,\
        ogni,elke,każdy,každý,her,каждая,каждую,все,обе,еженедельно,щотижня,кожен,每周,全周,毎週,매주",
    ),
    (
        Weeks::Either,
        "either,any,alternate,alternating,fortnightly,fortnight,biweekly,other,zweiwöchentlich,\
        vierzehntägig,14,quinzaine,quincenal,quinzenal,quindicinale,через,隔周,隔週,격주",
    ),
    (
        Weeks::A,
        "a,wa,1,i,odd,first,upper,ungerade,uw,impaire,impair,impar,ímpar,dispari,oneven,nieparzysty,\
        lichý,nepárny,páratlan,tek,ganjil,а,нечетная,нечётная,числитель,верхняя,непарний,чисельник,单,单周,單週,奇数,奇数週,홀수",
    ),
    (
        Weeks::B,
        "b,wb,2,ii,even,second,lower,gerade,gw,paire,pair,par,pari,parzysty,sudý,párny,páros,çift,genap,\
        б,четная,чётная,знаменатель,нижняя,парний,знаменник,双,双周,雙週,偶数,偶数週,짝수",
    ),
];

/// The weeks that a text such as `Odd`, `A-Woche` or `every other week` means.
pub fn week_in_words(text: &str) -> Option<Weeks> {
    let text = text.to_lowercase();
    let words =
        Vec::from_iter(text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()));
    let has = |known: &str| known.split(',').any(|known| words.contains(&known));
    match WEEKS.map(|(_, known)| has(known)) {
        _ if words.is_empty() => Some(Weeks::Every),
        [_, _, true, true] if words.contains(&"or") => Some(Weeks::Either),
        [_, _, true, true] => Some(Weeks::Every),
        [_, _, true, false] => Some(Weeks::A),
        [_, _, false, true] => Some(Weeks::B),
        [_, true, ..] => Some(Weeks::Either),
        [is_every, ..] => is_every.then_some(Weeks::Every),
    }
}

/// Gives a school so many days, and at least so many periods, with room for its busiest person.
/// Returns the sentence that says so.
pub fn assume_week(school: &mut School, days: usize, least_periods: usize) -> String {
    let Loads { teachers, groups, .. } = Loads::of(school);
    let busiest = teachers.into_iter().chain(groups).max().unwrap_or(0);
    let periods =
        (busiest.div_ceil(2 * days) + 1).max(USUAL_PERIODS).max(least_periods).min(PERIODS);
    school.week.days = Series::Day.names(days);
    school.week.periods = Series::Period.names(periods).into_iter().map(Period::named).collect();
    format!("The file does not give the week, so it has {days} days of {periods} periods.")
}
