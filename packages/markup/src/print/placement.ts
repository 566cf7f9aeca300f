/** Where a token is printed: its column, and the indentation of its line. */
export interface Placement {
  readonly column: number;
  readonly indent: number;
}

export const AT_THE_MARGIN: Placement = { column: 0, indent: 0 };
