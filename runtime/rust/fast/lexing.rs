//! Lends the fast scanner to the engine.

// @if engine_fast_path
use super::engine::{FastTokens, KIND_EOF};
// @end
use super::engine::{Lookahead, Reader, CAUSE_UNKNOWN, TAG_TOKEN};
// @if engine_fast_path
use super::input::Input;
// @end
use super::input::Supply;
use super::scanner::FastScanner;
use super::support::Fallible;
// @if engine_fast_path
use super::support::List;
// @end
use std::sync::OnceLock;

/// It is made on first use, and shared by all parsers. A huge lexer has none.
#[inline]
pub fn shared_scanner() -> Option<&'static FastScanner> {
    static SHARED: OnceLock<Option<FastScanner>> = OnceLock::new();
    SHARED.get_or_init(FastScanner::new).as_ref()
}

/// The bytes from an offset on that are at hand, and may be looked at.
pub fn readable(reader: &Reader<impl Supply>, offset: u64) -> &[u8] {
    reader
        .input
        .bytes(offset, reader.readable_end().max(offset))
}

/// Lexes a token or a skip, but not once the engine caches its matches, after an error.
pub fn lex_quickly(lookahead: &mut Lookahead<impl Supply>) -> Fallible<bool> {
    let (true, Some(scanner)) = (lookahead.lexer.cache.is_empty(), shared_scanner()) else {
        return Ok(false);
    };
    let bytes = readable(&lookahead.lexer.scanner.reader, lookahead.offset);
    let Some(found) = scanner.scan(lookahead.mode, bytes, 0) else {
        return Ok(false);
    };
    let end = lookahead.offset + found.end as u64;
    if found.is_skip {
        lookahead.add_trivia(TAG_TOKEN, found.kind, end)?;
    } else {
        lookahead.add_token(found.kind, CAUSE_UNKNOWN, end)?;
    }
    Ok(true)
}
// @if engine_fast_path

#[inline(always)]
pub fn scan_quickly(
    tokens: &mut FastTokens,
    input: &Input<impl Supply>,
    mode: usize,
) -> Fallible<usize> {
    let Some(scanner) = shared_scanner() else {
        return Ok(KIND_EOF);
    };
    let bytes = input.bytes(tokens.origin, tokens.origin + tokens.limit as u64);
    while let Some(found) = scanner.scan(mode, bytes, tokens.offset) {
        tokens.offset = found.end;
        if !found.is_skip {
            return Ok(found.kind);
        }
        tokens.skips.add(found.kind)?;
        tokens.skips.add(found.end)?;
    }
    Ok(KIND_EOF)
}
// @end
