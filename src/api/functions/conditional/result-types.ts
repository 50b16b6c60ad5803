import type { Flattened, NotNull, NullIf, ValueOf } from "../../column-types.js";

/** The type of any of `Args`, which can be NULL only if the last of them can. */
export type FirstPresent<Args extends readonly unknown[]> =
  | NotNull<ValueOf<Flattened<Args>>>
  | NullIf<ValueOf<Flattened<Args extends readonly [...unknown[], infer Last] ? [Last] : Args>>>;
