// @if standalone

package parser

import (
	"fmt"
	"math/bits"
	"strings"
	"unicode/utf8"
)

// @end

// Pos is a place in the input.
type Pos struct {
	Offset int64  // In bytes, from 0. It is also the index into a source string or slice.
	Line   uint32 // From 1. Only "\n" ends a line.
	Column uint32 // From 1, in codepoints. A byte that is not UTF-8 counts as one.
}

// String returns "line:column".
func (pos Pos) String() string {
	return fmt.Sprintf("%d:%d", pos.Line, pos.Column)
}

// Span is the input from Start up to, but not including, End.
type Span struct {
	Start, End Pos
}

// Plain text is ASCII with no newline. It takes a column for each byte, so only the other bytes
// need any work.

// countOthers corrects the position at an index of the text, which was worked out as if all were
// plain, for the bytes from other on. It also returns how far the text after that index is plain.
func countOthers(pos Pos, text string, other, end int) (Pos, int) {
	for other < end {
		if text[other] == '\n' {
			pos.Line++
			pos.Column = uint32(end - other)
			other++
		}
		for other < end && text[other] >= utf8.RuneSelf {
			_, size := utf8.DecodeRuneInString(text[other:end])
			pos.Column -= uint32(size - 1)
			other += size
		}
		other = endOfPlainText(text, other)
	}
	return pos, other
}

// endOfPlainText tests eight bytes at a time. A borrow sets false flags only after a true one.
func endOfPlainText(text string, index int) int {
	const ones = 0x0101010101010101
	for ; index+8 <= len(text); index += 8 {
		word := loadWord(text[index : index+8])
		if flags := ((word ^ '\n'*ones) - ones | word) & (0x80 * ones); flags != 0 {
			return index + bits.TrailingZeros64(flags)/8
		}
	}
	for index < len(text) && text[index] != '\n' && text[index] < utf8.RuneSelf {
		index++
	}
	return index
}

// loadWord compiles to a single load.
func loadWord(text string) uint64 {
	_ = text[7]
	return uint64(text[0]) | uint64(text[1])<<8 | uint64(text[2])<<16 | uint64(text[3])<<24 |
		uint64(text[4])<<32 | uint64(text[5])<<40 | uint64(text[6])<<48 | uint64(text[7])<<56
}

// after returns the position at the end of a text that starts here.
func (pos Pos) after(text string) Pos {
	pos.Offset += int64(len(text))
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		pos.Line += uint32(strings.Count(text, "\n"))
		pos.Column, text = 1, text[last+1:]
	}
	pos.Column += uint32(utf8.RuneCountInString(text))
	return pos
}
