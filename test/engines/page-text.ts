import { parseFragment } from "parse5";

const BLOCKS = new Set("div p ul li hr section nav main h1 table tbody tr td".split(" "));
const EDGE = "¶";

function describeAttribute({ name, value }) {
  return `${name}=${JSON.stringify(name === "class" ? value.trim().split(/\s+/) : value)}`.replaceAll(" ", "␣");
}

function describe(node, isExact, unseen) {
  if (node.nodeName === "#text")
    return isExact ? JSON.stringify(node.value).replaceAll(" ", "␣") : node.value.replaceAll(/[ \t\n]+/g, " ");
  if (node.nodeName === "#comment" || node.nodeName === "script") {
    const code = node.data ?? node.childNodes[0]?.value ?? "";
    unseen.push(
      code
        .split("`")
        .map((part, index) => (index % 2 ? part : part.replaceAll(/\s+/g, "")))
        .join("`"),
    );
    return "";
  }
  const content = node.childNodes
    .map((child) => describe(child, isExact || ["pre", "textarea"].includes(node.nodeName), unseen))
    .join("");
  if (!node.tagName) return content;
  const edge = BLOCKS.has(node.tagName) || node.tagName === "pre" ? EDGE : "";
  return `${edge}<${[node.tagName, ...node.attrs.map(describeAttribute)].join(",")}>${edge}${content}${edge}</${node.tagName}>${edge}`;
}

/**
 * What a reader of the page can tell apart, worked out with none of the formatter's code: elements, attributes, words
 * and the spaces that show. A word is put at each end, since a template's output may be spliced into other text.
 */
export function pageText(html) {
  const unseen = [];
  const text = describe(parseFragment(`start${html}end`), false, unseen);
  return [text.replaceAll(/ +/g, " ").replaceAll(/ ?¶ ?/g, EDGE), ...unseen].join("\n");
}
