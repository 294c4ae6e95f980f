// @if standalone

package parser

import (
	"errors"
	"io"
	"strings"
	"unicode/utf8"
)

// @end

const (
	firstReadSize = 4 << 10
	maxReadSize   = 64 << 10
	maxEmptyReads = 100
	strayBase     = 0xDC00 // A byte 0xNN that is no part of valid UTF-8 counts as U+DCNN.
)

// An input holds the bytes that are at hand. A reader is called only for a byte that is needed, so
// where a parser stops does not depend on how its input is split.
type input struct {
	text    string
	start   int64 // The offset of text.
	hold    int64 // The end of the latest final event: the input from here on is held back.
	used    int64 // All before this has been handed out.
	maxHeld int64

	keepsAll bool // For a tree: a new buffer begins where the old one did.

	reader  io.Reader        // Nil once there is nothing more to read.
	readErr error            // What the reader returned with its latest bytes.
	chunk   []byte           // Room for one read.
	buffer  *strings.Builder // It holds text and only grows, so tokens can share its bytes.
}

func (in *input) end() int64 {
	return in.start + int64(len(in.text))
}

// readableEnd returns the offset before which the bytes are at hand, and within the limit.
func (in *input) readableEnd() int64 {
	if limit := in.hold + in.maxHeld; limit < in.end() {
		return limit
	}
	return in.end()
}

func (in *input) slice(from, to int64) string {
	return in.text[from-in.start : to-in.start]
}

// read brings more bytes to hand, or finds the end of input.
func (in *input) read() {
	for tries := 0; in.readErr == nil; tries++ {
		if tries == maxEmptyReads {
			in.readErr = io.ErrNoProgress
		} else if bytes := in.readChunk(); len(bytes) > 0 {
			in.add(bytes)
			return
		}
	}
	if in.readErr != io.EOF {
		panic(stop{in.readErr, "the input could not be read"})
	}
	in.reader = nil
}

// readChunk asks for more at a time as the input turns out to be long.
func (in *input) readChunk() []byte {
	if in.chunk == nil || len(in.chunk) < maxReadSize && in.end() >= int64(len(in.chunk)) {
		in.chunk = make([]byte, firstReadSize+3*len(in.chunk))
	}
	var count int
	count, in.readErr = in.reader.Read(in.chunk)
	if count < 0 || count > len(in.chunk) {
		count, in.readErr = 0, errors.New("the reader returned an impossible count")
	}
	return in.chunk[:count]
}

// add gives a new buffer as much room as there are bytes to move, so that moving them stays linear.
func (in *input) add(bytes []byte) {
	if in.buffer == nil || in.buffer.Cap()-in.buffer.Len() < len(bytes) {
		start := in.used
		if in.keepsAll {
			start = in.start
		}
		held := in.slice(start, in.end())
		in.start, in.buffer = start, new(strings.Builder)
		in.buffer.Grow(2 * (len(held) + len(bytes)))
		in.buffer.WriteString(held)
	}
	in.buffer.Write(bytes)
	in.text = in.buffer.String()
}

// reaches reports whether there is a byte at an offset, and brings it to hand.
func (in *input) reaches(offset int64) bool {
	for offset >= in.end() {
		if in.reader == nil {
			return false
		}
		in.read()
	}
	if offset >= in.hold+in.maxHeld {
		panic(stopFor(ErrBufferLimit))
	}
	return true
}

// codepointAt returns the size 0 at the end of input.
func (in *input) codepointAt(offset int64) (codepoint rune, size int64) {
	end := offset
	for !utf8.FullRuneInString(in.slice(offset, end)) && in.reaches(end) {
		end++
	}
	codepoint, length := decodeCodepoint(in.slice(offset, end))
	return codepoint, int64(length)
}

func decodeCodepoint(text string) (codepoint rune, size int) {
	codepoint, size = utf8.DecodeRuneInString(text)
	if codepoint == utf8.RuneError && size == 1 {
		codepoint = strayBase + rune(text[0])
	}
	return codepoint, size
}

func (in *input) beginsWith(mark string) bool {
	for i := 0; i < len(mark); i++ {
		if !in.reaches(int64(i)) || in.text[i] != mark[i] {
			return false
		}
	}
	return true
}

// readByteOrderMark returns the size of the UTF-8 mark, if there is one. Another stops the parser.
func (in *input) readByteOrderMark() int64 {
	const utf8Mark = "\uFEFF"
	if in.beginsWith("\xFF\xFE") || in.beginsWith("\xFE\xFF") || in.beginsWith("\x00\x00\xFE\xFF") {
		panic(stopFor(ErrBadEncoding))
	}
	if in.beginsWith(utf8Mark) {
		return int64(len(utf8Mark))
	}
	return 0
}
