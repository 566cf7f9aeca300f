import { concat, type Doc, empty, group, hardLine, hug, text } from "@dotfmt/plugin";
import type { Syntax } from "../syntax/tree.ts";
import { withComments } from "./comments.ts";
import { type Brackets, CALL, enclose, isHuggable, PARAMETERS, printContainer } from "./containers.ts";
import { printExpression } from "./expressions.ts";
import {
  ARROW,
  CLOSE_PAREN,
  FORCE,
  forceIf,
  indentHardLine,
  indentLine,
  indentWhenBroken,
  isBrokenBetween,
  LINE,
  SEMICOLON,
  separate,
  SPACE,
} from "./pieces.ts";

const FUN_TYPE: Brackets = { open: text("fun("), close: CLOSE_PAREN, hugsLast: false };

export function printFunType(parameters: Syntax, result: Syntax): Doc {
  const value = printExpression(result);
  const content = concat([
    printExpression(parameters),
    concat([SPACE, ARROW, hug(group(indentWhenBroken([LINE, isHuggable(result) ? hug(value) : value])), false)]),
  ]);
  return enclose(content, FUN_TYPE, false);
}

function printSignature({ head: parameters, items: [result], guard }: Syntax, brackets: Brackets): Doc {
  if (!parameters) return empty;
  const head = withComments(parameters, printContainer(parameters, brackets));
  const returns = [forceIf(isBrokenBetween(parameters, result)), indentLine(printExpression(result))];
  if (!guard) return concat([head, SPACE, ARROW, group(concat(returns))]);
  const constraints = [forceIf(isBrokenBetween(result, guard)), indentLine(printExpression(guard))];
  return concat([head, " ->", group(concat([group(concat([...returns, LINE, "when"])), ...constraints]))]);
}

export function printSpec({ text: keyword, items }: Syntax, name: Syntax): Doc {
  const start = `-${keyword} `;
  if (items.length === 1)
    return concat([start, withComments(items[0], concat([printExpression(name), printSignature(items[0], CALL)]))]);
  const signatures = items.map((item) => withComments(item, printSignature(item, PARAMETERS)));
  return concat([FORCE, start, printExpression(name), indentHardLine(separate(signatures, SEMICOLON, hardLine))]);
}
