defmodule ShopWeb.CartComponents do
  use ShopUI.Component

  attr :item,   :map, required: true
  slot :action

  def row(assigns) do
    ~H"""
    <tr id={"item-#{@item.id}"} class={["row", @item.count==0 && "row-empty"]} :if={@item.listed}>
    <td><%= @item.name %></td>
    <td><%= money @item.price*@item.count %></td>
    <td>{render_slot @action}</td>
    </tr>
    """
  end
end
