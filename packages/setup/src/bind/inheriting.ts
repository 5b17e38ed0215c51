/** Unlike assignment, this works where what is inherited is frozen. */
export function inheriting<Base extends object>(base: Base, own: object): Base {
  return Object.create(base, Object.getOwnPropertyDescriptors(own));
}
