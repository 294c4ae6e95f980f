// Chevrotain on JSON, with no tree and no lines or columns. The first argument is its module.
import { timeParser } from "./timer.mjs";

const { createToken, EmbeddedActionsParser, Lexer } = await import(process.argv[2]);

const PATTERNS = {
  String: /"(?:[^\\"\0-\x1f]|\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4}))*"/,
  Number: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/,
  LBrace: "{",
  RBrace: "}",
  LBrack: "[",
  RBrack: "]",
  Comma: ",",
  Colon: ":",
  True: "true",
  False: "false",
  Null: "null",
};
const tokens = Object.fromEntries(
  Object.entries(PATTERNS).map(([name, pattern]) => [name, createToken({ name, pattern })]),
);
const blank = createToken({ name: "Blank", pattern: /[ \t\r\n]+/, group: Lexer.SKIPPED });
const vocabulary = [blank, ...Object.values(tokens)];

class JsonParser extends EmbeddedActionsParser {
  constructor() {
    super(vocabulary);
    const values = [
      { ALT: () => this.SUBRULE(this.object) },
      { ALT: () => this.SUBRULE(this.array) },
      { ALT: () => this.CONSUME(tokens.String) },
      { ALT: () => this.CONSUME(tokens.Number) },
      { ALT: () => this.CONSUME(tokens.True) },
      { ALT: () => this.CONSUME(tokens.False) },
      { ALT: () => this.CONSUME(tokens.Null) },
    ];
    this.RULE("value", () => {
      this.OR(values);
    });
    this.RULE("object", () => {
      this.CONSUME(tokens.LBrace);
      this.MANY_SEP({ SEP: tokens.Comma, DEF: () => this.SUBRULE(this.member) });
      this.CONSUME(tokens.RBrace);
    });
    this.RULE("member", () => {
      this.CONSUME(tokens.String);
      this.CONSUME(tokens.Colon);
      this.SUBRULE(this.value);
    });
    this.RULE("array", () => {
      this.CONSUME(tokens.LBrack);
      this.MANY_SEP({ SEP: tokens.Comma, DEF: () => this.SUBRULE(this.value) });
      this.CONSUME(tokens.RBrack);
    });
    this.performSelfAnalysis();
  }
}

const lexer = new Lexer(vocabulary, { positionTracking: "onlyOffset", ensureOptimizations: true });
const parser = new JsonParser();

function accepts(text) {
  const lexed = lexer.tokenize(text);
  parser.input = lexed.tokens;
  parser.value();
  return lexed.errors.length === 0 && parser.errors.length === 0;
}

timeParser(accepts, process.argv.slice(3));
