//! Teaching lists as schools keep them.

use crate::common::schools::{assert_is_read_or_refused, damaged};
use crate::common::{
    choosing, content, fixture, in_unicode, on_page, refusal, reviewed, school, seeded, sorted,
    summary, teaching,
};
use proptest::prelude::*;
use serde_json::Value;
use slotwise_document::{Kind, clock, compile};
use slotwise_formats::read::{Options, Reading, Role, read, read_strictly};

const PLAIN: &str = "Class,Teacher,Subject,Hours\n7A,Lind,Maths,4\n7A,Sato,Art,2\n7B,Lind,Maths,3\n7B,Ruiz,Music,1\n";
const TAUGHT: [&str; 4] = [
    "Art | 7A | Sato | 2",
    "Maths | 7A | Lind | 4",
    "Maths | 7B | Lind | 3",
    "Music | 7B | Ruiz | 1",
];

fn taught(input: impl AsRef<[u8]>) -> Vec<String> {
    teaching(&school(input))
}

fn with_headings(headings: &str) -> String {
    PLAIN.replace("Class,Teacher,Subject,Hours", headings)
}

#[test]
fn every_sample_is_read_as_expected() {
    let samples: serde_json::Map<String, Value> =
        serde_json::from_slice(&fixture("lists/expected.json")).unwrap();
    assert_eq!(samples.len(), 36);
    for (name, expected) in samples {
        let (bytes, options) = (
            fixture(&format!("lists/{name}")),
            Options { file_name: name.clone(), ..on_page(Kind::Timetable) },
        );
        if let Some(cell) = expected["asks"].as_str() {
            let mistakes = read_strictly(&bytes, &options).expect_err(&name);
            assert!(mistakes[0].message.contains(cell), "{name}: {mistakes:?}");
            continue;
        }
        let names = |list: &Value| {
            sorted(list.as_array().unwrap().iter().map(|name| name.as_str().unwrap().into()))
                .join(" + ")
        };
        let line = |one: &Value| {
            format!(
                "{} | {} | {} | {}",
                one[0].as_str().unwrap(),
                names(&one[1]),
                names(&one[2]),
                one[3].as_f64().unwrap()
            )
        };
        let (school, summary, _) = reviewed(&bytes, &options);
        assert_eq!(
            teaching(&school),
            sorted(expected["lessons"].as_array().unwrap().iter().map(line)),
            "{name}"
        );
        assert!(summary.contains(expected["warns"].as_str().unwrap_or("")), "{summary}");
        assert!(compile::timetable(&school).is_ok(), "{name}");
    }
}

#[test]
fn headings_are_known_in_many_languages() {
    for headings in [
        "Klasse,Lehrkraft,Fach,Wochenstunden",
        "Classe,Nom de l'enseignant,Matière,Heures par semaine",
        "CURSO,PROFESOR/A,ASIGNATURA,HORAS SEMANALES",
        "Turma,Professor,Disciplina,Carga horária",
        "Oddział,Nauczyciel,Przedmiot,Liczba godzin",
        "Класс,ФИО учителя,Предмет,Часов в неделю",
        "Τμήμα,Εκπαιδευτικός,Μάθημα,Ώρες",
        "班级,任课教师,科目,周课时",
        "クラス,担当教員,教科,週時数",
        "학급,교사,과목,시수",
        "Lớp,Giáo viên,Môn học,Số tiết",
        "الصف,المعلم,المادة,عدد الحصص",
    ] {
        let (school, _, review) = reviewed(with_headings(headings), &Options::default());
        assert_eq!(teaching(&school), TAUGHT, "{headings}");
        assert!(review.columns.iter().all(|column| !column.is_guess), "{review:?}");
    }
}

