//! The command line.

use crate::grammar::{Mode, Options, RuleKind};
use std::ffi::OsString;

pub const USAGE: &str = concat!(
    "usage: events [--rule R] [--mode M] [--drop-skips] [--drop-unlabeled-tokens]\n",
    "              [--max-depth N] [--max-buffer-bytes N] [--interactive]\n",
    "              [--max-backtrack-tokens N] [FILE]..."
);

pub struct Request {
    pub paths: Vec<OsString>,
    pub rule: RuleKind,
    pub options: Options,
    pub is_interactive: bool,
    pub max_backtrack_tokens: usize,
}

/// A number that is too large is read as the largest.
fn read_size(word: &str) -> Option<usize> {
    let is_number = !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| word.parse().unwrap_or(usize::MAX))
}

impl Request {
    /// The error is the word that is wrong.
    pub fn read(mut words: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let mut request = Self {
            paths: Vec::new(),
            rule: crate::START_RULE,
            options: Options::default(),
            is_interactive: false,
            max_backtrack_tokens: 0,
        };
        while let Some(word) = words.next() {
            let text = word.to_string_lossy();
            if text == "-" || !text.starts_with('-') {
                request.paths.push(word);
            } else if request.read_option(&text, &mut words).is_none() {
                return Err(text.into_owned());
            }
        }
        if request.paths.is_empty() {
            request.paths.push("-".into());
        }
        Ok(request)
    }

    fn read_option(
        &mut self,
        word: &str,
        rest: &mut impl Iterator<Item = OsString>,
    ) -> Option<()> {
        match (word, word.split_once('=')) {
            ("--drop-skips", _) => self.options.drop_skips = true,
            ("--drop-unlabeled-tokens", _) => self.options.drop_unlabeled_tokens = true,
            ("--interactive", _) => self.is_interactive = true,
            (_, Some((name, value))) => self.set(name, value)?,
            (name, None) => self.set(name, rest.next()?.to_str()?)?,
        }
        Some(())
    }

    fn set(&mut self, name: &str, value: &str) -> Option<()> {
        match name {
            "--rule" => self.rule = RuleKind::from_name(value)?,
            "--mode" => self.options.start_mode = Some(Mode::from_name(value)?),
            "--max-depth" => self.options.max_depth = read_size(value)?,
            "--max-buffer-bytes" => self.options.max_buffer_bytes = read_size(value)?,
            "--max-backtrack-tokens" => self.max_backtrack_tokens = read_size(value)?,
            _ => return None,
        }
        Some(())
    }
}
