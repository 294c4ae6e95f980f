// @if standalone

package parser

// @end

const (
	maxDropped     = 3    // By a candidate.
	maxHeldGarbage = 4096 // Events. A longer deletion is handed out as it goes.
)

// A deletion tells how the dropping of tokens ended.
type deletion uint8

const (
	deletionFits deletion = iota
	deletionAtEnd
	deletionPaused
)

// lexForDropping keeps the modes: dropped tokens change none, as the parser does not move either.
func (p *Parser) lexForDropping(offset int64) lexeme {
	p.lexAfterSite(rootSite, offset)
	return *p.lookahead.peek(0)
}

func (p *Parser) findDroppableTokens() {
	r := &p.recovery
	for r.droppable = 0; r.droppable < maxDropped; r.droppable++ {
		token := p.lexForDropping(r.resume[r.droppable])
		if token.kind == kindEOF {
			return
		}
		r.resume[r.droppable+1] = token.end
	}
}

// dropToken turns the next token into Garbage, or its codepoints into lex failures. The first that
// is dropped gets the Error. It fails at the end of input.
func (p *Parser) dropToken() bool {
	l := &p.lookahead
	token := p.lexForDropping(p.recovery.resume[0])
	if token.kind == kindEOF {
		return false
	}
	l.trivia = l.trivia[:token.triviaEnd]
	if !p.recovery.isDropping {
		l.addTrivia(EvError, 0, token.start)
		p.recovery.isDropping = true
	}
	l.addDropped(token)
	p.resumeAt(token.end, len(l.trivia))
	return true
}

func (l *lookahead) addDropped(token lexeme) {
	if token.kind != kindFailure {
		l.addTrivia(EvGarbage, token.kind, token.end)
		return
	}
	for offset := token.start; offset < token.end; {
		_, size := decodeCodepoint(l.slice(offset, token.end))
		offset += int64(size)
		l.addTrivia(EvToken, int(LexError), offset)
	}
}

// dropUntilFit drops tokens up to one that fits somewhere along the shortest ending, and tells at
// which site. Once the start rule has ended nothing can fit, so each Garbage is final at once.
func (p *Parser) dropUntilFit() (deletion, int) {
	for p.dropToken() {
		if p.state == stateEnd || p.recovery.keptTrivia > maxHeldGarbage {
			return deletionPaused, rootSite
		}
		if at, ok := p.findFittingEnding(); ok {
			return deletionFits, at
		}
	}
	return deletionAtEnd, rootSite
}

func (p *Parser) handOutGarbage() {
	p.output.records = append(p.output.records, p.lookahead.takeTrivia(p.recovery.keptTrivia)...)
	p.publish()
	p.clearLookahead()
	p.resumeAt(p.offset, 0)
}

func (p *Parser) finishDeletion(result deletion, at int) {
	switch result {
	case deletionFits:
		p.insertWayToSite(at)
	case deletionAtEnd:
		p.insertEnding()
	case deletionPaused:
		p.handOutGarbage()
	}
}

// continueDeletion goes on with a deletion that paused to hand out its Garbage.
func (p *Parser) continueDeletion() {
	if at, ok := p.findFittingEnding(); ok {
		p.insertWayToSite(at)
	} else {
		p.finishDeletion(p.dropUntilFit())
	}
}
