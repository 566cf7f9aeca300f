import type { Program } from "../program.ts";

/** What each preset gives for the keys that its entry leaves out. */
export const PRESETS: ReadonlyMap<string, Partial<Program>> = new Map<string, Partial<Program>>([
  [
    "ruff",
    {
      command: ["ruff"],
      extensions: [".py", ".pyi"],
      sigils: ["python", "py"],
      timeout: 120,
      structure: "python",
      howToGet: "Install it with `pip install ruff` or `uv tool install ruff`",
    },
  ],
  [
    "gofmt",
    {
      command: ["gofmt"],
      extensions: [".go"],
      sigils: ["go", "golang"],
      timeout: 120,
      structure: "go",
      howToGet: "It comes with Go: install that with `apt install golang` or `brew install go`",
    },
  ],
  [
    "rustfmt",
    {
      command: ["rustfmt"],
      extensions: [".rs"],
      timeout: 120,
      structure: "rust",
      howToGet: "Install it with `rustup component add rustfmt`",
    },
  ],
  [
    "shfmt",
    {
      command: ["shfmt"],
      extensions: [".sh", ".bash"],
      interpreters: ["sh", "bash", "dash", "mksh"],
      sigils: ["sh", "bash", "shell"],
      timeout: 120,
      howToGet: "Install it with `apt install shfmt` or `brew install shfmt`",
    },
  ],
  [
    "rubocop",
    {
      command: ["rubocop"],
      extensions: [".rb", ".rake", ".gemspec", ".gemfile", ".ru", ".jbuilder", ".builder", ".thor", ".podspec"],
      filenames: [
        "Gemfile",
        "Rakefile",
        "Guardfile",
        "Capfile",
        "Vagrantfile",
        "Podfile",
        "Fastfile",
        "Brewfile",
        "Dangerfile",
        "Berksfile",
        "Puppetfile",
        "Thorfile",
        "Appraisals",
        ".irbrc",
        ".pryrc",
        ".simplecov",
      ],
      interpreters: ["ruby", "jruby"],
      sigils: ["ruby", "rb"],
      timeout: 120,
      structure: "ruby",
      howToGet: "Install it with `gem install rubocop`",
    },
  ],
  [
    "perltidy",
    {
      command: ["perltidy"],
      extensions: [".pl", ".pm", ".t", ".psgi"],
      sigils: ["perl"],
      howToGet: "Install it with `apt install perltidy`, `brew install perltidy` or `cpan Perl::Tidy`",
    },
  ],
  [
    "scalafmt",
    {
      command: ["scalafmt"],
      extensions: [".scala", ".sbt", ".sc"],
      sigils: ["scala"],
      timeout: 120,
      structure: "scala",
      howToGet: "Install it with Coursier (`cs install scalafmt`)",
    },
  ],
  [
    "efmt",
    {
      command: ["efmt", "-"],
      extensions: [".erl", ".hrl", ".app.src"],
      filenames: ["rebar.config"],
      sigils: ["erlang"],
      configFiles: ["rebar.config"],
      howToGet: "Install it with `cargo install efmt`",
    },
  ],
]);
