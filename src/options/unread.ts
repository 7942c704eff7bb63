// Made from the source by `npm run generate`.

/** No code consults these. They are checked and remembered, so that scripts run. */
export const UNREAD_OPTIONS: ReadonlySet<string> = new Set(
  `
  aleph allowrevins ambiwidth arabic arabicshape autocompletedelay autocompletetimeout autoshelldir balloondelay
  balloonevalterm balloonexpr belloff casemap charconvert completefuzzycollect completeitemalign completetimeout
  cryptmethod cscopepathcomp cscopeprg cscopequickfix cscoperelative cscopetag cscopetagorder cscopeverbose
  cursorcolumn cursorlineopt diffanchors diffexpr directory emoji errorbells esckeys exrc guicursor highlight hkmap
  hkmapp icon iconstring imactivatefunc imcmdline imdisable imstatusfunc key keyprotocol langmenu lazyredraw matchtime
  maxcombine maxmem maxmempattern maxmemtot menuitems mkspellmem more mouse mousemodel mousetime osctimeoutlen
  patchexpr printdevice printencoding printexpr printfont printheader printmbcharset printmbfont printoptions prompt
  pumborder pummaxwidth pythonthreehome pyxversion rightleft rightleftcmd secure shelltemp shortname showmatch
  showmode showtabpanel smoothscroll statuslineopt swapfile swapsync tabline tabpanel tabpanelopt tagbsearch term
  termbidi termencoding termresize termsync termwinkey termwinscroll termwinsize title titlelen titleold titlestring
  ttimeout ttimeoutlen ttybuiltin ttyfast ttymouse ttyscroll ttytype updatecount viminfo viminfofile visualbell
  weirdinvert winhighlight writebackup writedelay xtermcodes
`.match(/\w+/g),
);
