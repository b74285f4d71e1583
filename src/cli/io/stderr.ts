/** Writes to standard error, whose stream is made only if there is something to say. */
export function printToStderr(text: string): void {
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
  process.stderr.write(text);
}
