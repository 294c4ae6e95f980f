// @if standalone

package parser

// @end

// batchSize is small enough for a batch of events to stay in the processor's first cache.
const batchSize = 96

// refill makes the next batch of events. It returns false at the end.
func (p *Parser) refill() bool {
	out := &p.output
	p.events, p.taken = p.events[:0], 0
	for len(p.events) == 0 {
		if out.delivered == out.ready && !p.makeRecords() {
			return false
		}
		records := out.records[out.delivered:out.ready]
		if len(records) > batchSize {
			records = records[:batchSize]
		}
		out.delivered += len(records)
		p.deliver(records)
	}
	return true
}

func (p *Parser) makeRecords() bool {
	p.output.retire()
	p.lookahead.used = p.pos.Offset
	if p.stop.err == nil {
		p.runSteps()
	}
	if p.stop.err != nil && p.output.ready == 0 {
		p.writeStop()
	}
	return p.output.ready > 0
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
	p.pos = widen(p.events, records, p.pos, p.lookahead.slice(p.pos.Offset, endOf(records, 0)))
	if len(p.output.faults) > 0 {
		p.describeErrors()
	}
	if p.options.DropSkips || p.options.DropUnlabeledTokens {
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
			start, found := event.Span.Start, p.output.takeFault()
			event.Span.End = start.after(p.lookahead.slice(start.Offset, found.end))
			event.Error = &Error{found.message, event.Span}
			p.hadErrors = true
		}
	}
}

// forgetErrors spares widen the writing of a pointer for each event.
func (p *Parser) forgetErrors() {
	room := p.events[:cap(p.events)]
	for i := range room {
		room[i].Error = nil
	}
	p.hadErrors = false
}
