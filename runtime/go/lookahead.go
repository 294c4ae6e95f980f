// @if standalone

package parser

// @end

const (
	maxFailureRun = 4096 // Codepoints. A longer run counts as several tokens.
	keptMatches   = 256
	minCompacted  = 256 // Tokens that are taken before their room is reused.
)

// A lookahead holds the tokens ahead of the parser, lexed as they are asked for. Only tokens change
// the lexer's modes, so it is the same whatever the parser will make of it.
type lookahead struct {
	scanner
	tokens      []lexeme
	trivia      []record // Skips, and what recovery dropped.
	firstToken  int
	firstTrivia int
	offset      int64   // Where lexing goes on.
	modes       overlay // The modes at that offset.

	// @if trials
	verdicts []verdict

	// @end
	// Recovery lexes the same input many times over, so from the first error on matches are kept.
	kept []keptMatch
}

// A lexeme is a token that is no skip, or a run of lex failures.
type lexeme struct {
	// @if trials
	verdict int // The latest of its verdicts, plus 1.

	// @end
	match
	start     int64
	triviaEnd int // The trivia before this index come before the token.
}

type keptMatch struct {
	match // It has kindEOF in a free slot.
	start int64
	mode  int
}

func (l *lookahead) addTrivia(tag EventTag, kind int, end int64) {
	l.trivia = append(l.trivia, record{tag: tag, kind: uint16(kind), end: end})
}

func (l *lookahead) scanTokenOrRun(mode int, start int64) match {
	run := l.scanToken(mode, start)
	for length := 1; run.kind == kindFailure && length < maxFailureRun; length++ {
		next := l.scanToken(mode, run.end)
		if next.kind != kindFailure {
			break
		}
		run.end = next.end
		if run.cause.kind == causeUnknown {
			run.cause = next.cause
		}
	}
	return run
}

func (l *lookahead) startKeepingMatches() {
	if l.kept == nil {
		l.kept = make([]keptMatch, keptMatches)
	}
}

func (l *lookahead) findMatch(mode int, start int64) match {
	if l.kept == nil {
		return l.scanTokenOrRun(mode, start)
	}
	kept := &l.kept[(start*3+int64(mode))%keptMatches]
	if kept.kind == kindEOF || kept.start != start || kept.mode != mode {
		*kept = keptMatch{l.scanTokenOrRun(mode, start), start, mode}
	}
	return kept.match
}

func (l *lookahead) lexToken() {
	mode := l.modes.top()
	found := l.findMatch(mode, l.offset)
	for hasFlag(found.kind, flagSkip) {
		l.addTrivia(EvToken, found.kind, found.end)
		l.offset = found.end
		found = l.findMatch(mode, found.end)
	}
	l.tokens = append(l.tokens, lexeme{match: found, start: l.offset, triviaEnd: len(l.trivia)})
	if hasFlag(found.kind, flagModal) {
		l.modes.applyModeActions(found.kind)
	}
	l.offset = found.end
}

// peek returns the token so far ahead. The pointer lasts until the lookahead next changes.
func (l *lookahead) peek(index int) *lexeme {
	for l.firstToken+index >= len(l.tokens) {
		l.lexToken()
	}
	return &l.tokens[l.firstToken+index]
}

func (l *lookahead) isEmpty() bool {
	return len(l.tokens) == 0 && len(l.trivia) == 0
}

// takeTrivia returns those that are left before an index.
func (l *lookahead) takeTrivia(end int) []record {
	taken := l.trivia[l.firstTrivia:end]
	l.firstTrivia = end
	return taken
}

// restart forgets the tokens, and the trivia from an index on.
func (l *lookahead) restart(offset int64, triviaEnd int, modes []int) {
	l.tokens, l.firstToken = l.tokens[:0], 0
	l.trivia = l.trivia[:triviaEnd]
	l.offset = offset
	l.modes.reset(modes)
	// @if trials
	l.verdicts = l.verdicts[:0]
	// @end
}

func (l *lookahead) compact() {
	l.tokens = removeFirst(l.tokens, l.firstToken)
	l.trivia = removeFirst(l.trivia, l.firstTrivia)
	for i := range l.tokens {
		l.tokens[i].triviaEnd -= l.firstTrivia
		// @if trials
		l.tokens[i].verdict = 0
		// @end
	}
	// @if trials
	l.verdicts = l.verdicts[:0]
	// @end
	l.firstToken, l.firstTrivia = 0, 0
}

// clearLookahead forgets all that lies past the latest token.
func (p *Parser) clearLookahead() {
	p.lookahead.restart(p.offset, 0, p.modes)
	p.lookahead.firstTrivia = 0
}

// shiftLookahead passes the first token, which the parser has taken.
func (p *Parser) shiftLookahead() {
	l := &p.lookahead
	l.firstToken++
	if l.firstToken == len(l.tokens) {
		p.clearLookahead()
	} else if l.firstToken >= minCompacted && l.firstToken*2 >= len(l.tokens) {
		l.compact()
	}
}

// removeFirst keeps the slice's room.
func removeFirst[T any](items []T, count int) []T {
	if count == 0 {
		return items
	}
	return items[:copy(items, items[count:])]
}
