/** Each call of the result gives the seconds since the one before, or since the start. */
export function stopwatch(): () => number {
  let last = performance.now();
  return () => (-last + (last = performance.now())) / 1000;
}
