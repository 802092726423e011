// Fresh memory for each large page costs a twentieth of an audit, so one piece is handed round.

const lent = new WeakSet<ArrayBufferLike>();
let spare: ArrayBufferLike | undefined;

/** Like `Buffer.concat`. The result is the caller's for as long as it does not give it back. */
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

/** The body must not be read after this. */
export function giveBack({ buffer }: Buffer): void {
  if (lent.delete(buffer) && buffer.byteLength > (spare?.byteLength ?? 0)) spare = buffer;
}
