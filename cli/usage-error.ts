/** The command was used wrongly. It prints the message and exits with status 2. */
export class UsageError extends Error {}
