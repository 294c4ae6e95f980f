// @if standalone

package parser

import "unicode/utf8"

// @end

const classEOF = classCount - 1

// A scanner finds the longest token at an offset.
type scanner struct {
	input
	deadEnds deadEnds
}

// A scanPoint is a state of the DFA, and the offset of the next codepoint.
type scanPoint struct {
	state  int
	offset int64
}

// A match is a token, a lex failure or the end of input.
type match struct {
	kind  int
	end   int64
	cause cause // Of a lex failure.
}

func classOf(codepoint rune) int {
	if codepoint < utf8.RuneSelf {
		return int(asciiClass[codepoint])
	}
	low, high := 0, len(rangeStart)
	for high-low > 1 {
		if middle := (low + high) / 2; rune(rangeStart[middle]) <= codepoint {
			low = middle
		} else {
			high = middle
		}
	}
	return int(rangeClass[low])
}

func scanStep(state, class int) int {
	return int(scanNext[state*classCount+class])
}

// tokenLength gives back the codepoints that an accepting state has read past its token.
func tokenLength(scanned string, state int) int {
	for back := scanBack[state]; back > 0; back-- {
		_, size := utf8.DecodeLastRuneInString(scanned)
		scanned = scanned[:len(scanned)-size]
	}
	return len(scanned)
}

// A scan is a run of the DFA that is under way.
type scan struct {
	start           int64
	point, accepted scanPoint
}

func (s *scan) arriveAt(point scanPoint) {
	s.point = point
	if scanAccept[point.state] != 0 {
		s.accepted = point
	}
}

// passASCII is the inner loop: it takes the steps over ASCII, short of a step that dies.
func (s *scan) passASCII(text string) {
	for i := 0; i < len(text) && text[i] < utf8.RuneSelf; i++ {
		next := scanStep(s.point.state, int(asciiClass[text[i]]))
		if next == 0 {
			return
		}
		s.arriveAt(scanPoint{next, s.point.offset + 1})
	}
}

// stepFrom returns the point after the next codepoint. At the end of input the offset stays.
func (sc *scanner) stepFrom(point scanPoint) (scanPoint, rune) {
	if scanIsLast[point.state] == 0 {
		if codepoint, size := sc.codepointAt(point.offset); size > 0 {
			next := scanStep(point.state, classOf(codepoint))
			return scanPoint{next, point.offset + size}, codepoint
		}
	}
	return scanPoint{scanStep(point.state, classEOF), point.offset}, noCodepoint
}

// run goes as far as the DFA does. It returns why it ended, which matters if nothing was accepted.
func (sc *scanner) run(s *scan) cause {
	for {
		from := s.point.offset
		s.passASCII(sc.slice(from, sc.deadEnds.clearUpTo(from, sc.readableEnd())))
		last := s.point
		next, codepoint := sc.stepFrom(last)
		if next.state != 0 {
			s.arriveAt(next)
		}
		if next.state == 0 || codepoint == noCodepoint {
			return causeOfFailure(last.state, last.offset > s.start, codepoint)
		}
		if known, ok := sc.deadEnds.find(last.offset, next); ok {
			return known
		}
	}
}

// noteDeadEnds walks once more over the part of a scan that matched nothing.
func (sc *scanner) noteDeadEnds(s *scan, why cause) {
	for point := s.accepted; point.offset < s.point.offset; {
		next, _ := sc.stepFrom(point)
		if crossesStride(point.offset, next.offset) {
			sc.deadEnds.add(next, why, s.point.offset)
		}
		point = next
	}
}

// scanToken lets a lex failure cover one codepoint.
func (sc *scanner) scanToken(mode int, start int64) match {
	first := scanPoint{int(modeStart[mode]), start}
	s := scan{start, first, first}
	why := sc.run(&s)
	if s.point.offset > s.accepted.offset+maxOverrun {
		sc.noteDeadEnds(&s, why)
	}
	if s.accepted.offset > start {
		length := tokenLength(sc.slice(start, s.accepted.offset), s.accepted.state)
		return match{kind: int(scanAccept[s.accepted.state]), end: start + int64(length)}
	}
	if _, size := sc.codepointAt(start); size > 0 {
		return match{kindFailure, start + size, why}
	}
	return match{kind: kindEOF, end: start}
}
