// @if standalone

package parser

import "strings"

// @end

// A record is an event in brief. It starts where the one before it ends.
type record struct {
	tag   EventTag
	kind  uint16 // The rule or the token.
	label LabelKind
	end   int64
}

// A fault holds the details of an Error.
type fault struct {
	message string
	end     int64
}

// events is the list that the engine writes to.
type events struct {
	records []record
	faults  []fault // One for each Error that is not yet delivered, in order.
}

// prepareFor makes the first room, for the records that so many bytes are likely to give. To grow
// the list step by step would be a tenth of the time for a file of a few pages.
func (list *events) prepareFor(bytes int) {
	const spare = 64 // For what the last token of a batch adds.
	if cap(list.records) == 0 {
		list.records = make([]record, 0, least(bytes-bytes/3, batchSize)+least(bytes, spare))
	}
}

func (list *events) count() int {
	return len(list.records)
}

func (list *events) add(tag, kind, label int, _, end int64) {
	list.records = append(list.records, record{EventTag(tag), uint16(kind), LabelKind(label), end})
}

func (list *events) addError(words []string, start, end int64) {
	list.faults = append(list.faults, fault{strings.Join(words, ""), end})
	list.add(tagError, 0, 0, start, start)
}

func (list *events) stop(message string, offset int64) {
	list.records, list.faults = list.records[:0], nil
	if message != "" {
		list.addError([]string{message}, offset, offset)
	}
}

func (list *events) takeFault() fault {
	first := list.faults[0]
	list.faults = list.faults[1:]
	return first
}

// @if left

func (list *events) tag(index int) int {
	return int(list.records[index].tag)
}

func (list *events) rule(index int) int {
	return int(list.records[index].kind)
}

func (list *events) label(index int) int {
	return int(list.records[index].label)
}

// start is only asked of a record that has no width.
func (list *events) start(index int) int64 {
	return list.records[index].end
}

func (list *events) extend(count int) {
	list.records = append(list.records, make([]record, count)...)
}

func (list *events) move(origin, target int) {
	list.records[target] = list.records[origin]
}

func (list *events) shift(first, end, distance int) {
	copy(list.records[first+distance:], list.records[first:end])
}

func (list *events) copyAs(origin, target, tag, label int) {
	model := &list.records[origin]
	list.records[target] = record{EventTag(tag), model.kind, LabelKind(label), model.end}
}

// @end

// @if named_left

func (list *events) setRule(index, rule int) {
	list.records[index].kind = uint16(rule)
}

// @end
