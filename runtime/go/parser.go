// @if standalone

package parser

// @end

// Parser hands out the events of one input. It is not safe for concurrent use, but parsers share
// nothing that changes, so each may run in its own goroutine.
type Parser struct {
	events    []Event // The latest batch,
	taken     int     // and how much of it has been handed out.
	pos       Pos     // Where it ends.
	hadErrors bool

	options Options
	phase   phase
	stop    stop // Why the parser is stopping.
	owed    int  // While stopping: the frames that still need their Exits.

	// The parser just after the latest step.
	state  int
	stack  []int
	modes  []int // Those that are pushed on the default mode.
	offset int64 // The end of the latest token.

	// The step under way.
	cursor cursor
	plan   []*move // The moves that lead to the cursor.

	// @if trials
	trials trials

	// @end
	lookahead lookahead
	output    output
	recovery  recovery
	lane      lane
}

type phase uint8

const (
	phaseStart phase = iota
	phaseRunning
	phaseStopping
	phaseDone
)

func newParser(rule RuleKind, source input, options Options) *Parser {
	p := &Parser{options: options.withDefaults(), state: int(ruleState[rule])}
	p.pos = Pos{Line: 1, Column: 1}
	p.lookahead.input = source
	p.lookahead.maxHeld = int64(p.options.MaxBufferBytes)
	if p.options.StartMode == ModeDefault {
		p.options.StartMode = Mode(ruleMode[rule])
	}
	return p
}

// Next returns the next event, or false at the end.
func (p *Parser) Next() (Event, bool) {
	event := p.advance()
	return *event, event != &noEvent
}

// noEvent stands for the end, and never changes.
var noEvent Event

// advance keeps Next small enough to be inlined, which saves copies of the event.
func (p *Parser) advance() *Event {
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

// Err returns why the parser stopped early: [ErrDepthLimit], [ErrBufferLimit], [ErrBadEncoding],
// [ErrBadOption] or the reader's error. Else it returns nil, as faults in the input do not stop
// a parser. Call it after the last event.
func (p *Parser) Err() error {
	return p.stop.err
}
