// What the page can ask. Each answer is made of ordinary calls of the program.
import { Program } from "../../host/program";
import { STANDARD_ERROR, STANDARD_OUTPUT } from "../../host/system";
import { type AntlrFile, antlrFilesOf } from "./antlr";
import { MemorySystem } from "./memory-system";
import { type Indexers, readMessages } from "./messages";
import { grammarIndexerOf, indexerOf } from "./offsets";
import type { Checked, Message, Parsed, Setup } from "./results";
import { readTree } from "./tree";
import { Vocabulary } from "./vocabulary";
import { zip } from "./zip";

const GRAMMAR = "grammar.parsuna";
const OUTPUT = "out";

interface Outcome {
  isOk: boolean;
  output: string;
  messages: Message[];
}

interface Compiled {
  grammar: string;
  program: Program;
  vocabulary: Vocabulary;
}

function run(program: Program, words: string[], system: MemorySystem, indexers: Indexers): Outcome {
  program.system = system;
  const isOk = program.run([...words, "--diagnostics=json"]) === 0;
  const messages = readMessages(system.printed(STANDARD_ERROR), indexers);
  return { isOk, output: system.printed(STANDARD_OUTPUT), messages };
}

export class Compiler {
  private readonly module: WebAssembly.Module;
  /** The latest sound grammar. Its program keeps the tables, so parsing does not compile again. */
  private compiled: Compiled | undefined;

  constructor(private readonly setup: Setup) {
    this.module = new WebAssembly.Module(setup.module);
  }

  targets(): string[] {
    const { output } = this.runFresh(["generate", "--help"], "");
    return /^TARGET is one of: (.*)/m.exec(output)?.[1].split(" ") ?? [];
  }

  check(grammar: string): Checked {
    const antlrFiles = antlrFilesOf(grammar);
    if (antlrFiles.length > 0) {
      return this.convert(antlrFiles);
    }
    const { isOk, output, messages, program } = this.runFresh(["check", GRAMMAR], grammar);
    if (!isOk) {
      return { messages };
    }
    const model = run(program, ["model", GRAMMAR], new MemorySystem({}), new Map());
    const vocabulary = new Vocabulary(model.output);
    this.compiled = { grammar, program, vocabulary };
    const summary = output.replace(/^.*? OK: /, "").trim();
    return {
      messages,
      facts: { summary, rules: vocabulary.rules, startRule: vocabulary.startRule },
    };
  }

  /** The grammar must be sound. */
  parse(grammar: string, input: string, rule: string): Parsed {
    const { program, vocabulary } = this.compiledFor(grammar);
    const indexer = indexerOf(input);
    const words = ["parse", GRAMMAR, "--events", "--rule", rule];
    const indexers = new Map([["<stdin>", indexer]]);
    const { output, messages } = run(program, words, new MemorySystem({}, input), indexers);
    return { ...readTree(output, input, indexer, vocabulary), messages };
  }

  /** The page that `parsuna doc` writes, if the grammar's names and patterns are sound. */
  document(grammar: string): string | undefined {
    const { system } = this.runFresh(["doc", GRAMMAR, "-o", OUTPUT], grammar);
    const page = system.filesIn(OUTPUT).get("index.html");
    return page && new TextDecoder().decode(page);
  }

  format(grammar: string): string {
    const { system } = this.runOrFail(["fmt", GRAMMAR], grammar);
    return new TextDecoder().decode(system.filesIn(".").get(GRAMMAR));
  }

  /** An archive of the parser, its example program and the grammar. */
  generate(grammar: string, name: string, target: string, isTyped: boolean): Blob {
    const words = ["generate", target, GRAMMAR, `--name=${name}`, "--example", "-o", OUTPUT];
    const files = this.runOrFail(isTyped ? [...words, "--typed"] : words, grammar).system.filesIn(
      OUTPUT,
    );
    return zip(files.set(`${name}.parsuna`, new TextEncoder().encode(grammar)));
  }

  private compiledFor(grammar: string): Compiled {
    if (this.compiled?.grammar !== grammar) {
      this.check(grammar);
    }
    if (this.compiled?.grammar !== grammar) {
      throw new Error("the grammar has errors");
    }
    return this.compiled;
  }

  private convert(files: AntlrFile[]): Checked {
    const system = new MemorySystem(
      Object.fromEntries(files.map((each) => [each.path, each.text])),
    );
    const indexers = new Map(
      files.map((each) => [each.path, grammarIndexerOf(each.text, each.start)]),
    );
    const [main] = files;
    const lexer = files.slice(1).find((each) => each.isLexer);
    const words = ["import", main.path, ...(lexer ? [lexer.path] : [])];
    const { isOk, output, messages } = run(
      new Program(this.module, system),
      words,
      system,
      indexers,
    );
    const name = main.name.replace(/(?<=.)Parser$/, "");
    return { messages, antlr: { name, converted: isOk && !main.isLexer ? output : undefined } };
  }

  private runFresh(
    words: string[],
    grammar: string,
  ): Outcome & { program: Program; system: MemorySystem } {
    const system = new MemorySystem({ ...this.setup.library, [GRAMMAR]: grammar });
    const program = new Program(this.module, system);
    const indexers = new Map([[GRAMMAR, grammarIndexerOf(grammar)]]);
    return { ...run(program, words, system, indexers), program, system };
  }

  private runOrFail(words: string[], grammar: string): { system: MemorySystem } {
    const outcome = this.runFresh(words, grammar);
    if (!outcome.isOk) {
      throw new Error(outcome.messages.find((each) => each.severity === "error")?.text);
    }
    return outcome;
  }
}
