// @if standalone

package parser

// @end

const (
	minTaken      = 2    // Tokens that the parse must take after a repair.
	firstHorizon  = 8    // Tokens, dropped or taken, after which a candidate has survived.
	horizonGrowth = 8    // While the survivors differ, they run this much further,
	lastHorizon   = 4096 // but no further than this.
	maxSites      = 512
	maxSurvivors  = 8
	notLexed      = -1

	// The costly searches stop when the effort outgrows the input, so broken input stays linear.
	freeEffort         = 2_000_000
	effortPerByte      = 1
	effortPerCandidate = 8
	bytesPerEffort     = 16
)

// A candidate is a repair to consider: drop some tokens, and insert the way to a site. It is judged
// by running it, silently, over the tokens that come after it.
type candidate struct {
	site, dropped int

	// How the parse went on after it.
	taken    int
	survived bool
	standing
}

// A standing tells where a candidate has come to.
type standing struct {
	reach        int64
	state, depth int
}

func (p *Parser) hasCredit() bool {
	return p.recovery.effort < freeEffort+p.offset*effortPerByte
}

// lexAfterSite sets the lookahead to what follows a site's insertions at an offset. Unless they
// change the modes, it is the same for all sites, and is lexed once.
func (p *Parser) lexAfterSite(at int, offset int64) {
	r := &p.recovery
	p.goToSite(at)
	if r.changesModes || r.lexedFrom != offset {
		p.lookahead.restart(offset, r.keptTrivia, p.modes)
		p.lookahead.modes.copyFrom(&r.modes)
		r.lexedFrom = offset
	}
	if r.changesModes {
		r.lexedFrom = notLexed
	}
}

func (p *Parser) takeSilently(index int) bool {
	for count := 0; count < p.recovery.moveLimit; count++ {
		m := p.decide(index)
		p.recovery.effort++
		if m.outcome == moveFail {
			return false
		}
		p.cursor.follow(m)
		if m.outcome == moveTake {
			return true
		}
	}
	return false
}

// isAtHorizon also keeps the search for a repair from being what passes the limit on held input.
func (p *Parser) isAtHorizon(c *candidate, horizon int) bool {
	holdsMuch := c.reach-p.lookahead.hold > p.lookahead.maxHeld/2
	return c.taken >= minTaken && (c.taken+c.dropped >= horizon || holdsMuch)
}

func (p *Parser) runCandidate(at, dropped, horizon int) candidate {
	r := &p.recovery
	start := r.resume[dropped]
	p.lexAfterSite(at, start)
	p.cursor.copyFrom(&r.cursor)
	c := candidate{site: at, dropped: dropped, standing: standing{reach: start}}
	for !c.survived && p.takeSilently(c.taken) {
		token := p.lookahead.peek(c.taken)
		c.taken++
		c.reach = token.end
		c.survived = token.kind == kindEOF || p.isAtHorizon(&c, horizon)
	}
	c.state, c.depth = p.cursor.state, p.cursor.stack.depth()
	r.effort += effortPerCandidate + (c.reach-start)/bytesPerEffort
	return c
}

// addSurvivor keeps the first of candidates that have come to the same place.
func (r *recovery) addSurvivor(c candidate) {
	for i := range r.survivors {
		if r.survivors[i].standing == c.standing {
			return
		}
	}
	if len(r.survivors) < maxSurvivors {
		r.survivors = append(r.survivors, c)
	}
}

func (p *Parser) judgeCandidate(at, dropped, horizon int) {
	r := &p.recovery
	if c := p.runCandidate(at, dropped, horizon); c.survived {
		r.addSurvivor(c)
	} else if c.taken >= minTaken && c.reach > r.bestFailed.reach {
		r.bestFailed = c
	}
}

// considerSites considers dropping so many tokens, and going to each of the sites [first, end).
func (p *Parser) considerSites(first, end, dropped int) {
	for at := first; at < end && dropped <= p.recovery.droppable; at++ {
		if len(p.recovery.survivors) > 0 && !p.hasCredit() {
			return
		}
		p.judgeCandidate(at, dropped, firstHorizon)
	}
}

// considerSimpleRepairs goes by preference: insert one token, delete one, replace one, end rules,
// delete more.
func (p *Parser) considerSimpleRepairs() {
	firstInsertion := len(p.recovery.sites)
	p.addInsertionSites(rootSite)
	end := len(p.recovery.sites)
	p.considerSites(firstInsertion, end, 0)
	p.considerSites(rootSite, rootSite+1, 1)
	p.considerSites(firstInsertion, end, 1)
	p.considerSites(rootSite+1, firstInsertion, 0)
	for dropped := 2; dropped <= maxDropped; dropped++ {
		p.considerSites(rootSite, rootSite+1, dropped)
	}
}

// considerLongerInsertions searches breadth first. Tokens that are taken stay taken, so an opener
// that is missed some way back can only be made up for by several insertions here.
func (p *Parser) considerLongerInsertions() {
	r := &p.recovery
	for parent := r.endingCount + 1; parent < len(r.sites) && len(r.sites) < maxSites; parent++ {
		first := len(r.sites)
		p.addInsertionSites(parent)
		p.considerSites(first, len(r.sites), 0)
	}
}

// raceSurvivors weeds out a repair that leaves one rule too few open. That does well for a long
// time, and then turns the rest of the input into Garbage.
func (p *Parser) raceSurvivors() {
	r := &p.recovery
	for horizon := firstHorizon; len(r.survivors) > 1 && horizon < lastHorizon && p.hasCredit(); {
		runners := r.survivors
		horizon *= horizonGrowth
		r.survivors, r.bestFailed = r.survivors[:0], candidate{}
		for _, runner := range runners {
			p.judgeCandidate(runner.site, runner.dropped, horizon)
		}
	}
}

// findRepair fails if no repair lets the parse go on.
func (p *Parser) findRepair() (candidate, bool) {
	if p.state == stateEnd {
		return candidate{}, false
	}
	r := &p.recovery
	r.survivors, r.bestFailed = r.survivors[:0], candidate{}
	p.findDroppableTokens()
	p.considerSimpleRepairs()
	if len(r.survivors) == 0 && p.hasCredit() {
		p.considerLongerInsertions()
	}
	p.raceSurvivors()
	if len(r.survivors) > 0 {
		return r.survivors[0], true
	}
	return r.bestFailed, r.bestFailed.taken > 0
}

// findFittingEnding returns the first site along the shortest ending at which the parse goes on.
func (p *Parser) findFittingEnding() (int, bool) {
	for at := rootSite; at <= p.recovery.endingCount; at++ {
		if p.runCandidate(at, 0, minTaken).survived {
			return at, true
		}
	}
	return rootSite, false
}
