//! What the `events` program does not reach. test_target_rust.py generates the two parsers.

use json::{Event, Label, Options, Parser, Reader, RuleKind, Stop, TokenKind, Tree};
use std::io::{self, Read};

mod json {
    include!(concat!(env!("OUT_DIR"), "/json.rs"));
}

mod xml {
    include!(concat!(env!("OUT_DIR"), "/xml.rs"));
}

/// Gives a few bytes at a time, and is interrupted before each.
struct Trickle<'a> {
    rest: &'a [u8],
    size: usize,
    was_interrupted: bool,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.was_interrupted = !self.was_interrupted;
        if self.was_interrupted {
            return Err(io::ErrorKind::Interrupted.into());
        }
        (&mut self.rest).take(self.size as u64).read(buffer)
    }
}

fn trickle(rest: &[u8], size: usize) -> Trickle<'_> {
    Trickle {
        rest,
        size,
        was_interrupted: false,
    }
}

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::new(io::ErrorKind::TimedOut, "broken"))
    }
}

fn describe<T: AsRef<[u8]>>(events: impl Iterator<Item = Event<T>>) -> Vec<String> {
    let detail = |event: &Event<T>| match event {
        Event::Enter { rule, label, .. } => format!("enter {rule:?} {label:?}"),
        Event::Exit { rule, .. } => format!("exit {rule:?}"),
        Event::Token(token) => format!("{:?} {:?}", token.kind, token.text.as_ref()),
        Event::Garbage(token) => format!("garbage {:?}", token.text.as_ref()),
        Event::Error(error) => error.to_string(),
    };
    events
        .map(|event| format!("{} {:?}", detail(&event), event.span()))
        .collect()
}

fn tokens<T>(events: impl Iterator<Item = Event<T>>) -> Vec<json::Token<T>> {
    let token = |event| match event {
        Event::Token(token) => Some(token),
        _ => None,
    };
    events.filter_map(token).collect()
}

#[test]
fn every_kind_of_source_gives_the_same_events() {
    let blanks = " ".repeat(70_000);
    let text = format!("\u{FEFF}{{\"é😀\": [1, 2.5e3 true €],\n \"b\": \"open}}{blanks}\n]");
    let wanted = describe(json::parse_document_from_str(&text));
    assert!(wanted.concat().contains("STRING is never closed"));
    assert_eq!(
        describe(json::parse_document_from_bytes(text.as_bytes())),
        wanted
    );
    for size in [1, 7, 1 << 20] {
        let stream = trickle(text.as_bytes(), size);
        assert_eq!(describe(json::parse_document_from_reader(stream)), wanted);
    }
}

#[test]
fn limits_do_not_depend_on_how_a_stream_is_split() {
    let bytes = "[1, \"é\", 22222é, [[\"a long 😀 string\"]]]".as_bytes();
    for max_buffer_bytes in 1..30 {
        let options = Options {
            max_buffer_bytes,
            ..Options::default()
        };
        let whole = Parser::new(RuleKind::Document, bytes, options);
        let split = Parser::new(RuleKind::Document, Reader::new(trickle(bytes, 3)), options);
        assert_eq!(describe(split), describe(whole));
    }
}

#[test]
fn text_is_borrowed_from_a_string_and_outlives_the_parser() {
    let text = "[\"😀\",\n \"😀é\", 7]";
    let all = tokens(json::parse_document_from_str(text));
    for token in &all {
        assert_eq!(
            token.text.as_ptr(),
            text[token.span.start.offset as usize..].as_ptr()
        );
    }
    let seven = all[all.len() - 2].span.start;
    assert_eq!((seven.offset, seven.line, seven.column), (20, 2, 8));
}

#[test]
fn each_byte_of_a_lone_surrogate_takes_a_column() {
    let all = tokens(json::parse_document_from_bytes(b"[\"\xED\xA0\x80\"]"));
    assert_eq!(all[2].span.start.column, 7);
}

#[test]
fn a_config_picks_the_options() {
    let text = "{\"a\": 1}";
    let kept = tokens(json::parse_document_from_str_with::<json::DropSkips>(text));
    assert_eq!(
        kept.iter().map(|token| token.text).collect::<String>(),
        "{\"a\":1}"
    );
    let labeled =
        json::parse_document_from_reader_with::<json::DropUnlabeledTokens>(text.as_bytes());
    let kinds: Vec<_> = tokens(labeled)
        .iter()
        .map(|token| (token.kind, token.label))
        .collect();
    assert_eq!(kinds, [(Some(TokenKind::String), Some(Label::Key))]);
}

#[test]
fn a_stream_is_read_only_when_no_event_is_ready() {
    let mut parser = json::parse_document_from_reader(b"[1,".chain(Broken));
    assert_eq!(tokens(parser.by_ref().take(8)).len(), 3);
    assert_eq!(parser.status(), Ok(()));
    let rest = describe(parser.by_ref());
    assert!(rest[0].starts_with("1:4: the input could not be read"));
    assert_eq!(
        rest.iter().filter(|line| line.starts_with("exit")).count(),
        3
    );
    assert_eq!(parser.status(), Err(Stop::ReadError));
    assert_eq!(parser.read_error().unwrap().to_string(), "broken");
    assert_eq!(parser.next(), None);
}

