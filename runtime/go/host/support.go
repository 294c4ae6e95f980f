// @if standalone

package parser

// @end

func least[Number int | int64](one, other Number) Number {
	if one < other {
		return one
	}
	return other
}

func greatest[Number int | int64](one, other Number) Number {
	if one > other {
		return one
	}
	return other
}

func lastOf[Item any](items []Item) Item {
	return items[len(items)-1]
}

// removeFirst keeps the slice's room.
func removeFirst[Item any](items *[]Item, count int) {
	if count > 0 {
		*items = (*items)[:copy(*items, (*items)[count:])]
	}
}

func hasFlag(kind, flag int) bool {
	return int(tokenFlags[kind])&flag != 0
}
