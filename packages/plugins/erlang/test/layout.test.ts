import { describe, expect, test } from "vitest";
import { formatErlang } from "./format-erlang.ts";

// Each expected text is what erlfmt 1.8 settles on.
async function check(_rule, lineLength, source, expected) {
  expect(await formatErlang(`${source}\n`, { lineLength })).toBe(`${expected}\n`);
}

describe("containers", () => {
  test.each([
    [
      "a list that is too long moves between its brackets",
      30,
      "pick([north, south, east, up]) ++ [north, south, east, skyward].",
      "pick([north, south, east, up]) ++\n" +
        "    [\n        north,\n        south,\n        east,\n        skyward\n    ].",
    ],
    ["a newline after the bracket is kept", 40, "route(\nHost, Port).", "route(\n    Host, Port\n)."],
    ["a newline between items gives each a line", 40, "route(Host,\nPort).", "route(\n    Host,\n    Port\n)."],
    ["one blank line between items is kept", 40, "[red,\n\n\ngreen].", "[\n    red,\n\n    green\n]."],
    [
      "a last list hugs the call",
      30,
      "send(Peer, [header(), body(), trailer()]).",
      "send(Peer, [\n    header(),\n    body(),\n    trailer()\n]).",
    ],
    [
      "only the last argument hugs",
      30,
      "send(wrap(Peer, [header(), body()]), now).",
      "send(\n    wrap(Peer, [\n        header(), body()\n    ]),\n    now\n).",
    ],
    [
      "a last fun hugs the call",
      30,
      "each(Items, fun(Item) -> log(Item) end).",
      "each(Items, fun(Item) ->\n    log(Item)\nend).",
    ],
    [
      "a tagged tuple fills its lines",
      24,
      "{reply, alpha, beta, gamma, delta, State}.",
      "{reply, alpha, beta,\n    gamma, delta,\n    State}.",
    ],
    [
      "an untagged tuple takes one item a line",
      24,
      "{first(), alpha, beta, gamma}.",
      "{\n    first(),\n    alpha,\n    beta,\n    gamma\n}.",
    ],
    [
      "an item after one of several lines starts a line",
      24,
      "{reply, [alpha, beta, gamma, delta], S, t}.",
      "{reply,\n    [\n        alpha,\n        beta,\n        gamma,\n        delta\n    ],\n    S, t}.",
    ],
    [
      "a tuple of one list stays against it",
      20,
      "{[alpha, beta, gamma, delta]}.",
      "{[\n    alpha,\n    beta,\n    gamma,\n    delta\n]}.",
    ],
    [
      "a bitstring fills its lines",
      30,
      "<<Version:4, Length:12/big-unsigned, Rest/binary>>.",
      "<<Version:4,\n    Length:12/big-unsigned,\n    Rest/binary>>.",
    ],
    [
      "a tail takes its own line",
      20,
      "[alpha_item, beta_item|Others].",
      "[\n    alpha_item,\n    beta_item\n    | Others\n].",
    ],
    ["a call leaves room for the full stop", 20, "measure(alpha, beta).", "measure(\n    alpha, beta\n)."],
    ["spare commas and semicolons go", 40, "f(A,) -> [A,], {A,};.", "f(A) ->\n    [A],\n    {A}."],
    [
      "a comprehension keeps its bar one column in",
      30,
      "[Name||#user{name=Name}<-Users,Name=/=root].",
      "[\n    Name\n || #user{name = Name} <-\n        Users,\n    Name =/= root\n].",
    ],
    [
      "a map comprehension does not hug",
      30,
      "Ages = #{Name=>Age||{Name,Age}<-Pairs}.",
      "Ages =\n    #{\n        Name => Age\n     || {Name, Age} <- Pairs\n    }.",
    ],
    [
      "records and maps",
      60,
      "S#state{peers=(S#state.peers)#{Id=>#peer.port}}.",
      "S#state{peers = (S#state.peers)#{Id => #peer.port}}.",
    ],
  ])("%s", check);
});

describe("operators", () => {
  test.each([
    [
      "a run of one operator fills lines",
      30,
      "Ready andalso Willing andalso Able andalso Paid.",
      "Ready andalso Willing andalso\n    Able andalso Paid.",
    ],
    ["a break after an operator is kept", 60, "Total = Base +\nTax + Tip.", "Total =\n    Base +\n        Tax + Tip."],
    [
      "a call stays on the line of its match",
      24,
      "Result = compute(alpha, beta).",
      "Result = compute(\n    alpha, beta\n).",
    ],
    [
      "a case moves below its match",
      60,
      "Sign = case N of 0 -> zero; _ -> other end.",
      "Sign =\n    case N of\n        0 -> zero;\n        _ -> other\n    end.",
    ],
    [
      "a chain of matches is indented once",
      16,
      "First = Second = Third = compute.",
      "First =\n    Second =\n    Third =\n    compute.",
    ],
    ["a prefix keeps apart from another", 60, "[- -N, not(A), -(B), bnot 1].", "[- -N, not (A), -(B), bnot 1]."],
    ["doubled parentheses become one pair", 60, "((A + B)) * C.", "(A + B) * C."],
    ["a number before a map is enclosed", 60, "2 #{a => b}.", "(2)#{a => b}."],
  ])("%s", check);
});

