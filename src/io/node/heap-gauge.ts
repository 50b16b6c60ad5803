import type { HeapGauge } from "../../errors/heap.js";

/** The heap's limit counts the space for new objects, in which nothing can stay. */
const NEW_SPACE_BYTES = 64 * 2 ** 20;

/** V8 hands its collector to the contexts that are made while a flag is set. */
function findCollector(): () => void {
  const v8 = process.getBuiltinModule("node:v8");
  v8.setFlagsFromString("--expose-gc");
  const collector = process.getBuiltinModule("node:vm").runInNewContext("gc") as () => void;
  v8.setFlagsFromString("--no-expose-gc");
  return collector;
}

/** The memory of the machine, or of the container if it has less. */
function findMemorySize(): number {
  return Math.min(process.getBuiltinModule("node:os").totalmem(), process.constrainedMemory() || Infinity);
}

let collector = globalThis.gc as (() => void) | undefined;
let memorySize: number | undefined;

const v8Gauge: HeapGauge = {
  percentUsed(moreBytes) {
    const heap = process.getBuiltinModule("node:v8").getHeapStatistics();
    const used = heap.used_heap_size + moreBytes;
    const heapSize = Math.max(heap.heap_size_limit - NEW_SPACE_BYTES, heap.heap_size_limit / 2);
    return 100 * Math.max(used / heapSize, (used + heap.external_memory) / (memorySize ??= findMemorySize()));
  },
  collectGarbage: () => (collector ??= findCollector())(),
};

/** Bun and Deno only imitate these modules. Loading them on first use needs Node 20.16. */
const hasV8Modules = "getBuiltinModule" in process && !("bun" in process.versions || "deno" in process.versions);

export const nodeHeapGauge = hasV8Modules ? v8Gauge : undefined;
