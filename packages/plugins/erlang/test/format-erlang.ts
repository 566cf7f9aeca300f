import { formatWith, outcomeWith } from "../../../../test/support/format-with.ts";
import erlang from "../src/index.ts";

const settingsOf = ({ lineLength, ...options }) => ({ erlang: { options, layout: { lineLength } } });

export const formatErlang = (source, settings = {}, request = {}) =>
  formatWith([erlang], "sample.erl", source, settingsOf(settings), request);

export const outcomeOf = (source, settings = {}) => outcomeWith([erlang], "sample.erl", source, settingsOf(settings));
