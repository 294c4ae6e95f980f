//! A tree of a parse. It is flat, so nothing that is done with it recurses.

use super::events::{Error, Event, Token};
use super::names::{Label, RuleKind};
use super::positions::Span;
use std::fmt;
use std::ops::Range;

/// All the events of a parse, as nodes. Make one with `parser.tree()`, or collect events.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree<T> {
    events: Vec<Event<T>>,
    /// For each event, how many its node spans: 1 unless it is an `Enter`.
    sizes: Vec<usize>,
    /// A tree that was collected has seen only events.
    input: Option<Excerpt>,
}

/// The input from an offset on.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Excerpt {
    start: u64,
    bytes: Vec<u8>,
}

impl Excerpt {
    /// An error may cover a token that never came, since the parser stopped.
    fn at(&self, span: Span) -> &[u8] {
        let index = |offset: u64| self.bytes.len().min((offset - self.start) as usize);
        &self.bytes[index(span.start.offset)..index(span.end.offset)]
    }
}

impl<T> std::iter::FromIterator<Event<T>> for Tree<T> {
    fn from_iter<I: IntoIterator<Item = Event<T>>>(events: I) -> Self {
        Self::new(events.into_iter().collect(), None)
    }
}

impl<T> Tree<T> {
    /// The bytes are those of the input before the offset `end`.
    pub(super) fn with_input(events: Vec<Event<T>>, bytes: Vec<u8>, end: u64) -> Self {
        let start = end - bytes.len() as u64;
        Self::new(events, Some(Excerpt { start, bytes }))
    }

    fn new(events: Vec<Event<T>>, input: Option<Excerpt>) -> Self {
        let mut sizes = vec![1; events.len()];
        let mut open = Vec::new();
        for (index, event) in events.iter().enumerate() {
            if let Event::Enter { .. } = event {
                open.push(index);
                sizes[index] = events.len() - index; // It stands if the events were cut short.
            } else if let Event::Exit { .. } = event {
                let enter = open.pop().unwrap_or(index);
                sizes[enter] = index + 1 - enter;
            }
        }
        Self {
            events,
            sizes,
            input,
        }
    }

    /// The node of the start rule, unless the parser stopped before that began.
    pub fn root(&self) -> Option<Node<'_, T>> {
        self.children().find(|node| node.rule().is_some())
    }

    /// The root, and the skips, garbage and errors before and after it.
    pub fn children(&self) -> impl Iterator<Item = Node<'_, T>> {
        self.siblings(0..self.events.len())
    }

    /// Every error, in the order of the input.
    pub fn errors(&self) -> impl Iterator<Item = &Error> {
        self.events.iter().filter_map(|event| match event {
            Event::Error(error) => Some(error),
            _ => None,
        })
    }

    /// The node that has this [`Node::index`].
    pub fn node_at(&self, index: usize) -> Option<Node<'_, T>> {
        let is_exit = matches!(self.events.get(index)?, Event::Exit { .. });
        (!is_exit).then_some(Node { tree: self, index })
    }

    fn siblings(&self, indexes: Range<usize>) -> impl Iterator<Item = Node<'_, T>> {
        std::iter::successors(Some(indexes.start), move |&index| {
            Some(index + self.sizes.get(index)?)
        })
        .take_while(move |index| indexes.contains(index))
        .filter_map(move |index| self.node_at(index))
    }
}

/// A rule with all that is inside it, or a token, a piece of garbage or an error.
pub struct Node<'t, T> {
    tree: &'t Tree<T>,
    /// Of its first event.
    index: usize,
}

impl<'t, T> Node<'t, T> {
    /// The event that the node is or begins with. It is never an `Exit`.
    pub fn event(self) -> &'t Event<T> {
        &self.tree.events[self.index]
    }

    /// The count of events in its tree before it. No other node of that tree has the same.
    pub fn index(self) -> usize {
        self.index
    }

    /// All its events, for a walk that also sees where rules end.
    pub fn events(self) -> &'t [Event<T>] {
        &self.tree.events[self.indexes()]
    }

    /// Its kind, if it is a rule.
    pub fn rule(self) -> Option<RuleKind> {
        match self.event() {
            Event::Enter { rule, .. } => Some(*rule),
            _ => None,
        }
    }

    /// The token, if it is one, and not garbage.
    pub fn token(self) -> Option<&'t Token<T>> {
        match self.event() {
            Event::Token(token) => Some(token),
            _ => None,
        }
    }

    /// What its parent calls it.
    pub fn label(self) -> Option<Label> {
        match self.event() {
            Event::Enter { label, .. } => *label,
            _ => self.token()?.label,
        }
    }

    /// Where it stands.
    pub fn span(self) -> Span {
        let end = self.tree.events[self.indexes().end - 1].span().end;
        Span {
            end,
            ..self.event().span()
        }
    }

    /// The nodes directly inside it.
    pub fn children(self) -> impl Iterator<Item = Self> {
        self.tree.siblings(self.index + 1..self.indexes().end)
    }

    /// The first child that has this label.
    pub fn child(self, label: Label) -> Option<Self> {
        self.children().find(|child| child.label() == Some(label))
    }

    /// The node and all that are inside it, each before its children.
    pub fn walk(self) -> impl Iterator<Item = Self> {
        self.indexes()
            .filter_map(move |index| self.tree.node_at(index))
    }

    fn indexes(self) -> Range<usize> {
        self.index..self.index + self.tree.sizes[self.index]
    }
}

impl<T: AsRef<[u8]>> Node<'_, T> {
    /// All the input that it covers. A tree that was collected lacks the tokens that the options
    /// drop, and the text of errors.
    pub fn bytes(self) -> Vec<u8> {
        if let Some(input) = &self.tree.input {
            return input.at(self.span()).to_vec();
        }
        let mut bytes = Vec::new();
        for event in self.events() {
            if let Event::Token(token) | Event::Garbage(token) = event {
                bytes.extend_from_slice(token.text.as_ref());
            }
        }
        bytes
    }

    /// As [`Node::bytes`], with U+FFFD for what is not UTF-8.
    pub fn text(self) -> String {
        String::from_utf8_lossy(&self.bytes()).into_owned()
    }
}

impl<T> Clone for Node<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Node<'_, T> {}

impl<T: fmt::Debug> fmt::Debug for Node<'_, T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.events().fmt(formatter)
    }
}
