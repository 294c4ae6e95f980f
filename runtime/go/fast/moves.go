// @if standalone

package parser

// @end

// A fastPath takes tokens straight from the bytes at hand. It leaves anything unusual to the engine:
// an error, a cut, a limit, the end of those bytes. It never reads.
type fastPath struct {
	window
	skips  []int // Before the token: the kind and the end of each.
	pushes []int // The frames of the jumps for this token, until its take is sure.

	// It has given up on the token at the offset before this. To try again after each of many
	// returns would be quadratic.
	resumesAt int64
}

func (f *fastPath) advance(e *engine) {
	if e.machine.output.end >= f.resumesAt && e.isAtRest() {
		f.run(e)
	} else {
		e.advance()
	}
}

func (f *fastPath) run(e *engine) {
	m := &e.machine
	list := &m.output.events
	f.window = windowAt(&m.lookahead.lexer.scanner.reader, m.output.end)
	list.prepareFor(len(f.text))
	index, count := 0, list.count()
	for limit := count + batchSize; count < limit; {
		f.skips = f.skips[:0]
		kind, end := f.scanLexeme(index, m.lookahead.mode, &f.skips)
		if kind == kindUnknown || !f.takeToken(m, kind, index, end) {
			f.resumesAt = f.origin + int64(index) + 1
			break
		}
		index, count = end, list.count()
	}
	list.records = list.records[:count]
	e.endFastPath(f.origin + int64(index))
}

// takeToken makes the moves for a token, whose skips start at an index. If it fails, its only effect
// is to leave some records. It is one function because the compiler would not inline its parts.
func (f *fastPath) takeToken(m *machine, kind, index, end int) bool {
	list, offset := &m.output.events, f.origin+int64(index)
	state, depth := m.state, len(m.stack)
	owesSkips, hasJumped := len(f.skips) > 0, false
	for f.pushes = f.pushes[:0]; ; {
		choice := choiceFor(state, kind)
		if choice%choiceTypes != choiceMove {
			choice = f.lookPast(&m.lookahead, choice, kind, end)
		}
		move := &unpackedMoves[choice/choiceTypes]
		marks := move.before
		if owesSkips && move.placesSkips {
			list.addMarks(marks[:move.skipsAt], offset)
			for i := 1; i < len(f.skips); i += 2 {
				offset = f.origin + int64(f.skips[i])
				list.add(tagToken, f.skips[i-1], 0, 0, offset)
			}
			marks, owesSkips = marks[move.skipsAt:], false
		}
		list.addMarks(marks, offset)
		switch {
		case move.sort == moveTake:
			if depth+len(f.pushes)+len(move.pushes) > m.maxDepth {
				return false
			}
			// @if modes
			if hasFlag(kind, flagModal) && !takeModeActions(m, kind) {
				return false
			}
			// @end
			list.add(tagToken, kind, int(move.label), offset, f.origin+int64(end))
			list.addMarks(move.after, f.origin+int64(end))
			m.state, m.stack = move.next, m.stack[:depth]
			pushAll(m, f.pushes)
			pushAll(m, move.pushes)
			return true
		case move.sort == moveJump:
			state, hasJumped = move.next, true
			f.pushes = append(f.pushes, move.pushes...)
		case move.sort == moveReturn && !hasJumped && depth > 0:
			depth--
			state = m.stack[depth]
		default:
			return false
		}
	}
}

// addMarks adds marks that stand at an offset.
func (list *events) addMarks(marks []record, offset int64) {
	for i := range marks {
		list.records = append(list.records, record{marks[i].tag, marks[i].kind, marks[i].label, offset})
	}
}

func pushAll(m *machine, states []int) {
	//lint:ignore S1011 So few frames are not worth a call of memmove.
	for i := range states {
		m.stack = append(m.stack, states[i])
	}
}

// @if modes

// takeModeActions fails, with no effect, if they might pass the limit.
func takeModeActions(m *machine, kind int) bool {
	ahead := &m.lookahead
	if len(ahead.modes)+int(tokenPushes[kind+1]-tokenPushes[kind]) > m.maxDepth {
		return false
	}
	m.applyModeActions(kind)
	ahead.mode = 0
	if len(ahead.modes) > 0 {
		ahead.mode = lastOf(ahead.modes)
	}
	return true
}

// @end

// lookPast settles a choice by the tokens after this one, which are scanned again when their turn
// comes. It returns the move that fails where only the engine can tell.
func (f *fastPath) lookPast(ahead *lookahead, choice uint, kind, end int) uint {
	skipCount := len(f.skips)
	// @if modes
	ahead.modesAhead.reset(len(ahead.modes))
	// @end
	for choice%choiceTypes == choiceLookahead {
		if kind, end = f.scanLexeme(end, modeAfter(ahead, kind), &f.skips); kind == kindUnknown {
			return noMove
		}
		choice = choiceFor(int(choice/choiceTypes), kind)
	}
	f.skips = f.skips[:skipCount]
	if choice%choiceTypes != choiceMove {
		return noMove
	}
	return choice
}

// modeAfter returns the lexer's mode after a token that is only looked at.
func modeAfter(ahead *lookahead, kind int) int {
	// @if modes
	ahead.modesAhead.applyModeActions(kind)
	return ahead.modesAhead.top(ahead.modes)
	// @else
	return ahead.mode
	// @end
}
