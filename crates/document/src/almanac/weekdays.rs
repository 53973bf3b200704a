//! Which weekday a day is, going by its name.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

pub const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// From Monday on, with slashes between spellings. Where a short name fits two, the earlier wins.
const LANGUAGES: &[&str] = &[
    "monday tuesday wednesday thursday friday saturday sunday",
    "montag dienstag mittwoch donnerstag freitag samstag/sonnabend sonntag",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "lunes martes miercoles/x jueves viernes sabado domingo",
    "segunda/2ª terca/3ª quarta/4ª quinta/5ª sexta/6ª sabado domingo",
    "lunedi martedi mercoledi giovedi venerdi sabato domenica",
    "luni marti miercuri joi vineri sambata duminica",
    "dilluns/dl dimarts/dt dimecres/dc dijous/dj divendres/dv dissabte/ds diumenge/dg",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag/saterdag zondag/sondag",
    "mandag tisdag/tirsdag onsdag torsdag fredag lordag/lørdag sondag/søndag",
    "maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai",
    "poniedziałek/pn wtorek sroda czwartek piatek/pt sobota niedziela/nd",
    "pondeli/pondelok utery/utorok streda ctvrtek/stvrtok patek/piatok sobota nedele/nedela",
    "ponedjeljak/ponedeljak utorak srijeda/sreda cetvrtak petak subota nedjelja/nedelja",
    "hetfo kedd szerda csutortok pentek szombat vasarnap",
    "pazartesi/pzt salı/sali carsamba persembe cuma cumartesi/cmt pazar",
    "senin/isnin selasa rabu kamis/khamis jumat/jumaat sabtu minggu/ahad",
    "jumatatu jumanne jumatano alhamisi ijumaa jumamosi jumapili",
    "thứhai/thứ2/t2 thứba/thứ3/t3 thứtư/thứ4/t4 thứnăm/thứ5/t5 thứsáu/thứ6/t6 thứbảy/thứ7/t7 chủnhật/cn",
    "понедельник/понеделник/пн вторник/вт среда/сряда/ср четверг/четвъртък/чт пятница/петък/пт суббота/събота/сб воскресенье/неделя/вс",
    "понеділок/пн вівторок/вт середа/ср четвер/чт пятниця/пт субота/сб неділя/нд",
    "δευτερα τριτη τεταρτη πεμπτη παρασκευη σαββατο κυριακη",
    "الاثنين/اثنين/الاتنين الثلاثاء/ثلاثاء الاربعاء/اربعاء الخميس/خميس الجمعة/الجمعه/جمعة السبت/سبت الاحد/احد",
    "دوشنبه سهشنبه چهارشنبه پنجشنبه جمعه شنبه یکشنبه/يكشنبه",
    "שני/יוםשני/ב/יוםב שלישי/יוםשלישי/ג/יוםג רביעי/יוםרביעי/ד/יוםד חמישי/יוםחמישי/ה/יוםה שישי/יוםשישי/ו/יוםו שבת ראשון/יוםראשון/א/יוםא",
    "सोमवार मंगलवार बुधवार गुरुवार/बिहीबार शुक्रवार शनिवार रविवार/आइतबार",
    "วันจันทร์/จันทร์ วันอังคาร/อังคาร วันพุธ/พุธ วันพฤหัสบดี/พฤหัสบดี วันศุกร์/ศุกร์ วันเสาร์/เสาร์ วันอาทิตย์/อาทิตย์",
    "星期一/周一/週一 星期二/周二/週二 星期三/周三/週三 星期四/周四/週四 星期五/周五/週五 星期六/周六/週六 星期日/星期天/周日/週日",
    "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
    "월요일 화요일 수요일 목요일 금요일 토요일 일요일",
];

/// The weekday of each name, with Monday as 0, if one language has them all as different days.
pub fn guess(names: &[String]) -> Option<Vec<usize>> {
    let languages = Vec::from_iter(
        LANGUAGES
            .iter()
            .map(|language| Vec::from_iter(names.iter().map(|name| candidates(language, name)))),
    );
    let in_a_row = |fitting: &Vec<Vec<usize>>| {
        let mut runs =
            (0..7).map(|first| Vec::from_iter((first..).take(names.len()).map(|day| day % 7)));
        runs.find(|run| run.iter().zip(fitting).all(|(day, fitting)| fitting.contains(day)))
    };
    let one_each = |fitting: &Vec<Vec<usize>>| {
        let mut days = Vec::new();
        for fitting in fitting {
            days.push(*fitting.first().filter(|day| fitting.len() == 1 && !days.contains(*day))?);
        }
        Some(days)
    };
    languages.iter().find_map(|fitting| in_a_row(fitting).or_else(|| one_each(fitting)))
}

/// The weekdays that a name, or a word of it, begins or is. A whole name outranks a beginning.
fn candidates(language: &str, name: &str) -> Vec<usize> {
    let (whole, words) = (plain(name), Vec::from_iter(name.split([' ', '-', '_', '(']).map(plain)));
    let days = |fits: &dyn Fn(&String) -> bool| {
        let spellings = language.split(' ').map(|day| day.split('/').map(plain));
        Vec::from_iter(
            spellings
                .enumerate()
                .filter_map(|(day, mut all)| all.any(|one| fits(&one)).then_some(day)),
        )
    };
    let begins = |spelling: &String, start: &String| {
        start.contains(char::is_alphabetic) && spelling.starts_with(start)
    };
    let tries: [&dyn Fn(&String) -> bool; 4] = [
        &|spelling| *spelling == whole,
        &|spelling| begins(spelling, &whole),
        &|spelling| words.contains(spelling),
        &|spelling| words.iter().any(|word| word.chars().count() > 1 && begins(spelling, word)),
    ];
    tries.into_iter().map(days).find(|days| !days.is_empty()).unwrap_or_default()
}

/// In lower case, without accents, spaces or punctuation.
fn plain(text: &str) -> String {
    const ARABIC_STRETCH: char = 'ـ';
    let is_kept = |&letter: &char| {
        letter.is_alphanumeric() && !is_combining_mark(letter) && letter != ARABIC_STRETCH
    };
    text.to_lowercase().nfd().filter(is_kept).collect()
}

#[cfg(test)]
mod tests {
    fn guess(names: &str) -> Option<Vec<usize>> {
        super::guess(&Vec::from_iter(names.split(',').map(String::from)))
    }

    #[test]
    fn weeks_begin_where_their_names_say() {
        for sunday in [
            "Sun,Mon,Tue",
            "S,M,T,W,T",
            "الأحد,الإثنين,الثلاثاء",
            "יום א,יום ב,יום ג",
            "Domingo,Segunda-feira",
            "Dimanche matin,Lundi matin",
            "週日,週一",
        ] {
            assert_eq!(guess(sunday).unwrap()[..2], [6, 0], "{sunday}");
        }
        for saturday in
            ["السبت,الأحد", "شنبه,یکشنبه,دوشنبه,سه‌شنبه", "Samedi,Dimanche", "Cumartesi,Pazar"]
        {
            assert_eq!(guess(saturday).unwrap()[..2], [5, 6], "{saturday}");
        }
        assert_eq!(guess("Mo,Di,Do,Fr"), Some(vec![0, 1, 3, 4]));
        assert_eq!(guess("L,M,X,J,V"), Some(vec![0, 1, 2, 3, 4]));
    }

    #[test]
    fn other_names_are_not_guessed() {
        for names in ["Day 1,Day 2", "1,2,3", "Mon,Mon", "Red,Green", "2,3,4"] {
            assert_eq!(guess(names), None, "{names}");
        }
    }
}
