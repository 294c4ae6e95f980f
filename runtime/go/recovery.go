// @if standalone

package parser

import "math"

// @end

// extraMoves is how many moves one token may take in a repair, beyond what the failed plan took.
const extraMoves = 256

// A recovery repairs the input at a token that the parser cannot take. The parser stands just after
// the last token that it took, so no rule has been closed on account of the bad one.
type recovery struct {
	effort     int64 // Work spent on recovery in this parse.
	moveLimit  int   // For one token, while this error is repaired.
	isDropping bool  // A deletion is under way, and has its Error.

	sites        []site
	endingCount  int    // The sites from 1 up to this one lie along the shortest ending.
	route        []site // Scratch: the sites on the way to one.
	links        []link
	site         int // Where cursor and modes stand.
	cursor       cursor
	modes        overlay
	changesModes bool // The way to that site has a mode action.

	resume     [maxDropped + 1]int64 // Where lexing goes on after dropping so many tokens.
	droppable  int
	keptTrivia int       // Trivia that all candidates share.
	lexedFrom  int64     // Where the lookahead was lexed from, if in the parser's own modes.
	bestFailed candidate // The furthest of those that did not survive.
	survivors  []candidate
}

// resumeAt lets the repair happen at an offset, after all the trivia before an index.
func (p *Parser) resumeAt(offset int64, triviaEnd int) {
	r := &p.recovery
	r.resume[0], r.lexedFrom, r.keptTrivia = offset, offset, triviaEnd
	p.lookahead.restart(offset, triviaEnd, p.modes)
}

// insertToken gives an insertion an Error, unless it stands in the place of dropped tokens.
func (p *Parser) insertToken(repair int) {
	r := &p.recovery
	taken := intake{kind: int(repairToken[repair]), triviaEnd: r.keptTrivia}
	if !r.isDropping {
		taken.shows = showsError
		p.output.addFault(expecting(int(repairPhrase[repair])), r.resume[0])
	}
	p.planMove(&moves[repairMove[repair]])
	p.commitPlan(taken)
}

// planEndingMoves plans the moves of the shortest ending that take no token, or the first few.
func (p *Parser) planEndingMoves(limit int) {
	p.startPlan()
	for len(p.plan) < limit && !needsToken(p.cursor.state) {
		p.planMove(endingMove(p.cursor.state))
	}
}

// endRepair has what comes after the insertions lexed anew.
func (p *Parser) endRepair() {
	p.lookahead.restart(p.recovery.resume[0], p.recovery.keptTrivia, p.modes)
	p.recovery.isDropping = false
}

func (p *Parser) insertWayToSite(target int) {
	r := &p.recovery
	r.traceRoute(target, rootSite)
	for i := len(r.route) - 1; i >= 0; i-- {
		p.planEndingMoves(r.route[i].endingMoves)
		p.insertToken(r.route[i].repair)
	}
	p.endRepair()
}

// insertEnding ends the open rules at the end of input, some at a time, however many there are.
func (p *Parser) insertEnding() {
	for i := 0; i < maxEnding; i++ {
		p.planEndingMoves(math.MaxInt)
		if p.cursor.state == stateEnd {
			p.commitReturns()
			break
		}
		p.insertToken(int(stateEnding[p.cursor.state]))
	}
	p.endRepair()
}

func (p *Parser) repairError(first lexeme) {
	repair, ok := p.findRepair()
	result, at := deletionFits, repair.site
	if !ok {
		result, at = p.dropUntilFit()
	}
	for i := 0; i < repair.dropped; i++ {
		p.dropToken()
	}
	if p.recovery.isDropping {
		p.output.addFault(p.describeDeletion(first, result), first.end)
	}
	p.finishDeletion(result, at)
}

// recoverFromError starts from a plan of the moves that led nowhere. If they were many, and errors
// are many too, walking them for each error would be quadratic: then those rules are closed.
func (p *Parser) recoverFromError() {
	p.recovery.moveLimit = extraMoves + len(p.plan)
	if len(p.plan) > extraMoves && !p.hasCredit() {
		p.recovery.moveLimit = extraMoves
		p.planEndingMoves(math.MaxInt)
		p.commitReturns()
	}
	p.lookahead.startKeepingMatches()
	first := *p.lookahead.peek(0)
	p.resumeAt(first.start, first.triviaEnd)
	p.addEndingSites()
	p.repairError(first)
}
