// What a failed call means: Spark's own error, or a fault on the way to it.
import { fromBinary } from "@bufbuild/protobuf";
import { BinaryReader, WireType } from "@bufbuild/protobuf/wire";
import { AnySchema } from "@bufbuild/protobuf/wkt";
import { type ServiceError, status } from "@grpc/grpc-js";
import { MullionError } from "../../errors/mullion-error.js";
import { utf8Text } from "../../types/bytes.js";
import type { Address } from "../address.js";

// Field numbers in gRPC's standard error messages, google.rpc.Status and ErrorInfo, and in an entry of a map.
const STATUS_DETAILS = 3;
const ERROR_INFO_METADATA = 3;
const [ENTRY_KEY, ENTRY_VALUE] = [1, 2];

/** The contents of each string, bytes or message field with this number. */
function fieldsNumbered(wanted: number, message: Uint8Array): Uint8Array[] {
  const reader = new BinaryReader(message);
  const found: Uint8Array[] = [];
  while (reader.pos < reader.len) {
    const [number, wireType] = reader.tag();
    if (number === wanted && wireType === WireType.LengthDelimited) found.push(reader.bytes());
    else reader.skip(wireType, number);
  }
  return found;
}

/** Spark's full name for the fault, such as `INVALID_HANDLE.SESSION_CLOSED`. */
function errorClassOf({ metadata, details }: ServiceError): string | undefined {
  const text = (number: number, entry: Uint8Array): string => fieldsNumbered(number, entry).map(utf8Text).join("");
  const entry = metadata
    .get("grpc-status-details-bin")
    .flatMap((bytes) => fieldsNumbered(STATUS_DETAILS, bytes as Uint8Array))
    .map((bytes) => fromBinary(AnySchema, bytes))
    .filter(({ typeUrl }) => typeUrl.endsWith("google.rpc.ErrorInfo"))
    .flatMap(({ value }) => fieldsNumbered(ERROR_INFO_METADATA, value))
    .find((candidate) => text(ENTRY_KEY, candidate) === "errorClass");
  return entry ? text(ENTRY_VALUE, entry) : /^\[([A-Z][A-Z\d_.]+)\]/.exec(details)?.[1];
}

/** A failed call. It holds nothing of the request, so that no token can reach a log through it. */
export class CallFailure extends MullionError {
  constructor(
    condition: string,
    message: string,
    /** Whether the same call may well succeed in a moment. */
    readonly transient = false,
    readonly errorClass = condition,
  ) {
    super(condition, message);
  }
}

const TLS_FAULT = /certificate|self[- ]signed|\bSSL\b|\bTLS\b|altnames/i;

function sparkFailure(errorClass: string, details: string): CallFailure {
  const condition = errorClass.startsWith("_") ? "SPARK_ERROR" : errorClass.split(".")[0];
  const advice = errorClass.startsWith("INVALID_HANDLE.SESSION") ? " The session has ended: connect again." : "";
  const message = `Spark says: ${details.replace(/^\[[\w.]+\] /, "")}${advice}`;
  return new CallFailure(condition, message, errorClass === "INVALID_CURSOR.DISCONNECTED", errorClass);
}

export function failureOf(error: ServiceError, { endpoint, token }: Address): CallFailure {
  const details = token ? error.details.replaceAll(token, "(token)") : error.details;
  const errorClass = errorClassOf(error);
  if (errorClass !== undefined) return sparkFailure(errorClass, details);
  if (error.code === status.UNAUTHENTICATED || error.code === status.PERMISSION_DENIED) {
    const fault = token === undefined ? "wants a token. Add /;token=... to its address" : "refused the token";
    return new CallFailure("CONNECT_AUTHENTICATION_FAILED", `The cluster at ${endpoint} ${fault}.`);
  }
  if (error.code === status.UNAVAILABLE && TLS_FAULT.test(details)) {
    const advice = "Check use_ssl, and pass the certificate of a private authority as the option ca.";
    return new CallFailure("CONNECT_TLS_FAILED", `TLS with ${endpoint} failed (${details.trim()}). ${advice}`);
  }
  const isCut = (error.code === status.INTERNAL && details.includes("RST_STREAM")) || error.code === status.CANCELLED;
  if (error.code === status.UNAVAILABLE || error.code === status.DEADLINE_EXCEEDED || isCut) {
    const advice = "Check that a Spark Connect server runs there, and whether it wants use_ssl=true.";
    return new CallFailure("CONNECT_UNAVAILABLE", `Cannot reach ${endpoint} (${details.trim()}). ${advice}`, true);
  }
  if (error.code === status.RESOURCE_EXHAUSTED) {
    return new CallFailure(
      "LIMIT_EXCEEDED",
      `A message to or from ${endpoint} is too large (${details}). Split the query.`,
    );
  }
  return new CallFailure("SPARK_ERROR", `Spark says: ${details}`);
}

export function cancelled(signal: AbortSignal): MullionError {
  const reason: unknown = signal.reason;
  if (reason instanceof MullionError) return reason;
  return new MullionError("OPERATION_CANCELED", "The work was cancelled through its AbortSignal.", { cause: reason });
}
