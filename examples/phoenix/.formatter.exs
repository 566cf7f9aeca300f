[
  inputs: ["{mix,.formatter}.exs"],
  subdirectories: ["apps/*"]
]
