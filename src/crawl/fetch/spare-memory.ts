// Allocating memory for each large page takes about 5% of an audit, so one buffer is reused.

const lent = new WeakSet<ArrayBufferLike>();
let spare: ArrayBufferLike | undefined;

/** Like `Buffer.concat`. The result is valid until the caller passes it to `releaseBuffer`. */
export function joinChunks(chunks: Buffer[]): Buffer {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const memory =
    spare && spare.byteLength >= length ? spare : Buffer.allocUnsafeSlow(length).buffer;
  if (memory === spare) spare = undefined;
  lent.add(memory);
  const joined = Buffer.from(memory, 0, length);
  chunks.reduce((at, chunk) => at + chunk.copy(joined, at), 0);
  return joined;
}

/** Makes the buffer's memory available for reuse. Do not read the buffer after this call. */
export function releaseBuffer({ buffer }: Buffer): void {
  if (lent.delete(buffer) && buffer.byteLength > (spare?.byteLength ?? 0)) spare = buffer;
}
