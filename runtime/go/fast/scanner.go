// @if standalone

package parser

import "unicode/utf8"

// @end

// kindUnknown stands for a token that only the engine can tell.
const kindUnknown = kindEOF

// A scanState holds what the fast path needs of a state of the DFA, in one place.
type scanState struct {
	run    *[256]bool // The ASCII bytes on which the state stays, if there are any.
	accept uint16
	isLast bool
	isSkip bool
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
		}
	}
	return all
}

func transition(state, class int) int {
	return int(scanNext[state*classCount+class])
}

func findRun(state int) (run *[256]bool) {
	for char := range asciiClass {
		if transition(state, int(asciiClass[char])) == state {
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

// passWide passes the codepoints outside ASCII on which the DFA stays in a state, or else one on
// which it does not. If a codepoint may not be wholly at hand, it goes to the end of the text.
func passWide(text string, start, state int) (end, next int) {
	for end = start; len(text)-end >= utf8.UTFMax; {
		if text[end] < utf8.RuneSelf {
			return end, state
		}
		char, size := utf8.DecodeRuneInString(text[end:])
		if size == 1 {
			char = strayBase + rune(text[end])
		}
		if next = nextScanState(state, codepoint{int(char), size}); next == state {
			end += size
		} else if end == start {
			return end + size, next
		} else {
			return end, state
		}
	}
	return len(text), state
}

// @if token_lookahead

// tokenLength gives back the codepoints that an accepting state has read past its token.
func tokenLength(scanned string, state int) int {
	for back := scanBack[state]; back > 0; back-- {
		_, size := utf8.DecodeLastRuneInString(scanned)
		scanned = scanned[:len(scanned)-size]
	}
	return len(scanned)
}

// @end

// A window is a stretch of the bytes at hand.
type window struct {
	text   string
	origin int64 // The offset of text.
}

// windowAt returns all that may be looked at, from an offset on.
func windowAt(r *reader, offset int64) window {
	return window{r.input.slice(offset, greatest(offset, r.readableEnd())), offset}
}

// scanLexeme returns the next token that is no skip, and adds the kind and the end of each skip on
// the way. It returns kindUnknown, and the index after the skips, at a lex failure, at the end of the
// text, and for a scan that runs far past its match.
func (w *window) scanLexeme(start, mode int, skips *[]int) (kind, end int) {
	text := w.text
	for ; ; start = end {
		index, state, accepted := start, int(modeStart[mode]), 0
		for end = start; ; {
			if uint(index) >= uint(len(text)) {
				return kindUnknown, start
			}
			if char := text[index]; char < utf8.RuneSelf {
				index, state = index+1, transition(state, int(asciiClass[char]))
			} else {
				index, state = passWide(text, index, state)
			}
			// @if engine_tokens
			if scanEngineToken[state] != 0 {
				return kindUnknown, start
			}
			// @end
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
		if accepted == 0 || index-end > 2*deadEndStride {
			return kindUnknown, start
		}
		// @if token_lookahead
		end = start + tokenLength(text[start:end], accepted)
		// @end
		if !info.isSkip {
			return int(info.accept), end
		}
		*skips = append(*skips, int(info.accept), end)
	}
}

// lexQuickly stands back after an error: then the engine caches its matches, since it asks for them
// again and again.
func lexQuickly(ahead *lookahead) bool {
	if len(ahead.lexer.cache) > 0 {
		return false
	}
	in := &ahead.lexer.scanner.reader.input
	w := windowAt(&ahead.lexer.scanner.reader, ahead.offset)
	in.skips = in.skips[:0]
	kind, end := w.scanLexeme(0, ahead.mode, &in.skips)
	if kind == kindUnknown {
		return false
	}
	for i := 0; i < len(in.skips); i += 2 {
		ahead.addTrivia(tagToken, in.skips[i], w.origin+int64(in.skips[i+1]))
	}
	ahead.addToken(kind, causeUnknown, w.origin+int64(end))
	return true
}

// @if engine_fast_path

func scanQuickly(tokens *fastTokens, in *input, mode int) (kind int) {
	w := window{text: in.slice(tokens.origin, tokens.origin+int64(tokens.limit))}
	kind, tokens.offset = w.scanLexeme(tokens.offset, mode, &tokens.skips)
	return kind
}

// @end
