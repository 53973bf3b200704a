//! Tables as people save and paste them.

use crate::common::{content, on_page, opened, refusal, school};
use slotwise_document::Kind::{self, Dance, Seating, Socks, Timetable};
use slotwise_formats::contest::write;
use slotwise_formats::export::input_csv;
use slotwise_formats::read::{Options, Reading, Role, read, read_strictly};

const LOADS: &str = "Group,Muñoz,Lind,Weiß\n1A,1,3,\n1B,0,2,6\n2A,4,1,2\n";
const SIGN_UPS: &str = "Name,Role,Mon,Wed\nInes,Lady,€5.50,\nJan,Gentleman,€2,€3\nVera,Lady,,€1\n";

fn numbers(kind: Kind, input: &str) -> String {
    write(&content(kind, input))
}

/// The input as the table that it is taken for.
fn table(input: impl AsRef<[u8]>, options: &Options) -> String {
    let csv = String::from_utf8(input_csv(&opened(input, options).0)).unwrap();
    csv.trim_start_matches('\u{feff}').replace("\r\n", "\n")
}

/// The contest text that each answer to the question about `input` leads to.
fn outcomes(kind: Kind, input: &str) -> Vec<String> {
    let reading = read(input.as_bytes(), &on_page(kind));
    let Ok(Reading::Question { choices, .. }) = reading else { panic!("{input}: {reading:?}") };
    let outcome = |id| match read(input.as_bytes(), &Options { choice: Some(id), ..on_page(kind) })
    {
        Ok(Reading::Read { document, .. }) => write(&document.content),
        other => other.unwrap_err().to_string()[..6].into(),
    };
    choices.into_iter().map(|choice| outcome(choice.id)).collect()
}

#[test]
fn separators_titles_totals_and_notes_change_nothing() {
    let sums = "Group,Muñoz,Lind,Weiß,All\n1A,1,3,,4\n1B,0,2,6,8\n2A,4,1,2,7\nBoth,5,6,8,19\n";
    for variant in [
        LOADS.replace(',', "\t").replace('\n', "\r\n"),
        LOADS.replace(',', " ; ").replace('\n', "\r"),
        format!("sep=:\n{}", LOADS.replace(',', ":")),
        format!("Loads, spring term\nYear;2027\n\n{}\nChecked in May\n", LOADS.replace(',', ";")),
        LOADS.replace(',', ",,").replace('\n', "\n,,\n,").replacen("Group", ",Group", 1),
        LOADS.replace(",3,", ", \"3.00\" ,-").replace('6', "6.0E+00").replace('4', "４"),
        sums.into(),
        sums.replace("All", "Total hours").replace("Both,5,6,8,19\n", ""),
        "| | Muñoz | Lind | Weiß |\n|---|--:|--:|--:|\n|**1A**|1|3||\n|1B|0|2|6|\n|2A|4|1|2|"
            .into(),
        "Muñoz Lind Weiß\n1A 1 3 0\n1B 0 2 6\n2A 4 1 2\n".into(),
        "No,Group,Muñoz,Lind,Weiß,Notes\n1,1A,1,3,,new\n2,1B,0,2,6\n3,2A,4,1,2\n".into(),
        "Muñoz,Lind,Weiß,Class\n1,3,,1A\n0,2,6,1B\n4,1,2,2A\n".into(),
    ] {
        let (found, expected) = (school(&variant), school(LOADS));
        assert_eq!(
            (found.groups, found.professors),
            (expected.groups, expected.professors),
            "{variant}"
        );
        assert_eq!(numbers(Timetable, &variant), numbers(Timetable, LOADS), "{variant}");
    }
}

#[test]
fn encodings_change_nothing() {
    let utf_16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let marked = format!("\u{feff}{LOADS}");
    let latin_1: Vec<u8> = LOADS.chars().map(|c| c as u8).collect();
    for bytes in
        [utf_16(&marked, u16::to_be_bytes), utf_16(LOADS, u16::to_le_bytes), latin_1, marked.into()]
    {
        assert_eq!(school(bytes), school(LOADS));
    }
}

#[test]
fn the_summary_says_how_it_was_read() {
    let options = Options { rooms: Some(4), ..on_page(Timetable) };
    assert_eq!(
        opened(format!("Loads\n{LOADS}Total,5,6,8\n"), &options).1,
        "Read as a table from CSV: 3 groups, 3 teachers, 19 lessons and 4 rooms. Skipped 1 \
         title line and 1 row of totals. Each row is a group.",
    );
}