#[test]
fn an_interactive_repair_reads_nothing_past_its_line() {
    let first_error = |is_interactive| {
        let parser = json::parse_document_from_reader(b"[1 2\n".chain(Broken));
        let tree = parser.interactive(is_interactive).tree();
        let message = tree.errors().next().map(|error| error.message.clone());
        message.unwrap()
    };
    assert_eq!(first_error(true), "expected `,`");
    assert_eq!(first_error(false), "the input could not be read");
}

#[test]
fn options_can_be_written_out_in_full() {
    let options = Options {
        drop_skips: false,
        drop_unlabeled_tokens: false,
        start_mode: None,
        max_depth: 0,
        max_buffer_bytes: 0,
    };
    assert_eq!(options, Options::DEFAULT);
}

#[test]
fn a_long_token_from_a_stream() {
    let text = format!("\"{}\"", "x".repeat(2_000_000));
    let all = tokens(json::parse_document_from_reader(trickle(
        text.as_bytes(),
        10,
    )));
    assert_eq!(all[0].text, text.as_bytes());
}

#[test]
fn a_tree() {
    let tree: Tree<_> = json::parse_document_from_str(" {\"a\": [1 2]} ").collect();
    let root = tree.root().unwrap();
    let rules: Vec<_> = root
        .walk()
        .filter_map(|node| node.rule())
        .map(RuleKind::name)
        .collect();
    assert_eq!(
        rules.join(" "),
        "document value object member value array value value"
    );
    let member = root
        .walk()
        .find(|node| node.rule() == Some(RuleKind::Member))
        .unwrap();
    let children: Vec<_> = member.children().map(|child| child.text()).collect();
    assert_eq!(children, ["\"a\"", ":", " ", "[1 2]"]);
    assert_eq!(
        member.child(Label::Key).unwrap().token().unwrap().text,
        "\"a\""
    );
    assert_eq!(
        (member.span().start.column, member.span().end.column),
        (3, 13)
    );
    assert_eq!(tree.children().count(), 3);
    assert_eq!(
        tree.errors().next().unwrap().to_string(),
        "1:11: expected `,`"
    );
}

fn assert_covers<T: AsRef<[u8]>>(tree: &Tree<T>, source: &str, options: Options) {
    let events = Parser::new(RuleKind::Document, source, options).collect::<Tree<_>>();
    let (root, wanted) = (tree.root().unwrap(), events.root().unwrap());
    assert!(root
        .walk()
        .map(|node| node.span())
        .eq(wanted.walk().map(|node| node.span())));
    for node in root.walk() {
        let json::Span { start, end } = node.span();
        assert_eq!(
            node.text(),
            source[start.offset as usize..end.offset as usize]
        );
    }
}

#[test]
fn a_node_has_the_text_of_dropped_tokens() {
    use json::{Config, DropSkips, DropUnlabeledTokens};
    let long = format!(
        "\u{FEFF} {{\"é😀\" : [1, : 2],{}\"b\" : [ ] }} ",
        " ".repeat(200_000)
    );
    for source in [long.as_str(), " "] {
        for options in [DropSkips::OPTIONS, DropUnlabeledTokens::OPTIONS] {
            let (rule, bytes) = (RuleKind::Document, source.as_bytes());
            assert_covers(&Parser::new(rule, source, options).tree(), source, options);
            assert_covers(&Parser::new(rule, bytes, options).tree(), source, options);
            assert_covers(
                &Parser::new(rule, Reader::new(bytes), options).tree(),
                source,
                options,
            );
        }
    }
}

#[test]
fn a_tree_of_the_events_that_are_left() {
    let mut parser = json::parse_document_from_str_with::<json::DropSkips>("[1, [ 2 ] ]");
    assert_eq!(parser.by_ref().take(8).count(), 8);
    assert_eq!(parser.tree().root().unwrap().text(), "[ 2 ]");
    assert_eq!(parser.status(), Ok(()));
}

#[test]
fn a_tree_of_events_that_were_cut_short() {
    let tree: Tree<_> = json::parse_document_from_str("[1, 2]").take(6).collect();
    assert_eq!(tree.root().unwrap().text(), "[1");
}

#[test]
fn a_deep_tree() {
    let text = "[".repeat(100_000) + &"]".repeat(100_000);
    let tree: Tree<_> = json::parse_document_from_str(&text).collect();
    assert_eq!(tree.root().unwrap().walk().count(), 400_001);
    assert_eq!(tree.clone().root().unwrap().text(), text);
}

#[test]
fn two_parsers_in_two_threads() {
    let parser = xml::parse_document_from_str("<a/>");
    let other = std::thread::spawn(|| parser.collect::<xml::Tree<_>>());
    assert_eq!(tokens(json::parse_document_from_str("[1]")).len(), 3);
    assert_eq!(other.join().unwrap().root().unwrap().text(), "<a/>");
}

#[test]
fn names_and_numbers() {
    assert_eq!(TokenKind::from_name("LBRACE"), TokenKind::from_number(1));
    assert_eq!(TokenKind::Lbrace as usize, 1);
    assert_eq!(TokenKind::from_number(0), None);
    assert_eq!(xml::Mode::ALL[0].name(), "default");
}
