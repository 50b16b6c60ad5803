import { type SaveRequest, WriterBase } from "../api/files/writer-base.js";

/** Gathers a write's choices as the local writer does, and hands them to `send`. */
export class RemoteWriter extends WriterBase<Promise<void>> {
  constructor(protected readonly run: (request: SaveRequest) => Promise<void>) {
    super();
  }
}
