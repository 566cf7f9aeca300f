/** A list with a place for each token, to be filled in. Growing it entry by entry would copy it several times. */
// oxlint-disable-next-line unicorn/no-new-array
export const listOfLength = <Entry>(length: number): Entry[] => new Array<Entry>(length);

/** A list for objects. V8 takes `[]` for one of numbers, and code that meets both kinds is slower. */
export function emptyList<Entry extends object>(): Entry[] {
  const list: (Entry | undefined)[] = [undefined];
  list.pop();
  return list as Entry[];
}
