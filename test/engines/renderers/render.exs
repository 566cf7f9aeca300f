# Renders each template on stdin with and without `trim`. Lines are in Base64, as this Elixir may have no JSON.
data = [a: true, b: false, items: [1, 2], nothing: [], word: "W"]

for line <- IO.stream(:stdio, :line) do
  source = line |> String.trim() |> Base.decode64!()

  for trim <- [false, true] do
    source |> EEx.eval_string(data, trim: trim) |> Base.encode64()
  end
  |> Enum.join(",")
  |> IO.puts()
end
