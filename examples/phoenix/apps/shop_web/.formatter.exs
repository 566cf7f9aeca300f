[
  import_deps: [:shop_ui],
  plugins: [Phoenix.LiveView.HTMLFormatter],
  heex_line_length: 80,
  inputs: ["*.{heex,ex,exs}", "lib/**/*.{heex,ex}"]
]
