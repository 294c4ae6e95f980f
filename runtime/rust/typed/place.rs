//! What a typed value is made of. None of it can be named from outside, so the sums are closed.

use super::parser::{Event, Node, Token, TokenKind, Tree};
use super::tables::{CODE, COMMENT, LABEL_FIELDS, RULE_FIELDS, TOKEN_FIELDS, TOKEN_ROLES};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::OnceLock;

/// No field's name begins with an underscore, so none can hide these methods.
pub trait View<'t>: Copy {
    fn __at(at: Place<'t>) -> Self;
    fn __place(self) -> Place<'t>;
}

/// What all the values of one parse share. The tree has no errors.
#[derive(Debug)]
pub struct Document<'s> {
    source: &'s str,
    pub tree: Tree<&'s str>,
    /// By the index of a node within the root. It is made on the first request.
    parents: OnceLock<Vec<Option<usize>>>,
}

impl<'s> Document<'s> {
    pub fn new(source: &'s str, tree: Tree<&'s str>) -> Self {
        Self {
            source,
            tree,
            parents: OnceLock::new(),
        }
    }

    pub fn root<'t, V: View<'t>>(&'t self) -> V {
        V::__at(Place {
            document: self,
            node: self.root_node(),
        })
    }

    fn root_node(&self) -> Node<'_, &'s str> {
        self.tree.root().expect("valid input has a root")
    }

    fn find_parents(&self) -> Vec<Option<usize>> {
        let root = self.root_node();
        let mut parents = vec![None; root.index() + root.events().len()];
        for node in root.walk() {
            for child in node.children() {
                parents[child.index()] = Some(node.index());
            }
        }
        parents
    }
}

#[derive(Clone, Copy)]
pub struct Place<'t> {
    pub document: &'t Document<'t>,
    pub node: Node<'t, &'t str>,
}

#[inline]
fn field_of(child: Node<'_, &str>) -> u32 {
    match (child.label(), child.event()) {
        (Some(label), _) => LABEL_FIELDS[label as usize],
        (None, Event::Enter { rule, .. }) => RULE_FIELDS[*rule as usize],
        (None, Event::Token(token)) => TOKEN_FIELDS[kind_number(token)],
        _ => 0,
    }
}

#[inline]
fn kind_number(token: &Token<&str>) -> usize {
    token.kind.map_or(0, |kind| kind as usize)
}

impl<'t> Place<'t> {
    #[inline]
    pub fn moved_to(self, node: Node<'t, &'t str>) -> Self {
        Self { node, ..self }
    }

    #[inline]
    pub fn all<V: View<'t> + 't>(self, field: u32) -> impl Iterator<Item = V> + 't {
        self.node
            .children()
            .filter(move |&child| field_of(child) == field)
            .map(move |child| V::__at(self.moved_to(child)))
    }

    #[inline]
    pub fn one<V: View<'t> + 't>(self, field: u32) -> V {
        self.all(field).next().expect("valid input has the field")
    }

    pub fn token_kind(self) -> TokenKind {
        let kind = self.node.token().and_then(|token| token.kind);
        kind.expect("a token of valid input has a kind")
    }

    pub fn text(self) -> &'t str {
        let span = self.node.span();
        &self.document.source[span.start.offset as usize..span.end.offset as usize]
    }

    pub fn parent(self) -> Option<Self> {
        let document = self.document;
        let parents = document.parents.get_or_init(|| document.find_parents());
        let parent = document.tree.node_at(parents[self.node.index()]?)?;
        Some(self.moved_to(parent))
    }

    pub fn comments(self) -> Vec<&'t Token<&'t str>> {
        let role = |token: &Token<&str>| TOKEN_ROLES[kind_number(token)];
        let mut found: Vec<_> = (0..self.node.index())
            .rev()
            .filter_map(|index| self.document.tree.node_at(index)?.token())
            .take_while(|token| role(token) != CODE || token.text.is_empty())
            .filter(|token| role(token) == COMMENT)
            .collect();
        found.reverse();
        found
    }
}

impl PartialEq for Place<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.node.event(), other.node.event())
    }
}

impl Eq for Place<'_> {}

impl Hash for Place<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.node.index().hash(state);
    }
}

impl fmt::Debug for Place<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {:?}", self.node.span().start, self.text())
    }
}
