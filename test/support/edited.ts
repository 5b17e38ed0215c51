/** The code as a script would edit it. An edit that finds nothing is an error, since it would test nothing. */
export function edited(code, from, to) {
  if (!code.includes(from)) throw new Error(`The code has no ${from}`);
  return code.replaceAll(from, to);
}
