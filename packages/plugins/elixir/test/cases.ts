const lines = (...parts) => parts.join("\n");

/** Under each rule's name: the input, what mix format settles on, and the line length where it is not 98. */
export const CASES = {
  "numbers get separators and one case": ["[1234567,0xbeef,1.5E3,12345,1_0]", "[1_234_567, 0xBEEF, 1.5e3, 12345, 1_0]"],
  "atoms and keys lose needless quotes": [`[:"ok", :'a b', :"Elixir", "id": :"é"]`, `[:ok, :"a b", :"Elixir", id: :é]`],
  "names are normalised": ["cafe\u0301 = \u00b5m", "caf\u00e9 = \u03bcm"],
  "escapes stay as typed": [
    String.raw`{"a\"b\x41", ~s(a\)), 'c\'', ?\s}`,
    String.raw`{"a\"b\x41", ~s(a\)), 'c\'', ?\s}`,
  ],
  "a heredoc moves with its code": [
    lines("def a do", '      """', "       x #{ y }", "", '      """', "end"),
    lines("def a do", '  """', "   x #{y}", "", '  """', "end"),
  ],
  "a string's lines do not": [lines("if a do", '"x', '    y"', "end"), lines("if a do", '  "x', '    y"', "end")],
  "an interpolation never breaks": ['"#{join(first, second)}"', '"#{join(first, second)}"', 10],
  "width counts graphemes": ['["e\u0301e\u0301", "日本"]', '["e\u0301e\u0301", "日本"]', 12],
  "calls get parentheses, known macros need none": [
    lines("send pid, 1", "raise Oops", "Map.new", "map.key"),
    lines("send(pid, 1)", "raise Oops", "Map.new()", "map.key"),
  ],
  "a macro among arguments gets them too": ["run(1, if(a, do: b))", "run(1, if(a, do: b))"],
  "a do block goes to the outermost call": ["check valid? x do 1 end", lines("check valid?(x) do", "  1", "end")],
  "a sign makes a call, a spaced minus does not": [lines("abs -1", "n - 1", "n-1"), lines("abs(-1)", "n - 1", "n - 1")],
  "trailing keywords lose their brackets": ["open(path, [mode: :read])", "open(path, mode: :read)"],
  "keywords break under the other arguments": [
    "open(path, mode: :read, sync: true)",
    lines("open(path,", "  mode: :read,", "  sync: true", ")"),
    20,
  ],
  "a last list hugs the call": ["add(set, [:first, :second])", lines("add(set, [", "  :first,", "  :second", "])"), 20],
  "tuples and binaries fill their lines": [
    lines("{10, 20, 30, 40}", "<<10, 20, 30::8>>"),
    lines("{10, 20, 30,", " 40}", "", "<<10, 20,", "  30::8>>"),
    12,
  ],
  "a newline after a bracket is kept": [lines("[", "1, 2]"), lines("[", "  1,", "  2", "]")],
  "so are arguments on a line each": [lines("pair(1,", "2)"), lines("pair(", "  1,", "  2", ")")],
  "so is one beside an operator": [lines("a =", "1", "b", "|> c()"), lines("a =", "  1", "", "b", "|> c()")],
  "a comparison hugs its list": ["size >= [:first, :second]", lines("size >= [", "  :first,", "  :second", "]"), 20],
  "blank lines shrink to one, and surround long statements": [
    lines("a", "", "", "b", "if c do d end", "e"),
    lines("a", "", "b", "", "if c do", "  d", "end", "", "e"),
  ],
  "an overlong first statement gets no blank line": [
    lines("a_very_long_name", "b"),
    lines("a_very_long_name", "b"),
    10,
  ],
  "attributes stay close to what they describe": [
    lines("@doc false", "def a do 1 end"),
    lines("@doc false", "def a do", "  1", "end"),
  ],
  "one long clause opens them all": [
    lines("case a do", "1 -> :one", "2 ->", ":two", "end"),
    lines("case a do", "  1 ->", "    :one", "", "  2 ->", "    :two", "end"),
  ],
  "a guard breaks before its when": [
    "def area(side) when is_number(side), do: 1",
    lines("def area(side)", "    when is_number(side),", "    do: 1"),
    30,
  ],
  "unions break before each bar": [
    "@type t :: :first | :second | (a -> b)",
    lines("@type t ::", "        :first", "        | :second", "        | (a -> b)"),
    24,
  ],
  "map updates": [
    "%Cart{cart|items: [], total: 0}",
    lines("%Cart{", "  cart", "  | items: [],", "    total: 0", "}"),
    20,
  ],
  "unclear precedence gets parentheses": [
    lines("a or b and c", "a && b and c", "a ++ b |> c", "(a * b) + c"),
    lines("a or (b and c)", "(a && b) and c", "(a ++ b) |> c", "a * b + c"),
  ],
  "not in": [lines("not(a in b)", "(not a) in b"), lines("a not in b", "(not a) in b")],
  captures: ["[&(f/1), &(&1), &(&1+1), &(M.f(&1)), &+/2]", "[&f/1, & &1, &(&1 + 1), &M.f(&1), &+/2]"],
  "bitstring specifications": [
    "<<a :: binary - size(2), b :: (n + 1) * 8 <- c>>",
    "<<a::binary-size(2), b::(n + 1)*8 <- c>>",
  ],
  "a comment after code goes above it": [
    lines("[a, #one", "b] #two"),
    lines("# one", "[", "  a,", "  # two", "  b", "]"),
  ],
  "comments keep their place between items": [
    lines("[", "a,", "", "# next", "b", "# last", "]"),
    lines("[", "  a,", "", "  # next", "  b", "  # last", "]"),
  ],
  "and in a pipeline": [lines("a", "# |> b()", "|> c()"), lines("a", "# |> b()", "|> c()")],
  "empty parentheses are nil, also before a dot": ["().a", "nil.a()"],
  "a comment that is all of a function's body keeps its own line": [
    lines("fn -> ()", "# a", "end"),
    lines("fn ->", "  nil", "  # a", "end"),
  ],
  "a layout that needs two runs of mix format takes one": [
    "def double_amount(a), do: a",
    lines("def double_amount(", "      a", "    ),", "    do: a"),
    19,
  ],
};

