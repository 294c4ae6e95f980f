final Tree tree;

/** Each run of comments, by the offset of the token that follows it. */
private java.util.Map<Long, java.util.List<Event.Token>> comments;

private SyntaxSupport(Tree tree) {
    this.tree = tree;
}

static Syntax.NodeView parse(RuleKind rule, String source, Options options) {
    Tree tree = Grammar.parse(rule, source, options.withDropUnlabeledTokens(false)).tree();
    if (!tree.errors().isEmpty()) {
        var lines = new java.util.StringJoiner("\n");
        for (Event.Error error : tree.errors()) {
            lines.add(error.pos().line() + ":" + error.pos().column() + ": " + error.message());
        }
        throw new Syntax.ParseException(lines.toString(), tree);
    }
    return new SyntaxSupport(tree).wrap(tree.root().orElseThrow(), null);
}

static int fieldOf(Element child) {
    int code = child instanceof Node node ? node.code : ((Event.Token) child).code;
    if (Codes.label(code) != 0) {
        return LABEL_FIELDS[Codes.label(code)];
    }
    return child instanceof Node ? RULE_FIELDS[Codes.kind(code)]
                                 : TOKEN_FIELDS[Codes.kind(code)];
}

synchronized java.util.List<Event.Token> commentsBefore(Span span) {
    if (comments == null) {
        comments = new java.util.HashMap<>();
        var run = new java.util.ArrayList<Event.Token>();
        for (Element top : tree.children()) {
            if (top instanceof Node node) {
                node.walk(each -> noteComments(each, run));
            } else {
                noteComments(top, run);
            }
        }
    }
    return comments.getOrDefault(span.start().offset(), java.util.List.of());
}

private void noteComments(Element element, java.util.List<Event.Token> run) {
    if (element instanceof Event.Token token) {
        int role = TOKEN_ROLES[token.kind().id()];
        if (role == COMMENT) {
            run.add(token);
        } else if (role == CODE && !run.isEmpty()) {
            comments.put(token.pos().offset(), java.util.List.copyOf(run));
            if (!token.text().isEmpty()) {
                run.clear();
            }
        }
    }
}
