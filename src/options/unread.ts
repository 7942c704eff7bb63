// Made from the source by `npm run generate`.

/** No code consults these. They are checked and remembered, so that scripts run. */
export const UNREAD_OPTIONS: ReadonlySet<string> = new Set(
  `
  aleph allowrevins arabic arabicshape autocompletetimeout autoshelldir balloondelay balloonevalterm balloonexpr
  belloff casemap charconvert completefuzzycollect completetimeout cryptmethod cscopepathcomp cscopeprg cscopequickfix
  cscoperelative cscopetag cscopetagorder cscopeverbose diffexpr directory errorbells esckeys exrc highlight hkmap
  hkmapp icon iconstring imactivatefunc imcmdline imdisable imstatusfunc key keyprotocol langmenu lazyredraw
  maxcombine maxmem maxmempattern maxmemtot menuitems mkspellmem mouse mousemodel mousetime osctimeoutlen printdevice
  printencoding printexpr printfont printheader printmbcharset printmbfont printoptions prompt pumborder
  pythonthreehome pyxversion rightleft rightleftcmd secure shelltemp shortname showtabpanel smoothscroll statuslineopt
  swapfile swapsync tabline tabpanel tabpanelopt tagbsearch term termbidi termencoding termresize termsync termwinkey
  termwinsize title titlelen titleold titlestring ttimeout ttimeoutlen ttybuiltin ttyfast ttymouse ttyscroll ttytype
  updatecount viminfo viminfofile visualbell weirdinvert winhighlight writebackup writedelay xtermcodes
`.match(/\w+/g),
);
