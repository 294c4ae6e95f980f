//! What Errors say.

use super::scanner::Cause;
use super::sites::Link;
use super::tables::{EXPECTED_PHRASES, PHRASES, STATE_EXPECTS, TOKEN_NAMES};

pub const PHRASE_EOF: usize = 0;
const MAX_LISTED: usize = 4;

pub fn expected(phrase: usize) -> String {
    format!("expected {}", PHRASES[phrase])
}

pub fn describe_cause(cause: Cause) -> Option<String> {
    let name = |kind| TOKEN_NAMES[usize::from(kind)];
    match cause {
        Cause::Unknown => None,
        Cause::StrayByte(byte) => Some(format!("byte 0x{byte:02X} is not UTF-8")),
        Cause::Unclosed(kind) => Some(format!("{} is never closed", name(kind))),
        Cause::Malformed(kind) => Some(format!("malformed {}", name(kind))),
    }
}

/// What could come at some links, each once. The list ends as soon as it is too long.
fn list_phrases(links: &[Link]) -> Vec<&'static str> {
    let mut listed = Vec::new();
    for index in links
        .iter()
        .flat_map(|link| STATE_EXPECTS.range(link.state))
    {
        let phrase = EXPECTED_PHRASES.at(index);
        if listed.len() <= MAX_LISTED && !listed.contains(&phrase) {
            listed.push(phrase);
        }
    }
    listed.into_iter().map(|phrase| PHRASES[phrase]).collect()
}

/// What the first rule that cannot end wants, and, if the list stays short, the rule inside it.
pub fn what_could_come(links: &[Link]) -> String {
    let both = list_phrases(&links[links.len().saturating_sub(2)..]);
    let outer = list_phrases(&links[links.len() - 1..]);
    let list = if both.len() > MAX_LISTED && !outer.is_empty() {
        outer
    } else {
        both
    };
    match list.as_slice() {
        [] => expected(PHRASE_EOF),
        [only] => format!("expected {only}"),
        [first @ .., _] if first.len() == MAX_LISTED => {
            format!("expected {}, ...", first.join(", "))
        }
        [first @ .., last] => format!("expected {} or {last}", first.join(", ")),
    }
}
