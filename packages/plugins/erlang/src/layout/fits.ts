import { Field, Step } from "./steps.ts";

/** How the breaks of a draft are read. */
export const enum Mode {
  Flat,
  /** Flat, and every hug is ignored. */
  Rigid,
  Broken,
  /** Inside a hug: the first place where the line could end is taken to end it. */
  Hugging,
}

/** The number in `Field.Outside`: an indentation, a mode, and one flag of the walk that wrote it. */
export const pack = (indent: number, mode: Mode, flag: boolean): number => (indent << 3) | (flag ? 4 : 0) | mode;
export const indentIn = (packed: number): number => packed >> 3;
export const modeIn = (packed: number): Mode => packed & 3;
export const flagIn = (packed: number): boolean => (packed & 4) !== 0;

/**
 * erlfmt's answer to "does it fit". From a group, measures that group flat: a hard line starts the count again, so
 * each of its lines has to fit. From a flex line, measures up to the next line break.
 * Undefined where the answer depends on the breaks inside something spelled.
 */
export function fits(
  steps: Int32Array,
  start: number,
  startColumn: number,
  startIndent: number,
  limit: number,
): boolean | undefined {
  const isFlex = steps[start] === Step.FlexLine;
  const last = isFlex ? -1 : steps[start + Field.Partner];
  let mode: Mode = isFlex ? Mode.Broken : Mode.Flat;
  let indent = startIndent;
  // The column of a place in the text is that place plus `shift`.
  let shift = startColumn - steps[start + Field.At];
  // A line that is too long is no reason to break, until it has a place to break at.
  let canBreak = isFlex;

  for (let index = start + Field.Count; ; index += Field.Count) {
    const step: Step = steps[index];
    const at = steps[index + Field.At];
    const amount = steps[index + Field.Amount];
    if (step === Step.Widen) shift += amount;
    if (step === Step.Spelled && (mode === Mode.Hugging || (!canBreak && at + shift > limit))) return undefined;
    if (canBreak && at + shift > limit) return false;
    if (index === last || step === Step.Finish) return true;

    if (step >= Step.Group) {
      if (step === Step.BrokenGroup && mode !== Mode.Hugging) return false;
      steps[index + Field.Outside] = pack(indent, mode, canBreak);
      if (step === Step.Nest) indent += amount;
      else if (step <= Step.BrokenGroup && mode === Mode.Broken) mode = Mode.Flat;
      else if (step >= Step.Hug && mode !== Mode.Rigid) mode = step === Step.Hug ? Mode.Hugging : Mode.Rigid;
    } else if (step === Step.End) {
      const opener = steps[index + Field.Partner];
      const outside = steps[opener + Field.Outside];
      indent = indentIn(outside);
      mode = modeIn(outside);
      // The breaks of a group are no help to the text after it.
      if (opener > start && steps[opener] <= Step.BrokenGroup) canBreak = flagIn(outside);
    } else if (step <= Step.HardLine) {
      if (mode >= Mode.Broken) return true;
      canBreak = step !== Step.HardLine;
      if (!canBreak) shift = indent - at;
    } else if (step === Step.Force && mode !== Mode.Hugging) {
      return false;
    }
  }
}
