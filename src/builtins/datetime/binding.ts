// What the date and time functions share when they bind a call.
import { ANSI_ADVICE } from "../../errors/common.js";
import { MullionError } from "../../errors/mullion-error.js";
import type { Kernel } from "../../plan/kernels.js";
import type { Settings } from "../../settings/settings.js";
import type { DataType } from "../../types/data-type.js";
import { checkZone, type Zone } from "../../types/datetime/zone.js";
import type { CallSite, RowFunction } from "../definition.js";
import { rowKernel } from "../row-kernel.js";

export interface TypedKernel {
  readonly type: DataType;
  readonly kernel: Kernel;
}

/** The zone in which a value of this type is read. Only a timestamp is an instant; the others are wall clocks. */
export function zoneFor(type: DataType, settings: Settings): Zone {
  return checkZone(type.kind === "timestamp" ? settings.timeZone : "UTC");
}

/** A function of one row as a kernel, which its caller may wrap in another. */
export function byRow(type: DataType, row: RowFunction): TypedKernel {
  return { type, kernel: rowKernel(type, row) };
}

/** What a function does with bad input: raises an error in ANSI mode, unless it is a `try_` function; else gives NULL. */
export interface Refusal {
  readonly raises: boolean;
  /** For the binding: absent when only a NULL argument makes a NULL. */
  readonly nullable: true | undefined;
  refuse(condition: string, message: string): null;
}

export function refusalOf({ name, settings }: CallSite): Refusal {
  const raises = settings.ansi && !name.startsWith("try_");
  return {
    raises,
    nullable: raises ? undefined : true,
    refuse(condition, message) {
      if (raises) throw new MullionError(condition, `${message} ${ANSI_ADVICE}`);
      return null;
    },
  };
}
