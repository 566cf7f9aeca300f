import type { Position } from "@dotfmt/plugin";

export interface ErrorPlace {
  readonly path: string;
  readonly position?: Position;
  /** The text of the file, for a code frame. */
  readonly source?: string;
}

/** A mistake in a config or an argument, which stops the whole run. It is shown without a stack trace. */
export class UserError extends Error {
  override readonly name: string = "UserError";
  readonly place: ErrorPlace | undefined;

  constructor(message: string, place?: ErrorPlace) {
    super(message);
    this.place = place;
  }
}
