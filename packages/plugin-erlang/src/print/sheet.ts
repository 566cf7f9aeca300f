import { Draft } from "../layout/draft.ts";
import { Tokens } from "../syntax/tokens.ts";

export const INDENT = 4;

/** What every function of the printer writes to. Forms are printed one at a time, so they share it. */
export const draft: Draft = new Draft();

/** The tokens of the form that is being printed. */
export const typed = { tokens: new Tokens(0) };
