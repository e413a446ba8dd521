// The only module that imports ssh2 by value. The library is slow to load, so this module loads on demand.
import library from "ssh2";

export const ssh2 = library;
