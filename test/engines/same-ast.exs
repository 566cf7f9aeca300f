# Takes files in pairs, and prints for each pair whether Elixir reads the two as the same code.
defmodule SameAst do
  def read(path) do
    with {:ok, ast} <- Code.string_to_quoted(File.read!(path), warnings: false) do
      {:ok, Macro.postwalk(ast, &normalize/1)}
    end
  end

  # An empty block is nil, and a block around one negation only records its parentheses.
  defp normalize({:__block__, _, []}), do: nil
  defp normalize({:__block__, _, [{operator, _, [_]} = inner]}) when operator in [:not, :!], do: inner
  defp normalize({form, _meta, arguments}), do: {form, [], arguments}
  defp normalize(other), do: other
end

for [before, later] <- Enum.chunk_every(System.argv(), 2) do
  case SameAst.read(before) do
    {:ok, _} = ast -> IO.puts(if SameAst.read(later) === ast, do: "same", else: "different")
    {:error, _} -> IO.puts("unreadable")
  end
end
