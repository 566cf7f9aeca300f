export { type Diagnostic, fileDiagnostic, messageOf } from "./diagnostic.ts";
export { Dispatcher, type Member } from "./dispatcher.ts";
export { compareTexts, type FailureKind, formatText, type Outcome } from "./format-text.ts";
export { explainText } from "./readings.ts";
export { type FormatRequest, resolveLayout } from "./session.ts";
export { LAYOUT_SPECS, type LayoutSettings, type PluginSettings, settingSpecsOf, withDefaults } from "./settings.ts";
export { didYouMean } from "./suggest.ts";
export { firstDifferingIndex } from "./tree-difference.ts";
export { findMismatch, isRecord, type KeyPath, type Mismatch } from "./validate.ts";
