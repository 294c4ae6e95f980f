// @if standalone

package parser

import (
	"strings"
	"sync"
)

// @end

// FlatTree holds the same nodes as a [Tree], in one array that has no pointers. It takes a quarter
// of the memory, and the garbage collector need not look at it. Goroutines may share it.
type FlatTree struct {
	Errors []*Error // In the order of the input.

	entries []flatEntry
	text    string // The input from start on.
	start   Pos

	findCheckpoints sync.Once
	checkpoints     []Pos // Of every so many entries.
}

// A flatEntry is an event that is no Error.
type flatEntry struct {
	offsetAndTag int64
	extent       uint32 // Of a token, its length. Else how far the rule's Enter and Exit are apart.
	kind         uint16
	label        LabelKind
}

const flatTagBits = 3

func newFlatEntry(tag EventTag, kind uint16, label LabelKind, start, end int64) flatEntry {
	return flatEntry{start<<flatTagBits | int64(tag), uint32(end - start), kind, label}
}

func (entry *flatEntry) tag() EventTag {
	return EventTag(entry.offsetAndTag & (1<<flatTagBits - 1))
}

func (entry *flatEntry) offset() int64 {
	return entry.offsetAndTag >> flatTagBits
}

// FlatTree pulls the remaining events, and builds a flat tree of them. It keeps the input that it
// covers. It panics if they are more than 2³² events.
func (p *Parser) FlatTree() *FlatTree {
	builder := flatBuilder{parser: p, tree: &FlatTree{}}
	p.drainInto(builder.addEvents, builder.addRecords)
	return builder.finish()
}

// Root returns the node of the start rule. There is none if the parser stopped before that.
func (tree *FlatTree) Root() (FlatNode, bool) {
	node, ok := tree.First()
	for ok && !node.IsRule() {
		node, ok = node.NextSibling()
	}
	return node, ok
}

// First returns the first node at the top, where the root stands among skips and garbage.
func (tree *FlatTree) First() (FlatNode, bool) {
	return tree.nodeAt(0)
}

// nodeAt finds no node at an Exit, or at the end.
func (tree *FlatTree) nodeAt(index int) (FlatNode, bool) {
	if index >= len(tree.entries) || tree.entries[index].tag() == EvExit {
		return FlatNode{}, false
	}
	return FlatNode{tree, index}, true
}

func (tree *FlatTree) slice(from, to int64) string {
	return tree.text[from-tree.start.Offset : to-tree.start.Offset]
}

// posAt returns where an entry starts.
func (tree *FlatTree) posAt(index int) Pos {
	const stride = 32
	tree.findCheckpoints.Do(func() {
		pos := tree.start
		for i := 0; i < len(tree.entries); i += stride {
			pos = pos.after(tree.slice(pos.Offset, tree.entries[i].offset()))
			tree.checkpoints = append(tree.checkpoints, pos)
		}
	})
	known := tree.checkpoints[index/stride]
	return known.after(tree.slice(known.Offset, tree.entries[index].offset()))
}

// FlatNode is a rule or a token of a [FlatTree]. It is a small value, and may be the key of a map.
type FlatNode struct {
	tree  *FlatTree
	index int
}

func (node FlatNode) entry() *flatEntry {
	return &node.tree.entries[node.index]
}

// lastIndex returns the index of a rule's Exit, or else the node's own.
func (node FlatNode) lastIndex() int {
	if node.IsRule() {
		return node.index + int(node.entry().extent)
	}
	return node.index
}

// Tag returns EvEnter for a rule, and else EvToken or EvGarbage.
func (node FlatNode) Tag() EventTag {
	return node.entry().tag()
}

// IsRule reports whether the node is a rule, and not a token.
func (node FlatNode) IsRule() bool {
	return node.Tag() == EvEnter
}

// Rule returns the kind of a rule, and 0 for a token.
func (node FlatNode) Rule() RuleKind {
	if !node.IsRule() {
		return 0
	}
	return RuleKind(node.entry().kind)
}

// Kind returns the kind of a token, and 0 for a rule.
func (node FlatNode) Kind() TokenKind {
	if node.IsRule() {
		return 0
	}
	return TokenKind(node.entry().kind)
}

// Label returns what its parent calls it.
func (node FlatNode) Label() LabelKind {
	return node.entry().label
}

// Offsets returns where it starts and ends, without counting lines.
func (node FlatNode) Offsets() (start, end int64) {
	start = node.entry().offset()
	if node.IsRule() {
		return start, node.tree.entries[node.lastIndex()].offset()
	}
	return start, start + int64(node.entry().extent)
}

// Span returns where it starts and ends. The first call for a tree counts the lines of its input.
func (node FlatNode) Span() Span {
	start := node.tree.posAt(node.index)
	if node.IsRule() {
		return Span{start, node.tree.posAt(node.lastIndex())}
	}
	return Span{start, start.after(node.Text())}
}

// Text returns all the input that the node covers, with the tokens that the options leave out.
func (node FlatNode) Text() string {
	return node.tree.slice(node.Offsets())
}

// FirstChild returns the first node directly in it.
func (node FlatNode) FirstChild() (FlatNode, bool) {
	if !node.IsRule() {
		return FlatNode{}, false
	}
	return node.tree.nodeAt(node.index + 1)
}

// NextSibling returns the node after it that has the same parent.
func (node FlatNode) NextSibling() (FlatNode, bool) {
	return node.tree.nodeAt(node.lastIndex() + 1)
}

// Child returns the first child with a label.
func (node FlatNode) Child(label LabelKind) (FlatNode, bool) {
	child, ok := node.FirstChild()
	for ok && child.Label() != label {
		child, ok = child.NextSibling()
	}
	return child, ok
}

// Walk visits the node and all below it, as [Node.Walk] does.
func (node FlatNode) Walk(enter func(FlatNode) bool, leave func(FlatNode)) {
	for index, last := node.index, node.lastIndex(); index <= last; index++ {
		at := FlatNode{node.tree, index}
		switch {
		case at.Tag() == EvExit:
			at.index -= int(at.entry().extent)
		case !enter(at):
			index = at.lastIndex()
			continue
		case at.IsRule():
			continue
		}
		if leave != nil {
			leave(at)
		}
	}
}

// String returns the node on one line, as [Node.String] does.
func (node FlatNode) String() string {
	var line strings.Builder
	node.Walk(func(inner FlatNode) bool {
		if inner != node {
			line.WriteByte(' ')
		}
		alone := Node{
			Tag: inner.Tag(), Rule: inner.Rule(), Kind: inner.Kind(), Label: inner.Label(), text: inner.Text(),
		}
		line.WriteString(alone.heading())
		return inner.IsRule()
	}, func(FlatNode) { line.WriteByte(')') })
	return line.String()
}