#[test]
fn other_layouts_come_to_the_same() {
    for layout in [
        "7A,Lind,Maths,4\n7A,Sato,Art,2\n7B,Lind,Maths,3\n7B,Ruiz,Music,1\n",
        "Hours,Subject,Class,Teacher\n4,Maths,7A,Lind\n2,Art,7A,Sato\n3,Maths,7B,Lind\n1,Music,7B,Ruiz\n10,,,Total\n",
        "Teacher ID,Teacher,Class,Subject code,Subject,Hours\nT1,Lind,7A,MA,Maths,4\nT2,Sato,7A,AR,Art,2\nT1,Lind,7B,MA,Maths,3\nT3,Ruiz,7B,MU,Music,1\n",
        "Class,Teacher,Subject,Hours\n7A,Lind,Maths,4\n,Sato,Art,2\n7B,Lind,Maths,3\n,Ruiz,Music,1\n",
        "Teacher,Subject,Class,Hours\nLind,Maths,7A,4\n〃,〃,7B,3\nSato,Art,7A,2\nRuiz,Music,7B,1\n",
        "Class,Teacher,Subject,Hours\n7A,Lind,Maths,4\n7A,Sato,Art,2\nClass,Teacher,Subject,Hours\n7B,Lind,Maths,3\n7B,Ruiz,Music,1\n",
        "Class,Maths,Art,Music\n7A,Lind (4),Sato (2),\n7B,Lind (3),,Ruiz (1)\n",
        "Music,Art,Maths,Class\n,Sato (2),Lind (4),7A\nRuiz (1),,Lind (3),7B\n",
        "Class,Form tutor,Subject,Subject teacher,Periods per fortnight\n7A,Ito,Maths,Lind,8\n7A,Ito,Art,Sato,4\n7B,Sato,Maths,Lind,6\n7B,Sato,Music,Ruiz,2\n",
        "Class,Subject,Teacher,L,T,P\n7A,Maths,Lind,2,1,1\n7A,Art,Sato,0,0,2\n7B,Maths,Lind,3,0,0\n7B,Music,Ruiz,1,0,0\n",
        "Class,Subject,Teacher,Lessons,Duration (min)\n7A,Maths,Lind,4,45\n7A,Art,Sato,1,90\n7B,Maths,Lind,3,45\n7B,Music,Ruiz,1,45\n",
        "Class,Subject,Teacher,Hours,Term\n7A,Maths,Lind,4,\n7A,Art,Sato,2,1\n7A,Drama,Sato,2,2\n7B,Maths,Lind,3,\n7B,Music,Ruiz,1,\n",
        "Subject,Hours,7A,7B\nMaths,4,Lind,\nMaths,3,,Lind\nArt,2,Sato,\nMusic,1,,Ruiz\n",
        "Teacher,Subject,Year 7,\n,,7A,7B\nLind,Maths,4,3\nSato,Art,2,\nRuiz,Music,,1\n",
        "Subject,7A,7B\nMaths,Lind 4,Lind 3\nArt,Sato 2,\nMusic,,Ruiz 1\n",
        "Teacher,Subject,7A,7B\nLind,Maths,4,3\nSato,Art,2,\nRuiz,Music,,1\n",
    ] {
        assert_eq!(taught(layout), TAUGHT, "{layout}");
    }
}

#[test]
fn a_review_is_due_only_after_a_guess_or_a_skip() {
    let review = |input: &str| reviewed(input, &Options::default()).2;
    assert!(!review(PLAIN).is_due);
    assert!(review(&PLAIN.replace('\n', ",x\n")).is_due);

    let guessed = review(&with_headings("Class,Who,Subject,Hours"));
    let roles = Vec::from_iter(guessed.columns.iter().map(|column| (column.role, column.is_guess)));
    assert_eq!(
        roles,
        [
            (Role::Group, false),
            (Role::Teacher, true),
            (Role::Subject, false),
            (Role::Periods, false)
        ]
    );
    assert!(guessed.is_due);
    assert_eq!(guessed.columns[1].first_cells, ["Lind", "Sato", "Lind", "Ruiz"]);
    assert_eq!(
        (guessed.teachers, guessed.groups),
        (
            ["Lind (7)", "Sato (2)", "Ruiz (1)"].map(String::from).into(),
            ["7A (6)", "7B (4)"].map(String::from).into()
        )
    );
}

