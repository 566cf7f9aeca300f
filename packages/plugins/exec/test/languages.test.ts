import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { LANGUAGES } from "../src/structure/languages/index.ts";
import { shellTokens } from "../src/structure/languages/shell-tokens.ts";
import { keyOf, Reader } from "../src/structure/reader.ts";

await Parser.init();

async function readerOf(name, settings = {}) {
  const grammar = readFileSync(createRequire(import.meta.url).resolve(`tree-sitter-${name}/tree-sitter-${name}.wasm`));
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return (text) => new Reader(parser, LANGUAGES.get(name), settings).readText(text);
}

/** Each list holds pairs of texts: those that a formatter may make of each other, and those that it may not. */
function describeProof(name, read, { allowed, damaged }) {
  const meaning = (text) => keyOf(read(`${text}\n`));
  describe(name, () => {
    test.each(allowed)("%j may become %j", (before, after) => expect(meaning(after)).toBe(meaning(before)));
    test.each(damaged)("%j may not become %j", (before, after) => expect(meaning(after)).not.toBe(meaning(before)));
  });
}

const docstring = (text) => `def f():\n    """${text}"""`;

describeProof("Python", await readerOf("python"), {
  allowed: [
    [String.raw`x = u'it\'s' "\xAB"`, String.raw`x = "it's\xab"`],
    [`x = f'{a!r:>{w}} {b["k"]}' '{c}'`, `x = f"{a!r:>{w}} {b['k']}{{c}}"`],
    ["x = 0XAB + 1E+5 + .5 + 1.", "x = 0xAB + 1e5 + 0.5 + 1.0"],
    ["if (a): b; c", "if a:\n    b\n    c"],
    ["f(a, b)\nx = 1,", "f(\n    a,\n    b,\n)\nx = (1,)"],
    ["for (a, b) in c: del (a), b", "for a, b in c:\n    del a, b"],
    ["from a import b, \\\n  c", "from a import (\n    b,\n    c,\n)"],
    ["class A(): pass", "class A:\n    pass"],
    ["with a as b, c: pass", "with (\n    a as b,\n    c,\n):\n    pass"],
    ["def f() -> a[b] | c: ...", "def f() -> (\n    a[b] | c\n): ..."],
    ["match a, b:\n  case c, d,: pass", "match (a, b):\n    case (c, d):\n        pass"],
    ["x = *f(a), *'b'", 'x = (\n    *f(a),\n    *"b",\n)'],
    ["print >>f, a", "(\n    print >> f,\n    a,\n)"],
    ["def f():\n    x = (a and #why\nb)", "def f():\n    x = (\n        a  # why\n        and b\n    )"],
    ["def f():\n  ''' a  \n  b\n    c\n\n  '''", docstring("a\n    b\n      c\n    ")],
  ],
  damaged: [
    ["if a:\n    b\nc", "if a:\n    b\n    c"],
    ["(a + b) * c", "a + b * c"],
    ["a - (b - c)", "a - b - c"],
    ["(a < b) < c", "a < b < c"],
    ["(-a) ** b", "-a ** b"],
    ["(not a) == b", "not a == b"],
    ["x = (1,)", "x = (1)"],
    ["a[1,]", "a[1]"],
    ["x: a[b,] = 1", "x: a[b] = 1"],
    ["a[1:]", "a[:1]"],
    ["f((a, b))", "f(a, b)"],
    ["(a,) = b", "(a) = b"],
    ["assert (a, b)", "assert a, b"],
    ["x = ['a', 'b']", "x = ['a' 'b']"],
    ["x = 'a  b'", "x = 'a b'"],
    [String.raw`x = r'\n'`, String.raw`x = '\n'`],
    [String.raw`x = '\1' '2'`, String.raw`x = '\12'`],
    ["x = b'a'", "x = 'a'"],
    ["x = f'{a}'", "x = '{a}'"],
    ["x = f'{a = }'", "x = f'{a=}'"],
    ["x = f'{a: >3}'", "x = f'{a:>3}'"],
    ["x = 1.", "x = 1"],
    ['x = """a\n  b"""', 'x = """a\nb"""'],
    ["f()\n' a '", "f()\n'a'"],
    [docstring("a  b"), docstring("a b")],
    [docstring("a\n\n    b"), docstring("a\n    b")],
    [docstring("a\n    b\n      c"), docstring("a\n    b\n    c")],
    [docstring("a\n    >>> f( 1 )"), docstring("a\n    >>> f(1)")],
    ["import b\nimport a", "import a\nimport b"],
    ["a  # why\nb", "a\nb"],
    ["a  # why\nb", "a  # why b"],
    ["#!/usr/bin/env python", "#!/usr/bin/envpython"],
  ],
});

