//! Random problems of a chosen size.

use std::ops::RangeInclusive;

use slotwise_document::words::thousands;
use slotwise_document::{Content, Kind};
use slotwise_formats::contest;

use super::page::{Dimension, Page};
use crate::browser::random_u32;

/// No limit is higher, and products of two such sizes are checked before they are used.
const LARGEST_SIZE: usize = 500_000;

/// `typed` gives the text of a dimension's field.
pub fn random(page: &dyn Page, typed: impl Fn(&str) -> String) -> Result<Content, String> {
    let size =
        |&Dimension { label, usual }: &Dimension| match typed(label).trim().replace(',', "") {
            text if text.is_empty() => Ok(usual),
            text => (text.parse().ok().filter(|size| (1..=LARGEST_SIZE).contains(size)))
                .ok_or_else(|| {
                    format!(
                        "{label} must be a whole number from 1 to {}.",
                        thousands(LARGEST_SIZE as u64)
                    )
                }),
        };
    let sizes = page.dimensions().iter().map(size).collect::<Result<Vec<_>, _>>()?;
    page.random(&sizes, &|limit| random_u32() as usize % limit)
}

/// A problem whose contest text has this header, and a table of random `values`.
pub fn from_cells(
    kind: Kind,
    header: &[usize],
    [rows, columns]: [usize; 2],
    values: RangeInclusive<i64>,
    below: &dyn Fn(usize) -> usize,
) -> Result<Content, String> {
    let mut text: String = header.iter().map(|size| size.to_string() + " ").collect();
    let (least, most) = values.into_inner();
    for index in 0..rows * columns {
        text.push(if index % columns == 0 { '\n' } else { ' ' });
        text += &(least + below((most - least + 1) as usize) as i64).to_string();
    }
    contest::read(kind, &text).map_err(|mistake| mistake.message)
}
