// The editors and the results, kept in step through the compiler.
import { EditorView, placeholder, type ViewUpdate } from "@codemirror/view";

import { type Checked, MAX_EVENTS, type Message } from "../compiler/results";
import { byId, counted } from "./dom";
import { Editor } from "./editor";
import { grammarLanguage } from "./grammar-language";
import { inputMarks } from "./input-marks";
import type { Work } from "./link";
import { aboutOriginal } from "./messages";
import { announce, setBanner } from "./notice";
import type { RemoteCompiler } from "./remote-compiler";
import { NO_RESULT, Results } from "./results";
import { Updater } from "./updater";

const SLOW_MILLISECONDS = 250;

export class Playground {
  readonly grammar = new Editor("grammar", [
    grammarLanguage,
    placeholder("Write a grammar, or paste one for ANTLR."),
    EditorView.updateListener.of((update) => this.onGrammarUpdate(update)),
  ]);
  readonly input = new Editor("input", [
    inputMarks,
    placeholder("Type some text to parse."),
    EditorView.updateListener.of((update) => this.onInputUpdate(update)),
  ]);
  private readonly results = new Results(this.input.view, () => this.requestUpdate());
  private readonly name = byId<HTMLInputElement>("name");
  private readonly ruleMenu = byId<HTMLSelectElement>("rule");
  private readonly updater: Updater;

  /** What each step was last done for, so that it is not done again. */
  private done: { check?: string; parse?: string; diagrams?: string } = {};
  /** The grammar for which the latest update began. */
  private updating: string | undefined;
  /** While the grammar has errors, the input is parsed with the latest version that had none. */
  private soundGrammar: string | undefined;
  private rule = "";
  private wasPasted = false;
  /** The warnings of a conversion from ANTLR stay until the result is edited. */
  private conversion: { grammar: string; warnings: Message[] } | undefined;

  constructor(
    private readonly compiler: RemoteCompiler,
    private readonly onChange: () => void,
  ) {
    this.updater = new Updater(compiler, this.update.bind(this), this.showFailure.bind(this));
    this.name.oninput = onChange;
    this.ruleMenu.onchange = () => {
      this.rule = this.ruleMenu.value;
      this.noteChange();
    };
  }

  get work(): Work {
    const { name, grammar, input, rule } = this;
    return { name: name.value, grammar: grammar.text, input: input.text, rule };
  }

  load(work: Work): void {
    this.done = {};
    this.soundGrammar = undefined;
    this.name.value = work.name;
    this.rule = work.rule;
    this.grammar.replace(work.grammar);
    this.input.replace(work.input);
    this.results.show(NO_RESULT, "");
    this.results.diagrams.show("");
    this.requestUpdate();
  }

  private onGrammarUpdate(update: ViewUpdate): void {
    if (update.docChanged) {
      const isPaste = (event: string): boolean =>
        update.transactions.some((transaction) => transaction.isUserEvent(event));
      this.wasPasted = isPaste("input.paste") || isPaste("input.drop");
      this.done.check = undefined;
      this.noteChange();
    }
  }

  private onInputUpdate(update: ViewUpdate): void {
    if (update.docChanged) {
      this.done.parse = undefined;
      this.noteChange();
    } else if (update.selectionSet) {
      this.results.followSelection(update.state.selection.main);
    }
  }

  private noteChange(): void {
    this.onChange();
    this.requestUpdate();
  }

  // Typing in the input must not start a slow compilation over.
  private requestUpdate(): void {
    this.updater.request(() => this.updating !== this.grammar.text);
  }

  // A step shows nothing if its text was edited meanwhile: another update is then on its way.
  private async update(): Promise<void> {
    this.updating = this.grammar.text;
    for (const step of [this.check, this.parse, this.drawDiagrams, this.explainResults]) {
      if (this.updating === this.grammar.text) {
        await step.call(this);
      }
    }
  }

  private async slowly<Result>(
    editor: Editor,
    word: string,
    job: Promise<Result>,
  ): Promise<Result> {
    const timer = setTimeout(() => editor.setStatus("busy", word), SLOW_MILLISECONDS);
    return job.finally(() => clearTimeout(timer));
  }

