/** "1 ref", "1,200 refs". Not `toLocaleString`, whose first call costs milliseconds. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? noun : plural}`
}
