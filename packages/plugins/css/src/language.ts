import { provedLanguage, type ProvedLanguage, type Style } from "@dotfmt/oxfmt";
import { formatCss } from "./format.ts";
import { structureOf } from "./structure.ts";

export const language: ProvedLanguage<Style> = provedLanguage({ print: formatCss, read: structureOf });
