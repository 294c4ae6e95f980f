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
	all[0].isLast = true // The dead state.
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

// scanLexeme returns the next token that is no skip, and adds the skips on the way. It returns
// kindFailure where only the engine can tell: at a lex failure, at the end of the text, and for a
// scan that runs far past its match.
func (l *lane) scanLexeme(start, mode int) (kind, end int) {
	text := l.text
	for ; ; start = end {
		index, state, accepted := start, int(modeStart[mode]), 0
		for end = start; ; {
			if uint(index) >= uint(len(text)) {
				return kindFailure, start
			}
			if char := text[index]; char < utf8.RuneSelf {
				index, state = index+1, scanStep(state, int(asciiClass[char]))
			} else {
				index, state = stepWide(text, index, state)
			}
			info := &scanStates[state]
			if info.run != nil {
				index = endOfRun(info.run, text, index)
			}
			if info.accept != 0 {
				accepted, end = state, index
			}
			if info.isLast {
				break
			}
		}
		info := &scanStates[accepted]
		if accepted == 0 || index-end > maxOverrun {
			return kindFailure, start
		}
		if info.backs {
			end = start + tokenLength(text[start:end], accepted)
		}
		if !info.isSkip {
			return int(info.accept), end
		}
		l.skips = append(l.skips, record{EvToken, info.accept, NoLabel, l.start + int64(end)})
	}
}
