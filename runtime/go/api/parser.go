// @if standalone

package parser

import "errors"

// @end

// Parser hands out the events of one input. It is not safe for concurrent use, but parsers share
// nothing that changes, so each may run in its own goroutine.
type Parser struct {
	events    []Event // The latest batch,
	taken     int     // and how much of it has been handed out.
	pos       Pos     // Where it ends.
	hadErrors bool

	ready     int // So many of the engine's records are final,
	delivered int // and so many of those have become events.

	rule          RuleKind
	options       Options
	isInteractive bool
	maxBacktrack  int  // In tokens.
	isOpen        bool // The engine has been given the four above.

	engine   engine
	fastPath fastPath
}

func newParser(rule RuleKind, source input, options Options) *Parser {
	p := &Parser{rule: rule, options: options, pos: Pos{Line: 1, Column: 1}}
	*p.input() = source
	return p
}

// SetInteractive suits the parser to input that a person types: a repair reads nothing past the end
// of the line on which the error stands. It is off by default. It panics if an event has been pulled.
func (p *Parser) SetInteractive(on bool) {
	if p.isOpen {
		panic("SetInteractive is called after an event was pulled")
	}
	p.isInteractive = on
}

// SetMaxBacktrackTokens sets how long a choice of an ordered rule stays open after its alternative
// ends. Below 1 it means 256. It panics if an event has been pulled.
func (p *Parser) SetMaxBacktrackTokens(tokens int) {
	if p.isOpen {
		panic("SetMaxBacktrackTokens is called after an event was pulled")
	}
	p.maxBacktrack = tokens
}

// Next returns the next event, or false at the end.
func (p *Parser) Next() (Event, bool) {
	event := p.pull()
	return *event, event != &noEvent
}

// noEvent stands for the end, and never changes.
var noEvent Event

// pull keeps Next small enough to be inlined, which saves copies of the event.
func (p *Parser) pull() *Event {
	if p.taken == len(p.events) && !p.refill() {
		return &noEvent
	}
	p.taken++
	return &p.events[p.taken-1]
}

// NextBatch returns the next few events, or none at the end. It is the fastest way in. The slice
// is overwritten by the next call that pulls events.
func (p *Parser) NextBatch() []Event {
	if p.taken == len(p.events) && !p.refill() {
		return nil
	}
	batch := p.events[p.taken:len(p.events):len(p.events)]
	p.taken = len(p.events)
	return batch
}

// All returns an iterator over the remaining events. From Go 1.23 on, a for loop can range over it.
func (p *Parser) All() func(yield func(Event) bool) {
	return func(yield func(Event) bool) {
		for {
			if event, ok := p.Next(); !ok || !yield(event) {
				return
			}
		}
	}
}

// The causes of a stop that [Parser.Err] returns, beside the errors of a reader.
var (
	ErrDepthLimit  = errors.New(stopMessages[statusDepthLimit])
	ErrBufferLimit = errors.New(stopMessages[statusBufferLimit])
	ErrWorkLimit   = errors.New(stopMessages[statusWorkLimit])
	ErrBadEncoding = errors.New(stopMessages[statusBadEncoding])
	ErrBadOption   = errors.New(stopMessages[statusBadOption])
)

// Err returns why the parser stopped early: [ErrDepthLimit], [ErrBufferLimit], [ErrWorkLimit],
// [ErrBadEncoding], [ErrBadOption] or the reader's error. Else it returns nil, as faults in the
// input do not stop a parser. Call it after the last event.
func (p *Parser) Err() error {
	switch p.engine.status() {
	case statusDepthLimit:
		return ErrDepthLimit
	case statusBufferLimit:
		return ErrBufferLimit
	case statusWorkLimit:
		return ErrWorkLimit
	case statusBadEncoding:
		return ErrBadEncoding
	case statusBadOption:
		return ErrBadOption
	case statusReadError:
		return p.input().readErr
	}
	return nil
}
