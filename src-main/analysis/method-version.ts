/** Part of every cached result's key. Raise it whenever a figure or a warning can come out differently. */
export const METHOD_VERSION = 7;
