[
  inputs: ["*.{ex,exs}", "lib/**/*.ex"]
]
