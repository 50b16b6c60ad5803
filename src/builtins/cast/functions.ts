// SQL's casts by name, such as `int(x)`. A call is named as its argument is.
import {
  BIGINT,
  BINARY,
  BOOLEAN,
  DATE,
  DecimalType,
  DOUBLE,
  FLOAT,
  INT,
  SMALLINT,
  STRING,
  TIMESTAMP,
  TINYINT,
} from "../../types/data-type.js";
import { scalar } from "../definition.js";
import { bindCast } from "./cast.js";

const TYPES = [
  BOOLEAN,
  TINYINT,
  SMALLINT,
  INT,
  BIGINT,
  FLOAT,
  DOUBLE,
  new DecimalType(),
  DATE,
  TIMESTAMP,
  BINARY,
  STRING,
];

export const castFunctions = TYPES.map((type) =>
  scalar({
    name: type.kind,
    parameters: ["any"],
    label: ([value]) => value,
    bind: ({ args: [value], settings }) => bindCast(value, type, settings),
  }),
);
