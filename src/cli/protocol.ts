// The messages between the program's two threads.
import type { Bytes } from '../text/bytes';

/** A piece of standard input; undefined at its end. */
export type ToEngine = { readonly input: Bytes | undefined };

export type FromEngine = { readonly kind: 'wants input' } | { readonly kind: 'exit'; readonly code: number };
