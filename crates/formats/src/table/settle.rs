//! The last step in framing a table of numbers.

use super::block::Block;
use super::marks::decimal_mark;
use crate::reading::{Options, Stop};

impl Block<'_> {
    /// Settles what the separators in numbers mean, and takes out totals.
    pub fn settle(&mut self, options: &Options) -> Result<(), Stop> {
        if let Some((mark, remark)) = decimal_mark(self, options)? {
            self.mark = Some(mark);
            self.remarks.push(remark);
        }
        self.drop_totals(options)?;
        self.refuse_errors()?;
        Ok(self.refuse_overhang()?)
    }
}
