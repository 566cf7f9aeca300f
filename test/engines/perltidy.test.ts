import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";

const config = (perltidy = {}) => ({ plugins: ["ep", "exec"], options: { exec: { programs: { perltidy } } } });

const MODULE = `sub greet{my($who)=@_;
my %s=(y=>1,s=>2);(my $n=$who)=~s/'  //g;print <<"END";
  Hello,   $who
END
return $s{y}/2}
`;

test("formats and proves a Perl file, by the project's .perltidyrc", () => {
  const project = scratchProject({ ".formatter": config(), "Greet.pm": MODULE });
  expect(project.fmt(["--check-equivalent"]).status).toBe(0);
  expect(project.read("Greet.pm")).toContain("sub greet {\n    my ($who) = @_;\n");
  expect(project.read("Greet.pm")).toContain(
    's/\'  //g;\n    print <<"END";\n  Hello,   $who\nEND\n    return $s{y} / 2;\n}',
  );
  expect(project.statuses()).toEqual({ "Greet.pm": "unchanged" });

  project.write(".perltidyrc", "-i=2\n");
  expect(project.statuses()).toEqual({ "Greet.pm": "changed" });
  expect(project.read("Greet.pm")).toContain("sub greet {\n  my ($who) = @_;\n");
});

test("leaves a file alone that perltidy refuses, or would take comments from", () => {
  const project = scratchProject({
    ".formatter": config(),
    "bad.pl": "sub f { ( }\n",
    "noted.pl": "# why\nf( 1 );\n",
    ".perltidyrc": "-dac\n",
  });
  const { status, stderr } = project.fmt();
  expect(status).toBe(3);
  expect(stderr).toContain("perltidy exited with status");
  expect([project.read("bad.pl"), project.read("noted.pl")]).toEqual(["sub f { ( }\n", "# why\nf( 1 );\n"]);
});

test("formats all the Perl of an EP template in one call", () => {
  const project = scratchProject({
    ".formatter": config({ command: ["./counted"] }),
    counted: '#!/bin/sh\necho call >>calls\nexec perltidy "$@"\n',
    "page.html.ep": "% my $total=$price*$count;\n<p><%= $total+1 %></p>\n<p><%= join ',',@names %></p>\n",
  });
  chmodSync(project.path("counted"), 0o755);
  expect(project.fmt().status).toBe(0);
  expect(project.read("page.html.ep")).toBe(
    "% my $total = $price * $count;\n<p><%= $total + 1 %></p>\n<p><%= join ',', @names %></p>\n",
  );
  expect(project.read("calls")).toBe("call\n");
});

test("a region that perltidy refuses does not hold back the others", () => {
  const project = scratchProject({
    ".formatter": { ...config(), plugins: ["markdown", "exec"] },
    "notes.md": "```perl\nmy $a=1;\n```\n\n```perl\nf( } ;\n```\n\n```perl\nmy $b=2;\n```\n",
  });
  expect(project.fmt().status).toBe(0);
  expect(project.read("notes.md")).toBe(
    "```perl\nmy $a = 1;\n```\n\n```perl\nf( } ;\n```\n\n```perl\nmy $b = 2;\n```\n",
  );
});
