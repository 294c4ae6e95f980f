// @if standalone

package parser

// @end

// A lane is what the fast path works with. That takes tokens straight from the bytes at hand, with
// no lookahead and no plan, and leaves anything unusual to the engine: an error, a trial, a limit,
// the end of those bytes. It never reads.
type lane struct {
	text  string
	start int64    // The offset of text.
	skips []record // Before the token.
	jumps []int    // The frames that the jumps for this token have pushed.
}

// runFastPath stays away from dead ends, since only the engine avoids scanning up to them again.
func (p *Parser) runFastPath() {
	in, l := &p.lookahead, &p.lane
	if !in.isEmpty() || p.recovery.isDropping || p.offset < in.deadEnds.horizon {
		return
	}
	l.text, l.start = in.slice(p.offset, in.readableEnd()), p.offset
	for index, limit := 0, len(p.output.records)+recordsWanted; len(p.output.records) < limit; {
		l.skips = l.skips[:0]
		kind, end := l.scanLexeme(index, topOf(p.modes))
		if kind == kindFailure || !p.takeFast(kind, index, end) {
			break
		}
		index = end
	}
	p.publish()
	p.clearLookahead()
}

// takeFast makes the moves for a token, whose skips start at an index. It fails with no effect.
// It is one long function because it is the hot loop, and the compiler would not inline its parts.
func (p *Parser) takeFast(kind, index, end int) bool {
	l := &p.lane
	state, depth, records := p.state, len(p.stack), p.output.records
	offset := l.start + int64(index)
	var place skipPlace
	l.jumps = l.jumps[:0]
	for {
		choice := choiceFor(state, kind)
		if choice%choiceTypes != choiceMove {
			choice = p.lookFurther(choice, kind, end)
		}
		m := &moves[choice/choiceTypes]
		place.pass(m, len(records))
		records = appendMarks(records, m.before, offset)
		switch {
		case m.outcome == moveTake:
			if depth+len(l.jumps)+len(m.frames) > p.options.MaxDepth ||
				hasFlag(kind, flagModal) && !p.takeModeActions(kind) {
				return false
			}
			if len(l.skips) > 0 {
				records = insertTrivia(records, place.index, l.skips)
			}
			offset = l.start + int64(end)
			records = append(records, record{EvToken, uint16(kind), m.label, offset})
			p.output.records = appendMarks(records, m.after, offset)
			p.state, p.stack = m.next, pushAll(pushAll(p.stack[:depth], l.jumps), m.frames)
			return true
		case m.outcome == moveJump:
			state, l.jumps = m.next, pushAll(l.jumps, m.frames)
		case m.outcome == moveReturn && len(l.jumps) > 0:
			state, l.jumps = topOf(l.jumps), l.jumps[:len(l.jumps)-1]
		case m.outcome == moveReturn && depth > 0:
			depth--
			state = p.stack[depth]
		default:
			return false
		}
	}
}

// pushAll is quicker than one append for the few frames of a move.
func pushAll(stack, states []int) []int {
	for _, state := range states {
		stack = append(stack, state)
	}
	return stack
}

// lookFurther settles a choice by the tokens after this one, which are scanned again when their
// turn comes. It returns 0, which fails, where only the engine can tell.
func (p *Parser) lookFurther(choice uint, kind, end int) uint {
	l, modes := &p.lane, &p.lookahead.modes
	skipCount := len(l.skips)
	modes.reset(p.modes)
	for choice%choiceTypes == choiceLook {
		modes.applyModeActions(kind)
		if kind, end = l.scanLexeme(end, modes.top()); kind == kindFailure {
			return 0
		}
		choice = choiceFor(int(choice/choiceTypes), kind)
	}
	l.skips = l.skips[:skipCount]
	if choice%choiceTypes != choiceMove {
		return 0
	}
	return choice
}
