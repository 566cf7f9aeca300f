/**
 * How a language's lines hang together.
 * - `expression`: one expression, with commas between its arguments, as in Jinja.
 * - `arguments`: a name and its arguments with spaces between them, as in Handlebars.
 * - `lines`: statements that end with their line unless an operator carries them on, as in Ruby.
 * - `semicolons`: statements that go on up to a semicolon or a brace, as in Perl.
 * - `script` and `style`: JavaScript and CSS.
 */
export type CodeForm = "expression" | "arguments" | "lines" | "semicolons" | "script" | "style";

/** How a line goes on from the one before it. */
export const enum Link {
  None,
  /** It holds the next argument or entry. */
  List,
  /** It holds what is assigned, or the body of an arrow function. */
  Value,
  Operator,
  /** It calls a method on what came before. */
  Chain,
  Then,
  Otherwise,
}

/** What the indenter needs to know of a form. All of it reads code whose strings and comments are masked. */
export interface LineRules {
  linkOf(previous: string, line: string): Link;
  /** Matches a statement up to the first of a list that has no brackets around it. */
  readonly command: RegExp;
  /** Matches a line such as `case 1:`, under which the lines up to the next such are indented. */
  readonly label?: RegExp;
  /** Matches what stands before the parenthesis of a statement that may do without braces. */
  readonly header?: RegExp;
}

const STARTS_CHAIN = /^(?:[?&]?\.(?![.\d])|->\w|\|>)/;
const STARTS_OPERAND = /^(?:&&|\|\||\?\?|[-+*/%|&=<>]=* |\+(?!\+)|(?:and|or) )/;
const AWAITS_VALUE = /(?:[^=!<>]=|=>|[^:]:)$/;
const AWAITS_OPERAND = /(?:&&|[ |]\||[ ?]\?|[^+]\+|[^-]-|[*/%=\\]|[ )\]"]\.| [&<>]+| (?:and|or|in|instanceof))$/;
const LONGEST_OPERATOR = " instanceof".length;

function linkByOperators(previous: string, line: string): Link {
  const end = previous.slice(-LONGEST_OPERATOR);
  if (end.endsWith(";")) return Link.None;
  if (end.endsWith(",")) return Link.List;
  if (STARTS_CHAIN.test(line)) return Link.Chain;
  if (/^\?(?!\?)/.test(line)) return Link.Then;
  if (/^:(?: |$)/.test(line)) return Link.Otherwise;
  if (AWAITS_VALUE.test(end)) return Link.Value;
  return AWAITS_OPERAND.test(end) || STARTS_OPERAND.test(line) ? Link.Operator : Link.None;
}

const PROPERTY = /^[-\w$@]+ ?:(?: +|$)/;

/** A name, and a space that no operator follows. */
const CALL = /^[\w@$][\w.:/@$-]*[\w?!] +(?=[\w"@$([{]|[-:*&!.]\S)|^\w +(?=[\w"@$([{]|:\S)/;

export const LINE_RULES: Readonly<Record<CodeForm, LineRules>> = {
  expression: { linkOf: (previous) => (/[:=]$/.test(previous.slice(-1)) ? Link.Value : Link.List), command: CALL },
  arguments: { linkOf: () => Link.List, command: CALL },
  lines: { linkOf: linkByOperators, command: CALL, label: /^(?!.*\bfn\b).* ->$/ },
  semicolons: {
    linkOf: (previous, line) =>
      linkByOperators(previous, line) ||
      (/[;}]/.test(previous.slice(-1)) || line[0] === "{" ? Link.None : Link.Operator),
    command: /^(?!(?:my|our|local) )[a-z_]\w* +(?=[\w"@$%])/,
  },
  script: {
    linkOf: linkByOperators,
    command: /^(?:var|let|const) +/,
    label: /^(?:case\b(?! *:)|default *:)/,
    header: /(?:^|[^\w$.])(?:if|for|(?<!\} ?)while) *$/,
  },
  style: {
    linkOf: (previous, line) =>
      /[;}]/.test(previous.slice(-1)) || PROPERTY.test(line) || line.endsWith("{") ? Link.None : Link.List,
    command: PROPERTY,
  },
};
