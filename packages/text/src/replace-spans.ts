/**
 * Gives each of the `spans`, which are in order, the text that `replace` has for it. Undefined leaves a span as it is,
 * and one inside a span that was replaced is passed over.
 */
export function replaceSpans<Span extends { readonly start: number; readonly end: number }>(
  text: string,
  spans: readonly Span[],
  replace: (span: Span, index: number) => string | undefined,
): string {
  let result = "";
  let copied = 0;
  for (const [index, span] of spans.entries()) {
    const replacement = span.start < copied ? undefined : replace(span, index);
    if (replacement === undefined) continue;
    result += text.slice(copied, span.start) + replacement;
    copied = span.end;
  }
  return result + text.slice(copied);
}
