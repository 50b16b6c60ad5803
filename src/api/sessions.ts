// Frames know a session's state, not its SparkSession. So a bundle that only makes frames from values leaves that class
// out, and with it SQL's statements and the readers.
import { unsupported } from "../errors/common.js";
import { SessionState } from "../sql/session-state.js";
import type { SparkSession } from "./session.js";

let defaultState: SessionState | undefined;
let makeSession: ((state: SessionState) => SparkSession) | undefined;
const sessions = new WeakMap<SessionState, SparkSession>();

export function findDefaultState(): SessionState | undefined {
  return defaultState;
}

export function setDefaultState(state: SessionState | undefined): void {
  defaultState = state;
}

/** The state of the default session, which is made if there is none yet. */
export function activeState(): SessionState {
  return (defaultState ??= new SessionState());
}

export function linkSessions(make: (state: SessionState) => SparkSession): void {
  makeSession = make;
}

/** The one SparkSession of this state. */
export function sessionOf(state: SessionState): SparkSession {
  if (makeSession === undefined) {
    throw unsupported("sparkSession, in a bundle that leaves SparkSession out,", "Use SparkSession.active().");
  }
  const session = sessions.get(state) ?? makeSession(state);
  sessions.set(state, session);
  return session;
}
