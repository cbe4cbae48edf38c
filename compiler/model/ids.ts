let lastId = 0;

/** Ids only tell things apart. They are unique across compiles, as the library's declarations outlive each. */
export function freshId(): number {
  return ++lastId;
}
