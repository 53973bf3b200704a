//! A sheet of packs to a socks problem.

use slotwise_core::socks;

use super::findings::{Findings, cell, refused, within};
use crate::content::{Series, Sheet};
use crate::limits;
use crate::mistake::Mistake;
use crate::number;

pub fn socks(sheet: &Sheet) -> Result<socks::Problem, Vec<Mistake>> {
    let (packs, models) = (sheet.rows.len(), sheet.columns.len());
    within(limits::socks(packs, models))?;
    let mut findings = Findings::default();
    let mut counts = Vec::with_capacity(packs * models);
    for (pack, row) in sheet.rows.iter().enumerate() {
        for (model, text) in row.cells.iter().enumerate() {
            let count = number::count(text);
            if let Err(fault) = count {
                findings.add(cell(0, pack, model), || {
                    let pack = sheet.row_name(Series::Pack, pack);
                    let model = sheet.column_name(Series::Model, model);
                    format!("{pack}, {model}: {}", fault.explain(text))
                });
            }
            counts.push(count.unwrap_or(0) as u32);
        }
    }
    findings.finish()?;
    socks::Problem::new(packs, models, counts).map_err(|reason| refused(&reason))
}
