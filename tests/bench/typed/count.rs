//! The feature `typed` chooses the tree.

use std::hint::black_box;
use subject_syntax::Value;

mod subject {
    include!("subject.rs");
}

mod subject_syntax {
    include!("subject_syntax.rs");
}

fn count_untyped(node: subject::Node<&str>) -> usize {
    let count = |child: subject::Node<&str>| match child.rule() {
        Some(rule) => rule as usize + count_untyped(child),
        None => usize::from(child.label().is_some()),
    };
    node.children().map(count).sum()
}

fn count_typed(value: Value) -> usize {
    match value {
        Value::Table(table) => table
            .member()
            .map(|member| member.key().kind() as usize + count_typed(member.value()))
            .sum(),
        Value::Sequence(sequence) => sequence.value().map(count_typed).sum(),
        Value::Scalar(scalar) => scalar.word().kind() as usize,
    }
}

fn count(text: &str) -> Option<usize> {
    if cfg!(feature = "typed") {
        let parsed = subject_syntax::parse_document(text).ok()?;
        return Some(count_typed(parsed.root().value()));
    }
    let tree = subject::parse_document_from_str(text).tree();
    let is_valid = tree.errors().next().is_none();
    tree.root().filter(|_| is_valid).map(count_untyped)
}

/// See c/contestant.h.
///
/// # Safety
///
/// `text` must point to `length` bytes.
#[no_mangle]
pub unsafe extern "C" fn contestant_parse(text: *const u8, length: usize) -> bool {
    let text = std::str::from_utf8(std::slice::from_raw_parts(text, length));
    black_box(text.ok().and_then(count)).is_some()
}
