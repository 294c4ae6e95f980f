// @if standalone

package parser

// @end

const (
	// A dead end is noted, and looked for, at the first codepoint boundary in each such stretch.
	deadEndStride = 32

	// A scan that runs further than this past its match leaves dead ends.
	maxOverrun = 2 * deadEndStride
)

// deadEnds are the points from which no scan matches anything. Without this memory, a file full of
// comments that are never closed would be scanned to its end once for each of them.
type deadEnds struct {
	causes  map[scanPoint]cause
	horizon int64 // No dead end lies past this offset.
	expiry  int64 // All are forgotten when the parser gets past this one.
}

func crossesStride(from, to int64) bool {
	return from/deadEndStride != to/deadEndStride
}

func (d *deadEnds) add(point scanPoint, why cause, scanEnd int64) {
	if d.causes == nil {
		d.causes, d.expiry = map[scanPoint]cause{}, scanEnd
	}
	d.causes[point] = why
	if point.offset > d.horizon {
		d.horizon = point.offset
	}
}

// find looks at a point that a scan has stepped to from an offset.
func (d *deadEnds) find(from int64, point scanPoint) (why cause, ok bool) {
	if point.offset <= d.horizon && crossesStride(from, point.offset) {
		why, ok = d.causes[point]
	}
	return why, ok
}

// clearUpTo returns how far, up to end, a scan can go without looking for a dead end.
func (d *deadEnds) clearUpTo(offset, end int64) int64 {
	if strideEnd := offset | (deadEndStride - 1); offset < d.horizon && strideEnd < end {
		return strideEnd
	}
	return end
}

// expire keeps the memory from growing with the input.
func (d *deadEnds) expire(offset int64) {
	if d.causes != nil && offset > d.expiry {
		*d = deadEnds{}
	}
}
