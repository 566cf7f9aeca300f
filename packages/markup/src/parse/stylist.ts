import { NOWHERE } from "../finder.ts";
import { StyleSheet } from "../reading/style-sheet.ts";
import { Styling, STYLING_WORD, stylingOfAttribute, stylingOfClasses } from "../reading/styling.ts";
import { Kind, type Token } from "./token.ts";

/** Says what the file itself says of how each of its elements is drawn. It takes them in order. */
export class Stylist {
  private readonly source: string;
  private readonly sheet: StyleSheet | undefined;
  /** Where the next word that may bear on styling starts. */
  private nextWord = -1;

  constructor(source: string) {
    this.source = source;
    this.sheet = StyleSheet.of(source);
  }

  /** Takes the tokens so far, which end with the start tag that begins at `first`. */
  stylingOf(tokens: readonly Token[], first: number): Styling {
    const { source, sheet } = this;
    const { end: start, type } = tokens[first];
    const end = tokens[tokens.length - 1].start;
    let styling = sheet ? sheet.stylingOf(type.name.toLowerCase(), source.slice(start, end)) : Styling.None;
    if (type.name === "dialog") styling |= Styling.OutOfFlow;
    if (this.nextWord < start) {
      STYLING_WORD.lastIndex = start;
      this.nextWord = STYLING_WORD.exec(source)?.index ?? NOWHERE;
    }
    if (this.nextWord >= end) return styling;

    // A value without quotes goes on after a template tag, as in `class={{ size }}-hidden`.
    let name = "";
    for (let index = first + 1; index < tokens.length - 1; index++) {
      const token = tokens[index];
      const text = source.slice(token.start, token.end);
      if (token.hasGap || text.includes("=")) name = "";
      if (token.kind === Kind.Template) styling |= stylingOfClasses(text);
      else styling |= stylingOfAttribute(name + text);
      if (token.kind === Kind.Attribute) name ||= text.slice(0, text.indexOf("=") + 1);
    }
    return styling;
  }
}
