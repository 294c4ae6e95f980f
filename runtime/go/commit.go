// @if standalone

package parser

// @end

// An intake is what a plan takes: a token of the input, an inserted one, or the end of input.
type intake struct {
	shows     showing
	kind      int
	end       int64
	triviaEnd int
}

type showing uint8

const (
	showsNothing showing = iota
	showsToken
	showsError
)

// writeLead writes all that comes before the plan's token, and returns where that ends.
func (p *Parser) writeLead(trivia []record) int64 {
	var place skipPlace
	for _, m := range p.plan {
		place.pass(m, len(p.output.records))
		p.output.addMarks(m.before, p.offset)
	}
	p.output.insertTrivia(place.index, trivia)
	return endOf(trivia, p.offset)
}

func (p *Parser) writePlan(taken intake) {
	end := p.writeLead(p.lookahead.takeTrivia(taken.triviaEnd))
	if len(p.plan) == 0 {
		return
	}
	out, last := &p.output, p.plan[len(p.plan)-1]
	switch taken.shows {
	case showsToken:
		end = taken.end
		out.add(record{EvToken, uint16(taken.kind), last.label, end})
	case showsError:
		out.add(record{tag: EvError, end: end})
	}
	out.addMarks(last.after, end)
}

// takeModeActions fails, with no effect, if they would pass the limit.
func (p *Parser) takeModeActions(kind int) bool {
	pops, first, end := modeActions(kind)
	kept := len(p.modes) - pops
	if kept < 0 {
		kept = 0
	}
	if kept+end-first > p.options.MaxDepth {
		return false
	}
	p.modes = p.modes[:kept]
	for i := first; i < end; i++ {
		p.modes = append(p.modes, int(pushedModes[i]))
	}
	return true
}

// commitPlan writes the plan's events and moves the parser on, or else stops it with none of that.
func (p *Parser) commitPlan(taken intake) {
	if p.cursor.stack.depth() > p.options.MaxDepth || !p.takeModeActions(taken.kind) {
		panic(stopFor(ErrDepthLimit))
	}
	p.writePlan(taken)
	p.state, p.stack = p.cursor.state, p.cursor.stack.applyTo(p.stack)
	p.publish()
}

// commitReturns carries out a plan that takes no token.
func (p *Parser) commitReturns() {
	p.commitPlan(intake{triviaEnd: p.lookahead.firstTrivia})
}

// commitToken carries out a plan that takes the first token of the lookahead.
func (p *Parser) commitToken() {
	token := p.lookahead.peek(0)
	if token.kind == kindEOF {
		p.commitPlan(intake{triviaEnd: token.triviaEnd})
		p.phase = phaseDone
		return
	}
	p.commitPlan(intake{showsToken, token.kind, token.end, token.triviaEnd})
	p.shiftLookahead()
}
