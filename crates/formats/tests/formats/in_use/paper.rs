//! Workbooks and pages to print. `tests/office.spec.js` reads the PDFs.

use std::io::{Cursor, Read};

use calamine::{Reader, Xlsx};
use slotwise_document::bulletin::Owners;
use slotwise_document::{Owner, Paper, School};
use slotwise_formats::export::{self, Format};
use slotwise_formats::paper::{self, Detail};

use super::{bulletin, placed};
use crate::common::{exported, school, solve, titled};

fn workbook(school: &mut School) -> Vec<u8> {
    let answer = solve(school);
    export::write(&titled("R&D", school), &answer, Format::Xlsx, &Default::default()).unwrap()
}

fn part(workbook: &[u8], name: &str) -> String {
    let (mut archive, mut text) =
        (zip::ZipArchive::new(Cursor::new(workbook)).unwrap(), String::new());
    archive.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

#[test]
fn a_workbook_has_room_sheets_tall_rows_and_its_paper() {
    let mut school = school("Class,Teacher,Subject,Lessons,Room\n7A,Lind,Science,1,Lab\n");
    school.term.paper = Paper::A3;
    let bytes = workbook(&mut school);
    let lab = Xlsx::new(Cursor::new(&bytes)).unwrap().worksheet_range("Lab").unwrap();
    assert!(lab.used_cells().any(|(.., cell)| cell == "Science\n7A\nLind"));

    let whole = part(&bytes, "xl/worksheets/sheet1.xml");
    let whole = roxmltree::Document::parse(&whole).unwrap();
    let element =
        |name: &'static str| whole.descendants().filter(move |node| node.has_tag_name(name));
    let heights =
        element("row").skip(1).map(|row| row.attribute("ht").unwrap().parse::<f32>().unwrap());
    assert_eq!(heights.filter(|&height| height >= 3.0 * 12.0).count(), 3);
    assert_eq!(element("pageSetup").next().unwrap().attribute("paperSize"), Some("8"));
    assert!(element("oddHeader").next().unwrap().text().unwrap().contains("R&&D"));
    let book = part(&bytes, "xl/workbook.xml");
    assert!(book.contains("'Whole school'!$A:$A,'Whole school'!$1:$1"));
    assert_eq!(book.matches("_xlnm.Print_Titles").count(), 1);
}

#[test]
fn a_workbook_has_every_period_of_a_split_course() {
    let mut school = school("Class,Teacher,Subject,Hours\n7A,Lind,Physics,5\n7A,Sato,Art,1\n");
    std::rc::Rc::make_mut(&mut school.courses[0]).length = "2-3".into();
    let week =
        Xlsx::new(Cursor::new(workbook(&mut school))).unwrap().worksheet_range("7A").unwrap();
    let count = |text: &str| week.used_cells().filter(|(.., cell)| *cell == text).count();
    assert_eq!([count("Physics\nLind"), count("Art\nSato")], [5, 1]);
}

#[test]
fn full_width_signs_start_no_formula() {
    for sign in ['＝', '＋', '－', '＠'] {
        let table = exported(&mut placed(&format!("Art 7A {sign}1 1.1")), Format::Csv);
        assert!(table.contains(&format!(",'{sign}1,")), "{table}");
    }
}

#[test]
fn a_master_timetable_is_tiled_only_when_it_must_be() {
    let pages = |teachers: usize, paper: Paper| {
        let lines = (0..teachers).map(|teacher| format!("Art G{teacher} T{teacher} 1.1\n"));
        let mut school = placed(&String::from_iter(lines));
        school.term.paper = paper;
        let leaves = paper::master(&bulletin(&school), Owners::Teachers, Detail::Fitting);
        assert!(
            leaves.iter().all(|leaf| leaf.html.contains(">Mon<") || leaf.html.contains(">Sat<"))
        );
        let all = String::from_iter(leaves.iter().map(|leaf| leaf.html.as_str()));
        assert!((0..teachers).all(|teacher| all.contains(&format!(">T{teacher}<"))));
        leaves.len()
    };
    assert_eq!([pages(30, Paper::A4), pages(60, Paper::A3)], [1, 1]);
    assert!(pages(200, Paper::A4) > pages(200, Paper::A3));
}

#[test]
fn names_stay_text_on_paper_and_on_the_web_page() {
    let mut school = placed("<img> </script><img> {{data}}<img> 1.1");
    school.week.days[0] = "<img>".into();
    let bulletin = bulletin(&school);
    let mut leaves = paper::weeks(&bulletin, &[Owner::Group(0)], 0);
    leaves.extend(paper::master(&bulletin, Owners::Groups, Detail::Fitting));
    let pages =
        leaves.into_iter().map(|leaf| leaf.html).chain([exported(&mut school, Format::Html)]);
    for html in pages {
        assert!(html.contains("img") && !html.contains("<img"), "{html}");
    }
}
