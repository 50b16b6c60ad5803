import type { ItemOf, TextLike, ValueOf } from "../../column-types.js";

/** An element of the array, or a value of the map, that `Arg` is. */
export type Looked<Arg> = ItemOf<ValueOf<Arg>, number>;

/** Arrays stay arrays and bytes stay bytes; anything else becomes a string. */
export type Concatenated<Args> = TextLike<ValueOf<Args>>;