/** Inputs whose parentheses mix format drops at the cost of their meaning, and what we print. */
export const KEPT_PARENTHESES = [
  ["<<(a when b)::8, c::(:d)>>", "<<(a when b)::8, c::(:d)>>"],
  ["(a ++ &b/1) == c", "(a ++ &b/1) == c"],
  ["(a not in b) ++ c", "(a not in b) ++ c"],
  ["(1..9//2) ++ a", "(1..9//2) ++ a"],
  ["fn (a <- b) when c -> d end", "fn (a <- b) when c -> d end"],
  ["@(a.b)", "@(a.b)"],
  ["...(..)", "...(..)"],
  [lines("-@a(", "# b", "c)"), lines("-(@a(", "    # b", "    c", "  ))")],
  ["a when b: (c do d end)", lines("a", "when b:", "       (c do", "          d", "        end)")],
  ["(-..)..a", "(-..)..a"],
  [lines("&@a(b", "# c", ")"), lines("&(@a(", "    b", "    # c", "  ))")],
  [lines("!@a(b", "# c", ")"), lines("!(@a(", "    b", "    # c", "  ))")],
  [lines("a", "(..) == b"), lines("a", "(..) == b")],
  ["(!..)..a", "(!..)..a"],
  ["a..(...).B", "a..(....B)"],
  ["(+..) / a", "(+..) / a"],
  ["(a * -..) / b", "(a * -..) / b"],
  ["a + (//b)", "a + (/ / b)"],
  ["a | (//b) | c", "a | (/ / b) | c"],
  ["<<a::(...)-b>>", "<<a::(...)-b>>"],
  ["!a not in b in c", "(!a) in b not in c"],
  ["!not a in b", "!((not a) in b)"],
  ["a when b: (c do d end) == e", lines("a", "when b:", "       (c do", "          d", "        end) == e")],
  [lines("(-> @a(b", "# c", "))"), lines("(-> @a b)", "# c")],
  [lines("@a b /", "# c", "d |> e < f"), lines("@a (b /", "      d)", "   # c", "   |> e < f")],
  ["a.(b) do c end", lines("a.(b) do", "  c", "end")],
  ["(!a do b end) + 1", lines("(!a do", "   b", " end) + 1")],
];
