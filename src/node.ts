import { installFileSystem } from "./io/files/file-system.js";
import { nodeFileSystem } from "./io/node/node-file-system.js";
import { terminalStatusLine } from "./io/node/terminal.js";
import { installStatusLine } from "./io/progress.js";
import "./parquet.js";

installFileSystem(nodeFileSystem);
installStatusLine(terminalStatusLine);

export * from "./index.js";
