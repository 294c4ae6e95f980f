// @if standalone

package parser

// @end

// An overlay is a stack as it would be after some pops and pushes. The real one stays as it is.
type overlay struct {
	base []int // What is left of the real stack.
	own  []int // What lies on top of that.
}

func (o *overlay) reset(stack []int) {
	o.base, o.own = stack, o.own[:0]
}

func (o *overlay) copyFrom(other *overlay) {
	o.base, o.own = other.base, append(o.own[:0], other.own...)
}

func (o *overlay) depth() int {
	return len(o.base) + len(o.own)
}

// top returns 0 for an empty stack, which is both stateEnd and the default mode.
func (o *overlay) top() int {
	if len(o.own) > 0 {
		return o.own[len(o.own)-1]
	}
	return topOf(o.base)
}

func (o *overlay) pop() {
	if len(o.own) > 0 {
		o.own = o.own[:len(o.own)-1]
	} else if len(o.base) > 0 {
		o.base = o.base[:len(o.base)-1]
	}
}

// applyTo makes the real stack what the overlay shows.
func (o *overlay) applyTo(stack []int) []int {
	return append(stack[:len(o.base)], o.own...)
}

func (o *overlay) applyModeActions(kind int) {
	pops, first, end := modeActions(kind)
	for ; pops > 0; pops-- {
		o.pop()
	}
	for i := first; i < end; i++ {
		o.own = append(o.own, int(pushedModes[i]))
	}
}

func topOf(stack []int) int {
	if len(stack) == 0 {
		return 0
	}
	return stack[len(stack)-1]
}

// A cursor is where a parser would be after some moves.
type cursor struct {
	state int
	stack overlay
}

func (c *cursor) reset(state int, stack []int) {
	c.state = state
	c.stack.reset(stack)
}

func (c *cursor) copyFrom(other *cursor) {
	c.state = other.state
	c.stack.copyFrom(&other.stack)
}

func (c *cursor) follow(m *move) {
	if m.outcome == moveReturn {
		c.state = c.stack.top()
		c.stack.pop()
		return
	}
	c.state = m.next
	if len(m.frames) > 0 {
		c.stack.own = append(c.stack.own, m.frames...)
	}
}
