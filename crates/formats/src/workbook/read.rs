//! The sheets of an ods file, or the visible ones of an xlsx file.

use std::io::{self, Cursor, Read};

use slotwise_document::limits;
use slotwise_document::mistake::{Mistake, Place};
use zip::ZipArchive;

use super::sheets::damaged;
use super::{ods, xlsx};
use crate::allowance::{Allowance, TooLarge};
use crate::cells::Grid;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
/// Each is unpacked to be measured. This leaves room for a sheet for every group, teacher and room.
const MOST_PARTS: usize = 20_000;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub fn read(bytes: &[u8]) -> Result<Vec<(String, Grid)>, Mistake> {
    if bytes.starts_with(COMPOUND_FILE) {
        let message = "This is an old .xls file, or one with a password. Save it as .xlsx or CSV, \
                       without a password.";
        return Err(Mistake::new(Place::Anywhere, message));
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive)?;
    let Ok(mut content) = archive.by_name("content.xml") else { return xlsx::read(bytes) };
    let mut text = String::new();
    content.read_to_string(&mut text).map_err(damaged)?;
    ods::read(&text)
}

/// Unpacks everything once and keeps nothing, because the sizes that a zip declares may lie.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Mistake> {
    limits::at_most(archive.len(), MOST_PARTS, "part").map_err(damaged)?;
    let mut allowance = Allowance::default();
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let allowed = allowance.left() as u64;
        if part.size() > allowed {
            return Err(TooLarge.into());
        }
        let size = io::copy(&mut part.take(allowed + 1), &mut io::sink()).map_err(damaged)?;
        allowance.spend(size as usize)?;
    }
    Ok(())
}
