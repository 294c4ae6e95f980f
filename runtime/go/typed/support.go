// @if standalone

package parser

import (
	"strings"
	"sync"
)

// @end

// SyntaxError tells that an input is not valid.
type SyntaxError struct {
	Errors []*Error // Each fault, in order.
	Tree   *Tree    // What recovery made of the input.
}

// Error returns a line for each fault.
func (e *SyntaxError) Error() string {
	lines := make([]string, len(e.Errors))
	for i, each := range e.Errors {
		lines[i] = each.Error()
	}
	return strings.Join(lines, "\n")
}

// AnyPart is a typed node or a [Token]. It is a small value, which is equal to another if they wrap
// the same [Node], so it may be the key of a map.
type AnyPart interface {
	// Node returns what it wraps.
	Node() *Node
	// Text returns all the input that it covers.
	Text() string
	// Span returns where it starts and ends.
	Span() Span
	// Comments returns the comments between it and the token before it.
	Comments() []*Node
	// Parent returns the node that holds it, or nil for the root.
	Parent() AnyNode
	// Tree returns the whole untyped tree.
	Tree() *Tree
}

// AnyNode is a node of any type.
type AnyNode interface {
	AnyPart
	// Children returns the nodes directly in it, in order.
	Children() []AnyNode
	// Walk visits it and the nodes in it, without recursion. Where visit returns false, the
	// children are left out.
	Walk(visit func(AnyNode) bool)
	isAnyNode()
}

// Token is a token in a field.
type Token struct{ partView }

// Kind returns which token it is.
func (token Token) Kind() TokenKind {
	return token.node.Kind
}

type partView struct{ node *Node }

func (v partView) Node() *Node {
	return v.node
}

func (v partView) Text() string {
	return v.node.Text()
}

func (v partView) Span() Span {
	return v.node.Span
}

func (v partView) Comments() []*Node {
	index := v.Tree().comments.(*commentIndex)
	index.once.Do(func() { index.fill(v.Tree()) })
	return append([]*Node(nil), index.runs[v.node.Span.Start.Offset]...)
}

func (v partView) Parent() AnyNode {
	if v.node.parent == nil {
		return nil
	}
	return viewOfRule(v.node.parent)
}

func (v partView) Tree() *Tree {
	if v.node.IsRule() {
		return v.node.tree
	}
	return v.node.parent.tree
}

type nodeView struct{ partView }

func (nodeView) isAnyNode() {}

func (v nodeView) Children() []AnyNode {
	var found []AnyNode
	for _, child := range v.node.Children {
		if child.IsRule() {
			found = append(found, viewOfRule(child))
		}
	}
	return found
}

func (v nodeView) Walk(visit func(AnyNode) bool) {
	v.node.Walk(func(node *Node) bool { return node.IsRule() && visit(viewOfRule(node)) }, nil)
}

// A commentIndex is filled on the first request.
type commentIndex struct {
	once sync.Once
	runs map[int64][]*Node // By the offset of the token that follows.
}

func (index *commentIndex) fill(tree *Tree) {
	index.runs = map[int64][]*Node{}
	var run []*Node
	note := func(node *Node) bool {
		if node.IsRule() {
			return true
		}
		if role := viewTokenRoles[node.Kind]; role == viewRoleComment {
			run = append(run, node)
		} else if role == viewRoleCode && run != nil {
			index.runs[node.Span.Start.Offset] = run
			if node.Text() != "" {
				run = nil
			}
		}
		return false
	}
	for _, top := range tree.Nodes {
		top.Walk(note, nil)
	}
}

func fieldOfChild(child *Node) uint32 {
	if child.Label != NoLabel {
		return viewLabelFields[child.Label]
	}
	if child.IsRule() {
		return viewRuleFields[child.Rule]
	}
	return viewTokenFields[child.Kind]
}

func viewOfChild(child *Node) any {
	if child.IsRule() {
		return viewOfRule(child)
	}
	return Token{partView{child}}
}

func firstInField(node *Node, field uint32) any {
	for _, child := range node.Children {
		if fieldOfChild(child) == field {
			return viewOfChild(child)
		}
	}
	return nil
}

func allInField[R any](node *Node, field uint32) []R {
	count := 0
	for _, child := range node.Children {
		if fieldOfChild(child) == field {
			count++
		}
	}
	found := make([]R, 0, count)
	for _, child := range node.Children {
		if fieldOfChild(child) == field {
			found = append(found, viewOfChild(child).(R))
		}
	}
	return found
}

// buildView takes the last of the options, if there are any.
func buildView[R any](rule RuleKind, source string, given []Options) (root R, err error) {
	var options Options
	if len(given) > 0 {
		options = given[len(given)-1]
	}
	options.DropUnlabeledTokens = false
	tree := newParser(rule, input{text: source}, options).Tree()
	if len(tree.Errors) > 0 {
		return root, &SyntaxError{tree.Errors, tree}
	}
	tree.comments = &commentIndex{}
	return viewOfRule(tree.Root).(R), nil
}