describe("clauses", () => {
  test.each([
    ["the first clause sets the layout", 60, "f(a) ->\n1; f(b) -> 2.", "f(a) ->\n    1;\nf(b) ->\n    2."],
    ["later clauses follow a first one on one line", 60, "f(a) -> 1; f(b) ->\n2.", "f(a) -> 1;\nf(b) -> 2."],
    [
      "a guarded clause keeps its own layout",
      60,
      "f(a) ->\n1; f(N) when N > 0 -> 2.",
      "f(a) ->\n    1;\nf(N) when N > 0 -> 2.",
    ],
    [
      "a long guard takes its own lines",
      30,
      "f(N) when is_integer(N), N > 0, N < 10 -> N.",
      "f(N) when\n    is_integer(N),\n    N > 0,\n    N < 10\n->\n    N.",
    ],
    [
      "a head that breaks moves the body down, in one run",
      24,
      "f(Alphabet, Betatron, Gamma) when Gamma -> 1.",
      "f(\n    Alphabet,\n    Betatron,\n    Gamma\n) when Gamma ->\n    1.",
    ],
    [
      "a pattern's operator indents twice",
      30,
      "case X of {alpha, beta, gamma} = Everything -> ok end.",
      "case X of\n    {alpha, beta, gamma} =\n            Everything ->\n        ok\nend.",
    ],
    [
      "try",
      60,
      "try open() of F -> F catch error:{a,_}=E:St -> St after close() end.",
      "try open() of\n    F -> F\ncatch\n    error:{a, _} = E:St -> St\nafter\n    close()\nend.",
    ],
    [
      "receive with a timeout",
      60,
      "receive {ok,V} -> V after 100 -> timeout end.",
      "receive\n    {ok, V} -> V\nafter 100 -> timeout\nend.",
    ],
    [
      "maybe",
      60,
      "maybe {ok,A} ?= f(), A else error -> none end.",
      "maybe\n    {ok, A} ?= f(),\n    A\nelse\n    error -> none\nend.",
    ],
    ["maybe and else as atoms get quotes", 60, "maybe(X) -> {else, X}.", "'maybe'(X) -> {'else', X}."],
    ["if", 60, "if A>B;A<0 -> a; true -> b end.", "if\n    A > B; A < 0 -> a;\n    true -> b\nend."],
    [
      "a named fun of several clauses",
      60,
      "fun Go(0) -> done; Go(N) -> Go(N-1) end.",
      "fun\n    Go(0) -> done;\n    Go(N) -> Go(N - 1)\nend.",
    ],
  ])("%s", check);
});

describe("attributes and types", () => {
  test.each([
    [
      "arities that shared a line keep it",
      60,
      "-export([open/1, open/2,\nclose/1, read/1]).",
      "-export([\n    open/1, open/2,\n    close/1,\n    read/1\n]).",
    ],
    [
      "a record's fields hug its name",
      36,
      '-record(peer, {host="localhost"::string(), port}).',
      '-record(peer, {\n    host = "localhost" :: string(),\n    port\n}).',
    ],
    [
      "a union over several lines takes one member a line",
      60,
      "-type mode() :: read | write |\nappend.",
      "-type mode() ::\n    read\n    | write\n    | append.",
    ],
    [
      "a spec with constraints",
      40,
      "-spec find(Key) -> Value when Key::atom(), Value::term().",
      "-spec find(Key) -> Value when\n    Key :: atom(), Value :: term().",
    ],
    [
      "a spec of several signatures",
      60,
      "-spec size(binary()) -> byte(); (list()) -> integer().",
      "-spec size\n    (binary()) -> byte();\n    (list()) -> integer().",
    ],
    [
      "fun and bitstring types",
      70,
      "-type t() :: {fun(), fun((...)->ok), <<_:8,_:_*4>>, 1 .. 9, [a,...]}.",
      "-type t() :: {fun(), fun((...) -> ok), <<_:8, _:_*4>>, 1..9, [a, ...]}.",
    ],
    ["documentation loses its parentheses", 60, '-doc("Adds.").', '-doc "Adds.".'],
  ])("%s", check);
});

describe("macros", () => {
  test.each([
    [
      "a block moves below the macro's name",
      60,
      "-define(TRY(E), try E catch _:_ -> error end).",
      "-define(TRY(E),\n    try\n        E\n    catch\n        _:_ -> error\n    end\n).",
    ],
    [
      "a body may be guards, a clause, a type or a record's name",
      60,
      "-define(G(X),X>0;X<9).\n-define(C(F),F(_)->ok).\n-define(T,a|b).\n-define(R,#rec).",
      "-define(G(X), X > 0; X < 9).\n-define(C(F), F(_) -> ok).\n-define(T, a | b).\n-define(R, #rec).",
    ],
    [
      "a macro stands for a record, a clause or a string",
      60,
      'f(?R{a=A}) -> A?R.b; ?REST(f).\ng() -> "a" ?SEP ??X.',
      'f(?R{a = A}) -> A?R.b;\n?REST(f).\ng() -> "a" ?SEP ??X.',
    ],
    [
      "an argument may have a guard",
      60,
      "?assertMatch({ok,N} when N>0,run()).",
      "?assertMatch({ok, N} when N > 0, run()).",
    ],
  ])("%s", check);
});

