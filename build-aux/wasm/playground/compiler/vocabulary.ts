// What the playground needs of a grammar's model.
import type { Tint } from "./results";

interface Declaration {
  name: string;
  kind: number | null;
  actions?: { type: string }[];
  body?: { type: string };
  parameters?: string[];
  copy_of?: string;
  is_implied?: boolean;
}

interface Model {
  grammar: { start: string; tokens: Declaration[]; rules: Declaration[] };
}

function namesOf(declarations: Declaration[], test: (each: Declaration) => unknown): string[] {
  return declarations.filter(test).map((each) => each.name);
}

function isEntryPoint(rule: Declaration): boolean {
  return rule.kind !== null && !rule.parameters && !rule.copy_of && !rule.is_implied;
}

export class Vocabulary {
  readonly startRule: string;
  readonly rules: string[];
  readonly skips: Set<string>;
  private readonly literals: Set<string>;

  constructor(model: string) {
    const { start, tokens, rules } = (JSON.parse(model) as Model).grammar;
    const isSkip = (token: Declaration): unknown =>
      token.actions?.some((action) => action.type === "skip");
    this.startRule = start;
    this.rules = namesOf(rules, isEntryPoint);
    this.skips = new Set(namesOf(tokens, isSkip));
    this.literals = new Set(namesOf(tokens, (token) => token.body?.type === "literal"));
  }

  /** A grammar does not say what its tokens mean, so this goes by how they look. */
  tintOf(name: string, text: string): Tint | undefined {
    if (this.skips.has(name)) {
      return /\S/.test(text) ? "comment" : undefined;
    }
    if (this.literals.has(name)) {
      return /\p{L}/u.test(text) ? "keyword" : undefined;
    }
    if (/^\w*["'`]/.test(text)) {
      return "string";
    }
    return /^[-+.]?\d/.test(text) ? "number" : undefined;
  }
}
