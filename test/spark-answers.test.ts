import { SparkSession } from "mullion";
import { describe, it } from "vitest";
import { projectFiles, readProjectFile } from "./support/project-files.js";
import { expectSparkAnswer, parseRecording } from "./support/spark-answers.js";

describe.each(projectFiles("test", ".spark.sql").map((path) => [path]))("%s", (path) => {
  const spark = SparkSession.builder.getOrCreate().newSession();
  for (const recorded of parseRecording(readProjectFile(path))) {
    it(recorded.query.replace(/\s+/g, " ").slice(0, 200), () => expectSparkAnswer(spark, recorded));
  }
});
