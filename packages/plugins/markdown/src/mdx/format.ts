import { endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { type Context, SourceError } from "@dotfmt/plugin";
import { settle } from "@dotfmt/text";
import { assertFewContainers, mayHoldClaimedFence } from "../format.ts";
import { formatFrontMatter } from "../front-matter.ts";
import { applyThoseThatHold, editsToward } from "../printer/edits.ts";
import { keepBlocks } from "../printer/keep-blocks.ts";
import { mask } from "../printer/mask.ts";
import { blocksOf, parseRemembered } from "./blocks.ts";
import { formatRegions } from "./format-code.ts";
import { inTurn } from "./turns.ts";

const MOST_PASSES = 4;

async function print(source: string, context: Context<Style>): Promise<string> {
  const masked = mask(source, []);
  return masked.restore(await runOxfmt("file.mdx", masked.text, context, context.options));
}

/** For a page that oxfmt makes unreadable, as by moving an end tag into a list. The gaps between its blocks stay. */
async function formatByBlock(source: string, context: Context<Style>): Promise<string> {
  const { starts, meanings } = blocksOf(source);
  const pieces = [0, ...starts].map((start, index) => source.slice(start, starts[index]));
  const formatPiece = async (piece: string): Promise<string> =>
    (await print(piece, context)).trimEnd() + piece.slice(piece.trimEnd().length);
  const wanted = await Promise.all(pieces.map((piece, index) => (index === 0 ? piece : formatPiece(piece))));
  const holds = (text: string): boolean => blocksOf(text).meanings.join() === meanings.join();
  return applyThoseThatHold(pieces, editsToward(pieces, wanted), holds).join("");
}

/** oxfmt reads MDX 1, and takes an expression or the inside of an element for prose where MDX 3 does not. */
function formatProse(source: string, context: Context<Style>): Promise<string> {
  let isWhole = false;
  const pass = async (text: string): Promise<string> => {
    const output = isWhole ? text : await print(text, context);
    if (output === text) return text;
    // Where the source is at fault, this throws.
    const { blocks } = parseRemembered(text);
    if (blocks.length > 0 && blocksOf(output).starts.length === 0) return formatByBlock(text, context);
    const kept = keepBlocks(text, output, blocksOf);
    isWhole = kept === output;
    return kept;
  };
  return settle(source, pass, { mostPasses: MOST_PASSES });
}

async function formatPage(source: string, context: Context<Style>): Promise<string> {
  const prose = await inTurn(() => formatProse(source, context));
  const mayHoldCode =
    mayHoldClaimedFence(source, context) || (context.canEmbed("jsx") && /^(?:im|ex)port /m.test(source));
  const page = await formatFrontMatter(mayHoldCode ? await formatRegions(prose, source, context) : prose, context);
  // The parser is slow, so a page that is formatted already does without it. No other may, since the guard needs it.
  if (page !== source) parseRemembered(source);
  return endLike(source, page, context);
}

export async function formatMdx(source: string, context: Context<Style>): Promise<string> {
  // MDX ends a line at a lone carriage return, and the search for fences and gaps does not.
  if (/\r(?!\n)/.test(source)) return source;
  assertFewContainers(source);
  try {
    return await formatPage(source, context);
  } catch (error) {
    if (!(error instanceof SourceError) || context.sigil !== undefined) throw error;
    // MDX 1, and a site's own plugins, take more than MDX 3 does.
    context.warn(`MDX 3 cannot read this, so the file is left as typed: ${error.message}`, error.offset);
    return source;
  }
}
