// The engine's thread in VS Code. Node and the browser load this same bundle, and each brings its own channel.
export { runBrowserSession, runSession } from './worker/run';
