// @if standalone

package parser

import (
	"errors"
	"io"
	"strings"
)

// @end

const (
	firstReadSize = 4 << 10
	maxReadSize   = 64 << 10
	maxEmptyReads = 100
)

// An input holds the bytes that are at hand.
type input struct {
	text  string
	start int64 // The offset of text.
	used  int64 // All before this has been handed out.

	keepsAll bool // For a tree: a new buffer begins where the old one did.

	skips []int // Room for those that lexQuickly scans.

	source  io.Reader        // Nil once there is nothing more to read.
	readErr error            // What the source returned with its latest bytes.
	chunk   []byte           // Room for one read.
	buffer  *strings.Builder // It holds text and only grows, so tokens can share its bytes.
}

func (in *input) end() int64 {
	return in.start + int64(len(in.text))
}

func (in *input) isWhole() bool {
	return in.source == nil
}

func (in *input) byte(offset int64) int {
	return int(in.text[offset-in.start])
}

func (in *input) slice(from, to int64) string {
	return in.text[from-in.start : to-in.start]
}

// read brings more bytes to hand, or finds the end of input, and returns a status.
func (in *input) read(keepFrom int64) int {
	for tries := 0; in.readErr == nil; tries++ {
		if tries == maxEmptyReads {
			in.readErr = io.ErrNoProgress
		} else if bytes := in.readChunk(); len(bytes) > 0 {
			in.add(bytes, least(keepFrom, in.used))
			return statusOK
		}
	}
	if in.readErr != io.EOF {
		return statusReadError
	}
	in.source = nil
	return statusOK
}

// readChunk asks for more at a time as the input turns out to be long.
func (in *input) readChunk() []byte {
	if in.chunk == nil || len(in.chunk) < maxReadSize && in.end() >= int64(len(in.chunk)) {
		in.chunk = make([]byte, firstReadSize+3*len(in.chunk))
	}
	var count int
	count, in.readErr = in.source.Read(in.chunk)
	if count < 0 || count > len(in.chunk) {
		count, in.readErr = 0, errors.New("the reader returned an impossible count")
	}
	return in.chunk[:count]
}

// add gives a new buffer as much room as there are bytes to move, so that moving them stays linear.
func (in *input) add(bytes []byte, start int64) {
	if in.buffer == nil || in.buffer.Cap()-in.buffer.Len() < len(bytes) {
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
