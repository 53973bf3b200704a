//! Short ways to run the command.

#![allow(dead_code)] // Each test file uses some.

use std::fs;
use std::process::{self, Stdio};

use assert_cmd::Command;
use serde_json::{Value, json};
use tempfile::TempDir;

const PROGRAM: &str = env!("CARGO_BIN_EXE_slotwise");

/// A folder to run the command in.
pub struct Folder(pub TempDir);

pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        files.iter().for_each(|(name, text)| fs::write(folder.path().join(name), text).unwrap());
        Self(folder)
    }

    pub fn run(&self, arguments: &str, input: &str) -> Run {
        let mut command = Command::new(PROGRAM);
        command.current_dir(&self.0).args(arguments.split(' ')).write_stdin(input);
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
        Run {
            code: output.status.code(),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    pub fn spawn(&self, arguments: &str) -> process::Child {
        let mut command = process::Command::new(PROGRAM);
        command.current_dir(&self.0).args(arguments.split(' '));
        command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }
}

pub fn run(arguments: &str, input: &str) -> Run {
    Folder::with(&[]).run(arguments, input)
}

pub fn json(arguments: &str, input: &str) -> Value {
    let run = run(&format!("{arguments} --format json"), input);
    serde_json::from_str(&run.stdout).expect(&run.stderr)
}

/// The saved file of a school.
pub fn saved(school: &Value) -> String {
    let document = json!({"title": "", "content": {"timetable": school}});
    json!({"format": "slotwise", "version": 2, "document": document}).to_string()
}
