// Spark's data types that Mullion leaves out. The declarations leave them out too; making one says so by name.
import { refusals } from "./out-of-scope.js";

const describeType = (name: string): string => `The data type ${name}`;

/** @internal */
export const { CharType, VarcharType } = refusals(describeType, "Use StringType, which has no limit on length.");

/** @internal */
export const { GeographyType, GeometryType, TimeType, UserDefinedType, VariantType } = refusals(describeType);
