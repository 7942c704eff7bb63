// Vim's names for file types, from the names of files, from `#!` lines and from VS Code's languages.

/** After each type come its extensions, its whole names (with `=`) and its interpreters (with `!`). */
export const FILE_TYPES = `
ada adb ads; apache =.htaccess =httpd.conf; applescript scpt applescript; arduino ino pde; asciidoc adoc asciidoc;
asm asm s S; astro astro; autohotkey ahk; automake =Makefile.am; awk awk !awk !gawk; bib bib; bicep bicep;
bzl bzl bazel =BUILD =WORKSPACE; c c; cabal cabal; clojure clj cljs cljc edn; cmake cmake =CMakeLists.txt;
cobol cob cbl; config =configure.ac; cpp cpp cc cxx c++ C h hh hpp hxx ipp inl tcc; crontab =crontab; crystal cr;
cs cs csx; csh csh !csh; css css; csv csv; cucumber feature; cuda cu cuh; d d; dart dart; debchangelog =changelog.dch;
desktop desktop; diff diff patch rej; dockerfile dockerfile =Dockerfile =Containerfile; dosbatch bat cmd;
dosini ini =.npmrc; dot dot gv; dtd dtd; dts dts dtsi; editorconfig =.editorconfig; eelixir eex leex; elixir ex exs;
elm elm; erlang erl hrl !escript; eruby erb rhtml; fennel fnl; fish fish !fish; fortran f f77 f90 f95 f03 f08 for;
fsharp fs fsi fsx; gdb =.gdbinit; gdscript gd; gitattributes =.gitattributes;
gitcommit =COMMIT_EDITMSG =MERGE_MSG =TAG_EDITMSG; gitconfig =.gitconfig =.gitmodules; gitignore =.gitignore;
gitrebase =git-rebase-todo; gleam gleam; glsl glsl vert frag; go go; gomod =go.mod; gosum =go.sum;
graphql graphql gql; groovy groovy gradle =Jenkinsfile; haml haml; handlebars hbs; haskell hs hsc; hcl hcl; heex heex;
html html htm; http http; java java; javascript js cjs mjs !node; javascriptreact jsx; jinja jinja; jproperties properties;
json json webmanifest ipynb =.prettierrc; json5 json5; jsonc jsonc =.babelrc =.eslintrc =tsconfig.json =jsconfig.json;
jsonl jsonl; jsonnet jsonnet libsonnet; jsp jsp; julia jl !julia; just =justfile =Justfile; kotlin kt kts; ld ld; lean lean;
less less; lex l lex; lhaskell lhs; liquid liquid; lisp lisp lsp el cl; lua lua rockspec !lua; m4 m4; mail eml;
make mk mak =Makefile =makefile =GNUmakefile !make; markdown md markdown mkd mdown; matlab m; meson =meson.build;
mustache mustache; nginx =nginx.conf; nim nim nims; ninja ninja; nix nix; nroff man roff tmac; objcpp mm; ocaml ml mli;
odin odin; org org; pascal pas dpr; perl pl pm t !perl; php php phtml !php; po po pot; prisma prisma; proto proto;
ps1 ps1 psm1 psd1 !pwsh; pug pug; purescript purs; pyrex pyx pxd; python py pyi pyw =SConstruct !python; qml qml;
r r R !Rscript; racket rkt; raku raku rakumod; readline =.inputrc; requirements =requirements.txt; rescript res resi;
rmd rmd Rmd; rst rst; ruby rb rake gemspec ru =Gemfile =Rakefile =Vagrantfile !ruby; rust rs; sass sass; sbt sbt;
scala scala; scheme scm ss; scss scss; sed sed !sed;
sh sh bash ksh env =.bashrc =.bash_profile =.bash_aliases =.profile =PKGBUILD !sh !bash !dash !ksh; sml sml;
solidity sol; spec spec; sql sql; sshconfig =ssh_config; svelte svelte; svg svg; swift swift; systemverilog sv svh;
tcl tcl tk !tclsh !wish; terraform tf; tex tex sty cls ltx; texinfo texi texinfo; text txt text =README =LICENSE;
tmux =.tmux.conf =tmux.conf; toml toml =Cargo.lock =Pipfile; tsv tsv; twig twig; typescript ts cts mts !deno;
typescriptreact tsx; typst typ; vala vala; vb vb vbs; verilog v; vhdl vhd vhdl;
vim vim =.vimrc =_vimrc =vimrc =.gvimrc =.exrc =.vimwrightrc; vue vue; wat wat; wgsl wgsl; xhtml xhtml;
xml xml csproj plist rss xaml; xsd xsd; xslt xsl xslt; yacc y yy; yaml yaml yml =.clang-format; zig zig zon;
zsh zsh =.zshrc =.zshenv =.zprofile !zsh`;

/** VS Code's languages that Vim knows by another name. Any other keeps its own. */
export const LANGUAGE_TYPES: Readonly<Record<string, string>> = {
  bat: 'dosbatch',
  bibtex: 'bib',
  coffeescript: 'coffee',
  csharp: 'cs',
  'cuda-cpp': 'cuda',
  dockercompose: 'yaml',
  dotenv: 'sh',
  erb: 'eruby',
  'git-commit': 'gitcommit',
  'git-rebase': 'gitrebase',
  'github-actions-workflow': 'yaml',
  'go.mod': 'gomod',
  'go.sum': 'gosum',
  ignore: 'gitignore',
  ini: 'dosini',
  jade: 'pug',
  'java-properties': 'jproperties',
  latex: 'tex',
  makefile: 'make',
  'objective-c': 'objc',
  'objective-cpp': 'objcpp',
  'pip-requirements': 'requirements',
  plaintext: '',
  powershell: 'ps1',
  properties: 'dosini',
  proto3: 'proto',
  restructuredtext: 'rst',
  shellscript: 'sh',
  snippets: 'jsonc',
  viml: 'vim',
  vimscript: 'vim',
  xsl: 'xslt',
};
