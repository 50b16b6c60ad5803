// Flechette trusts the lengths in IPC metadata, so one damaged byte could make it fill the memory. This walks the
// metadata (FlatBuffers) first, and throws unless every list in it lies within the bytes.
import { decodeUtf8 } from "../../builtins/text-format/utf8.js";
import { viewOf } from "../binary/numbers.js";

const FILE_MAGIC = "ARROW1";
const CONTINUATION = -1;
const MESSAGE = { headerType: 1, header: 2, bodyLength: 3, metadata: 4 };
const HEADER = { schema: 1, dictionaryBatch: 2 };
const SCHEMA = { fields: 1, metadata: 2 };
const FIELD = { typeId: 2, type: 3, children: 5, metadata: 6 };
const RECORD_BATCH = { nodes: 1, buffers: 2, variadicCounts: 4 };
const FOOTER = { schema: 1, dictionaries: 2, recordBatches: 3, metadata: 4 };
const DICTIONARY_DATA = 1;
const UNION = { typeId: 14, typeIds: 1 };
const BLOCK_SIZE = 24;

class MetadataWalk {
  /** Lists may overlap or loop, so their items are counted against the size of the whole. */
  private itemsLeft: number;

  constructor(private readonly view: DataView) {
    this.itemsLeft = view.byteLength;
  }

  /** Gives the position after the message, or undefined at the end of the stream. */
  message(position: number): number | undefined {
    const lengthAt = this.int(position) === CONTINUATION ? position + 4 : position;
    const length = this.int(lengthAt);
    if (length === 0) return undefined;
    const message = this.follow(lengthAt + 4);
    const header = this.child(message, MESSAGE.header);
    const headerType = this.view.getUint8(this.slot(message, MESSAGE.headerType) ?? -1);
    this.list(message, MESSAGE.metadata, 4);
    if (headerType === HEADER.schema) this.schema(header);
    else this.recordBatch(headerType === HEADER.dictionaryBatch ? this.child(header, DICTIONARY_DATA) : header);
    const bodyAt = this.slot(message, MESSAGE.bodyLength);
    const end = lengthAt + 4 + length + (bodyAt === undefined ? 0 : Number(this.view.getBigUint64(bodyAt, true)));
    if (length < 0 || end > this.view.byteLength) throw new Error("The bytes end in the middle of a message.");
    return end;
  }

  footer(): void {
    const lengthAt = this.view.byteLength - FILE_MAGIC.length - 4;
    const footer = this.follow(lengthAt - this.int(lengthAt));
    this.schema(this.child(footer, FOOTER.schema));
    this.list(footer, FOOTER.metadata, 4);
    for (const slot of [FOOTER.dictionaries, FOOTER.recordBatches]) {
      for (const block of this.list(footer, slot, BLOCK_SIZE))
        this.message(Number(this.view.getBigUint64(block, true)));
    }
  }

  private schema(schema: number): void {
    this.list(schema, SCHEMA.metadata, 4);
    for (const field of this.list(schema, SCHEMA.fields, 4)) this.field(this.follow(field));
  }

  private field(field: number): void {
    this.list(field, FIELD.metadata, 4);
    const typeIdAt = this.slot(field, FIELD.typeId);
    if (typeIdAt !== undefined && this.view.getUint8(typeIdAt) === UNION.typeId) {
      this.list(this.child(field, FIELD.type), UNION.typeIds, 4);
    }
    for (const child of this.list(field, FIELD.children, 4)) this.field(this.follow(child));
  }

  private recordBatch(batch: number): void {
    this.list(batch, RECORD_BATCH.nodes, 16);
    this.list(batch, RECORD_BATCH.buffers, 16);
    for (const count of this.list(batch, RECORD_BATCH.variadicCounts, 8)) {
      this.spend(Number(this.view.getBigUint64(count, true)));
    }
  }

  private int(position: number): number {
    return this.view.getInt32(position, true);
  }

  private follow(position: number): number {
    return position + this.int(position);
  }

  private slot(table: number, slot: number): number | undefined {
    const slots = table - this.int(table);
    const entry = 4 + 2 * slot;
    const offset = entry < this.view.getInt16(slots, true) ? this.view.getInt16(slots + entry, true) : 0;
    return offset === 0 ? undefined : table + offset;
  }

  private child(table: number, slot: number): number {
    return this.follow(this.slot(table, slot) ?? -1);
  }

  /** The positions of a list's items. */
  private list(table: number, slot: number, itemSize: number): number[] {
    if (this.slot(table, slot) === undefined) return [];
    const list = this.child(table, slot);
    const length = this.view.getUint32(list, true);
    this.spend(length);
    return Array.from({ length }, (_, index) => list + 4 + index * itemSize);
  }

  private spend(items: number): void {
    if ((this.itemsLeft -= items) < 0) throw new Error("A list in the metadata is longer than the data.");
  }
}

/** Throws if the metadata of an Arrow stream or file is damaged or cut short. */
export function verifyIpc(bytes: Uint8Array): void {
  const walk = new MetadataWalk(viewOf(bytes));
  if (decodeUtf8(bytes.subarray(0, FILE_MAGIC.length)) === FILE_MAGIC) {
    walk.footer();
    return;
  }
  let position = walk.message(0);
  while (position !== undefined && position < bytes.length) position = walk.message(position);
}
