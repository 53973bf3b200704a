//! The bytes are the content of an OpenDocument file, which mutating a zip would never reach.

#![no_main]

use std::io::{Cursor, Write};

use slotwise_document::Kind;
use slotwise_formats::read::{Options, read};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

libfuzzer_sys::fuzz_target!(|content: &[u8]| {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    zip.start_file("content.xml", stored).unwrap();
    zip.write_all(content).unwrap();
    let options = Options { kind: Some(Kind::Socks), ..Options::default() };
    let _ = read(&zip.finish().unwrap().into_inner(), &options);
});
