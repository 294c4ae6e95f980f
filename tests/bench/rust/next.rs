//! A generated parser, skips kept, whose consumer does what that of c/next.c does.

use std::hint::black_box;
use subject::Event;

mod subject {
    include!(env!("SUBJECT"));
}

fn parse(text: &[u8]) -> bool {
    let mut sum = 0_usize;
    for event in subject::parse_document_from_bytes(text) {
        let (kind, pos) = match event {
            Event::Token(token) => (token.kind.map_or(0, |kind| kind as usize), token.span.start),
            Event::Enter { rule, pos, .. } | Event::Exit { rule, pos } => (rule as usize, pos),
            Event::Garbage(_) | Event::Error(_) => return false,
        };
        sum = sum.wrapping_add(kind + pos.line as usize + pos.column as usize);
    }
    black_box(sum);
    true
}

/// See c/contestant.h.
///
/// # Safety
///
/// `text` must point to `length` bytes.
#[no_mangle]
pub unsafe extern "C" fn contestant_parse(text: *const u8, length: usize) -> bool {
    parse(std::slice::from_raw_parts(text, length))
}
