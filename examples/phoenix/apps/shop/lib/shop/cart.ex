defmodule Shop.Cart do
  defstruct [items: []]

  def total(%__MODULE__{items: items}) do
      items |> Enum.map(& &1.price*&1.count) |> Enum.sum
  end

  def label(cart), do: money total(cart)

  defp money(cents), do: "€#{ :erlang.float_to_binary(cents/100, decimals: 2) }"
end
