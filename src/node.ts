import { installHeapGauge } from "./errors/heap.js";
import { installFileSystem } from "./io/files/file-system.js";
import { nodeHeapGauge } from "./io/node/heap-gauge.js";
import { nodeFileSystem } from "./io/node/node-file-system.js";
import { terminalStatusLine } from "./io/node/terminal.js";
import { installStatusLine } from "./io/progress.js";
import "./parquet.js";

installFileSystem(nodeFileSystem);
installHeapGauge(nodeHeapGauge);
installStatusLine(terminalStatusLine);

export * from "./index.js";
