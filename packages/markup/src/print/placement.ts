/** Where a token is printed: its column, and the indentation of its line. */
export interface Placement {
  readonly column: number;
  readonly indent: number;
}
