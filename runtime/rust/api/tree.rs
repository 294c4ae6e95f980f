//! A tree of a parse. It is flat, so nothing that is done with it recurses.

use super::event::{Error, Event, Span, Token};
use super::names::{Label, RuleKind};
use std::fmt;

/// All the events of a parse, as nodes. Make one with `parser.collect::<Tree<_>>()`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree<T> {
    events: Vec<Event<T>>,
    /// For each event, how many its node spans: 1 unless it is an `Enter`.
    sizes: Vec<usize>,
}

impl<T> FromIterator<Event<T>> for Tree<T> {
    fn from_iter<I: IntoIterator<Item = Event<T>>>(events: I) -> Self {
        let events: Vec<_> = events.into_iter().collect();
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
        Self { events, sizes }
    }
}

impl<T> Tree<T> {
    /// The node of the start rule, unless the parser stopped before that began.
    pub fn root(&self) -> Option<Node<'_, T>> {
        self.children().find(|node| node.rule().is_some())
    }

    /// The root, and the skips, garbage and errors before and after it.
    pub fn children(&self) -> impl Iterator<Item = Node<'_, T>> {
        siblings(&self.events, &self.sizes)
    }

    /// Every error, in the order of the input.
    pub fn errors(&self) -> impl Iterator<Item = &Error> {
        self.events.iter().filter_map(|event| match event {
            Event::Error(error) => Some(error),
            _ => None,
        })
    }
}

/// A rule with all that is inside it, or a token, a piece of garbage or an error.
pub struct Node<'t, T> {
    events: &'t [Event<T>],
    sizes: &'t [usize],
}

fn node_at<'t, T>(
    events: &'t [Event<T>],
    sizes: &'t [usize],
    index: usize,
) -> Option<Node<'t, T>> {
    let end = index + sizes.get(index)?;
    let node = Node {
        events: &events[index..end],
        sizes: &sizes[index..end],
    };
    (!matches!(node.event(), Event::Exit { .. })).then_some(node)
}

fn siblings<'t, T>(
    events: &'t [Event<T>],
    sizes: &'t [usize],
) -> impl Iterator<Item = Node<'t, T>> {
    std::iter::successors(Some(0), move |&index| Some(index + sizes.get(index)?))
        .filter_map(move |index| node_at(events, sizes, index))
}

impl<'t, T> Node<'t, T> {
    /// The event that the node is or begins with. It is never an `Exit`.
    pub fn event(self) -> &'t Event<T> {
        &self.events[0]
    }

    /// All its events, for a walk that also sees where rules end.
    pub fn events(self) -> &'t [Event<T>] {
        self.events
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
        let end = self.events[self.events.len() - 1].span().end;
        Span {
            end,
            ..self.event().span()
        }
    }

    /// The nodes directly inside it.
    pub fn children(self) -> impl Iterator<Item = Self> {
        siblings(&self.events[1..], &self.sizes[1..])
    }

    /// The first child that has this label.
    pub fn child(self, label: Label) -> Option<Self> {
        self.children().find(|child| child.label() == Some(label))
    }

    /// The node and all that are inside it, each before its children.
    pub fn walk(self) -> impl Iterator<Item = Self> {
        (0..self.events.len()).filter_map(move |index| node_at(self.events, self.sizes, index))
    }
}

impl<T: AsRef<[u8]>> Node<'_, T> {
    /// Its tokens and garbage, joined. Tokens that the options left out are missing.
    pub fn bytes(self) -> Vec<u8> {
        let mut bytes = Vec::new();
        for event in self.events {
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
        self.events.fmt(formatter)
    }
}