#[test]
fn names_may_be_numbers_or_missing() {
    for (input, expected) in [
        ("Group,7,8\n1,2,3\n2,0,1\n", "Group,7,8\n1,2,3\n2,0,1\n"),
        (",501,502\n101,2,3\n102,0,1\n", "Group,501,502\n101,2,3\n102,0,1\n"),
        ("Kurs,Lind\n101,2\n205,3\n", "Group,Lind\n101,2\n205,3\n"),
        ("Lind,Sato\n2,3\n0,1\n", "Group,Lind,Sato\nGroup 1,2,3\nGroup 2,0,1\n"),
        ("1A,2\n1B,3\n", "Group,Professor 1\n1A,2\n1B,3\n"),
        ("\tLind\n1A\t2\n", "Group,Lind\n1A,2\n"),
        ("Teacher,1A,1B\nLind,2,3\n", "Group,Lind\n1A,2\n1B,3\n"),
    ] {
        assert_eq!(table(input, &on_page(Timetable)), expected);
    }
    let numbered = Options { birthday: Some("1".into()), ..on_page(Seating) };
    assert_eq!(table(",0,1\n0,5,7\n", &numbered), "Seat,0,1 (birthday)\n0,5,7\n");
    let swapped = Options { swap: true, ..on_page(Socks) };
    assert_eq!(table(",A,B\nBlue,2,3\n", &swapped), "Pack,Blue\nA,2\nB,3\n");
}

#[test]
fn a_list_of_courses_has_its_columns_in_any_order() {
    let list = "Hours per week;Room;Teacher name;Class;Subject;Length;Days apart;Must / wish\n\
                3;Lab;Lind;1A + 1B;Physics;2+1;1;wish\n2;;lind;1A;Maths;;;\n5;;;Total\n";
    assert_eq!(
        table(list, &on_page(Timetable)),
        "Group,Professor,Subject,Classes,Length,Per day,Days apart,Rule\n\
         1A + 1B,Lind,Physics,2,2+1,,1,wish\n1A,Lind,Maths,2,,,,\n",
    );
    assert_eq!(numbers(Timetable, "Group,Teacher\n1A,Lind\n1A,Lind\n"), "1 1 1\n2\n");
}

#[test]
fn a_sign_up_sheet_is_found_among_other_columns() {
    for variant in [
        "Timestamp,E-mail,Role,Name,Mon,Wed,Anything else?\n1/9/26 10:02,i@x.example,lady,Ines,5.5,,No\n\
         2/9/26 8:15,,GENTLEMAN,Jan,2,3,Thanks\n3/9/26 9:00,,Lady,Vera,-,1,\n",
        "Ines;Follower;5,50 zł;\nJan;Leader;2 zł;3 zł\nVera;Follower;;1 zł\n",
        "Wer,Als,1,2\nInes,Rot,5.50,\nJan,Blau,2,3\nVera,Rot,,1\n,,7.50,4\n",
        "Name,Ines,Jan,Vera\nRole,Lady,Gentleman,Lady\nMon,5.50,2,\nWed,,3,1\n",
    ] {
        assert_eq!(numbers(Dance, variant), "2 1 2\n5.50 -\n- 1\n2 3\n", "{variant}");
    }
    assert_eq!(table(SIGN_UPS, &on_page(Dance)), SIGN_UPS);
}

#[test]
fn the_birthday_child_is_named_or_marked() {
    let likings = "Seat,Ana,Chloé\nSofa,5,-1\n";
    let named = |name: &str| Options { birthday: Some(name.into()), ..on_page(Seating) };
    assert_eq!(table(likings, &named("CHLOÉ")), "Seat,Ana,Chloé (birthday)\nSofa,5,-1\n");
    assert_eq!(numbers(Seating, &likings.replace("Ana", "Ana (Birthday)")), "2 1 0\n5 -1\n-1\n");
    let unknown = read(likings.as_bytes(), &named("Bo")).unwrap_err().message;
    assert_eq!(unknown, "No child is called \"Bo\". The children are Ana and Chloé.");
}

#[test]
fn separators_in_numbers_follow_the_table() {
    assert_eq!(numbers(Socks, "Pack,Blue\nA,\"1,200\"\nB,3\n"), "2 1\n1200\n3\n");
    assert_eq!(numbers(Socks, "Pack;Blue\nA;2.000\nB;1 200\n"), "2 1\n2000\n1200\n");
    assert_eq!(numbers(Dance, "A\tLady\t1.200\nB\tMan\t2,5\n"), "1 1 1\n1200\n2.50\n");
    assert_eq!(outcomes(Socks, "Pack,Blue\nA,2.000\nB,3\n"), ["2 1\n2000\n3\n", "2 1\n2\n3\n"]);
    assert_eq!(
        outcomes(Socks, "Pack;Blue\nA;2,125\nB;3\n"),
        ["2 1\n2125\n3\n", "2 1\n2.1250\n3\n"]
    );
}

