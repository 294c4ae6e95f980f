// @if standalone

package parser

import (
	"strconv"
	"strings"
)

// @end

// Tree holds all the events of a parse.
type Tree struct {
	Root   *Node    // The node of the start rule. It is nil if the parser stopped before that.
	Nodes  []*Node  // The root, and the skips and garbage around it.
	Errors []*Error // In the order of the input.
	// @if view

	comments any // For the typed view.
	// @end
}

// Node is a rule with its children, or a token.
type Node struct {
	Tag      EventTag  // EvEnter for a rule, and else EvToken or EvGarbage.
	Rule     RuleKind  // Of a rule.
	Kind     TokenKind // Of a token.
	Label    LabelKind
	Span     Span
	Children []*Node
	text     string
	// @if view

	// With these, a typed value is no more than a pointer.
	parent *Node
	tree   *Tree // Of a rule.
	// @end
}

// Tree pulls the remaining events, and builds a tree of them. It keeps the input that it covers.
func (p *Parser) Tree() *Tree {
	builder := newTreeBuilder(p)
	p.drainInto(builder.addEvents, builder.addRecords)
	return builder.finish()
}

// IsRule reports whether the node is a rule, and not a token.
func (node *Node) IsRule() bool {
	return node.Tag == EvEnter
}

// Child returns the first child with a label, or nil.
func (node *Node) Child(label LabelKind) *Node {
	for _, child := range node.Children {
		if child.Label == label {
			return child
		}
	}
	return nil
}

// Walk visits the node and all below it, in the order of the input, and without recursion. If enter
// returns true, the node's children are visited, and then leave is called, unless it is nil.
func (node *Node) Walk(enter func(*Node) bool, leave func(*Node)) {
	type visit struct {
		node *Node
		next int // The child that comes next.
	}
	var path []visit
	if enter(node) {
		path = append(path, visit{node: node})
	}
	for len(path) > 0 {
		top := &path[len(path)-1]
		if top.next < len(top.node.Children) {
			child := top.node.Children[top.next]
			top.next++
			if enter(child) {
				path = append(path, visit{node: child})
			}
			continue
		}
		if leave != nil {
			leave(top.node)
		}
		path = path[:len(path)-1]
	}
}

// Text returns all the input that the node covers, with the tokens that the options leave out.
func (node *Node) Text() string {
	return node.text
}

// String returns the node on one line, such as (pair key:NAME "a" (value NUMBER "1")).
func (node *Node) String() string {
	var line strings.Builder
	node.Walk(func(inner *Node) bool {
		if inner != node {
			line.WriteByte(' ')
		}
		line.WriteString(inner.heading())
		return inner.IsRule()
	}, func(*Node) { line.WriteByte(')') })
	return line.String()
}

func (node *Node) heading() string {
	prefix := ""
	if node.Label != NoLabel {
		prefix = node.Label.String() + ":"
	} else if node.Tag == EvGarbage {
		prefix = "!"
	}
	if node.IsRule() {
		return prefix + "(" + node.Rule.String()
	}
	return prefix + node.Kind.String() + " " + strconv.Quote(node.text)
}
