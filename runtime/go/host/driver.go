// @if standalone

package parser

// @end

// maxDelivered is few enough for a batch of events to stay in the processor's first cache.
const maxDelivered = 96

func (p *Parser) input() *input {
	return &p.engine.machine.lookahead.lexer.scanner.reader.input
}

func (p *Parser) list() *events {
	return &p.engine.machine.output.events
}

// refill makes the next batch of events. It returns false at the end.
func (p *Parser) refill() bool {
	p.events, p.taken = p.events[:0], 0
	for len(p.events) == 0 {
		if p.delivered == p.ready && !p.runEngine() {
			return false
		}
		first := p.delivered
		p.delivered = least(p.ready, first+maxDelivered)
		p.deliver(p.list().records[first:p.delivered])
	}
	return true
}

// drainInto hands a tree's builder the rest of the latest batch, and then records, which start at
// p.pos. From here on the input is kept.
func (p *Parser) drainInto(addEvents func([]Event), addRecords func([]record)) {
	p.input().keepsAll = true
	addEvents(p.events[p.taken:])
	p.taken = len(p.events)
	for p.delivered < p.ready || p.runEngine() {
		addRecords(p.list().records[p.delivered:p.ready])
		p.delivered = p.ready
	}
}

// @if engine_fast_path

// prepareFor makes the first room in the lists of a run, all in one piece. To grow them step by
// step would be a quarter of the time for a file of a few pages.
func (fast *fastPath) prepareFor(bytes int) {
	const bytesPerToken, fewTokens, tokensPerRun = 5, 24, 560
	if cap(fast.tokens.kinds) > 0 {
		return
	}
	tokens := least(bytes/bytesPerToken+fewTokens, tokensPerRun)
	single := []*[]int{
		&fast.tokens.kinds, &fast.tokens.ends, &fast.tokens.skipCounts,
		&fast.run.tops, &fast.run.returns, &fast.run.framesBelow,
	}
	double := []*[]int{&fast.tokens.skips, &fast.run.moves}
	room := make([]int, tokens*(len(single)+2*len(double)))
	for _, list := range single {
		*list, room = room[:0:tokens], room[tokens:]
	}
	for _, list := range double {
		*list, room = room[:0:2*tokens], room[2*tokens:]
	}
}

// @end

// runEngine replaces the delivered records by new ones. It returns false at the end.
func (p *Parser) runEngine() bool {
	e := &p.engine
	if !p.isOpen {
		p.isOpen = true
		e.open(int(p.rule), p.options.settings(p.isInteractive))
		// @if trials
		e.setWindow(int64(greatest(p.maxBacktrack, 0)))
		// @end
	}
	removeFirst(&p.list().records, p.delivered)
	e.retireBatch()
	p.ready, p.delivered = 0, 0
	p.input().used = p.pos.Offset
	// @if engine_fast_path
	p.list().prepareFor(len(p.input().text))
	p.fastPath.prepareFor(len(p.input().text))
	// @end
	for e.wantsWork() {
		p.fastPath.advance(e)
	}
	p.ready = e.endBatch()
	p.pos.Offset = e.machine.output.start // This passes a byte-order mark.
	return p.ready > 0
}

// deliver makes the batch from records.
func (p *Parser) deliver(records []record) {
	if cap(p.events) < len(records) {
		p.events = make([]Event, len(records))
	}
	if p.hadErrors {
		p.forgetErrors()
	}
	p.events = p.events[:len(records)]
	p.pos = widen(p.events, records, p.pos, p.input().slice(p.pos.Offset, lastOf(records).end))
	if len(p.list().faults) > 0 {
		p.describeErrors()
	}
	if p.options.dropsAny() {
		p.events = p.options.keep(p.events)
	}
}

// widen makes an event of each record. Their text starts at pos; it returns where that ends.
// It sets the fields one by one, which is much quicker than to copy an Event.
func widen(events []Event, records []record, pos Pos, text string) Pos {
	origin, index, plainEnd := pos.Offset, 0, endOfPlainText(text, 0)
	for i := range records {
		r, event := &records[i], &events[i]
		event.Tag, event.Label, event.Span.Start = r.tag, r.label, pos
		if r.tag <= EvExit {
			event.Rule, event.Kind, event.Span.End, event.Text = RuleKind(r.kind), 0, pos, ""
			continue
		}
		end := int(r.end - origin)
		event.Rule, event.Kind, event.Text = 0, TokenKind(r.kind), text[index:end]
		pos.Offset, pos.Column, index = r.end, pos.Column+uint32(end-index), end
		if end > plainEnd {
			pos, plainEnd = countOthers(pos, text, plainEnd, end)
		}
		event.Span.End = pos
	}
	return pos
}

func (p *Parser) describeErrors() {
	for i := range p.events {
		if event := &p.events[i]; event.Tag == EvError {
			event.Error = p.nextError(event.Span.Start)
			event.Span, p.hadErrors = event.Error.Span, true
		}
	}
}

// nextError describes the first Error that is not yet delivered.
func (p *Parser) nextError(start Pos) *Error {
	found := p.list().takeFault()
	return &Error{found.message, Span{start, start.after(p.input().slice(start.Offset, found.end))}}
}

// forgetErrors spares widen the writing of a pointer for each event.
func (p *Parser) forgetErrors() {
	room := p.events[:cap(p.events)]
	for i := range room {
		room[i].Error = nil
	}
	p.hadErrors = false
}