describeProof("Python with docstring-code-format", await readerOf("python", { formatsExamples: true }), {
  allowed: [
    [
      docstring("a\n    >>> if a: f( 'b' )\n    1\n    "),
      docstring('a\n    >>> if a:\n    ...     f("b")\n    1\n    '),
    ],
    [docstring("a\n    ```py\n    x=(1)\n    ```\n    "), docstring("a\n    ```py\n    x = 1\n    ```\n    ")],
    [docstring("a::\n\n        x=(1)\n\n    b"), docstring("a::\n\n        x = 1\n\n    b")],
  ],
  damaged: [
    [docstring("a\n    >>> f(1)\n    "), docstring("a\n    >>> f(2)\n    ")],
    [docstring("a\n    >>> f(1)\n    [1,2]\n    "), docstring("a\n    >>> f(1)\n    [1, 2]\n    ")],
  ],
});

describeProof("Python in a region", await readerOf("python", { isRegion: true }), {
  allowed: [["' a '", '" a "']],
  damaged: [["' a '", '"a"']],
});

const goFunction = (body) => `package a\nfunc f() {\n${body}\n}`;

describeProof("Go", await readerOf("go"), {
  allowed: [
    ['package a\nimport (\n"b" // why\n"a"\n"a"\n)', 'package a\nimport (\n"a"\n"b" // why\n)'],
    [goFunction("if (a) { b(); c(0XAB,); };;"), goFunction("if a {\nb()\nc(0xAB)\n}")],
    [goFunction("for ; a; {}\nswitch ; {}"), goFunction("for a {}\nswitch {}")],
    ["package a\nfunc f() (int)\nfunc g() ()", "package a\nfunc f() int\nfunc g()"],
    ["// +build a,b c\n\npackage a", "//go:build (a && b) || c\n// +build a,b c\n\npackage a"],
    [
      "package a\n//go:noinline\n// A ``b''.\n//  * c\nfunc f()",
      "package a\n// A “b”.\n//   - c\n//\n//go:noinline\nfunc f()",
    ],
  ],
  damaged: [
    [goFunction("x = (a + b) * c"), goFunction("x = a + b*c")],
    [goFunction("return a"), goFunction("return\na")],
    [goFunction("for a(); ; {}"), goFunction("for ; ; a() {}")],
    [goFunction("x = a[1:]"), goFunction("x = a[:1]")],
    [goFunction("x = `a\n b`"), goFunction("x = `a\nb`")],
    [goFunction('x = "a  b"'), goFunction('x = "a b"')],
    [goFunction("x = 010"), goFunction("x = 10")],
    [goFunction("a() // why"), goFunction("a()")],
    ["package a\ntype T struct { A; B }", "package a\ntype T struct { A B }"],
    ['package a\nimport (\n"a"\n"b"\n)', 'package a\nimport (\n"a"\n)'],
    ['package a\nimport (\nx "a"\n"b"\n)', 'package a\nimport (\n"a"\nx "b"\n)'],
    ["//go:build a && (b || c)\n\npackage a", "//go:build a && b || c\n\npackage a"],
    ["package a\n//go:noinline\nfunc f()", "package a\n// go:noinline\nfunc f()"],
    ["package a\n//go:embed x\nvar a T\nvar b T", "package a\nvar a T\n//go:embed x\nvar b T"],
  ],
});

