import { expect, test } from "vitest";
import { expectSameAsProgram, presetProject, problemsOf } from "./presets.ts";

const MESSY = `use std::{io,fmt::{Debug}};
#[derive(Clone)] #[derive(Debug)] struct S{a:u8}
fn f(a:u8)->S{ let g=|b|{b}; match a {|0=>{g(vec!(1,2))} _=>return S{a:a}}; S{a} }
`;

const manifest = (name, edition) => `[package]\nname = "${name}"\nversion = "0.1.0"\n${edition}\n`;

test("gives the bytes of cargo fmt, with each crate's edition and config", () => {
  const files = {
    "Cargo.toml": '[workspace]\nmembers = ["new", "old"]\nresolver = "2"\n[workspace.package]\nedition = "2021"\n',
    "new/Cargo.toml": manifest("new", "edition.workspace = true"),
    "new/rustfmt.toml": "max_width = 40\nuse_field_init_shorthand = true\n",
    "new/src/lib.rs": "mod z;\nmod a;\n#[rustfmt::skip]\nmod table;\nasync fn  f(){}\n",
    "new/src/a.rs": MESSY,
    "new/src/z/mod.rs": "fn f() {}\n",
    "new/src/table.rs": MESSY,
    "old/Cargo.toml": manifest("old", ""),
    "old/src/lib.rs": `use ::std::mem;\nfn  async(){}\n${MESSY}`,
  };
  expect(expectSameAsProgram("rustfmt", files, ["cargo", "fmt", "--all"])).toEqual([
    "new/src/lib.rs",
    "new/src/a.rs",
    "old/src/lib.rs",
  ]);
});

test("a syntax error fails its file alone, and a module that is not named is not touched", () => {
  const project = presetProject("rustfmt", { "a.rs": "\nfn f( {", "lib.rs": "mod  m;\n", "m.rs": "fn  f(){}\n" });
  expect(project.statuses(["a.rs", "lib.rs"])).toEqual({ "a.rs": "failed", "lib.rs": "changed" });
  expect(project.read("m.rs")).toBe("fn  f(){}\n");
  expect(problemsOf(project)).toMatchObject({ "a.rs": { line: 2 } });
});
