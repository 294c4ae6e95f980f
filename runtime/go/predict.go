// @if standalone

package parser

// @end

// A decision is the move that the lookahead chooses. Choosing has no effect on the parser, so there
// is nothing to take back after an error.
type decision struct {
	// @if trials
	pendingState int   // If not 0, there is no move until the trial from this state has run.
	rival        *move // The move of the failed trial that got furthest.
	rivalTaken   int   // How many tokens that trial took.

	// @end
	move *move
}

func (l *lookahead) lookUpChoice(state, index int) uint {
	if !needsLookahead(state) {
		return choiceFor(state, kindEOF)
	}
	return choiceFor(state, l.peek(index).kind)
}

// chooseMove decides for a state whose next token is the one at an index.
func (l *lookahead) chooseMove(state, index int) (chosen decision) {
	lastSeen := index
	choice := l.lookUpChoice(state, index)
	for choice%choiceTypes != choiceMove {
		// @if trials
		if choice%choiceTypes != choiceLook {
			choice = l.consultTrial(&chosen, int(choice/choiceTypes), index)
			continue
		}
		// @end
		lastSeen++
		choice = l.lookUpChoice(int(choice/choiceTypes), lastSeen)
	}
	chosen.move = &moves[choice/choiceTypes]
	return chosen
}

// decide returns the move at the cursor, whose next token is the one at an index.
func (p *Parser) decide(index int) *move {
	chosen := p.lookahead.chooseMove(p.cursor.state, index)
	// @if trials
	if chosen.pendingState != 0 || chosen.rivalTaken > 0 {
		return p.settleTrials(index)
	}
	// @end
	return chosen.move
}

func (p *Parser) startPlan() {
	p.cursor.reset(p.state, p.stack)
	p.plan = p.plan[:0]
}

func (p *Parser) planMove(m *move) {
	p.plan = append(p.plan, m)
	p.cursor.follow(m)
}

// planToken plans the moves that take the first token of the lookahead. It fails at an error.
func (p *Parser) planToken() bool {
	p.startPlan()
	for {
		m := p.decide(0)
		if m.outcome == moveFail {
			return false
		}
		p.planMove(m)
		if m.outcome == moveTake {
			return true
		}
	}
}
