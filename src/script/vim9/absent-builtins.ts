/** The builtins that some Vim has and Vimwright may lack, between spaces. A `:def` that calls one compiles, and fails if it gets there. */
export const ABSENT_BUILTINS = `
 balloon_gettext balloon_show balloon_split bindtextdomain browse browsedir ch_listen ch_open cscope_connection
 debugbreak echoraw foreground getimstatus getmousepos getmouseshape libcall libcallnr luaeval menu_info mzeval
 perleval popup_beval pyeval
 remote_expr remote_foreground remote_peek remote_read remote_send
 remote_startserver rubyeval screenattr screenchar screenchars screenstring server2client sound_clear
 sound_playevent sound_playfile sound_stop soundfold spellbadword spellsuggest swapinfo terminalprops
 test_alloc_fail test_autochdir test_garbagecollect_soon test_getvalue test_gui_event test_ignore_error
 test_mswin_event test_option_not_set test_refcount test_setmouse test_srand_seed test_unknown test_void
 windowsversion
`.replaceAll(/ *\n */g, ' ');
