//! Contest text that reads must be a valid problem, and must survive being edited into other text.

#![no_main]

use slotwise_document::Kind;
use slotwise_formats::contest::{Numbers, read, reread, stream_dance, write};

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(numbers) = stream_dance(text.as_bytes()) {
        assert_eq!(Ok(numbers), Numbers::read(Kind::Dance, text));
    }
    let (before, after) = text.split_once('/').unwrap_or((text, text));
    for kind in Kind::ALL {
        let Ok(content) = read(kind, before) else { continue };
        assert_eq!(slotwise_document::compile::mistakes(&content), []);
        assert_eq!(read(kind, &write(&content)).as_ref(), Ok(&content));
        if let Ok(edited) = read(kind, after) {
            assert_eq!(reread(&content, after).map(|merged| write(&merged)), Ok(write(&edited)));
        }
    }
});
