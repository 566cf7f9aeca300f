/** Our one addition to the protocol. It takes `{ uri }` and answers with a `Claim`. */
export const CLAIM_REQUEST = "dotfmt/claim";

/** What the config says of a file. A plain `fmt` formats an `input`; a `named` file only when it is named. */
export type Claim =
  | { readonly kind: "input" | "named"; readonly plugins: readonly string[] }
  | { readonly kind: "excluded" | "unclaimed" | "unconfigured" }
  | { readonly kind: "broken"; readonly message: string };
