import { Char } from "@dotfmt/text";
import { readAscii, withRoom } from "../bytes.ts";
import type { Draft } from "./draft.ts";
import { fits, flagIn, indentIn, Mode, modeIn, pack } from "./fits.ts";
import { Field, PLACEHOLDER, Step } from "./steps.ts";

// More than any line has room for, yet a small integer.
const NO_LIMIT = 0x1fffffff;

const FAILED = -1;

let output = new Uint8Array(1 << 20);

/** Writes a line, its line break included, at `length`, and returns the new length. A blank one gets no indentation. */
function writeLine(length: number, indent: number, text: Uint8Array, start: number, end: number): number {
  const needed = length + indent + end - start + 1;
  if (needed > output.length) output = withRoom(output, needed);
  const bytes = output;
  let to = length;
  if (start < end) for (let count = 0; count < indent; count++) bytes[to++] = Char.Space;
  for (let at = start; at < end; at++) bytes[to++] = text[at];
  bytes[to] = Char.LineFeed;
  return to + 1;
}

/** Takes or leaves each break, writes the lines to `output`, and returns their length. */
function breakLines(steps: Int32Array, text: Uint8Array, limit: number): number {
  let length = 0;
  let lineStart = 0;
  let lineIndent = 0;
  // The column of a place in the text is that place plus `shift`.
  let shift = 0;
  let indent = 0;
  let isBroken = true;
  // What follows an item that took several lines starts a line of its own.
  let followsBrokenGroup = false;

  for (let index = 0; ; index += Field.Count) {
    const step: Step = steps[index];
    const at = steps[index + Field.At];
    const amount = steps[index + Field.Amount];
    if (step >= Step.Group) {
      if (step === Step.PlainGroup) {
        const end = steps[index + Field.Partner];
        if (steps[end + Field.At] + shift + amount <= limit) {
          index = end;
          continue;
        }
      }
      steps[index + Field.Outside] = pack(indent, isBroken ? Mode.Broken : Mode.Flat, followsBrokenGroup);
      followsBrokenGroup = false;
      if (step <= Step.BrokenGroup) {
        const isFlat = step !== Step.BrokenGroup && fits(steps, index, at + shift, indent, limit - amount);
        if (isFlat === undefined) return FAILED;
        isBroken = !isFlat;
      } else if (step === Step.Nest || (step === Step.NestWhenBroken && isBroken)) {
        indent += amount;
      }
    } else if (step === Step.End) {
      const opener = steps[index + Field.Partner];
      const outside = steps[opener + Field.Outside];
      followsBrokenGroup ||= flagIn(outside) || (isBroken && steps[opener] <= Step.BrokenGroup);
      indent = indentIn(outside);
      isBroken = modeIn(outside) === Mode.Broken;
    } else if (step <= Step.HardLine || step === Step.Finish) {
      let breaks = isBroken || step >= Step.HardLine;
      if (breaks && step === Step.FlexLine && !followsBrokenGroup) {
        const isFlat = fits(steps, index, at + shift, indent, limit);
        if (isFlat === undefined) return FAILED;
        breaks = !isFlat;
      }
      if (step < Step.HardLine) followsBrokenGroup = false;
      if (!breaks) continue;
      length = writeLine(length, lineIndent, text, lineStart, at);
      if (step === Step.Finish) return length - 1;
      lineStart = step === Step.Line || step === Step.FlexLine ? at + 1 : at;
      lineIndent = indent;
      shift = indent - lineStart;
    } else if (step === Step.Spelled) {
      if (at + shift + amount > limit) return FAILED;
    } else {
      shift += amount;
    }
  }
}

/** Settles every choice in the draft, and returns the text. Undefined where something spelled may need a break. */
export function layOut(draft: Draft, lineLength: number): string | undefined {
  draft.finish();
  const length = breakLines(draft.steps, draft.text, Math.min(lineLength, NO_LIMIT));
  if (length === FAILED) return undefined;
  const ascii = readAscii(output, length);
  const { setAside } = draft;
  if (setAside.length === 0) return ascii;
  let next = 0;
  return ascii.replaceAll(String.fromCharCode(PLACEHOLDER), () => setAside[next++]);
}
