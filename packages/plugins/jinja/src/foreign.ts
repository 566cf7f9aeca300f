import { type DraftTag, ForeignSyntax } from "@dotfmt/markup";

const MOVED_DELIMITERS = /^#jinja2:.*(?:_(?:start|end)_string|line_(?:statement|comment)_prefix)/;

/** Ansible reads settings from a first line such as `#jinja2:variable_start_string:'[['`. */
export function assertUsualDelimiters(source: string): void {
  if (MOVED_DELIMITERS.test(source))
    throw new ForeignSyntax("the #jinja2: header moves the delimiters", 'add it to "excludes"', 0);
}

const DJANGO_TAGS = new Set(["load", "blocktrans", "blocktranslate"]);
const LIQUID_TAGS = new Set(["assign", "elsif", "endunless", "liquid"]);
const GO_FIELD = /^\s*\.[A-Z]/;
/** Django and Liquid give a filter its argument after a colon. In Jinja, a colon needs brackets around it. */
const FILTER_WITH_COLON = /^[^"'([{]*\|\s*\w+:(\s?)/;

/** Throws for a tag that Jinja rejects and a cousin accepts. The cousin has other blocks whose bodies are exact. */
export function assertJinja(tag: DraftTag): void {
  if (DJANGO_TAGS.has(tag.name)) throw ForeignSyntax.at(tag, "Jinja", "django");
  if (LIQUID_TAGS.has(tag.name)) throw ForeignSyntax.at(tag, "Jinja", "liquid");
  if (tag.opener[1] === "%" && tag.code.startsWith("~")) throw ForeignSyntax.at(tag, "Jinja", "twig");
  if (tag.opener[1] === "{" && GO_FIELD.test(tag.code)) throw ForeignSyntax.at(tag, "Jinja", "gotemplate");
  const filter = tag.opener[1] === "{" && tag.code.includes(":") ? FILTER_WITH_COLON.exec(tag.code) : null;
  if (filter) throw ForeignSyntax.at(tag, "Jinja", filter[1] === "" ? "django" : "liquid");
}
