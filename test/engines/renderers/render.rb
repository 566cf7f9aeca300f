# Renders the JSON list of templates on stdin with Erubi, and with Ruby's own ERB where that accepts them.
require "erb"
require "erubi"
require "json"

def scope
  a, b, items, nothing, word = true, false, [1, 2], [], "W"
  binding
end

def standard(source)
  ERB.new(source, trim_mode: "-").result(scope)
rescue SyntaxError
  "rejected"
end

sources = JSON.parse($stdin.read.force_encoding("UTF-8"))
puts JSON.generate(sources.map { |source| [eval(Erubi::Engine.new(source).src, scope), standard(source)] })
