import type { Gap, Trimming } from "@dotfmt/markup/kit";
import type { Dropper, LiquidTag } from "./tag.ts";

/** In `{{-}}` the one dash serves both sides. */
const trimsAfter = ({ opener, code, closer }: LiquidTag): boolean =>
  (closer.length > 2 ? closer[closer.length - 3] : code === "" ? opener[2] : "") === "-";

function ruby({ text, before, after }: Gap<Dropper>): string {
  if (after?.opener[2] === "-" || before?.data !== undefined) return "";
  // Up to Liquid 5.4, the dash of `raw -%}` trims after the block, and that of `endraw -%}` does nothing.
  const trimmer = before?.name === "endraw" ? before.closes[0]?.open : before;
  return trimmer && trimsAfter(trimmer) ? "" : text;
}

function liquidJs({ text, before, after }: Gap<Dropper>): string {
  return after?.opener[2] === "-" || (before && (before.data === "all" || trimsAfter(before))) ? "" : text;
}

export const TRIMMING: Trimming<Dropper> = { settings: [ruby, liquidJs] };
