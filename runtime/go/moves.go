// @if standalone

package parser

// @end

// A move is a run of Enters, Exits and pushes, which may take a token.
type move struct {
	before  []record // The marks before the token, or all of them.
	after   []record // The marks after the token.
	frames  []int    // The states to push, outermost first.
	next    int
	skipsAt int // The first Enter in before that stays open, or else its length.
	closes  int // How many rules of earlier moves it leaves before the token,
	opens   int // and how many of its own are open there.
	label   LabelKind
	outcome uint8
}

// moves is by number, and never changes. Move 0 fails.
var moves = expandMoves()

func expandMoves() []move {
	marks := make([]record, len(stepTag))
	for step := range marks {
		marks[step] = markOf(step)
	}
	states := make([]int, len(frames))
	for i := range states {
		states[i] = int(frames[i])
	}
	all := make([]move, len(moveType))
	for i := range all {
		all[i] = move{next: int(moveNext[i]), outcome: uint8(moveType[i])}
		all[i].frames = states[moveFrames[i]:moveFrames[i+1]]
		all[i].setMarks(marks[moveSteps[i]:moveSteps[i+1]])
	}
	return all
}

func markOf(step int) record {
	mark := record{kind: uint16(stepRule[step]), label: LabelKind(stepLabel[step])}
	switch stepTag[step] {
	case stepEnter, stepEnterLeft:
		mark.tag = EvEnter
	case stepExit, stepExitLeft:
		mark.tag = EvExit
	case stepToken:
		mark.tag = EvToken
	case stepWrap:
		mark.tag = tagWrap
	}
	return mark
}

func (m *move) setMarks(marks []record) {
	m.before = marks
	for i, mark := range marks {
		switch {
		case mark.tag == EvToken:
			m.before, m.label, m.after = marks[:i], mark.label, marks[i+1:]
			return
		case mark.tag == EvEnter:
			m.opens++
		case mark.tag == EvExit && m.opens > 0:
			m.opens--
		case mark.tag == EvExit:
			m.closes++
		}
		if m.opens == 0 {
			m.skipsAt = i + 1
		}
	}
}

// A skipPlace finds where skips go among the marks of several moves: before the first Enter that
// is still open at the token, or else before the token.
type skipPlace struct {
	index     int
	openRules int
}

// pass takes in the next move, whose marks begin at an index.
func (place *skipPlace) pass(m *move, index int) {
	if m.closes >= place.openRules {
		*place = skipPlace{index + m.skipsAt, m.opens}
	} else {
		place.openRules += m.opens - m.closes
	}
}

// forcedReturn returns the move of a state that can only return, or nil. Its Exits are final with
// no more input.
func forcedReturn(state int) *move {
	if needsLookahead(state) {
		return nil
	}
	if m := &moves[choiceFor(state, kindEOF)/choiceTypes]; m.outcome == moveReturn {
		return m
	}
	return nil
}
