//! Spells events as `parsuna parse --events` does.

use crate::grammar::{Event, Label, Pos, Span, Token, TokenKind};

/// Lines that are not yet written.
#[derive(Default)]
pub struct Lines {
    pub bytes: Vec<u8>,
}

impl Lines {
    pub fn event(&mut self, event: &Event<&[u8]>) {
        match event {
            Event::Enter { rule, label, pos } => self
                .pos(*pos)
                .text(" enter ")
                .label(*label)
                .text(rule.name()),
            Event::Exit { rule, pos } => self.pos(*pos).text(" exit ").text(rule.name()),
            Event::Token(token) => self.span(token.span).text(" token ").token(token),
            Event::Garbage(token) => self.span(token.span).text(" garbage ").token(token),
            Event::Error(error) => self
                .span(error.span)
                .text(" error ")
                .quoted(error.message.as_bytes()),
        };
        self.text("\n");
    }

    fn text(&mut self, text: &str) -> &mut Self {
        self.bytes.extend_from_slice(text.as_bytes());
        self
    }

    /// `write!` would cost more than the parse.
    fn number(&mut self, mut number: u64) -> &mut Self {
        let start = self.bytes.len();
        while number > 0 || self.bytes.len() == start {
            self.bytes.push(b'0' + (number % 10) as u8);
            number /= 10;
        }
        self.bytes[start..].reverse();
        self
    }

    fn pos(&mut self, pos: Pos) -> &mut Self {
        self.number(pos.line.into()).text(":");
        self.number(pos.column.into()).text("@").number(pos.offset)
    }

    fn span(&mut self, span: Span) -> &mut Self {
        self.pos(span.start).text("-").pos(span.end)
    }

    fn label(&mut self, label: Option<Label>) -> &mut Self {
        match label.map(Label::name) {
            Some(name) => self.text(name).text(":"),
            None => self,
        }
    }

    fn token(&mut self, token: &Token<&[u8]>) -> &mut Self {
        let kind = token.kind.map_or("?", TokenKind::name);
        self.label(token.label)
            .text(kind)
            .text(" ")
            .quoted(token.text)
    }

    /// As a JSON string, but with `\xNN` for a byte that is not UTF-8.
    fn quoted(&mut self, mut text: &[u8]) -> &mut Self {
        self.text("\"");
        while let Err(error) = std::str::from_utf8(text) {
            let (valid, rest) = text.split_at(error.valid_up_to());
            self.escaped(valid).text(&format!("\\x{:02x}", rest[0]));
            text = &rest[1..];
        }
        self.escaped(text).text("\"")
    }

    fn escaped(&mut self, text: &[u8]) -> &mut Self {
        for &byte in text {
            match byte {
                b'"' | b'\\' => self.bytes.extend([b'\\', byte]),
                b'\n' => self.bytes.extend(b"\\n"),
                b'\r' => self.bytes.extend(b"\\r"),
                b'\t' => self.bytes.extend(b"\\t"),
                0x08 => self.bytes.extend(b"\\b"),
                0x0C => self.bytes.extend(b"\\f"),
                b' '.. => self.bytes.push(byte),
                _ => self.bytes.extend(format!("\\u{byte:04x}").bytes()),
            }
        }
        self
    }
}
