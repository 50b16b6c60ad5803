// Apache Spark, installed once from its `pyspark` package. It needs Python 3 and Java 17.
import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const SPARK_VERSION = "4.3.0";

const environment = join(homedir(), ".cache", "mullion", `spark-${SPARK_VERSION}`);

/** Installs Spark if it is missing, and gives its Python and its home folder. */
export function installSpark() {
  const python = join(environment, "bin", "python");
  const marker = join(environment, "installed");
  if (!existsSync(marker)) {
    console.error(`Installing Apache Spark ${SPARK_VERSION} in ${environment}`);
    const packages = [`pyspark[connect]==${SPARK_VERSION}`, "pandas<3"];
    execFileSync("python3", ["-m", "venv", environment], { stdio: "inherit" });
    execFileSync(python, ["-m", "pip", "install", "-q", "--disable-pip-version-check", ...packages], {
      stdio: "inherit",
    });
    writeFileSync(marker, "");
  }
  const locate = "import importlib.util as u; print(u.find_spec('pyspark').submodule_search_locations[0])";
  return { python, home: execFileSync(python, ["-c", locate], { encoding: "utf8" }).trim() };
}