const rustFunction = (body) => `fn f() { ${body} }`;

describeProof("Rust", await readerOf("rust"), {
  allowed: [
    ["use b::{d, c};\n#[cfg(x)]\nuse a::{e};", "#[cfg(x)]\nuse a::e;\nuse b::{c, d,};"],
    ["mod b;\nmod a;", "mod a;\nmod b;"],
    ["#[derive(A)]\n#[derive(B,)]\nstruct S { a: u8 }", "#[derive(A, B)]\nstruct S { a: u8, }"],
    ["extern fn f<T>(a: T) where T: A {}", 'extern "C" fn f<T,>(a: T,) where T: A, {}'],
    [rustFunction("match a { | B => { c }, _ => return }"), rustFunction("match a { B => c, _ => { return; } }")],
    [rustFunction("g(|a| { a + ((1)) });;"), rustFunction("g(|a| a + (1));")],
    [rustFunction("vec!(S { a: a }, |b| { b });"), rustFunction("vec![S { a, }, |b| b,];")],
    ["macro_rules! m { ($a:expr) => (f($a, |b| { b })) }", "macro_rules! m { ($a:expr) => { f($a, |b| b,) }; }"],
    [rustFunction('indoc! {"\n a\n  b\n"}'), rustFunction('indoc! {"\n   a\n    b\n  "}')],
    [rustFunction("try!(g())"), rustFunction("g()?")],
  ],
  damaged: [
    [rustFunction("g((a,))"), rustFunction("g((a))")],
    [rustFunction("m!((a,))"), rustFunction("m!((a))")],
    [rustFunction("m!(a => (b,))"), rustFunction("m!(a => (b))")],
    [rustFunction("(a + b) * c"), rustFunction("a + b * c")],
    [rustFunction("g();"), rustFunction("g()")],
    [rustFunction("g(|| { a(); })"), rustFunction("g(|| a())")],
    [rustFunction("a && b"), rustFunction("a & &b")],
    [rustFunction('"a  b"'), rustFunction('"a b"')],
    [rustFunction('m!(r"a\n b")'), rustFunction('m!(r"a\nb")')],
    [rustFunction('m! {"\n a"}'), rustFunction('m! {"\n   a"}')],
    [rustFunction('indoc! {"\n a\n  b"}'), rustFunction('indoc! {"\n a\n b"}')],
    [rustFunction("S { a: b }"), rustFunction("S { a }")],
    ["fn f(#[cfg(x)] a: u8) {}", "fn f(a: u8) {}"],
    ["use a::{b, c};", "use a::{b};"],
    ["pub use a;\nuse b;", "use a;\npub use b;"],
    ["use ::a::b;", "use a::b;"],
    ["#[cfg(x)]\nuse a;\nuse b;", "use a;\n#[cfg(x)]\nuse b;"],
    ["#[macro_use]\nmod b;\nmod a;", "mod a;\n#[macro_use]\nmod b;"],
    ["enum E { B, A }", "enum E { A, B }"],
    ["/// a\nfn f() {}\nfn g() {}", "fn f() {}\n/// a\nfn g() {}"],
    ["///     a\nfn f() {}", "/// a\nfn f() {}"],
    ["// why\nfn f() {}", "fn f() {}"],
  ],
});

