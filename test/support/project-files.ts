import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

const NOT_OURS = new Set(["node_modules", "site"]);

/** Paths from the project's root of the files under `folder` that end in `ending`. */
export function projectFiles(folder, ending) {
  return readdirSync(join(projectRoot, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return NOT_OURS.has(entry.name) ? [] : projectFiles(path, ending);
    return path.endsWith(ending) ? [path] : [];
  });
}

export function readProjectFile(path) {
  return readFileSync(join(projectRoot, path), "utf8");
}
