// @if standalone

package parser

// @end

// recordsWanted is how many records the steps write before they pause. One step may write more.
const recordsWanted = 512

func (p *Parser) start() {
	if int(p.options.StartMode) >= len(modeStart) {
		panic(stopFor(ErrBadOption))
	}
	if p.options.StartMode != ModeDefault {
		p.modes = append(p.modes, int(p.options.StartMode))
	}
	p.offset = p.lookahead.readByteOrderMark()
	p.lookahead.hold, p.pos.Offset = p.offset, p.offset
	p.clearLookahead()
	p.phase = phaseRunning
}

// takeStep takes a token, leaves a rule that has nothing more to take, or repairs an error.
func (p *Parser) takeStep() {
	switch forced := forcedReturn(p.state); {
	case p.recovery.isDropping:
		p.continueDeletion()
	case forced != nil:
		p.startPlan()
		p.planMove(forced)
		p.commitReturns()
	case p.planToken():
		p.commitToken()
	default:
		p.recoverFromError()
	}
}

// wantsStep sees to it that the reader is never called while an event is ready.
func (p *Parser) wantsStep() bool {
	if p.phase != phaseRunning {
		return false
	}
	mayRead := p.lookahead.reader != nil && (p.recovery.isDropping || forcedReturn(p.state) == nil)
	return p.output.ready == 0 || !mayRead && len(p.output.records) < recordsWanted
}

func (p *Parser) runSteps() {
	defer p.catchStop()
	if p.phase == phaseStart {
		p.start()
	}
	for p.wantsStep() {
		if p.mayRunFast() {
			p.runFastPath()
		} else {
			p.takeStep()
		}
	}
}
