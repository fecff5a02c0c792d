export interface Sorting<Key> {
  key: Key;
  descending: boolean;
}

/** The sorting after a click on a column's heading. */
export const resorted = <Key>(sorting: Sorting<Key>, key: Key, startsDescending = false): Sorting<Key> => ({
  key,
  descending: sorting.key === key ? !sorting.descending : startsDescending,
});
