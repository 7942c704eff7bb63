/** A window's jumps and its previous context mark. */
export class JumpList {}
