// @if standalone

package parser

// @end

// tagWrap marks where an operator of a left-recursive rule wraps what came before it.
const tagWrap = EvError + 1

// A record is an event in brief. It starts where the one before it ends. A mark has no width.
type record struct {
	tag   EventTag
	kind  uint16 // The rule or the token.
	label LabelKind
	end   int64
}

// A fault holds the details of an Error.
type fault struct {
	message string
	end     int64
}

// An output holds the events on their way out.
type output struct {
	// @if left
	left leftRules

	// @end
	records   []record
	faults    []fault // One for each Error that is not yet delivered, in order.
	ready     int     // The records before this index are final,
	delivered int     // and those before this one have become events.
}

func (out *output) add(r record) {
	out.records = append(out.records, r)
}

// addMarks adds marks that stand at an offset.
func (out *output) addMarks(marks []record, offset int64) {
	for i := range marks {
		out.add(record{marks[i].tag, marks[i].kind, marks[i].label, offset})
	}
}

// insertTrivia puts trivia at an index. The records from there on are marks, and move behind them.
func (out *output) insertTrivia(index int, trivia []record) {
	marksEnd := len(out.records)
	for i := range trivia {
		out.add(trivia[i])
	}
	if len(trivia) > 0 && index < marksEnd {
		swapMarksAndTrivia(out.records[index:], trivia)
	}
}

// swapMarksAndTrivia turns marks and then trivia into trivia and then marks.
func swapMarksAndTrivia(records, trivia []record) {
	for i := len(records) - 1; i >= len(trivia); i-- {
		mark := &records[i-len(trivia)]
		records[i] = record{mark.tag, mark.kind, mark.label, trivia[len(trivia)-1].end}
	}
	copy(records, trivia)
}

// endOf returns where some records end. With none, that is where they would start.
func endOf(records []record, start int64) int64 {
	if len(records) == 0 {
		return start
	}
	return records[len(records)-1].end
}

// publish makes the records final, but for those of an open left-recursive rule.
func (p *Parser) publish() {
	out := &p.output
	out.ready = len(out.records)
	// @if left
	out.records, out.ready = out.left.settle(out.records)
	// @end
	p.offset = endOf(out.records, p.offset)
	p.lookahead.hold = endOf(out.records[:out.ready], p.lookahead.hold)
	p.lookahead.deadEnds.expire(p.offset)
}

// retire forgets the delivered records, and moves those that are held back to the front.
func (out *output) retire() {
	out.records = removeFirst(out.records, out.delivered)
	// @if left
	out.left.seen -= out.delivered
	out.left.heldFrom -= out.delivered
	// @end
	out.ready, out.delivered = 0, 0
}

func (out *output) addFault(message string, end int64) {
	out.faults = append(out.faults, fault{message, end})
}

func (out *output) takeFault() fault {
	first := out.faults[0]
	out.faults = out.faults[1:]
	return first
}
