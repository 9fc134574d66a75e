/** Adds an item to a set, and says whether it was not there before. */
export const addNew = <T>(set: Set<T>, item: T): boolean => set.size < set.add(item).size;
