// @if standalone

package parser

// @end

const (
	rootSite  = 0  // No insertion.
	maxEnding = 32 // Tokens of the shortest ending that one repair inserts.
	maxLinks  = 16
)

// A site is a place that insertions lead to: from its parent, some moves of the shortest ending
// that take no token, and then a repair. The way is never predicted again, as a greedy loop could
// swallow the insertions for ever.
type site struct {
	parent, endingMoves, repair int
}

// A link is a state that the parser can get to with no token.
type link struct {
	state, endingMoves int
}

// endingMove returns the first move of the shortest way from a state to the end of its rule.
func endingMove(state int) *move {
	return &moves[repairMove[stateEnding[state]]]
}

func needsToken(state int) bool {
	return endingMove(state).outcome == moveTake
}

// traceRoute lists the sites from one back to start, or to the root if start is not on the way.
// It returns where the list ends.
func (r *recovery) traceRoute(from, start int) int {
	r.route = r.route[:0]
	for ; from != start && from != rootSite; from = r.sites[from].parent {
		r.route = append(r.route, r.sites[from])
	}
	return from
}

func (p *Parser) goToRoot() {
	r := &p.recovery
	r.cursor.reset(p.state, p.stack)
	r.modes.reset(p.modes)
	r.site, r.changesModes = rootSite, false
}

func (r *recovery) enterSite(next site) {
	for i := 0; i < next.endingMoves; i++ {
		r.cursor.follow(endingMove(r.cursor.state))
	}
	r.cursor.follow(&moves[repairMove[next.repair]])
	if kind := int(repairToken[next.repair]); hasFlag(kind, flagModal) {
		r.modes.applyModeActions(kind)
		r.changesModes = true
	}
}

func (p *Parser) goToSite(target int) {
	r := &p.recovery
	if r.traceRoute(target, r.site) == rootSite {
		p.goToRoot()
	}
	for i := len(r.route) - 1; i >= 0; i-- {
		r.enterSite(r.route[i])
	}
	r.site = target
}

// addInnerLink keeps the inner of a state that comes twice, and leaves room for the outermost link.
func (r *recovery) addInnerLink(inner link) {
	for _, known := range r.links {
		if known.state == inner.state {
			return
		}
	}
	if len(r.links)+1 < maxLinks {
		r.links = append(r.links, inner)
	}
}

// findLinks lists the states that can take a token at a site, innermost first. It returns the last:
// the first one that needs a token, unless the limit on moves comes before it.
func (p *Parser) findLinks(at int) link {
	r := &p.recovery
	p.goToSite(at)
	p.cursor.copyFrom(&r.cursor)
	r.links = r.links[:0]
	last := link{state: p.cursor.state}
	for !needsToken(last.state) && last.endingMoves < r.moveLimit {
		if stateExpects[last.state] != stateExpects[last.state+1] {
			r.addInnerLink(last)
		}
		p.cursor.follow(endingMove(last.state))
		last = link{p.cursor.state, last.endingMoves + 1}
	}
	r.links = append(r.links, last)
	r.effort += int64(last.endingMoves)
	return last
}

// addInsertionSites adds a site for each token that can be inserted at one. What an outer rule
// wants comes first: a missing comma is likelier than a missing operator.
func (p *Parser) addInsertionSites(parent int) {
	r := &p.recovery
	p.findLinks(parent)
	for i := len(r.links) - 1; i >= 0; i-- {
		from := r.links[i]
		for repair := stateRepairs[from.state]; repair < stateRepairs[from.state+1]; repair++ {
			r.sites = append(r.sites, site{parent, from.endingMoves, int(repair)})
		}
	}
}

// addEndingSites begins the sites anew: the root, then one after each token of the shortest ending.
func (p *Parser) addEndingSites() {
	r := &p.recovery
	r.sites = append(r.sites[:0], site{})
	p.goToRoot()
	for r.endingCount = 0; r.endingCount < maxEnding; r.endingCount++ {
		last := p.findLinks(r.endingCount)
		if last.state == stateEnd || !needsToken(last.state) {
			return
		}
		repair := int(stateEnding[last.state])
		r.sites = append(r.sites, site{r.endingCount, last.endingMoves, repair})
	}
}