describeProof("Ruby", await readerOf("ruby"), {
  allowed: [
    ["a( 1,2 );b {|c|c}", "a(1, 2)\nb { |c|\n  c\n}"],
    ["a.\n  b #why\n#", "a\n  .b # why"],
    ['%w( a  b ) + ["#{ c }"]', '%w(a b) + ["#{c}"]'],
    ['x = "a" \\\n " b"', 'x = "a " \\\n    "b"'],
    ["x = <<-A\na\n b\nA", "x = <<~A\n  a\n   b\nA"],
    ["x = <<~A\n      a  \n      #{b}\n    A", "x = <<~A\n  a#{'  '}\n  #{b}\nA"],
    ["x = <<~A\n a \\\n b\nA", "x = <<~A\n  a \\\n  b\nA"],
    ["def f(a)\n  a -1\nend", "def f(a)\n  a - 1\nend"],
  ],
  damaged: [
    ["a\nb", "a b"],
    ["puts -1", "puts - 1"],
    ["x = A + b", "x = A +b"],
    ["f (a).b", "f(a).b"],
    ["f [1]", "f[1]"],
    ["a if b", "a\nif b\nend"],
    ["return a", "return\na"],
    ['x = "a  \n b"', 'x = "a\n b"'],
    ["x = '#{a}'", 'x = "#{a}"'],
    [String.raw`x = '\n'`, String.raw`x = "\n"`],
    ["x = /a b/", "x = /a  b/"],
    ["%w(a b)", "%w(ab)"],
    ["x = <<-A\n  a\nA", "x = <<~A\n  a\nA"],
    ["x = <<~A\n  a\n   b\nA", "x = <<~A\n  a\n  b\nA"],
    ["x = <<~A\n  a  \nA", "x = <<~A\n  a\nA"],
    ["x = <<~'A'\n  a\nA", "x = <<~A\n  a\nA"],
    ["a # why", "a"],
    ["a\n__END__\n b", "a\n__END__\nb"],
  ],
});

describeProof("shell", shellTokens, {
  allowed: [
    ["if a\nthen b;c; fi", "if a; then\n\tb\n\tc\nfi"],
    ['x="`a \\"$b\\" \\`c\\``"', 'x="$(a "$b" $(c))"'],
    ["case $a in (b|c) d;; *) e\nesac", "case $a in\nb | c) d ;;\n*) e ;;\nesac"],
    ["a \\\n  | b &&\n c", "a |\n\tb && c"],
    ["x=$[a+1]; ((i++)); y=${z[i+1]:a+1}", "x=$((a + 1))\n(( i++ ))\ny=${z[i + 1]:a+1}"],
    ["echo >&2 a > b", "echo a >&2 >b"],
    ["function f { a; }; g ( ) { b; }", "function f\n{\n\ta\n}\ng() { b; }"],
    ["a <<-E | b\n\t\tc $( d )\n\t\tE", "a <<-E | b\n\tc $(d)\nE"],
    ["x=(a #why\n b); y=${x/a}", "x=(\n\ta # why\n\tb\n)\ny=${x/a/}"],
    ["((a; b) | c)", "( (\n\ta\n\tb\n) | c)"],
  ],
  damaged: [
    ["a\nb", "a b"],
    ["a &\nb", "a\nb"],
    ["a b", "ab"],
    ["x=a", "x= a"],
    ["a 2>b", "a 2 >b"],
    ["a >b 2>&1", "a 2>&1 >b"],
    ["a >b; c", "a; c >b"],
    ["while a; do b; done", "while a do; b; done"],
    ['a "$b"', "a $b"],
    ['a "b  c"', 'a "b c"'],
    ['a "b"#c', 'a "b" #c'],
    ["x=`sed 's/\\\\/a/'`", "x=$(sed 's/\\\\/a/')"],
    ['x="`a \\"$b\\"`"', 'x="$(a \\"$b\\")"'],
    ["a <<E\n\tb\nE", "a <<E\nb\nE"],
    ["a <<-E\n\tb\tc\nE", "a <<-E\n\tb c\nE"],
    ["a <<'E'\n$( b )\nE", "a <<'E'\n$(b)\nE"],
    ["[[ a =~ (b|c) ]]", "[[ a =~ (b | c) ]]"],
    ["declare -A m; a ${m[b-c]}", "declare -A m; a ${m[b - c]}"],
    ["a ${b: -1}", "a ${b:-1}"],
    ["case a in b) c ;& d) e ;; esac", "case a in b) c ;; d) e ;; esac"],
    ["a # why", "a"],
  ],
});
