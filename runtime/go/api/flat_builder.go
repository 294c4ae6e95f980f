// @if standalone

package parser

// @end

// A flatBuilder counts lines and columns only as far as the latest Error.
type flatBuilder struct {
	parser *Parser
	tree   *FlatTree
	open   []int // The indexes of the Enters that have no Exit yet.
	known  Pos   // It is zero until the first event.
}

func (b *flatBuilder) beginAt(pos Pos) {
	if b.known.Line == 0 {
		b.tree.start, b.known = pos, pos
	}
}

// addEvents adds what was left of a batch when the building began.
func (b *flatBuilder) addEvents(events []Event) {
	for _, event := range events {
		b.beginAt(event.Span.Start)
		if event.Tag == EvError {
			b.tree.Errors = append(b.tree.Errors, event.Error)
			continue
		}
		kind := greatest(int(event.Rule), int(event.Kind)) // The other is zero.
		start, end := event.Span.Start.Offset, event.Span.End.Offset
		b.add(newFlatEntry(event.Tag, uint16(kind), event.Label, start, end))
	}
}

func (b *flatBuilder) addRecords(records []record) {
	p := b.parser
	b.beginAt(p.pos)
	b.makeRoom(records)
	start, dropsAny := p.pos.Offset, p.options.dropsAny()
	for i := range records {
		r := &records[i]
		if r.tag == EvError {
			b.known = b.known.after(p.input().slice(b.known.Offset, start))
			b.tree.Errors = append(b.tree.Errors, p.nextError(b.known))
		} else if !dropsAny || !p.options.drops(r.tag, TokenKind(r.kind), r.label) {
			b.add(newFlatEntry(r.tag, r.kind, r.label, start, r.end))
		}
		start = r.end
	}
}

// makeRoom takes the rest of the bytes at hand to give as many entries as those before them did.
// It grows the array by at least half, so that copying it stays linear.
func (b *flatBuilder) makeRoom(records []record) {
	const mostGrowth = 16
	entries := b.tree.entries
	needed := len(entries) + len(records)
	if needed <= cap(entries) {
		return
	}
	start := b.tree.start.Offset
	passed, atHand := lastOf(records).end-start, b.parser.input().end()-start
	expected := int64(needed) * least(atHand, mostGrowth*passed) / greatest(passed, 1)
	room := greatest(int(expected), greatest(needed, cap(entries)+cap(entries)/2))
	b.tree.entries = append(make([]flatEntry, 0, room), entries...)
}

// add links each Exit with its Enter. It passes over one whose Enter was pulled before the building
// began.
func (b *flatBuilder) add(entry flatEntry) {
	tree := b.tree
	if tag := entry.tag(); tag == EvEnter {
		b.open = append(b.open, len(tree.entries))
	} else if tag == EvExit {
		if len(b.open) == 0 {
			return
		}
		enter := b.open[len(b.open)-1]
		b.open = b.open[:len(b.open)-1]
		entry.extent = uint32(len(tree.entries) - enter)
		tree.entries[enter].extent = entry.extent
	}
	tree.entries = append(tree.entries, entry)
}

func (b *flatBuilder) finish() *FlatTree {
	const mostEntries = 1 << 32
	if int64(len(b.tree.entries)) > mostEntries {
		panic("a FlatTree has no room for so many events")
	}
	if in := b.parser.input(); b.known.Line != 0 {
		b.tree.text = in.slice(b.tree.start.Offset, in.end())
	}
	return b.tree
}
