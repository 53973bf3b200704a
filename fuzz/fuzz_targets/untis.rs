//! GPU002 and its companions.
#![no_main]

use slotwise_formats::read::{Companion, Options};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut files = bytes.split(|&byte| byte == b'\x0c');
    let lessons = files.next().unwrap_or_default();
    let companion = |(number, bytes): (u8, &[u8])| Companion {
        file_name: format!("GPU{number:03}.TXT"),
        bytes: bytes.into(),
    };
    let companions = [1, 16, 3, 4, 5, 6].into_iter().zip(files).map(companion).collect();
    slotwise_fuzz::read_and_write(
        lessons,
        Options { file_name: "GPU002.TXT".into(), companions, ..Options::default() },
    );
});
