//! A document compressed into the fragment of a link.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use slotwise_document::Document;
use slotwise_document::mistake::{Mistake, Place};
use slotwise_document::{limits, saved};

/// zlib's highest: a short link matters more than the time to make it.
const COMPRESSION_LEVEL: u8 = 9;

/// Only letters, digits, `-` and `_`.
pub fn encode(document: &Document) -> String {
    let packed = compress_to_vec_zlib(saved::write(document).as_bytes(), COMPRESSION_LEVEL);
    URL_SAFE_NO_PAD.encode(packed)
}

pub fn decode(fragment: &str) -> Result<Document, Mistake> {
    let refuse = |message: &str| Mistake::new(Place::Anywhere, message);
    let cut_off =
        || refuse("This link is cut off or damaged. Ask for the whole link, or for a saved file.");
    // A link at the end of a sentence takes the punctuation along.
    let fragment = fragment.trim().trim_end_matches(['.', ',', ')', '>', '=']);
    let packed = URL_SAFE_NO_PAD.decode(fragment).map_err(|_| cut_off())?;
    let bytes = decompress_to_vec_zlib_with_limit(&packed, limits::BYTES).map_err(|error| {
        match error.status {
            TINFLStatus::HasMoreOutput => refuse("This link unpacks past the limit of 64 MiB."),
            _ => cut_off(),
        }
    })?;
    saved::read(std::str::from_utf8(&bytes).map_err(|_| cut_off())?)
}
