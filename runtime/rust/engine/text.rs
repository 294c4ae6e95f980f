//! Codepoints, lines and columns. A byte 0xNN that is no part of valid UTF-8 counts as U+DCNN.

use super::runs::end_of_ranges;

pub const STRAY_BASE: u32 = 0xDC00;
pub const MAX_CODEPOINT_SIZE: usize = 4;

#[derive(Clone, Copy)]
pub struct Codepoint {
    pub value: u32,
    /// In bytes. It is 0 at the end of input.
    pub size: usize,
}

impl Codepoint {
    pub const END: Self = Self { value: 0, size: 0 };

    /// The codepoint at the start of some bytes.
    #[inline(always)]
    pub fn first_of(bytes: &[u8]) -> Self {
        match *bytes {
            [] => Self::END,
            [lead @ 0..=0x7F, ..] => Self {
                value: lead.into(),
                size: 1,
            },
            [lead @ 0xC2..=0xDF, second @ 0x80..=0xBF, ..] => Self::join(lead & 0x1F, [second]),
            [lead @ 0xE0..=0xEF, second, third @ 0x80..=0xBF, ..]
                if may_follow(lead, second) =>
            {
                Self::join(lead & 0x0F, [second, third])
            }
            [lead @ 0xF0..=0xF4, second, third @ 0x80..=0xBF, fourth @ 0x80..=0xBF, ..]
                if may_follow(lead, second) =>
            {
                Self::join(lead & 0x07, [second, third, fourth])
            }
            [stray, ..] => Self {
                value: STRAY_BASE + u32::from(stray),
                size: 1,
            },
        }
    }

    #[inline(always)]
    fn join<const N: usize>(high_bits: u8, rest: [u8; N]) -> Self {
        let append = |value: u32, &byte: &u8| (value << 6) | u32::from(byte & 0x3F);
        Self {
            value: rest.iter().fold(high_bits.into(), append),
            size: N + 1,
        }
    }
}

/// The range of the second byte rules out overlong forms, surrogates and values past U+10FFFF.
#[inline(always)]
fn may_follow(lead: u8, second: u8) -> bool {
    match lead {
        0xE0 => matches!(second, 0xA0..=0xBF),
        0xED => matches!(second, 0x80..=0x9F),
        0xF0 => matches!(second, 0x90..=0xBF),
        0xF4 => matches!(second, 0x80..=0x8F),
        _ => matches!(second, 0x80..=0xBF),
    }
}

/// Whether it takes a further byte to tell the first codepoint.
#[inline]
pub fn is_cut_short(bytes: &[u8]) -> bool {
    match *bytes {
        [] | [0xC2..=0xF4] => true,
        [lead @ 0xE0..=0xF4, second] | [lead @ 0xF0..=0xF4, second, 0x80..=0xBF] => {
            may_follow(lead, second)
        }
        _ => false,
    }
}

/// The text, less its last few codepoints.
pub fn drop_codepoints(mut text: &[u8], count: usize) -> &[u8] {
    for _ in 0..count {
        let is_last =
            |&size: &usize| Codepoint::first_of(&text[text.len() - size..]).size == size;
        let size = (2..=MAX_CODEPOINT_SIZE.min(text.len())).find(is_last);
        text = &text[..text.len() - size.unwrap_or(1)];
    }
    text
}

/// The line and the column at the end of a text that starts at these.
pub fn position_after(mut line: u32, mut column: u32, text: &[u8]) -> (u32, u32) {
    let mut at = 0;
    while let Some(&byte) = text.get(at) {
        let (size, columns) = if byte == b'\n' {
            (line, column) = (line.wrapping_add(1), 0);
            (1, 1)
        } else if byte.is_ascii() {
            let size = end_of_ranges(text, at + 1, [(0, b'\n' - 1), (b'\n' + 1, 0x7F)]) - at;
            (size, size as u32)
        } else {
            (Codepoint::first_of(&text[at..]).size, 1)
        };
        at += size;
        column = column.wrapping_add(columns);
    }
    (line, column)
}
