// @if standalone

package parser

// @end

// A stop ends a parse early. The step under way panics with it before it has had any effect, and
// catchStop keeps that from leaving the package.
type stop struct {
	err     error
	message string
}

func stopFor(err error) stop {
	return stop{err, err.Error()}
}

// catchStop lets any other panic, such as a reader's, go on.
func (p *Parser) catchStop() {
	switch caught := recover().(type) {
	case nil:
	case stop:
		p.stop = caught
	default:
		panic(caught)
	}
}

// ruleOfFrame returns the rule plus 1, or 0 for none. The state lies on top of the frames.
func (p *Parser) ruleOfFrame(frame int) int {
	if frame < len(p.stack) {
		return int(stateRule[p.stack[frame]])
	}
	return int(stateRule[p.state])
}

// countVisibleFrames returns how many frames have had their Enters handed out.
func (p *Parser) countVisibleFrames() int {
	// @if left
	for frame := 0; frame <= len(p.stack); frame++ {
		if rule := p.ruleOfFrame(frame); rule != 0 && ruleIsLeft[rule-1] != 0 {
			return frame
		}
	}
	// @end
	return len(p.stack) + 1
}

// writeStop writes the Error of a stop, and then the Exits that are owed, some at a time.
func (p *Parser) writeStop() {
	out, hold := &p.output, p.lookahead.hold
	out.records = out.records[:0]
	if p.phase != phaseStopping {
		p.phase, p.owed = phaseStopping, p.countVisibleFrames()
		out.faults = []fault{{p.stop.message, hold}}
		out.add(record{tag: EvError, end: hold})
	}
	for ; p.owed > 0 && len(out.records) < recordsWanted; p.owed-- {
		if rule := p.ruleOfFrame(p.owed - 1); rule != 0 {
			out.add(record{tag: EvExit, kind: uint16(rule - 1), end: hold})
		}
	}
	out.ready = len(out.records)
}
