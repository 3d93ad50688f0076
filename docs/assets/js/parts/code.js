/** A CodeMirror editor for Python. Only the Playground loads it. */

import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { python } from "@codemirror/lang-python";
import {
  bracketMatching,
  HighlightStyle,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { Compartment } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The theme's own colours for code, so that light and dark both follow. */
const COLOURS = HighlightStyle.define(
  Object.entries({
    keyword: tags.keyword,
    string: tags.string,
    number: [tags.number, tags.bool, tags.null],
    comment: tags.comment,
    function: [tags.function(tags.variableName), tags.function(tags.propertyName)],
  }).map(([name, tag]) => ({ tag, color: `var(--md-code-hl-${name}-color)` })),
);

export class CodeEditor {
  #marks = new Compartment();
  #view;

  /**
   * @param {string} text
   * @param {{ edit: (text: string) => void, run: () => void }} actions
   */
  constructor(text, { edit, run }) {
    const runKey = {
      key: "Mod-Enter",
      run() {
        run();
        return true;
      },
    };
    this.#view = new EditorView({
      doc: text,
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching(),
        python(),
        indentUnit.of("    "),
        syntaxHighlighting(COLOURS),
        keymap.of([runKey, indentWithTab, ...defaultKeymap, ...historyKeymap]),
        this.#marks.of([]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Python code", tabindex: "0" }),
        EditorView.updateListener.of((update) => {
          if (!update.docChanged) return;
          edit(this.text);
          queueMicrotask(() => this.markLine(null));
        }),
      ],
    });
  }

  get element() {
    return this.#view.dom;
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  /**
   * Undo brings back what was there.
   * @param {string} text
   */
  replace(text) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  /** @param {number | null} line The line at fault, counting from 1. */
  markLine(line) {
    const { doc } = this.#view.state;
    const marks =
      line && line <= doc.lines
        ? [Decoration.line({ class: "at-fault" }).range(doc.line(line).from)]
        : [];
    this.#view.dispatch({
      effects: this.#marks.reconfigure(EditorView.decorations.of(Decoration.set(marks))),
    });
  }
}
