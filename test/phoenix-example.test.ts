import { expect, test } from "vitest";
import { exampleProject } from "./support/scratch-project.ts";

const CART = "apps/shop/lib/shop/cart.ex";
const COMPONENTS = "apps/shop_web/lib/shop_web/components/cart_components.ex";
const PAGE = "apps/shop_web/lib/shop_web/controllers/page_html/cart.html.heex";

test("the Phoenix example is formatted through its own .formatter.exs files, proved and then left alone", () => {
  const { fmt, read, statuses } = exampleProject("phoenix");
  const changed = Object.entries(statuses(["--check-equivalent"])).filter(([, status]) => status !== "unchanged");
  expect(Object.fromEntries(changed)).toEqual({ [CART]: "changed", [COMPONENTS]: "changed", [PAGE]: "changed" });

  // Only the web app imports the dependency that lets `money` go without parentheses.
  expect(read(CART)).toContain("do: money(total(cart))");
  expect(read(COMPONENTS)).toContain("  attr :item, :map, required: true\n");
  expect(read(COMPONENTS)).toContain(
    "      <td>{money @item.price * @item.count}</td>\n      <td>{render_slot(@action)}</td>\n",
  );
  expect(read(COMPONENTS)).toContain("    <tr\n      :if={@item.listed}\n");
  expect(read(PAGE)).toContain("{length(@cart.items)} item<%= if length(@cart.items) > 1 do %>s<% end %>, ready");
  expect(read(PAGE)).toContain('  <textarea name="note">Please ring\n  twice.</textarea>\n');
  expect(fmt(["--check-formatted"]).status).toBe(0);
});

test("an error in a sigil is reported at its place in the Elixir file", () => {
  const { fmt, read, write } = exampleProject("phoenix");
  write(COMPONENTS, read(COMPONENTS).replace("@item.name %></td>", "@item.name %></th>"));
  const { status, stderr } = fmt();
  expect(status).toBe(2);
  expect(stderr).toContain(`${COMPONENTS}:10:26`);
});
