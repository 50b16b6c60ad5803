"""Runs the Python cells of a notebook on real Spark, and writes what each printed under its TypeScript twin.

Usage: MULLION_SPARK_URL=sc://127.0.0.1:15002 python record_notebook.py docs/examples/NAME.md...
"""
import contextlib
import io
import os
import pathlib
import re
import sys

from pyspark.sql import SparkSession

CELL = re.compile(r"(```python\n(.*?)```\n\n```ts\n.*?```\n)(?:\n```text\n.*?```\n)?", re.S)


def record(path):
    scope = {}

    def run(cell):
        with contextlib.redirect_stdout(io.StringIO()) as output:
            exec(cell[2], scope)
        printed = output.getvalue().rstrip("\n")
        return f"{cell[1]}\n```text\n{printed}\n```\n" if printed else cell[1]

    path.write_text(CELL.sub(run, path.read_text()))


# A notebook's getOrCreate() finds this session.
os.environ["SPARK_REMOTE"] = os.environ.get("MULLION_SPARK_URL", "sc://127.0.0.1:15002")
SparkSession.builder.config("spark.sql.session.timeZone", "UTC").getOrCreate()
for name in sys.argv[1:]:
    record(pathlib.Path(name))
