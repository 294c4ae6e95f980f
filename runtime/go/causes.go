// @if standalone

package parser

import "fmt"

// @end

// noCodepoint is what a scan meets at the end of input.
const noCodepoint rune = -1

// A cause tells why no token matched.
type cause struct {
	kind    causeKind
	subject int32 // The byte, or the token.
}

type causeKind uint8

const (
	causeUnknown causeKind = iota
	causeStrayByte
	causeUnclosed
	causeMalformed
)

// causeOfFailure tells why a scan died in a state, on a codepoint.
func causeOfFailure(state int, hasMoved bool, codepoint rune) cause {
	unfinished := int32(scanUnfinished[state])
	ranOut := codepoint == noCodepoint || codepoint == '\n' || codepoint == '\r'
	switch {
	case codepoint&^0xFF == strayBase:
		return cause{causeStrayByte, codepoint - strayBase}
	case unfinished == 0 || !hasMoved:
		return cause{}
	case ranOut && hasFlag(int(unfinished), flagDelimited):
		return cause{causeUnclosed, unfinished}
	}
	return cause{causeMalformed, unfinished}
}

func (c cause) message() string {
	switch c.kind {
	case causeStrayByte:
		return fmt.Sprintf("byte 0x%02X is not UTF-8", c.subject)
	case causeUnclosed:
		return tokenNames[c.subject] + " is never closed"
	}
	return "malformed " + tokenNames[c.subject]
}
