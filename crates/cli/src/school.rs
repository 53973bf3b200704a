//! `slotwise school`.

use slotwise_document::Kind;
use slotwise_formats::export::{self, Format};
use slotwise_formats::read;

use crate::arguments::School;
use crate::failure::Failure;
use crate::input::{Input, read_companions};
use crate::output::Output;

pub fn run(School { files, output, reading }: &School) -> Result<(), Failure> {
    let output = Output::to(Some(output), Some(Format::Xlsx), files)?;
    let Some((file, companions)) = files.split_first() else {
        return output.write(&export::school_template()?);
    };
    let options =
        read::Options { companions: read_companions(companions)?, ..read::Options::default() };
    let document = Input::load(Kind::Timetable, Some(file), reading, options)?.into_document();
    output.write(&export::school_workbook(&document)?)
}
