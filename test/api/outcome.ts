import { MullionError, SparkSession } from "mullion";

export const newSession = () => SparkSession.builder.create();

/** The MullionError that `action` throws. Any other outcome fails the test. */
export function errorOf(action: () => unknown): MullionError {
  try {
    action();
  } catch (error) {
    if (error instanceof MullionError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}

export const conditionOf = (action: () => unknown) => errorOf(action).condition;
