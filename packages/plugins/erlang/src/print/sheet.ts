import { Draft } from "../layout/draft.ts";
import { Tokens } from "../syntax/tokens.ts";

export const INDENT = 4;

/** What every function of the printer writes to. Forms are printed one at a time, so they share it. */
export const draft: Draft = new Draft();

/** The form that is being printed. */
export const typed = {
  tokens: new Tokens(0),
  /** Up to what width a node is spelled from its tokens, in the hope that it fits. */
  widestSpelled: 0,
};
