/** The set of the words in a list that has one space between each two. */
export const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));
