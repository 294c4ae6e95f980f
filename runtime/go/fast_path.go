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

	// It has given up on the token at the offset before this. To try again after each of many
	// returns would be quadratic.
	resumesAt int64
}

// mayRunFast stays away from dead ends, since only the engine avoids scanning up to them again.
func (p *Parser) mayRunFast() bool {
	return p.offset >= p.lane.resumesAt && p.offset >= p.lookahead.deadEnds.horizon &&
		p.lookahead.isEmpty() && !p.recovery.isDropping
}

func (p *Parser) runFastPath() {
	l, count := &p.lane, len(p.output.records)
	l.text, l.start = p.lookahead.slice(p.offset, p.lookahead.readableEnd()), p.offset
	for index, limit := 0, count+recordsWanted; count < limit; {
		l.skips = l.skips[:0]
		kind, end := l.scanLexeme(index, topOf(p.modes))
		if kind == kindFailure || !p.takeFast(kind, index, end) {
			l.resumesAt = l.start + int64(index) + 1
			break
		}
		index, count = end, len(p.output.records)
	}
	p.output.records = p.output.records[:count]
	p.publish()
	p.clearLookahead()
}

// takeFast makes the moves for a token, whose skips start at an index. If it fails, its only effect
// is to leave some marks. It is one function because the compiler would not inline its parts.
func (p *Parser) takeFast(kind, index, end int) bool {
	l, out := &p.lane, &p.output
	state, depth := p.state, len(p.stack)
	var place skipPlace
	for l.jumps = l.jumps[:0]; ; {
		choice := quickChoiceFor(state, kind)
		if choice%choiceTypes != choiceMove {
			choice = p.lookFurther(choice, kind, end)
		}
		m := &moves[choice/choiceTypes]
		place.pass(m, len(out.records))
		out.addMarks(m.before, l.start+int64(index))
		switch {
		case m.outcome == moveTake:
			if depth+len(l.jumps)+len(m.frames) > p.options.MaxDepth ||
				hasFlag(kind, flagModal) && !p.takeModeActions(kind) {
				return false
			}
			if len(l.skips) > 0 {
				out.insertTrivia(place.index, l.skips)
			}
			out.add(record{EvToken, uint16(kind), m.label, l.start + int64(end)})
			out.addMarks(m.after, l.start+int64(end))
			p.state = m.next
			p.stack = p.stack[:depth]
			p.push(l.jumps)
			p.push(m.frames)
			return true
		case m.outcome == moveJump:
			state, l.jumps = m.next, append(l.jumps, m.frames...)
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

func (p *Parser) push(states []int) {
	//lint:ignore S1011 So few frames are not worth a call of memmove.
	for i := range states {
		p.stack = append(p.stack, states[i])
	}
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
