import { html } from "@codemirror/lang-html";
import { StreamLanguage } from "@codemirror/language";
import { erlang } from "@codemirror/legacy-modes/mode/erlang";
import { Compartment, EditorState, type Extension, Prec } from "@codemirror/state";
import { Decoration, EditorView, lineNumbers, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { minimalSetup } from "codemirror";
import { elixir } from "codemirror-lang-elixir";

const templateTags = new MatchDecorator({
  regexp: /\{%.{0,500}?%\}|\{\{.{0,500}?\}\}+|\{#.{0,500}?\}|\$\{.{0,500}?\}|<%.{0,500}?%>|^\s*%.*/g,
  decoration: Decoration.mark({ class: "template-tag" }),
});

const markTemplateTags = ViewPlugin.define(
  (view) => ({
    marks: templateTags.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = templateTags.updateDeco(update, this.marks);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

function highlightingFor(plugin: string): Extension {
  if (plugin === "elixir") return elixir();
  if (plugin === "erlang" || plugin === "align") return StreamLanguage.define(erlang);
  return [html({ autoCloseTags: false }), Prec.highest(markTemplateTags)];
}

/** A pane of highlighted text. Without `onEdit` it is read-only. */
export class Editor {
  private readonly view: EditorView;
  private readonly highlighting = new Compartment();

  constructor(parent: Element, label: string, onEdit?: () => void) {
    const extensions = [
      minimalSetup,
      lineNumbers(),
      this.highlighting.of([]),
      EditorState.readOnly.of(!onEdit),
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => update.docChanged && onEdit?.()),
    ];
    this.view = new EditorView({ parent, extensions });
  }

  /** Its lines end in `\n`, whatever they were set with. */
  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(text: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert: text } });
  }

  highlightAs(plugin: string): void {
    this.view.dispatch({ effects: this.highlighting.reconfigure(highlightingFor(plugin)) });
  }
}
