// @if standalone

package parser

import "unicode/utf8"

// @end

// A scanState holds what the fast path needs of a state of the DFA, in one place.
type scanState struct {
	run    *[256]bool // The ASCII bytes on which the state stays, if there are any.
	accept uint16
	isLast bool
	isSkip bool
	backs  bool // It has read past its token.
}

// scanStates is by number, and never changes.
var scanStates = expandScanStates()

func expandScanStates() *[len(scanAccept)]scanState {
	all := new([len(scanAccept)]scanState)
	for state := 1; state < len(all); state++ {
		all[state] = scanState{
			run:    findRun(state),
			accept: uint16(scanAccept[state]),
			isLast: scanIsLast[state] != 0,
			isSkip: hasFlag(int(scanAccept[state]), flagSkip),
			backs:  scanBack[state] != 0,
		}
	}
	return all
}

func findRun(state int) (run *[256]bool) {
	for char := range asciiClass {
		if scanStep(state, int(asciiClass[char])) == state {
			if run == nil {
				run = new([256]bool)
			}
			run[char] = true
		}
	}
	return run
}

func endOfRun(run *[256]bool, text string, index int) int {
	for uint(index) < uint(len(text)) && run[text[index]] {
		index++
	}
	return index
}

// stepWide passes the codepoints outside ASCII on which the DFA stays in a state, or else one on
// which it does not. If a codepoint may not be wholly at hand, it goes to the end of the text.
func stepWide(text string, start, state int) (end, next int) {
	for end = start; len(text)-end >= utf8.UTFMax; {
		if text[end] < utf8.RuneSelf {
			return end, state
		}
		codepoint, size := decodeCodepoint(text[end:])
		if next = scanStep(state, classOf(codepoint)); next == state {
			end += size
		} else if end == start {
			return end + size, next
		} else {
			return end, state
		}
	}
	return len(text), state
}

// scanFast returns the accepting state and the end of the longest match at an index. It returns
// the state 0 where only the engine can tell: at a lex failure, at the end of the text, and for a
// scan that runs far past its match.
func scanFast(text string, index, state int) (accepted, end int) {
	for uint(index) < uint(len(text)) {
		if char := text[index]; char < utf8.RuneSelf {
			index, state = index+1, scanStep(state, int(asciiClass[char]))
		} else {
			index, state = stepWide(text, index, state)
		}
		if state == 0 {
			if index-end > maxOverrun {
				break
			}
			return accepted, end
		}
		info := &scanStates[state]
		if info.isLast && info.accept != 0 {
			return state, index
		}
		if info.run != nil {
			index = endOfRun(info.run, text, index)
		}
		if info.accept != 0 {
			accepted, end = state, index
		}
	}
	return 0, 0
}

// scanLexeme returns the next token that is no skip, or kindFailure where only the engine can tell.
// It adds the skips on the way.
func (l *lane) scanLexeme(index, mode int) (kind, end int) {
	for {
		state, end := scanFast(l.text, index, int(modeStart[mode]))
		if state == 0 {
			return kindFailure, index
		}
		info := &scanStates[state]
		if info.backs {
			end = index + tokenLength(l.text[index:end], state)
		}
		if !info.isSkip {
			return int(info.accept), end
		}
		l.skips = append(l.skips, record{tag: EvToken, kind: info.accept, end: l.start + int64(end)})
		index = end
	}
}
