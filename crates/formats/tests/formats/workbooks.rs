//! Reading xlsx and ods files.

use std::io::{Cursor, Write};

use crate::common::{content, on_page, opened, refusal};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use slotwise_document::Kind::{Dance, Socks};
use slotwise_formats::read::{Options, Reading, read};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

const PACKS: &str = "Pack,Blue & red,Wool\nA,1200,4\nB,3,3\n";

/// A sheet for each CSV text, away from the corner, with every cell stored as text.
fn xlsx(sheets: &[&str]) -> Workbook {
    let mut workbook = Workbook::new();
    for text in sheets {
        let sheet = workbook.add_worksheet();
        for (row, line) in (2..).zip(text.lines()) {
            sheet.write_row(row, 1, line.split(',')).unwrap();
        }
    }
    workbook
}

fn zipped(name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let rows = rows.replace("<row", "<table:table-row").replace("</row", "</table:table-row");
    let rows = rows.replace("<cell", "<table:table-cell").replace("</cell", "</table:table-cell");
    let table =
        format!(r#"<office:body><table:table table:name="S">{rows}</table:table></office:body>"#);
    zipped("content.xml", table.as_bytes())
}

#[test]
fn empty_sheets_and_notes_are_passed_over() {
    let bytes = xlsx(&["", "Read me\nFill in the next sheet", PACKS]).save_to_buffer().unwrap();
    let (document, summary) = opened(bytes, &on_page(Socks));
    assert_eq!(document.content, content(Socks, PACKS));
    assert!(summary.contains("\"Sheet3\"") && summary.contains("1 other sheet"), "{summary}");
}

#[test]
fn two_sheets_that_both_fit_are_asked_about() {
    let bytes = xlsx(&["Pack,Red\nA,1\nB,5\n", PACKS]).save_to_buffer().unwrap();
    let Ok(Reading::Question { choices, .. }) = read(&bytes, &on_page(Socks)) else { panic!() };
    let options = Options { choice: Some(choices[1].id.clone()), ..on_page(Socks) };
    assert_eq!(opened(bytes, &options).0.content, content(Socks, PACKS));
}

#[test]
fn times_name_slots_and_formulas_leave_no_noise() {
    let mut workbook = xlsx(&["Name,Role\nInes,Lady\nJan,Gentleman"]);
    let sheet = workbook.worksheet_from_index(0).unwrap();
    let time = ExcelDateTime::from_hms(18, 30, 0).unwrap();
    sheet.write_with_format(2, 3, &time, &Format::new().set_num_format("h:mm")).unwrap();
    sheet.write_column(3, 3, [0.1 + 0.2, 12.0]).unwrap();
    let expected = content(Dance, "Name,Role,18:30\nInes,Lady,0.3\nJan,Gentleman,12\n");
    assert_eq!(content(Dance, workbook.save_to_buffer().unwrap()), expected);
}

#[test]
fn ods_repeats_comments_and_formatted_numbers_are_understood() {
    let bytes = ods(r#"<row table:number-rows-repeated="2"><cell/></row>
        <row><cell><text:p>Pack</text:p></cell><cell><text:p>Blue &amp;<text:s/>red</text:p></cell>
          <cell><office:annotation><text:p>Ask Bo</text:p></office:annotation><text:p>Wool</text:p></cell></row>
        <row><cell><text:p>A</text:p></cell><cell office:value="1200"><text:p>1.200</text:p></cell>
          <cell><text:p>4</text:p></cell><cell table:number-columns-repeated="16380"/></row>
        <row><cell><text:p>B</text:p></cell><cell office:value="3" table:number-columns-repeated="2"/></row>
        <row table:number-rows-repeated="1048570"><cell table:number-columns-repeated="16384"/></row>"#);
    assert_eq!(content(Socks, bytes), content(Socks, PACKS));
}

#[test]
fn workbooks_past_the_limits_are_refused() {
    let mut far_off = xlsx(&[PACKS]);
    far_off.worksheet_from_index(0).unwrap().write(1_048_575, 16_383, 1).unwrap();
    let endless =
        r#"<row><cell office:value="1" table:number-columns-repeated="2000000000"/></row>"#;
    let mut huge = zipped("xl/workbook.xml", b"<workbook/>");
    let directory = huge.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    huge[directory + 27] = 0x7f; // The top byte of the declared size.
    for (bytes, why) in [
        (far_off.save_to_buffer().unwrap(), "Cell XFD1048576"),
        (ods(endless), "past the limit"),
        (ods(&"<a>".repeat(1000)), "nested too deeply"),
        (huge, "64 MiB"),
        (zipped("letter.txt", b"Dear Ana"), "not an xlsx or ods workbook"),
        (b"PK\x03\x04 and no more".into(), "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".into(), ".xls"),
    ] {
        assert!(refusal(Socks, &bytes).contains(why), "{}", refusal(Socks, &bytes));
    }
}

#[test]
fn a_shared_string_counts_for_each_of_its_cells() {
    let (mut workbook, padded) = (Workbook::new(), format!("x{}", " ".repeat(32_000)));
    workbook.add_worksheet().write_column(0, 0, std::iter::repeat_n(&padded, 2_200)).unwrap();
    assert!(refusal(Socks, workbook.save_to_buffer().unwrap()).contains("64 MiB"));
}

#[test]
fn no_part_is_read_for_two_sheets() {
    let bytes = xlsx(&[PACKS, PACKS]).save_to_buffer().unwrap();
    let mut old = ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut new = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..old.len() {
        let name = old.name_for_index(index).unwrap().unwrap().to_string();
        let text = std::io::read_to_string(old.by_index(index).unwrap()).unwrap();
        new.start_file(name, SimpleFileOptions::default()).unwrap();
        new.write_all(text.replace("sheet2.xml", "sheet1.xml").as_bytes()).unwrap();
    }
    assert!(refusal(Socks, new.finish().unwrap().into_inner()).contains("share one part"));
}