#[test]
fn a_given_role_overrules_heading_and_contents() {
    let crossed = with_headings("Class,Subject,Teacher,Hours");
    let giving = |columns: &[(&str, Role)]| Options {
        columns: columns.iter().map(|&(key, role)| (key.into(), role)).collect(),
        ..on_page(Kind::Timetable)
    };
    for keys in [["subject", "Teacher"], ["#2", "#3"], ["B", "C"]] {
        let options = giving(&[(keys[0], Role::Teacher), (keys[1], Role::Subject)]);
        assert_eq!(teaching(&reviewed(&crossed, &options).0), TAUGHT, "{keys:?}");
    }
    let Ok(Reading::Unclear { mistake, review }) =
        read(PLAIN.as_bytes(), &giving(&[("Tutor", Role::Teacher)]))
    else {
        panic!()
    };
    assert!(mistake.message.contains("\"Tutor\""), "{mistake}");
    assert!(review.flags().starts_with(r#"--column "Class=group" --column "Teacher=teacher""#));
}

#[test]
fn hours_are_a_total_and_classes_count_meetings() {
    let course = |heading: &str, cells: &str| {
        let course =
            school(format!("Class,Teacher,{heading},Length\n7A,Lind,{cells}\n")).courses[0].clone();
        (course.classes_a_week().unwrap(), course.periods_a_fortnight())
    };
    assert_eq!(course("Hours", "3,2+1"), (2, 6));
    assert_eq!(course("Periods", "4,2"), (2, 8));
    assert_eq!(course("Classes", "3,2+1"), (3, 8));
    assert_eq!(course("Hours", "1.5,"), (2, 3));
}

#[test]
fn several_names_are_split_and_one_name_is_not() {
    let teachers = |cell: &str| {
        let school = school(format!("{PLAIN}7A,\"{cell}\",Drama,1\n"));
        school.professor_names(&school.courses[4].professors)
    };
    for cell in ["Lind + Sato", "Lind+Sato", "Lind, Sato", "Lind / Sato", "Lind|Sato", "Lind; Sato"]
    {
        assert_eq!(teachers(cell), "Lind + Sato", "{cell}");
    }
    for one in ["Okafor, Ada", "Mgr. Jana Malá, Ph.D.", "ジョン・スミス"] {
        assert_eq!(teachers(one), one);
    }
    assert_eq!(teachers("鈴木・田中"), "鈴木 + 田中");
    for nobody in ["TBA", "tbd", "N.N.", "?", "-", "vacant", "N/A", "To be appointed"] {
        assert_eq!(teachers(nobody), "", "{nobody}");
    }
}

#[test]
fn a_bare_name_beside_a_given_name_is_the_surname() {
    assert_eq!(
        taught("Nom;Prénom;Classe;Heures\nRoux;Marie;6A;4\nPetit;Marie;6A;3\n"),
        [" | 6A | Petit Marie | 3", " | 6A | Roux Marie | 4"]
    );
}

#[test]
fn a_second_teacher_is_not_repeated_down_the_list() {
    assert_eq!(
        taught("Class,Teacher,Co-teacher,Hours\n7A,Lind,Ito,4\n7B,Sato,,2\n7C,Lind,,4\n")[1],
        " | 7B | Sato | 2"
    );
}

#[test]
fn a_row_of_periods_serves_the_teachers_above_it() {
    assert_eq!(
        taught("Class,Form tutor,Maths,Art\n7A,Ito,Lind,Sato\n7B,Sato,Lind,\nHours,,4,2\n"),
        ["Art | 7A | Sato | 2", "Maths | 7A | Lind | 4", "Maths | 7B | Lind | 4"]
    );
}

#[test]
fn groups_in_one_row_meet_together_unless_the_total_or_the_user_says_otherwise() {
    for cell in ["7AB", "7A-7B", "7A-B", "7A/B"] {
        assert_eq!(
            taught(format!("{PLAIN}{cell},Ito,Drama,1\n"))[1],
            "Drama | 7A + 7B | Ito | 1",
            "{cell}"
        );
    }
    let apart = [" | 7A | Lind | 4", " | 7B | Lind | 4"];
    assert_eq!(
        taught("Teacher,Classes,Periods per class,Total periods\nLind,7A + 7B,4,8\n"),
        apart
    );
    assert_eq!(
        teaching(&reviewed("Teacher,Class,Hours\nLind,7A + 7B,4\n", &choosing("groups-apart")).0),
        apart
    );
}

#[test]
fn a_matrix_may_have_columns_that_are_no_groups() {
    let options = Options { columns: vec![("Duty".into(), Role::Skip)], ..Options::default() };
    let (school, summary, _) = reviewed(
        "Teacher,Contract hours,7A,Duty,Remaining\nLind,18,4,1,13\nSato,12,2,1,9\n",
        &options,
    );
    assert_eq!(teaching(&school), [" | 7A | Lind | 4", " | 7A | Sato | 2"]);
    assert!(summary.contains("Contract hours"), "{summary}");
}

#[test]
fn what_a_blank_means_can_be_chosen() {
    let list = "Class,Teacher,Hours\n7A,Lind,4\n,Sato,2\n,Ruiz,1\n";
    assert_eq!(taught(list)[2], " | 7A | Sato | 2");
    assert_eq!(teaching(&reviewed(list, &choosing("blanks-none")).0)[1], " |  | Sato | 2");
}

#[test]
fn a_school_s_week_can_be_chosen() {
    let long = format!("{PLAIN}7A,Ito,Latin,40\n");
    assert!(summary(&long).contains("\"7A\" comes to 46 periods a week"));
    let (school, summary, _) = reviewed(&long, &choosing("school-week"));
    assert_eq!(
        (school.week.days.len(), school.week.periods.len(), school.spread_evenly),
        (5, 11, true)
    );
    assert!(!summary.contains("comes to"));
}

#[test]
fn names_that_nearly_match_are_pointed_out() {
    for (name, said) in
        [("LIND", "\"LIND\""), ("Halbrok", "\"Halbrok\""), ("van  Dijk", "van Dijk")]
    {
        let summary =
            summary(format!("{PLAIN}7A,Halbrook,Drama,1\n7A,vanDijk,Latin,1\n7B,{name},Drama,1\n"));
        assert!(summary.replace("  ", " ").contains(said), "{summary}");
    }
    assert!(!summary(PLAIN).contains("7B"));
}

#[test]
fn decomposed_accents_equal_composed_ones_in_every_problem() {
    for (kind, input) in [
        (Kind::Timetable, "Class,Teacher,Hours\n7A,José,2\n7B,José,2\n"),
        (Kind::Dance, "Name,Role,Mon\nJosé,Lady,1\nOlek,Gentleman,2\n"),
        (Kind::Seating, "Seat,José (birthday),Ana\nSofa,1,2\n"),
        (Kind::Socks, "Pack,José\nA,2\n"),
    ] {
        assert_eq!(content(kind, input.replacen('é', "e\u{301}", 1)), content(kind, input));
    }
    let birthday = Options { birthday: Some("Jose\u{301}".into()), ..on_page(Kind::Seating) };
    assert!(matches!(
        read("Seat,Ana,José\nSofa,1,2\n".as_bytes(), &birthday),
        Ok(Reading::Read { .. })
    ));
}

#[test]
fn an_encoding_can_be_chosen() {
    let bytes = encoding_rs::WINDOWS_1257.encode("Class,Teacher,Hours\n7A,Ķēniņš,2\n").0;
    let named = |name: &str| Options { encoding: Some(name.into()), ..on_page(Kind::Timetable) };
    assert_eq!(reviewed(&bytes, &named("windows-1257")).0.professors[0].name, "Ķēniņš");
    assert_eq!(reviewed(&bytes, &named("latin1")).0.professors[0].name, "Íçniòð");
    for wrong in ["utf-8", "morse"] {
        assert!(read(&bytes, &named(wrong)).unwrap_err().message.to_lowercase().contains(wrong));
    }
}

#[test]
fn one_o_clock_after_eleven_is_the_afternoon() {
    let period =
        |start: &str| slotwise_document::Period { start: start.into(), ..Default::default() };
    let times = clock::times(&["8:00", "11:00", "1:00", "2:30"].map(period));
    assert_eq!(Vec::from_iter(times.iter().map(|[start, _]| start.unwrap() / 60)), [8, 11, 13, 14]);
}

#[test]
fn a_list_past_a_limit_is_refused() {
    let many = String::from_iter((0..2_001).map(|teacher| format!("7A,Teacher {teacher},1\n")));
    assert!(refusal(Kind::Timetable, format!("Class,Teacher,Hours\n{many}")).contains("2,000"));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn order_separator_and_encoding_change_nothing(
        order in Just(vec![0, 1, 2, 3]).prop_shuffle(),
        separator in "[,;\t]",
        line_end in "\n|\r\n|\r",
        quote in "\"?",
        encoding in 0..4_usize,
    ) {
        let line = |line: &str| {
            let cells = Vec::from_iter(line.split(','));
            Vec::from_iter(order.iter().map(|&at| format!("{quote}{}{quote}", cells[at]))).join(&separator) + &line_end
        };
        prop_assert_eq!(taught(&in_unicode(&String::from_iter(PLAIN.lines().map(line)))[encoding]), TAUGHT);
    }

    #[test]
    fn a_damaged_list_is_read_or_refused(
        text in damaged("Year,Class,Set,Teacher,Subject,Hours,Length,Week,Room\n7,A,1,Lind+Sato,Maths,4,2,,Lab\n7,A,2,Ruiz,Art,0.5,,A,\n8,B,,TBA,Art,3,2+1,,Gym\n".into()),
        role in 0..Role::ALL.len(),
        column in 0..12_usize,
    ) {
        let mut options = on_page(Kind::Timetable);
        assert_is_read_or_refused(text.as_bytes(), &options);
        options.give_role(column, Role::ALL[role].0);
        assert_is_read_or_refused(text.as_bytes(), &options);
    }
}
