/** Thrown by a step, which does not know where it is. The interpreter's loop adds that. */
export class Fault extends Error {}
