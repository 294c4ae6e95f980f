//! What every grammar's view has.

use super::parser::{Error, Node, Options, Parser, RuleKind, Span, Token, Tree};
use super::place::{Document, Place, View};
use super::types::AnyNode;
use std::fmt;
use std::marker::PhantomData;

/// The input is not valid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    /// Each fault, in order.
    pub errors: Vec<Error>,
}

impl fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.errors.iter().map(Error::to_string).collect();
        formatter.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for ParseError {}

/// The tree of a valid input. Its method `root` lends a value of the type `R`.
#[derive(Debug)]
pub struct Parsed<'s, R> {
    pub(super) document: Document<'s>,
    root: PhantomData<R>,
}

impl<'s, R> Parsed<'s, R> {
    pub(super) fn new(
        rule: RuleKind,
        text: &'s str,
        given: Options,
    ) -> Result<Self, ParseError> {
        let options = Options {
            drop_unlabeled_tokens: false,
            ..given
        };
        let tree = Parser::new(rule, text, options).tree();
        let errors: Vec<Error> = tree.errors().cloned().collect();
        if !errors.is_empty() {
            return Err(ParseError { errors });
        }
        Ok(Self {
            document: Document::new(text, tree),
            root: PhantomData,
        })
    }
}

/// What every typed node and token has. Two are equal if they wrap the same node.
pub trait Syntax<'t>: View<'t> {
    /// What it wraps.
    fn node(self) -> Node<'t, &'t str> {
        self.__place().node
    }

    /// All the input that it covers.
    fn text(self) -> &'t str {
        self.__place().text()
    }

    /// Where it starts and ends.
    fn span(self) -> Span {
        self.__place().node.span()
    }

    /// The comments between it and the token before it.
    fn comments(self) -> Vec<&'t Token<&'t str>> {
        self.__place().comments()
    }

    /// The node that holds it. The root has none.
    fn parent(self) -> Option<AnyNode<'t>> {
        self.__place().parent().map(View::__at)
    }

    /// The whole untyped tree.
    fn tree(self) -> &'t Tree<&'t str> {
        &self.__place().document.tree
    }

    /// The nodes directly in it, in order.
    fn children(self) -> Nodes<'t> {
        let place = self.__place();
        Nodes::new(place, place.node.index() + 1, false)
    }

    /// It and all the nodes in it, each before its children.
    fn walk(self) -> Nodes<'t> {
        let place = self.__place();
        Nodes::new(place, place.node.index(), true)
    }
}

/// An iterator of typed nodes.
#[derive(Clone, Debug)]
pub struct Nodes<'t> {
    within: Place<'t>,
    next: usize,
    end: usize,
    descends: bool,
}

impl<'t> Nodes<'t> {
    fn new(within: Place<'t>, next: usize, descends: bool) -> Self {
        Self {
            within,
            next,
            end: within.node.index() + within.node.events().len(),
            descends,
        }
    }
}

impl<'t> Iterator for Nodes<'t> {
    type Item = AnyNode<'t>;

    #[inline]
    fn next(&mut self) -> Option<AnyNode<'t>> {
        while self.next < self.end {
            let node = self.within.document.tree.node_at(self.next);
            self.next += 1;
            if let Some(node) = node.filter(|node| node.rule().is_some()) {
                if !self.descends {
                    self.next = node.index() + node.events().len();
                }
                return Some(View::__at(self.within.moved_to(node)));
            }
        }
        None
    }
}
