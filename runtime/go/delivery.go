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
	if p.stop.err == nil {
		p.runSteps()
	}
	if p.stop.err != nil && p.output.ready == 0 {
		p.writeStop()
	}
	return p.output.ready > 0
}

// deliver makes a batch of events from records. It sets the fields one by one, which is much
// quicker than to copy an Event.
func (p *Parser) deliver(records []record) {
	if cap(p.events) < len(records) {
		p.events = make([]Event, len(records))
	}
	events, count := p.events[:len(records)], 0
	mayDrop := p.options.DropSkips || p.options.DropUnlabeledTokens
	p.locator.begin(p.lookahead.slice(p.locator.pos.Offset, endOf(records, 0)))
	for i := range records {
		r, event := &records[i], &events[count]
		event.Tag, event.Label, event.Pos, event.Error = r.tag, r.label, p.locator.pos, nil
		if r.tag <= EvExit {
			event.Rule, event.Token = RuleKind(r.kind), Token{}
		} else if r.tag == EvError {
			event.Rule, event.Token, event.Error = 0, Token{}, p.takeError()
		} else {
			token := &event.Token
			event.Rule, token.Kind, token.Label = 0, TokenKind(r.kind), r.label
			p.locator.pass(token, r.end)
			if mayDrop && p.options.drops(*r) {
				continue
			}
		}
		count++
	}
	p.events = events[:count]
}

func (p *Parser) takeError() *Error {
	start, found := p.locator.pos, p.output.takeFault()
	end := start.after(p.lookahead.slice(start.Offset, found.end))
	return &Error{found.message, Span{start, end}}
}
