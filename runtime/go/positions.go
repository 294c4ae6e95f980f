// @if standalone

package parser

import (
	"math/bits"
	"strings"
	"unicode/utf8"
)

// @end

// A locator works out lines and columns. Plain text, which is ASCII with no newline, takes a column
// for each byte, so only the other bytes need any work.
type locator struct {
	pos      Pos
	text     string // The input of the batch.
	index    int    // That of pos in text,
	plainEnd int    // from where it is plain up to here.
}

func (l *locator) begin(text string) {
	l.text, l.index, l.plainEnd = text, 0, endOfPlainText(text, 0)
}

// pass gives the next token its text and span.
func (l *locator) pass(token *Token, end int64) {
	length := int(end - l.pos.Offset)
	token.Text, token.Span.Start = l.text[l.index:l.index+length], l.pos
	l.index += length
	l.pos.Offset = end
	l.pos.Column += uint32(length)
	if l.index > l.plainEnd {
		l.countOthers()
	}
	token.Span.End = l.pos
}

// countOthers corrects pos for the bytes before it that are not plain.
func (l *locator) countOthers() {
	passed, other := l.text[:l.index], l.plainEnd
	for other < len(passed) {
		if passed[other] == '\n' {
			l.pos.Line++
			l.pos.Column = uint32(len(passed) - other)
			other++
		}
		for other < len(passed) && passed[other] >= utf8.RuneSelf {
			_, size := utf8.DecodeRuneInString(passed[other:])
			l.pos.Column -= uint32(size - 1)
			other += size
		}
		other = endOfPlainText(l.text, other)
	}
	l.plainEnd = other
}

// endOfPlainText tests eight bytes at a time. A borrow may set false flags, but only after a true one.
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