describe("literals", () => {
  test.each([
    ["a string of several lines becomes one for each", 60, 'Text = "one\ntwo".', 'Text =\n    "one\\n"\n    "two".'],
    ["a space character is spelled out", 60, '[$ ,$%,$",$\\^A].', '[$\\s, $%, $", $\\^A].'],
    ["numbers stay as typed", 60, "[16#Ff,1_000,1.0E-3,007].", "[16#Ff, 1_000, 1.0E-3, 007]."],
  ])("%s", check);
});

describe("comments", () => {
  test.each([
    [
      "a comment after code moves above it",
      60,
      "f() ->\na(), % first\nb(). % second",
      "f() ->\n    % first\n    a(),\n    % second\n    b().",
    ],
    [
      "a comment in a list keeps to its item",
      60,
      "[\na, % first\n% second\nb\n% last\n].",
      "[\n    % first\n    a,\n    % second\n    b\n    % last\n].",
    ],
    ["a comment keeps an empty container open", 60, "f(\n% nothing yet\n).", "f(\n    % nothing yet\n)."],
    [
      "a comment on a clause leaves its body on the line",
      60,
      "case X of\n% zero\n0 -> a;\n_ -> b\n% no more\nend.",
      "case X of\n    % zero\n    0 -> a;\n    _ -> b\n    % no more\nend.",
    ],
    [
      "a member's comment goes above its bar",
      60,
      "-type t() ::\na |\n% rare\nb.",
      "-type t() ::\n    a\n    % rare\n    | b.",
    ],
    ["a comment above the full stop stays there", 60, "f() -> a\n% , b\n.", "f() -> a\n% , b\n."],
    [
      "comments at the end of a file stay as typed",
      60,
      "f()->a.\n\n\n% one\n\n\n  % two",
      "f() -> a.\n\n% one\n\n\n  % two",
    ],
    [
      "blank lines between forms are kept, one at most",
      60,
      "-module(m).\n-export([]).\n\n\n\n% f\n\n\nf()->a.",
      "-module(m).\n-export([]).\n\n% f\n\nf() -> a.",
    ],
    [
      "an escript's first lines stay first",
      60,
      "#!/usr/bin/env escript\n%%! -hidden\nmain(_)->ok.",
      "#!/usr/bin/env escript\n%%! -hidden\nmain(_) -> ok.",
    ],
  ])("%s", check);
});

describe("code on one line", () => {
  test.each([
    ["parentheses around the outer operands stay", 40, "[(a)+b, a*(b), (a)-(b)].", "[(a) + b, a * (b), (a) - (b)]."],
    ["so they do at the top", 40, "X=(a)+(b).", "X = (a) + (b)."],
    ["a prefix operator stays against its operand", 40, "-1+f(-X)-g(a,-b).", "-1 + f(-X) - g(a, -b)."],
    ["doubled parentheses and spare commas go", 40, "{((a)),[b,]}.", "{(a), [b]}."],
    ["a space as a character is spelled out", 40, "{$ ,$a}.", "{$\\s, $a}."],
    ["a slash is spaced unless it names a function", 40, "{f / 1,F/1}.", "{f/1, F / 1}."],
    ["the spaces that it gains count", 12, "f(aa,bb,cc).", "f(\n    aa,\n    bb,\n    cc\n)."],
  ])("%s", check);

  test("a printed port keeps its shape", async () => {
    expect(await formatErlang("X=#Port<0.1>.\n")).toBe("X = #Port<0.1>.\n");
  });
});

test("what follows a broken item of a tuple starts a line, however far below the break", async () => {
  const output = await formatErlang(`{ok, begin g(\na), ${"x, ".repeat(30)}x end, b}.\n`);
  expect(output).toMatch(/end,\n {4}b\}\.\n$/);
});

test.each([
  ["begin a, b end", "end,\n    c}."],
  ["maybe a ?= b else d -> e end", "end,\n    c}."],
  ["maybe a ?= b, d end", "end, c}."],
])("after %s, the next item of a tuple is placed as by erlfmt", async (block, ending) => {
  expect((await formatErlang(`{ok, ${block}, c}.\n`)).slice(-ending.length - 1)).toBe(`${ending}\n`);
});

test.each([
  ["X orelse (A orelse B orelse\nC).", "X orelse\n    (A orelse\n        B orelse\n        C)."],
  ["(A ++ B ++\nC) ++ X.", "(A ++\n    B ++\n    C) ++ X."],
  ["X ++ (A -- B --\nC).", "X ++\n    (A -- B --\n        C)."],
  ["X + (A + B +\nC).", "X +\n    (A + B +\n        C)."],
])("a run in parentheses beside its own operator breaks as it associates: %j", (source, expected) =>
  check("", 100, source, expected),
);
