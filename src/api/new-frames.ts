// The frames that start a query from values.
import type { DataSource } from "../plan/data-source.js";
import { scan } from "../plan/leaves.js";
import type { SessionState } from "../sql/session-state.js";
import { DataFrame } from "./data-frame.js";
import type { UntypedFrame } from "./frame/core.js";
import { rangePlan } from "./range.js";
import { readData } from "./values/read-data.js";

export function sourceFrame(state: SessionState, source: DataSource): UntypedFrame {
  return new DataFrame(state, { kind: "analyzed", plan: scan(source) });
}

export function dataFrame(state: SessionState, data: unknown, schema: unknown): UntypedFrame {
  return sourceFrame(state, readData(data, schema, state.settings));
}

export function rangeFrame(state: SessionState, start: unknown, end: unknown, step: unknown): UntypedFrame {
  return new DataFrame(state, { kind: "analyzed", plan: rangePlan(start, end, step) });
}
