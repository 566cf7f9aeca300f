# Renders the JSON list of templates on stdin with Liquid's lax parser, as Shopify and Jekyll do.
require "json"
require "liquid"

VARIABLES = { "a" => true, "b" => false, "items" => [1, 2], "nothing" => [], "word" => "W" }.freeze

sources = JSON.parse($stdin.read.force_encoding("UTF-8"))
puts JSON.generate(sources.map { |source| Liquid::Template.parse(source, error_mode: :lax).render!(VARIABLES.dup) })
