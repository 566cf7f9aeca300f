# Stands in for a dependency that `mix deps.get` would fetch. Only this file of it is read.
locals_without_parens = [attr: 2, attr: 3, slot: 1, money: 1]

[
  locals_without_parens: locals_without_parens,
  export: [locals_without_parens: locals_without_parens]
]
