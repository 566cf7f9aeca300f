import { Char } from "@dotfmt/text";
import { Class, CLASSES } from "./characters.ts";
import { FIXED, Token } from "./token-kinds.ts";

// A finite automaton for names, keywords, marks and plain integers, so that one small loop reads nearly every token.

/** The states after these are the beginnings of keywords and marks. */
export const enum State {
  /** The token has ended. */
  None,
  Start,
  Atom,
  Variable,
  Integer,
  /** A number that may have more than digits. */
  Number,
}

/** The next state is at `(state << 8) | code`. */
export const NEXT = new Uint8Array(256 << 8);
/** The token that ends in each state. `Unknown` where the automaton cannot tell. */
export const TOKENS = new Uint8Array(256).fill(Token.Unknown);
/** The text of each keyword and mark. Index 0 stands for none. */
export const SPELLINGS: string[] = [""];
/** The index in `SPELLINGS` of what ends in each state. */
export const ENDINGS = new Uint8Array(256);

function addNamesAndIntegers(): void {
  for (let code = 0; code < 256; code++) {
    const kind = CLASSES[code];
    if (kind < Class.Digit) continue;
    NEXT[(State.Atom << 8) | code] = State.Atom;
    NEXT[(State.Variable << 8) | code] = State.Variable;
    if (kind === Class.Lower) NEXT[(State.Start << 8) | code] = State.Atom;
    if (kind === Class.Upper) NEXT[(State.Start << 8) | code] = State.Variable;
    if (kind === Class.Digit) NEXT[(State.Start << 8) | code] = NEXT[(State.Integer << 8) | code] = State.Integer;
  }
  for (const code of [Char.Hash, Char.Dot, Char.Underscore]) NEXT[(State.Integer << 8) | code] = State.Number;
  TOKENS[State.Atom] = Token.Atom;
  TOKENS[State.Variable] = Token.Variable;
  TOKENS[State.Integer] = Token.Integer;
}

let lastState: number = State.Number;

function addSpelling(text: string, token: Token): void {
  let state: number = State.Start;
  for (let index = 0; index < text.length; index++) {
    const move = (state << 8) | text.charCodeAt(index);
    if (NEXT[move] === State.Atom) {
      // The beginning of a keyword is an atom, and goes on like one.
      NEXT[move] = ++lastState;
      NEXT.copyWithin(lastState << 8, State.Atom << 8, (State.Atom + 1) << 8);
      TOKENS[lastState] = Token.Atom;
    }
    state = NEXT[move] ||= ++lastState;
  }
  TOKENS[state] = token;
  ENDINGS[state] = SPELLINGS.push(text) - 1;
}

addNamesAndIntegers();
for (const [token, texts] of FIXED) for (const text of texts.split(" ")) addSpelling(text, token);
