import { installHeapGauge } from "./errors/heap.js";
import { installFileSystem } from "./io/files/file-system.js";
import { nodeHeapGauge } from "./io/node/heap-gauge.js";
import { nodeFileSystem } from "./io/node/node-file-system.js";
import { terminalStatusLine } from "./io/node/terminal.js";
import { pathStorage } from "./io/path-storage.js";
import { installStatusLine } from "./io/progress.js";
import { installStorage } from "./io/storage.js";
import "./parquet.js";

installFileSystem(nodeFileSystem);
installStorage(pathStorage);
installHeapGauge(nodeHeapGauge);
installStatusLine(terminalStatusLine);

export * from "./index.js";
