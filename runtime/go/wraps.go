// @if standalone

package parser

// @end

// nodeMark stands, on the stack of labels, for the node whose wraps lie above it.
const nodeMark = -1

// leftRules holds back the events of left-recursive rules. An operator wraps what came before it in
// a new node, whose Enter belongs far back. So it leaves a mark, and when the outermost such rule
// has ended, one pass from the back turns each mark into an Exit and an Enter.
type leftRules struct {
	seen     int   // The records before this index are counted.
	open     int   // How many such rules are open there.
	heldFrom int   // The Enter of the outermost one,
	wraps    int   // and the marks since then.
	labels   []int // Scratch for unfolding.
}

// settle takes in the new records. It returns them all, and how many are final.
func (l *leftRules) settle(records []record) (settled []record, ready int) {
	finalWraps := l.count(records)
	if l.open == 0 {
		l.heldFrom = len(records)
	}
	if finalWraps > 0 {
		records = append(records, make([]record, finalWraps)...)
		copy(records[l.heldFrom+finalWraps:], records[l.heldFrom:])
		l.unfold(records, l.heldFrom, l.heldFrom+finalWraps)
		l.heldFrom += finalWraps
	}
	l.seen = len(records)
	return records, l.heldFrom
}

// count returns how many marks lie in the outermost rules that the new records end.
func (l *leftRules) count(records []record) (finalWraps int) {
	for i := l.seen; i < len(records); i++ {
		switch r := &records[i]; {
		case r.tag == tagWrap:
			l.wraps++
		case r.tag > EvExit || ruleIsLeft[r.kind] == 0:
		case r.tag == EvEnter:
			if l.open++; l.open == 1 {
				l.heldFrom = i
			}
		default:
			if l.open--; l.open == 0 {
				finalWraps, l.wraps = finalWraps+l.wraps, 0
			}
		}
	}
	return finalWraps
}

// unfold moves the records before one index so that, with their new Enters, they end at another.
func (l *leftRules) unfold(records []record, from, to int) {
	l.labels = l.labels[:0]
	for from < to {
		from--
		r := records[from]
		switch {
		case r.tag == tagWrap:
			l.labels = append(l.labels, int(r.label))
			r.tag, r.label = EvExit, NoLabel
		case r.tag > EvExit || ruleIsLeft[r.kind] == 0:
		case r.tag == EvExit:
			l.labels = append(l.labels, nodeMark)
		default:
			to = l.writeWrappedEnters(records, to, r)
		}
		to--
		records[to] = r
	}
}

// writeWrappedEnters writes, innermost first, backwards from an index, and returns where it got to.
func (l *leftRules) writeWrappedEnters(records []record, to int, enter record) int {
	top := len(l.labels) - 1
	for ; l.labels[top] != nodeMark; top-- {
		enter.label = LabelKind(l.labels[top])
		to--
		records[to] = enter
	}
	l.labels = l.labels[:top]
	return to
}
