//! Today's build keeps what each release promised. See `released/README.md`.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;

use serde::Deserialize;
use serde_json::Value;

// Nobody may edit a program, so neither a newer rustfmt nor a newer lint may ask for that.
#[rustfmt::skip]
#[allow(clippy::all, clippy::unwrap_used, deprecated)]
#[path = "released/0.1.0/program.rs"]
mod program_0_1_0;

#[rustfmt::skip]
#[allow(clippy::all, clippy::unwrap_used, deprecated)]
#[path = "released/0.1.0-232d0f5/program.rs"]
mod program_232d0f5;

/// A line of `commands.jsonl`.
#[derive(Deserialize)]
struct Run {
    arguments: String,
    status: i32,
    json: Option<Value>,
    /// The text of the file that the last argument names.
    written: Option<String>,
}

#[test]
fn the_commands_of_0_1_0_give_what_they_gave() -> Result<(), Box<dyn Error>> {
    replay_commands("0.1.0")
}

#[test]
fn the_commands_of_232d0f5_give_what_they_gave() -> Result<(), Box<dyn Error>> {
    replay_commands("0.1.0-232d0f5")
}

fn replay_commands(release: &str) -> Result<(), Box<dyn Error>> {
    let release = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(release);
    let folder = tempfile::tempdir()?;
    for file in fs::read_dir(&release)? {
        let file = file?;
        fs::copy(file.path(), folder.path().join(file.file_name()))?;
    }
    for line in fs::read_to_string(release.join("commands.jsonl"))?.lines() {
        let Run { arguments, status, json, written } = serde_json::from_str(line)?;
        let mut command = Command::new(env!("CARGO_BIN_EXE_ltsdist"));
        let output = command.args(arguments.split(' ')).current_dir(&folder).output()?;
        assert_eq!(output.status.code(), Some(status), "{arguments}");
        if let Some(released) = json {
            assert_extends(&serde_json::from_slice(&output.stdout)?, &released, &arguments);
        }
        if let (Some(released), Some(name)) = (written, arguments.split(' ').next_back()) {
            assert_eq!(fs::read_to_string(folder.path().join(name))?, released, "{arguments}");
        }
    }
    Ok(())
}

/// A result may gain fields, and a value where it had only an upper bound.
fn assert_extends(today: &Value, released: &Value, place: &str) {
    match (today, released) {
        (Value::Object(today), Value::Object(released)) => {
            for (key, value) in released {
                let place = format!("{place}: {key}");
                assert!(today.contains_key(key), "{place} is missing");
                if !(value.is_null() && released.contains_key("upperBound")) {
                    assert_extends(&today[key], value, &place);
                }
            }
        }
        (Value::Array(today), Value::Array(released)) if today.len() == released.len() => {
            for (today, released) in today.iter().zip(released) {
                assert_extends(today, released, place);
            }
        }
        _ => assert_eq!(today, released, "{place}"),
    }
}
