/** A list with a place for each token, to be filled in. Growing it entry by entry would copy it several times. */
// oxlint-disable-next-line unicorn/no-new-array
export const listOfLength = <Entry>(length: number): Entry[] => new Array<Entry>(length);
