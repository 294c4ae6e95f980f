// @if standalone

package parser

import "errors"

// @end

// Options adjust a parse. The zero value of each field is its default.
type Options struct {
	// DropSkips leaves out skip tokens.
	DropSkips bool

	// DropUnlabeledTokens leaves out all tokens with no label, but not lex failures.
	DropUnlabeledTokens bool

	// StartMode is a mode to push first.
	StartMode Mode

	// MaxDepth limits the open rules, and the pushed modes. Below 1 it means 1,000,000.
	MaxDepth int

	// MaxBufferBytes limits the input that is held back for one token, lookahead, a trial or
	// a left-recursive expression. Below 1 it means 256 MiB, and it is 1 GiB at most.
	MaxBufferBytes int
}

// The causes of a stop that [Parser.Err] returns, beside the errors of a reader.
var (
	ErrDepthLimit  = errors.New("the input is nested deeper than max_depth")
	ErrBufferLimit = errors.New("more input is held back than max_buffer_bytes")
	ErrBadEncoding = errors.New("the input is UTF-16 or UTF-32, not UTF-8")
	ErrBadOption   = errors.New("start_mode is not a mode of this grammar")
)

const (
	defaultMaxDepth  = 1_000_000
	defaultMaxBuffer = 1 << 28
	largestMaxBuffer = 1 << 30
)

func (options Options) withDefaults() Options {
	if options.MaxDepth <= 0 {
		options.MaxDepth = defaultMaxDepth
	}
	if options.MaxBufferBytes <= 0 {
		options.MaxBufferBytes = defaultMaxBuffer
	}
	if options.MaxBufferBytes > largestMaxBuffer {
		options.MaxBufferBytes = largestMaxBuffer
	}
	return options
}

// keep returns, in their own room, the events that the options do not leave out.
func (options *Options) keep(events []Event) []Event {
	count := 0
	for i := range events {
		if event := &events[i]; !options.drops(event) {
			events[count] = *event
			count++
		}
	}
	return events[:count]
}

func (options *Options) drops(event *Event) bool {
	if event.Tag != EvToken || event.Label != NoLabel || event.Kind == LexError {
		return false
	}
	return options.DropUnlabeledTokens || options.DropSkips && event.Kind.IsSkip()
}
