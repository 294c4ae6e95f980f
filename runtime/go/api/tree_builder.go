// @if standalone

package parser

// @end

// A treeBuilder makes nodes straight from the engine's records. Most of its time goes into memory,
// so it allocates the nodes of a batch together, and no more of them than it needs.
type treeBuilder struct {
	parser *Parser
	tree   *Tree
	nodes  []*Node // Each open rule, followed by the children that it has so far.
	open   []int   // The indexes of those rules.

	childRoom     []*Node // Lists of children are cut from this,
	childRoomUsed int     // and so much of it is gone.
}

func newTreeBuilder(p *Parser) treeBuilder {
	const usualNodes, usualDepth = 64, 16
	return treeBuilder{
		parser: p,
		tree:   &Tree{},
		nodes:  make([]*Node, 0, usualNodes),
		open:   make([]int, 0, usualDepth),
	}
}

// addEvents adds what was left of a batch when the building began.
func (b *treeBuilder) addEvents(events []Event) {
	for _, event := range events {
		switch event.Tag {
		case EvEnter:
			b.openRule(&Node{Tag: EvEnter, Rule: event.Rule, Label: event.Label, Span: event.Span})
		case EvExit:
			b.closeRule(event.Span.End)
		case EvToken, EvGarbage:
			b.nodes = append(b.nodes, &Node{
				Tag: event.Tag, Kind: event.Kind, Label: event.Label, Span: event.Span, text: event.Text,
			})
		case EvError:
			b.tree.Errors = append(b.tree.Errors, event.Error)
		}
	}
}

// addRecords follows the position as widen does, in locals, which stay in registers.
func (b *treeBuilder) addRecords(records []record) {
	p := b.parser
	pos, text := p.pos, p.input().slice(p.pos.Offset, lastOf(records).end)
	origin, index, plainEnd := pos.Offset, 0, endOfPlainText(text, 0)
	room, used, dropsAny := b.makeRoom(records), 0, p.options.dropsAny()
	for i := range records {
		switch r := &records[i]; r.tag {
		case EvEnter:
			node := &room[used]
			node.Tag, node.Rule, node.Label, node.Span.Start = EvEnter, RuleKind(r.kind), r.label, pos
			b.openRule(node)
			used++
		case EvExit:
			b.closeRule(pos)
		case EvError:
			b.tree.Errors = append(b.tree.Errors, p.nextError(pos))
		default:
			start, first, end := pos, index, int(r.end-origin)
			pos.Offset, pos.Column, index = r.end, pos.Column+uint32(end-first), end
			if end > plainEnd {
				pos, plainEnd = countOthers(pos, text, plainEnd, end)
			}
			if dropsAny && p.options.drops(r.tag, TokenKind(r.kind), r.label) {
				continue
			}
			node := &room[used]
			node.Tag, node.Kind, node.Label = r.tag, TokenKind(r.kind), r.label
			node.Span.Start, node.Span.End, node.text = start, pos, text[first:end]
			b.nodes = append(b.nodes, node)
			used++
		}
	}
	p.pos = pos
}

// makeRoom returns a blank node for each of the records that needs one. Each will be a child too.
func (b *treeBuilder) makeRoom(records []record) []Node {
	count := 0
	for i := range records {
		if records[i].tag != EvExit {
			count++
		}
	}
	if options := &b.parser.options; options.dropsAny() {
		for _, r := range records {
			if options.drops(r.tag, TokenKind(r.kind), r.label) {
				count--
			}
		}
	}
	b.childRoom, b.childRoomUsed = make([]*Node, count), 0
	return make([]Node, count)
}

func (b *treeBuilder) openRule(rule *Node) {
	b.open = append(b.open, len(b.nodes))
	b.nodes = append(b.nodes, rule)
}

// closeRule passes over an Exit whose Enter was pulled before the building began.
func (b *treeBuilder) closeRule(end Pos) {
	if len(b.open) == 0 {
		return
	}
	index := b.open[len(b.open)-1]
	rule := b.nodes[index]
	rule.Span.End = end
	rule.text = b.parser.input().slice(rule.Span.Start.Offset, end.Offset)
	if children := b.nodes[index+1:]; len(children) > 0 {
		rule.Children = b.keep(children)
	}
	// @if view
	rule.tree = b.tree
	for _, child := range rule.Children {
		child.parent = rule
	}
	// @end
	b.nodes = b.nodes[:index+1]
	b.open = b.open[:len(b.open)-1]
}

// keep returns a copy of a list of children.
func (b *treeBuilder) keep(children []*Node) []*Node {
	start, end := b.childRoomUsed, b.childRoomUsed+len(children)
	if end > len(b.childRoom) {
		return append([]*Node(nil), children...)
	}
	b.childRoomUsed = end
	kept := b.childRoom[start:end:end]
	//lint:ignore S1001 So few children are not worth a call of memmove.
	for i, child := range children {
		kept[i] = child
	}
	return kept
}

func (b *treeBuilder) finish() *Tree {
	b.tree.Nodes = append([]*Node(nil), b.nodes...)
	for _, node := range b.nodes {
		if node.IsRule() {
			b.tree.Root = node
			break
		}
	}
	return b.tree
}
