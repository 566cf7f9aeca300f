import { BlockStack } from "../blocks.ts";
import { Role, Tag } from "../dialect.ts";
import { listOfLength } from "../lists.ts";
import type { FoundTag } from "./tags.ts";

function roleOf(given: FoundTag["role"]): Role {
  switch (given) {
    case undefined:
    case "prints":
    case "extends":
      return Role.Prints;
    case "silent":
      return Role.Silent;
    case "comment":
      return Role.Comment;
    case "jumps":
      return Role.Jumps;
    default:
      throw new TypeError(`a dialect gave a tag the role ${JSON.stringify(given)}, which does not exist`);
  }
}

/** The tags that the parser works on. Ones that overlap would make it lose text, so they are refused. */
export function makeTags(found: readonly FoundTag[], length: number): Tag[] {
  const tags = listOfLength<Tag>(found.length);
  let passed = 0;
  for (let index = 0; index < found.length; index++) {
    const given = found[index];
    const { start, end, opener, code, closer } = given;
    if (!(
      start >= passed &&
      end > start &&
      end <= length &&
      end - start === opener.length + code.length + closer.length
    ))
      throw new TypeError(`a dialect's tag from ${start} to ${end} is out of order, or is not as long as its parts`);
    passed = end;
    const tag = (tags[index] = new Tag(start, end, opener, code, closer));
    tag.role = roleOf(given.role);
    tag.mutes = given.role === "extends";
    tag.name = given.name ?? "";
    tag.sigil = given.sigil;
    tag.isLiteral = given.isLiteral ?? false;
    tag.holdsLine = given.holdsLine ?? false;
    tag.isRigid = given.isRigid ?? false;
    tag.holdsUntil = given.holdsUntil ?? 0;
    tag.data = given.data;
  }
  return tags;
}

export function pairBySteps(source: string, tags: readonly Tag[], found: readonly FoundTag[]): void {
  const stack = new BlockStack(source, tags);
  for (let index = 0; index < tags.length; index++) {
    const { steps } = found[index];
    for (let at = 0; steps !== undefined && at < steps.length; at++) {
      const step = steps[at];
      if ("opens" in step) stack.open(tags[index], step.opens, step);
      else if ("closes" in step) stack.close(tags[index], step.closes);
      else stack.branch(tags[index], step);
    }
  }
  stack.finish();
}

export function markAfterPairing(tags: readonly Tag[], found: readonly FoundTag[]): void {
  let depth = 0;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    depth += tag.opens.length - tag.closes.length;
    // Inside a block, the template may or may not extend another.
    if (depth !== 0) tag.mutes = false;
    if (tag.isStructural && found[index].role === undefined) tag.role = Role.Silent;
    if (tag.isStructural || tag.isLiteral) tag.sigil = undefined;
  }
}
