//! Codepoints, lines and columns. A byte 0xNN that is no part of valid UTF-8 counts as U+DCNN.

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
    #[inline]
    pub fn first_of(bytes: &[u8]) -> Self {
        let Some(&lead) = bytes.first() else {
            return Self::END;
        };
        let size = announced_size(lead);
        if size == 1 || valid_prefix(bytes, size) < size {
            let base = if lead.is_ascii() { 0 } else { STRAY_BASE };
            return Self {
                value: base + u32::from(lead),
                size: 1,
            };
        }
        let append = |value: u32, &byte: &u8| (value << 6) | u32::from(byte & 0x3F);
        let value = bytes[1..size]
            .iter()
            .fold(u32::from(lead) & (0x7F >> size), append);
        Self { value, size }
    }
}

/// The size of the sequence that a byte would begin.
#[inline]
fn announced_size(lead: u8) -> usize {
    match lead {
        0xC2..=0xDF => 2,
        0xE0..=0xEF => 3,
        0xF0..=0xF4 => 4,
        _ => 1,
    }
}

/// How many of the bytes fit the sequence that the first one begins. The range of the second
/// rules out overlong forms, surrogates and values past U+10FFFF.
#[inline]
fn valid_prefix(bytes: &[u8], size: usize) -> usize {
    match bytes {
        [0xE0, 0x80..=0x9F, ..] | [0xED, 0xA0..=0xBF, ..] => 1,
        [0xF0, 0x80..=0x8F, ..] | [0xF4, 0x90..=0xBF, ..] => 1,
        _ => {
            let rest = bytes[1..size.min(bytes.len())].iter();
            1 + rest.take_while(|&byte| byte & 0xC0 == 0x80).count()
        }
    }
}

/// Whether it takes a further byte to tell the first codepoint.
pub fn is_cut_short(bytes: &[u8]) -> bool {
    let size = bytes.first().map_or(1, |&lead| announced_size(lead));
    bytes.is_empty() || (bytes.len() < size && valid_prefix(bytes, size) == bytes.len())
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
    let mut rest = text;
    while let Some(&byte) = rest.first() {
        if byte == b'\n' {
            line = line.wrapping_add(1);
            column = 0;
        }
        column = column.wrapping_add(1);
        rest = &rest[if byte.is_ascii() {
            1
        } else {
            Codepoint::first_of(rest).size
        }..];
    }
    (line, column)
}
