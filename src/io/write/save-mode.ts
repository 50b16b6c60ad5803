/** What a write does where there is data already. */
export type SaveMode = "append" | "overwrite" | "error" | "ignore";
