/** Ends a request with a status and `{"error": message}`. */
export class Refusal extends Error {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  /** Where in the text the fault is. */
  readonly place: { readonly line: number; readonly column: number } | undefined;

  constructor(
    status: number,
    message: string,
    { headers = {}, place }: Partial<Pick<Refusal, "headers" | "place">> = {},
  ) {
    super(message);
    this.status = status;
    this.headers = headers;
    this.place = place;
  }
}
