"""Asks real Spark each query of a `.spark.sql` file that has no answer yet, and writes the answer under it.

Usage: MULLION_SPARK_URL=sc://127.0.0.1:15002 python record.py FILE...
"""
import logging
import os
import pathlib
import re
import sys
import warnings

from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

ANSWER = "--> "
CHANGES_SESSION = re.compile(r"\s*(--.*\n\s*)*(set|reset|create|drop|insert|truncate|alter|use|load)\b", re.I)


def ask(spark, query):
    try:
        frame = spark.sql(query)
        if not frame.columns:
            return ["ok"]
        # One-letter headers keep long generated names from padding the rows.
        table = frame.toDF(*["c"] * len(frame.columns))._show_string(1000, False)
        return [frame.schema.simpleString().replace("\n", "\\n"), *table.rstrip("\n").split("\n")[3:-1]]
    except PySparkException as error:
        condition = (error.getCondition() or "_").split(".")[0]
        return ["error " + ("*" if condition.startswith("_") else condition)]


def record(path):
    spark = SparkSession.builder.remote(os.environ["MULLION_SPARK_URL"]).create()
    lines, written, pending = path.read_text(encoding="utf8").rstrip("\n").split("\n"), [], []
    for line, following in zip(lines, [*lines[1:], ""]):
        written.append(line)
        if line.startswith(ANSWER):
            continue
        pending.append(line)
        if line.startswith("--") or not line.rstrip().endswith(";"):
            continue
        query, pending = "\n".join(pending).rstrip()[:-1], []
        if not following.startswith(ANSWER):
            written += [ANSWER + text for text in ask(spark, query)] + ([""] if following else [])
        elif CHANGES_SESSION.match(query):
            ask(spark, query)
    path.write_text("\n".join(written) + "\n", encoding="utf8")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    logging.disable(logging.CRITICAL)
    for name in sys.argv[1:]:
        record(pathlib.Path(name))
    os._exit(0)  # PySpark's own exit can hang once it has opened several sessions
