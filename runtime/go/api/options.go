// @if standalone

package parser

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

	// MaxBufferBytes limits the input that is held back for one token, lookahead, a cut or
	// a left-recursive expression. Below 1 it means 256 MiB, and it is 1 GiB at most.
	MaxBufferBytes int
}

func (options *Options) settings(isInteractive bool) settings {
	return settings{
		startMode:      int(options.StartMode),
		maxDepth:       int64(greatest(options.MaxDepth, 0)),
		maxBufferBytes: int64(greatest(options.MaxBufferBytes, 0)),
		isInteractive:  isInteractive,
	}
}

// keep returns, in their own room, the events that the options do not leave out.
func (options *Options) keep(events []Event) []Event {
	count := 0
	for i := range events {
		if event := &events[i]; !options.drops(event.Tag, event.Kind, event.Label) {
			events[count] = *event
			count++
		}
	}
	return events[:count]
}

func (options *Options) dropsAny() bool {
	return options.DropSkips || options.DropUnlabeledTokens
}

// drops reports whether the options leave out an event.
func (options *Options) drops(tag EventTag, kind TokenKind, label LabelKind) bool {
	if tag != EvToken || label != NoLabel || kind == LexError {
		return false
	}
	return options.DropUnlabeledTokens || options.DropSkips && kind.IsSkip()
}
