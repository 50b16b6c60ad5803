// Brings the server's session to a frame's settings before its query runs.
import type { MessageInitShape } from "@bufbuild/protobuf";
import { Map as ImmutableMap } from "immutable";
import type { Settings } from "../settings/settings.js";
import type {
  ConfigRequest_OperationSchema as OperationSchema,
  ConfigResponse,
} from "./generated/spark/connect/base_pb.js";
import { METHODS, type ServerSession } from "./transport/server-session.js";

/** Sent even when they were never set: the server's defaults may differ from ours, and results hang on them. */
const ALWAYS_SENT = ["spark.sql.ansi.enabled", "spark.sql.session.timeZone", "spark.sql.caseSensitive"];

type Pairs = ImmutableMap<string, string>;

/** Spark resolves one projection of a chain in each round, and by default gives up after a hundred. */
const CLIENT_DEFAULTS: Pairs = ImmutableMap([["spark.sql.analyzer.maxIterations", "10000"]]);

function withValue(pairs: Pairs, key: string, value: string | undefined): Pairs {
  return value === undefined ? pairs.delete(key) : pairs.set(key, value);
}

function sparkSettingsOf(settings: Settings): Pairs {
  const defaults = ImmutableMap(ALWAYS_SENT.map((key): [string, string] => [key, settings.get(key) ?? ""]));
  return defaults.merge(settings.overrides.filter((_, key) => key.startsWith("spark.sql.")));
}

/**
 * The server has one set of settings for a session, which a query reads as it starts. So queries that want the same
 * settings start side by side, and one that wants others waits until those have started.
 */
export class ServerSettings {
  /** What `cluster.conf` has set. A frame's own settings lie over it. */
  private base: Pairs = ImmutableMap();
  /** What the server is known to hold. */
  private applied: Pairs = ImmutableMap();
  /** The keys that it took, of those: it lets no session change the others, which a ported notebook may well set. */
  private readonly changed = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();
  private readonly starting = new Set<Promise<void>>();

  constructor(private readonly session: ServerSession) {}

  /** Applies the settings, and keeps them until the function that it gives is called. */
  hold(settings: Settings): Promise<() => void> {
    return this.inTurn(async () => {
      await this.apply(CLIENT_DEFAULTS.merge(this.base, sparkSettingsOf(settings)));
      let letGo = (): void => undefined;
      const held = new Promise<void>((resolve) => (letGo = resolve));
      this.starting.add(held);
      void held.then(() => this.starting.delete(held));
      return letGo;
    });
  }

  /** Sets a key for the whole connection, or with `undefined` unsets it. Fails if the server refuses. */
  change(key: string, value: string | undefined): Promise<void> {
    return this.inTurn(async () => {
      await Promise.all(this.starting);
      await this.send(key, value, false);
      this.base = withValue(this.base, key, value);
    });
  }

  async read(key: string): Promise<string | undefined> {
    const { pairs } = await this.configure({ case: "get", value: { keys: [key] } });
    return pairs.at(0)?.value;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async apply(wanted: Pairs): Promise<void> {
    if (wanted.equals(this.applied)) return;
    await Promise.all(this.starting);
    const keys = [...wanted.merge(this.applied).keys()].filter((key) => wanted.get(key) !== this.applied.get(key));
    await Promise.all(keys.map((key) => this.send(key, wanted.get(key), !ALWAYS_SENT.includes(key))));
  }

  private async send(key: string, value: string | undefined, silent: boolean): Promise<void> {
    if (value !== undefined) {
      const { warnings } = await this.configure({ case: "set", value: { pairs: [{ key, value }], silent } });
      if (!warnings.some((warning) => warning.startsWith("Failed"))) this.changed.add(key);
    } else if (this.changed.delete(key) || !silent) {
      await this.configure({ case: "unset", value: { keys: [key] } });
    }
    this.applied = withValue(this.applied, key, value);
  }

  private configure(opType: MessageInitShape<typeof OperationSchema>["opType"]): Promise<ConfigResponse> {
    return this.session.call(METHODS.config, [{ operation: { opType } }]);
  }
}
