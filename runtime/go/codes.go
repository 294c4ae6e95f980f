// @if standalone

package parser

// @end

// The flags of a token.
const (
	flagSkip      = 1
	flagDelimited = 4 // It ends with a closer.
	flagModal     = 8 // It has mode actions.
)

// A choice is index*choiceTypes + type.
const (
	choiceMove  = 0 // The index is a move.
	choiceLook  = 1 // The index is a row of choices for the token after. Else it is a trial.
	choiceTypes = 4
)

// What comes after the steps of a move.
const (
	moveFail   = iota
	moveTake   // It has taken the token, and the parser goes on at its next state.
	moveReturn // The parser pops its next state.
	moveJump   // The parser goes on at its next state, with the same token.
)

// The steps of a move.
const (
	stepEnter = iota
	stepExit
	stepToken
	stepWrap
	stepEnterLeft
	stepExitLeft
)

const (
	stateEnd    = 0 // At the bottom of the stack. It takes only the end of input.
	kindEOF     = 0
	kindFailure = tokenCount // What a lex failure looks up. No state takes it.
	phraseEOF   = 0
)

func hasFlag(kind, flag int) bool {
	return int(tokenFlags[kind])&flag != 0
}

// modeActions returns how many modes a token pops, and the range of pushedModes that it pushes.
func modeActions(kind int) (pops, first, end int) {
	return int(tokenPops[kind]), int(tokenPushes[kind]), int(tokenPushes[kind+1])
}

// needsLookahead reports whether the choice in a state depends on the next token.
func needsLookahead(state int) bool {
	return stateRow[state] != 0
}

// choiceFor returns the choice in a state, or in the row of a look, for a kind of token.
func choiceFor(state, kind int) uint {
	index := int(stateChoices[state])
	if row := int(stateRow[state]); row != 0 && int(rowToken[row+kind]) == kind+1 {
		index += int(rowSlot[row+kind])
	}
	return uint(choices[index])
}

// A small grammar's choices are also kept by state and kind, which takes one load, not five.
const (
	choiceCells = int64(len(stateRow)) * tokenCount
	isSmall     = choiceCells <= 1<<15
)

var denseChoices = expandChoices()

func expandChoices() (dense []uint32) {
	for state := 0; isSmall && state < len(stateRow); state++ {
		for kind := 0; kind < tokenCount; kind++ {
			dense = append(dense, uint32(choiceFor(state, kind)))
		}
	}
	return dense
}

// quickChoiceFor is as choiceFor, but not for a lex failure.
func quickChoiceFor(state, kind int) uint {
	if isSmall {
		return uint(denseChoices[state*tokenCount+kind])
	}
	return choiceFor(state, kind)
}