#[test]
fn separated_numbers_are_contest_text_only_if_they_fit_its_header() {
    assert_eq!(numbers(Timetable, "Input\n1\t2\t5\t\n3\t4\t\t\n"), "1 2 5\n3 4\n");
    assert_eq!(numbers(Timetable, "1,0,0\n0,1,0\n"), "2 3 2\n1 0 0\n0 1 0\n");
    assert_eq!(outcomes(Socks, "3\t2\n2\t4\n3\t5\n"), ["line 3", "3 2\n3 2\n2 4\n3 5\n"]);
    assert!(refusal(Socks, "3 2\n2 4\n3 5\n").starts_with("line 3"));
}

#[test]
fn two_possible_readings_are_asked_about() {
    assert_eq!(
        outcomes(Socks, ",1,2\n1,5,6\n2,7,9\n"),
        ["2 2\n5 6\n7 9\n", "3 3\n0 1 2\n1 5 6\n2 7 9\n"]
    );
    assert_eq!(outcomes(Socks, "Pack,Red\nA,1\nB,2\nSum,4\n"), ["2 1\n1\n2\n", "3 1\n1\n2\n4\n"]);
    // These only happen to be the sums, or they are totals under names of their own.
    assert_eq!(
        outcomes(Timetable, "Group,Lind,Sato,Ruiz\n1A,1,2,3\n1B,2,1,3\n2A,3,3,6\n"),
        ["2 2 2\n1 2\n2 1\n", "3 3 3\n1 2 3\n2 1 3\n3 3 6\n"]
    );
    assert_eq!(
        outcomes(Socks, "Ware,Red\n1001,2\n1007,3\n"),
        ["2 1\n2\n3\n", "2 2\n1001 2\n1007 3\n"]
    );
    let question = read(b"2 2 2\n1 1\n1 1\n1 1\n", &Options::default());
    assert!(matches!(question, Ok(Reading::Question { choices, .. }) if choices.len() == 4));
}

#[test]
fn input_that_plainly_belongs_to_another_page_goes_there() {
    assert_eq!(content(Timetable, SIGN_UPS).kind(), Dance);
    assert_eq!(content(Timetable, "2 3 2\n5 1\n5 1\n1 1\n2 2\n3 4\n").kind(), Dance);
    assert_eq!(content(Dance, LOADS).kind(), Timetable);
    assert_eq!(content(Socks, "Group,Teacher,Hours\n1A,Lind,2\n").kind(), Timetable);
    assert_eq!(content(Socks, "Pack,Blue\nMen,2\nWomen,3\n").kind(), Socks);
    // With one row too many this would be a dance, but it is likelier a slip.
    assert!(refusal(Timetable, "3 1 1\n1\n1\n1\n1\n").starts_with("line 5"));
}

#[test]
fn wrong_cells_stay_in_the_document_and_know_their_line() {
    let input = "Socks\n\nPack,Blue,Wool\n\"A\nand more\",1,2\nB,3.5,x\n";
    assert_eq!(numbers(Socks, input), "2 2\n1 2\n3.5 x\n");
    let mistakes = read_strictly(input.as_bytes(), &on_page(Socks)).unwrap_err();
    assert_eq!(
        mistakes.iter().map(ToString::to_string).collect::<Vec<_>>(),
        [
            "line 6: B, Blue: \"3.5\" is not a whole number.",
            "line 6: B, Wool: \"x\" is not a number."
        ],
    );
}

#[test]
fn what_is_no_table_is_refused() {
    for (input, why) in [
        (&b""[..], "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\x02", "binary"),
        (b"Dear Ana, hello.\nSee you soon, Bo\n", "neither contest text nor a table"),
        (b"Pack,Blue\nA,1\n\"B,2\nC,3\n", "line 3: A quote opens here"),
        (b"Pack,Blue\nA,1,200\nB,2\n", "line 2: \"200\" is in column C"),
        (
            b"Pack,Caf\xc3\xa9,Cr\xc3\xa8me,Th\xc3\xa9\nA\xff,1,2,3\n",
            "line 2: This is not valid UTF-8",
        ),
    ] {
        assert!(refusal(Socks, input).contains(why), "{}", refusal(Socks, input));
    }
    let wide = format!("Pack{}\nA{}\n", ",Model".repeat(25), ",1".repeat(25));
    assert_eq!(refusal(Socks, wide), "25 models is past the limit of 24.");
}

#[test]
fn a_column_to_skip_goes_by_its_whole_heading_in_any_case() {
    let table = "Socks to buy\nPack,Red,Blue,Notes\nA,1,2,new\nB,3,4,old\n";
    let skipping = |heading: &str| {
        let options = Options { columns: vec![(heading.into(), Role::Skip)], ..on_page(Socks) };
        read(table.as_bytes(), &options)
    };
    assert!(skipping("red").is_ok() && skipping("notes").is_ok());
    assert!(skipping("title").is_err() && skipping("Note").is_err());
}
