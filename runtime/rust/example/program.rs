//! Reads files as streams, and prints each event as soon as it is final.

use crate::arguments::{Request, USAGE};
use crate::grammar::{Event, Parser, Reader, Stop};
use crate::print::Lines;
use std::cell::RefCell;
use std::ffi::OsStr;
use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read, Write};
use std::process::{self, ExitCode};

const FINE: u8 = 0;
const FAULTS: u8 = 1;
const FAILURE: u8 = 2;
const FLUSH_SIZE: usize = 32 * 1024;

/// A stream that writes out what is printed before it waits for input.
struct Input<'a> {
    stream: Box<dyn Read>,
    lines: &'a RefCell<Lines>,
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        flush(&mut self.lines.borrow_mut());
        self.stream.read(buffer)
    }
}

fn fail(subject: impl Display, cause: impl Display) -> u8 {
    eprintln!("events: {subject}: {cause}");
    FAILURE
}

/// Ends the program if the output is broken.
fn flush(lines: &mut Lines) {
    let mut stdout = io::stdout();
    if let Err(error) = stdout.write_all(&lines.bytes).and_then(|()| stdout.flush()) {
        if error.kind() != io::ErrorKind::BrokenPipe {
            fail("standard output", error);
        }
        process::exit(FAILURE.into());
    }
    lines.bytes.clear();
}

fn parse_stream(request: &Request, name: &str, stream: Box<dyn Read>) -> u8 {
    let lines = &RefCell::default();
    let source = Reader::new(Input { stream, lines });
    let parser = Parser::new(request.rule, source, request.options);
    let parser = parser.interactive(request.is_interactive);
    let mut parser = parser.max_backtrack_tokens(request.max_backtrack_tokens);
    let mut result = FINE;
    while let Some(event) = parser.next_borrowed() {
        if let Event::Error(_) = event {
            result = FAULTS;
        }
        let mut lines = lines.borrow_mut();
        lines.event(&event);
        if lines.bytes.len() >= FLUSH_SIZE {
            flush(&mut lines);
        }
    }
    flush(&mut lines.borrow_mut());
    match (parser.read_error(), parser.status()) {
        (Some(error), _) => fail(name, error),
        (None, Err(stop @ Stop::NoMemory)) => fail(name, stop),
        (None, _) => result,
    }
}

fn parse_file(request: &Request, path: &OsStr) -> u8 {
    if path == "-" {
        return parse_stream(request, "standard input", Box::new(io::stdin()));
    }
    let name = path.to_string_lossy();
    match File::open(path) {
        Ok(file) => parse_stream(request, &name, Box::new(file)),
        Err(error) => fail(name, error),
    }
}

/// The worst result stands.
pub fn run() -> ExitCode {
    match Request::read(std::env::args_os().skip(1)) {
        Ok(request) => {
            let results = request.paths.iter().map(|path| parse_file(&request, path));
            results.fold(FINE, u8::max).into()
        }
        Err(word) => {
            eprintln!("events: wrong argument `{word}`\n{USAGE}");
            FAILURE.into()
        }
    }
}
