// @if standalone

package parser

import "sync"

// @end

// buffers are the larger arrays of a parser. To grow them anew would be a quarter of the time for a
// file of a few pages, so a parser that has ended passes them on. They hold only numbers.
type buffers struct {
	records []record
	// @if engine_fast_path

	tokens fastTokens
	run    fastMoves
	// @end
}

var spareBuffers = sync.Pool{New: func() any { return new(buffers) }}

// swapBuffers exchanges the parser's arrays, which it leaves empty, with those of p.buffers.
func (p *Parser) swapBuffers() {
	swapRoom(&p.list().records, &p.buffers.records)
	// @if engine_fast_path
	tokens, run := &p.fastPath.tokens, &p.fastPath.run
	swapRoom(&tokens.kinds, &p.buffers.tokens.kinds)
	swapRoom(&tokens.ends, &p.buffers.tokens.ends)
	swapRoom(&tokens.skipCounts, &p.buffers.tokens.skipCounts)
	swapRoom(&tokens.skips, &p.buffers.tokens.skips)
	swapRoom(&run.moves, &p.buffers.run.moves)
	swapRoom(&run.returns, &p.buffers.run.returns)
	swapRoom(&run.framesBelow, &p.buffers.run.framesBelow)
	swapRoom(&run.tops, &p.buffers.run.tops)
	// @end
}

// swapRoom lets go of an array that an unusual input has made large.
func swapRoom[Item any](own, spare *[]Item) {
	const mostKept = 1 << 14
	*own, *spare = (*spare)[:0], *own
	if cap(*spare) > mostKept {
		*spare = nil
	}
}

func (p *Parser) borrowBuffers() {
	p.buffers = spareBuffers.Get().(*buffers)
	p.swapBuffers()
}

func (p *Parser) returnBuffers() {
	if p.buffers != nil {
		p.swapBuffers()
		spareBuffers.Put(p.buffers)
		p.buffers = nil
	}
}
