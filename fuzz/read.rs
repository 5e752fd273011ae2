//! Feeds libFuzzer's inputs to the reader that the variable `FORMAT` names.

#![no_main]

#[path = "../tests/formats/laws.rs"]
mod format_laws;

use std::sync::LazyLock;

use ltsdist::{Table, decode};

static FORMAT: LazyLock<String> = LazyLock::new(|| std::env::var("FORMAT").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if *FORMAT != "table" {
        format_laws::check_file(&format!("a.{}", *FORMAT), bytes);
    } else if let Err(error) = Table::from_csv(&decode(bytes)) {
        format_laws::check_place(&error, bytes);
    }
});
