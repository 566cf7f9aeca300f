- id: dotfmt
  name: dotfmt
  description: Format files, proving that each change keeps their meaning
  entry: dotfmt
  language: node
  types: [text]
  # One process spreads the work over the cores itself.
  require_serial: true
- id: dotfmt-python
  name: dotfmt
  description: The same, for a machine that has Python and no Node
  entry: dotfmt
  language: python
  types: [text]
  require_serial: true
