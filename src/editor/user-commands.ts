/** Commands made by :command: the global ones, or those of one buffer. */
export class UserCommands {}
