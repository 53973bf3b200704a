//! The tests of every format, in one program so that they link once.

mod asc;
mod common;
mod contest;
mod document;
mod expansion;
mod export;
mod fet;
mod fet_activities;
mod fet_writing;
mod fortnights;
mod in_use;
mod lists;
mod overruling;
mod round_trips;
mod saved;
mod school_workbook;
mod splitting;
mod stream;
mod tables;
mod text_answers;
mod untis;
mod workbooks;
mod xhstt;
