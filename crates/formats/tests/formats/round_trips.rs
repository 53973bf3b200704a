//! Whatever is written reads back.

use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use slotwise_document::{Content, Course, Document, Member, Party, Row, School, Sheet};
use slotwise_document::{compile, saved};
use slotwise_formats::{contest, export, share};

/// Names that a careless writer or reader would take for something else.
fn name() -> impl Strategy<Value = String> + Clone {
    prop_oneof!["[A-Zé漢][a-z]{0,3}[0-9]", "[1-9][0-9]{0,2}", "[=+@'\"<-][a-z1][,;|\t\n\" +][a-z>]",]
}

fn names(count: usize) -> impl Strategy<Value = Vec<String>> {
    proptest::collection::btree_set(name(), count).prop_map(Vec::from_iter).prop_shuffle()
}

/// A sheet whose cells match `cell`.
fn sheet(cell: &'static str) -> impl Strategy<Value = Sheet> {
    let parts = move |(rows, columns)| (names(rows), names(columns), vec(vec(cell, columns), rows));
    (1..5_usize, 1..5_usize).prop_flat_map(parts).prop_map(|(names, columns, cells)| {
        let rows = names.into_iter().zip(cells).map(|(name, cells)| Rc::new(Row { name, cells }));
        Sheet::new(columns, rows.collect())
    })
}

fn dance(bid: &'static str) -> impl Strategy<Value = Sheet> {
    (sheet(bid), vec("Follower|Leader", 5)).prop_map(|(mut sheet, roles)| {
        sheet.columns.insert(0, "Role".into());
        for (row, role) in sheet.rows.iter_mut().zip(roles) {
            Rc::make_mut(row).cells.insert(0, role);
        }
        sheet
    })
}

fn school(count: &'static str) -> impl Strategy<Value = School> {
    (sheet(count), "|[1-9]").prop_map(|(sheet, rooms)| {
        let mut school = School {
            rooms,
            groups: sheet.rows.iter().map(|row| Member::named(&row.name)).collect(),
            professors: sheet.columns.iter().map(Member::named).collect(),
            ..School::default()
        };
        for (group, row) in sheet.rows.iter().enumerate() {
            for (professor, count) in row.cells.iter().enumerate().filter(|(_, c)| !c.is_empty()) {
                school.courses.push(Rc::new(Course::simple(group, professor, count)));
            }
        }
        school
    })
}

fn content([count, bid, liking]: [&'static str; 3]) -> impl Strategy<Value = Content> {
    let party = (sheet(liking), 0..5_usize)
        .prop_map(|(sheet, child)| Party::new(Some(child % sheet.columns.len()), sheet));
    prop_oneof![
        school(count).prop_map(|school| Content::Timetable(Box::new(school))),
        dance(bid).prop_map(Content::Dance),
        vec(party, 1..4).prop_map(Content::Seating),
        sheet(count).prop_map(Content::Socks),
    ]
}

fn valid() -> impl Strategy<Value = Content> {
    content(["|[1-9][0-9]{0,2}", "|€?[1-9][0-9]{0,3}(\\.[0-9]{2})?", "-?[1-9][0-9]{0,3}"])
}

fn unfinished() -> impl Strategy<Value = Content> {
    content(["[0-9 ,.x|\n-]{0,4}"; 3])
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(500)
    })]

    #[test]
    fn saved_files_and_links_hold_anything(content in unfinished(), title in ".{0,5}", draft in any::<Option<String>>()) {
        let document = Document { title, draft, content };
        prop_assert_eq!(&saved::read(&saved::write(&document))?, &document);
        let link = share::encode(&document);
        prop_assert!(link.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b)));
        prop_assert_eq!(share::decode(&link)?, document);
        for length in [0, link.len() / 2, link.len() - 1] {
            prop_assert!(share::decode(&link[..length]).unwrap_err().message.contains("cut off"));
        }
    }

    #[test]
    fn contest_text_reads_back(content in valid()) {
        let text = contest::write(&content);
        prop_assert_eq!(&contest::write(&contest::read(content.kind(), &text)?), &text);
        prop_assert_eq!(contest::reread(&content, &format!("{text}\n"))?, content);
    }

    #[test]
    fn edited_text_is_what_the_document_then_says(old in unfinished(), new in valid()) {
        prop_assert_eq!(&contest::reread(&old, &contest::write(&old))?, &old);
        if old.kind() == new.kind() {
            let text = contest::write(&new);
            let merged = contest::reread(&old, &text)?;
            let body = |text: &str| text.split_once('\n').map(|(_, body)| body.to_owned());
            prop_assert_eq!(body(&contest::write(&merged)), body(&text));
            let wrong_cells = compile::mistakes(&merged).into_iter().filter(|m| m.message.contains("number"));
            prop_assert_eq!(wrong_cells.count(), 0);
        }
    }

    #[test]
    fn input_tables_read_back(content in valid()) {
        let csv = export::input_csv(&Document::new("", content.clone()));
        prop_assert_eq!(crate::common::content(content.kind(), csv), content);
    }
}
