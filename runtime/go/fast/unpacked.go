// @if standalone

package parser

// @end

// An unpackedMove holds what the tables say of a move, in one place. A mark is the record of a step
// that is no token.
type unpackedMove struct {
	before      []record // The marks before the token, or all of them.
	after       []record // The marks after the token.
	pushes      []int    // The frames, outermost first.
	next        int
	skipsAt     int // The index in before.
	label       LabelKind
	sort        uint8
	placesSkips bool // Unless an earlier move for the same token did.
}

// unpackedMoves is by number, and never changes.
var unpackedMoves = unpackMoves()

func unpackMoves() []unpackedMove {
	marks := make([]record, len(stepTag))
	for step := range marks {
		tag := EventTag(tagOfStep(int(stepTag[step])))
		marks[step] = record{tag: tag, kind: uint16(stepRule[step]), label: LabelKind(stepLabel[step])}
	}
	states := make([]int, len(frames))
	for i := range states {
		states[i] = int(frames[i])
	}
	all := make([]unpackedMove, len(moveType))
	for move := range all {
		all[move] = unpackMove(move, marks, states)
	}
	return all
}

func unpackMove(move int, marks []record, states []int) unpackedMove {
	first, skips, token := int(moveSteps[move]), int(moveSkips[move]), int(moveToken[move])
	unpacked := unpackedMove{
		before:      marks[first:token],
		pushes:      states[moveFrames[move]:moveFrames[move+1]],
		next:        int(moveNext[move]),
		skipsAt:     skips - first,
		sort:        uint8(moveType[move]),
		placesSkips: moveType[move] == moveTake || skips < token,
	}
	if unpacked.sort == moveTake {
		unpacked.label, unpacked.after = marks[token].label, marks[token+1:moveSteps[move+1]]
	}
	return unpacked
}

// A small grammar's choices are also kept by state and kind, which takes one load, not five.
const isSmall = int64(len(stateRow))*tokenCount <= 1<<15

var denseChoices = unpackChoices()

func unpackChoices() (dense []uint32) {
	for state := 0; isSmall && state < len(stateRow); state++ {
		for kind := 0; kind < tokenCount; kind++ {
			dense = append(dense, uint32(packedChoice(state, kind)))
		}
	}
	return dense
}

func packedChoice(state, kind int) uint {
	index := int(stateChoices[state])
	if row := int(stateRow[state]); row != 0 && int(rowToken[row+kind]) == kind+1 {
		index += int(rowSlot[row+kind])
	}
	return uint(choices[index])
}

// choiceFor returns the choice of a state, or a lookahead state, for a kind of token.
func choiceFor(state, kind int) uint {
	if isSmall {
		return uint(denseChoices[state*tokenCount+kind])
	}
	return packedChoice(state, kind)
}
