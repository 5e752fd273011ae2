//! How much memory the command may take, and what happens past that.
//!
//! The engine refuses a game whose size shows that it will not fit. This allocator catches the
//! other cases with a clear error. Without it Rust would abort when memory is denied, or the system
//! would kill the command.

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::{self, Write};
use std::process;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use sysinfo::{MemoryRefreshKind, RefreshKind};

/// Smaller blocks are not counted, as they come and go too quickly.
const COUNTED: usize = 1024;

static LIMIT: AtomicUsize = AtomicUsize::new(usize::MAX);
static USED: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static ALLOCATOR: Limited = Limited;

/// Sets the limit, which by default is three quarters of what the machine or its container has.
pub fn limit(bytes: Option<usize>) -> usize {
    let bytes = bytes.or_else(|| Some(physical_memory()? / 4 * 3)).unwrap_or(usize::MAX);
    LIMIT.store(bytes, Relaxed);
    bytes
}

/// Reads a size such as `500M`.
pub fn parse_size(text: &str) -> Result<usize, String> {
    let upper = text.trim().to_ascii_uppercase();
    let number = upper.trim_end_matches(char::is_alphabetic);
    let unit = match upper[number.len()..].trim_end_matches('B') {
        "" => Some(1.0),
        "K" => Some(1e3),
        "M" => Some(1e6),
        "G" => Some(1e9),
        "T" => Some(1e12),
        _ => None,
    };
    let number = number.trim().parse::<f64>().ok().filter(|&number| number >= 0.0);
    let bytes = number.zip(unit).map(|(number, unit)| (number * unit).round() as usize);
    bytes.ok_or_else(|| "expected a number of bytes, perhaps with K, M, G or T, as in 500M".into())
}

fn physical_memory() -> Option<usize> {
    let memory = RefreshKind::nothing().with_memory(MemoryRefreshKind::nothing().with_ram());
    let system = sysinfo::System::new_with_specifics(memory);
    let bytes = system.cgroup_limits().map_or(system.total_memory(), |limits| limits.total_memory);
    usize::try_from(bytes).ok().filter(|&bytes| bytes > 0)
}

struct Limited;

#[expect(unsafe_code, reason = "only an allocator learns that memory is denied")]
// SAFETY: each call goes to `System` as it came, or else ends the process without unwinding.
unsafe impl GlobalAlloc for Limited {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        resize(0, layout.size());
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        resize(0, layout.size());
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        resize(layout.size(), size);
        granted(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        resize(layout.size(), 0);
        unsafe { System.dealloc(block, layout) }
    }
}

fn resize(old: usize, new: usize) {
    if old >= COUNTED {
        USED.fetch_sub(old, Relaxed);
    }
    if new >= COUNTED && USED.fetch_add(new, Relaxed).saturating_add(new) > LIMIT.load(Relaxed) {
        refuse("this needs more memory than is allowed; raise the limit with --max-memory");
    }
}

fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        refuse("the system has no more memory for this");
    }
    block
}

/// Ends the process with an error. It must not allocate.
fn refuse(cause: &str) -> ! {
    let _ = writeln!(io::stderr(), "error: {cause}");
    process::exit(crate::LIMIT_STATUS.into())
}
