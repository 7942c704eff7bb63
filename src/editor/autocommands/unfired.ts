// Made from the source by `npm run generate`.

/** No code fires these. `:autocmd` and `:doautocmd` still take them. */
export const UNFIRED_EVENTS: ReadonlySet<string> = new Set(
  `
  EncodingChanged GUIEnter GUIFailed MenuPopup RemoteReply SigUSR1 SwapExists TermChanged TermResponse TermResponseAll
  TextChangedT VimResume VimSuspend
`.match(/\w+/g),
);