  private async check(): Promise<void> {
    const grammar = this.grammar.text;
    if (this.done.check === grammar) {
      return;
    }
    const job = this.compiler.ask("check", grammar);
    const checked = await this.slowly(this.grammar, "Compiling…", job);
    if (grammar === this.grammar.text) {
      this.done.check = grammar;
      this.showCheck(grammar, checked);
    }
  }

  private showCheck(grammar: string, checked: Checked): void {
    const { messages, facts } = checked;
    const warnings = this.conversion?.grammar === grammar ? this.conversion.warnings : [];
    this.grammar.report([...messages, ...warnings], facts?.summary ?? "ANTLR 4");
    if (facts) {
      this.soundGrammar = grammar;
      this.rule = facts.rules.includes(this.rule) ? this.rule : "";
      this.ruleMenu.replaceChildren(...facts.rules.map((rule) => new Option(rule)));
      this.ruleMenu.value = this.rule || facts.startRule;
    }
    this.offerConversion(checked);
  }

  private offerConversion({ antlr, messages }: Checked): void {
    const { name = "", converted } = antlr ?? {};
    const advice = converted ? "" : " If it has a lexer and a parser, paste one below the other.";
    setBanner("antlr", antlr ? `This grammar is for ANTLR.${advice}` : "");
    byId("convert").hidden = converted === undefined;
    if (converted !== undefined) {
      byId("convert").onclick = () => this.convert(name, converted, messages);
      if (this.wasPasted) {
        this.convert(name, converted, messages);
      }
    }
  }

  private convert(name: string, grammar: string, messages: Message[]): void {
    const warnings = messages.map((message) => aboutOriginal(message, this.grammar.view.state.doc));
    this.name.value = name;
    this.soundGrammar = undefined;
    this.grammar.replace(grammar);
    this.conversion = { grammar: this.grammar.text, warnings };
    this.grammar.view.focus();
    announce("Converted from ANTLR. Undo brings the original back.");
  }

  private async parse(): Promise<void> {
    const { soundGrammar: grammar, ruleMenu } = this;
    const [input, rule] = [this.input.text, ruleMenu.value];
    ruleMenu.disabled = grammar === undefined;
    if (grammar === undefined) {
      this.results.show(NO_RESULT, "");
      this.input.report([], "");
      this.input.setStatus("idle", "Not parsed");
      return;
    }
    if (this.done.parse === `${rule} ${grammar}`) {
      return;
    }
    const job = this.compiler.ask("parse", grammar, input, rule);
    const parsed = await this.slowly(this.input, "Parsing…", job);
    if (input === this.input.text && grammar === this.soundGrammar) {
      this.done.parse = `${rule} ${grammar}`;
      this.results.show(parsed, input);
      const size = counted(parsed.events.length, "event");
      const cut = `only the first ${counted(MAX_EVENTS, "event")} are shown`;
      this.input.report(parsed.messages, `Valid, ${parsed.isCutShort ? cut : size}`);
    }
  }

  private async drawDiagrams(): Promise<void> {
    const grammar = this.grammar.text;
    if (this.results.showsDiagrams && this.done.diagrams !== grammar) {
      const page = await this.compiler.ask("document", grammar);
      if (page !== undefined && grammar === this.grammar.text) {
        this.done.diagrams = grammar;
        this.results.diagrams.show(page);
      }
    }
  }

  private explainResults(): void {
    const source = this.results.showsDiagrams ? this.done.diagrams : this.soundGrammar;
    const excuse =
      source === undefined
        ? "There will be results once the grammar has no errors."
        : "These results are from the grammar's last version without errors.";
    setBanner("stale", source === this.grammar.text ? "" : excuse);
  }

  private showFailure(error: Error): void {
    const editor = this.done.check === this.grammar.text ? this.input : this.grammar;
    const text = `the compiler stopped: ${error.message}`;
    editor.report([{ severity: "error", text, notes: [] }], "");
    this.compiler.stop();
  }
}
