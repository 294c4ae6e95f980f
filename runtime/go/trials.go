// @if standalone

package parser

// @end

const trialMatched = -1

// trials run silently, for cuts. A trial does not depend on the rules that are open around it, so
// it runs at most once from each token, and nested trials take polynomial time.
type trials struct {
	open          []trial
	cursor, probe cursor
}

// A trial is under way. Its indexes are into the lookahead.
type trial struct {
	startState, state           int
	startIndex, index, furthest int
	floor                       int // The frames below this belong to outer trials.
}

// A verdict tells how a trial from some token went.
type verdict struct {
	startState int
	taken      int // Tokens before the fault, or trialMatched.
	previous   int // Another verdict for the same token, plus 1.
}

func (l *lookahead) findVerdict(startState, index int) *verdict {
	for link := l.peek(index).verdict; link != 0; link = l.verdicts[link-1].previous {
		if l.verdicts[link-1].startState == startState {
			return &l.verdicts[link-1]
		}
	}
	return nil
}

func (l *lookahead) addVerdict(startState, index, taken int) {
	token := l.peek(index)
	l.verdicts = append(l.verdicts, verdict{startState, taken, token.verdict})
	token.verdict = len(l.verdicts)
}

// consultTrial returns the choice that follows from a trial's verdict.
func (l *lookahead) consultTrial(chosen *decision, number, index int) uint {
	found := l.findVerdict(int(trialState[number]), index)
	switch {
	case found == nil:
		chosen.pendingState = int(trialState[number])
		return 0
	case found.taken == trialMatched:
		chosen.rivalTaken = 0
		return uint(trialMove[number]) * choiceTypes
	case found.taken > chosen.rivalTaken:
		chosen.rival, chosen.rivalTaken = &moves[trialMove[number]], found.taken
	}
	return uint(trialElse[number])
}

func (t *trials) begin(state, index int) {
	t.open = append(t.open, trial{state, state, index, index, index, len(t.cursor.stack.own)})
}

func (t *trials) end(l *lookahead, taken int) {
	last := &t.open[len(t.open)-1]
	l.addVerdict(last.startState, last.startIndex, taken)
	t.cursor.stack.own = t.cursor.stack.own[:last.floor]
	t.open = t.open[:len(t.open)-1]
}

// step makes one move of the innermost trial.
func (t *trials) step(l *lookahead) {
	last := &t.open[len(t.open)-1]
	chosen := l.chooseMove(last.state, last.index)
	if chosen.pendingState != 0 {
		t.begin(chosen.pendingState, last.index)
		return
	}
	if reach := last.index + chosen.rivalTaken; reach > last.furthest {
		last.furthest = reach
	}
	switch outcome := chosen.move.outcome; {
	case outcome == moveFail:
		t.end(l, last.furthest-last.startIndex)
	case outcome == moveReturn && len(t.cursor.stack.own) == last.floor:
		t.end(l, trialMatched)
	default:
		t.cursor.follow(chosen.move)
		last.state = t.cursor.state
		if outcome == moveTake {
			last.index++
		}
	}
}

// choose is as chooseMove, and runs the trials that the choice needs.
func (t *trials) choose(l *lookahead, state, index int) decision {
	for {
		chosen := l.chooseMove(state, index)
		if chosen.pendingState == 0 {
			return chosen
		}
		for t.begin(chosen.pendingState, index); len(t.open) > 0; {
			t.step(l)
		}
	}
}

// outlastsRival reports whether the chosen move gets further than the failed trial did.
func (p *Parser) outlastsRival(chosen decision, index int) bool {
	rivalEnd := index + chosen.rivalTaken
	probe := &p.trials.probe
	probe.copyFrom(&p.cursor)
	for chosen.move.outcome != moveFail {
		probe.follow(chosen.move)
		if chosen.move.outcome == moveTake {
			if index++; index > rivalEnd {
				return true
			}
		}
		chosen = p.trials.choose(&p.lookahead, probe.state, index)
		if index+chosen.rivalTaken > rivalEnd {
			return true
		}
	}
	return false
}

// settleTrials takes the attempt that got furthest where nothing fits, for the deepest error.
func (p *Parser) settleTrials(index int) *move {
	chosen := p.trials.choose(&p.lookahead, p.cursor.state, index)
	if chosen.rivalTaken > 0 && !p.outlastsRival(chosen, index) {
		return chosen.rival
	}
	return chosen.move
}
