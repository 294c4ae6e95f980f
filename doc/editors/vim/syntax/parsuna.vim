" Vim syntax for parsuna grammars. Of two matches at one place, the later wins.
if exists('b:current_syntax')
  finish
endif

syntax case match

syntax match parsunaOperator /[|?*+!=]\|=>\|\.\.=\?/
syntax match parsunaAny /\.\.\@!/
syntax match parsunaCount /\<\d\+\>/
syntax match parsunaRule /\<_\?\l\w*/
syntax match parsunaToken /\<_\?\u\w*/
syntax match parsunaLabel /\<_\?\a\w*\s*:/
syntax match parsunaLabel /#\a\w*/
syntax match parsunaLabel /\$_\?\a\w*/
syntax match parsunaAnnotation /@\%(adjacent\|newline\|sameline\)\>/
syntax match parsunaOperator /)\@1<=i\>\%(\s*:\)\@!/
syntax match parsunaProperty /\\p{\w*}/

syntax match parsunaAnnotation /@\%(antlr\|extended\|greedy\|import\|left\|ordered\|right\)\>/
syntax match parsunaAnnotation /@\%(after\|contextual\|layout\|soft\)\>/
syntax match parsunaAnnotation /@mode\>/ nextgroup=parsunaModes skipwhite
syntax region parsunaModes start=/(/ end=/)\|$/ contained contains=parsunaMode
syntax match parsunaMode /\w\+/ contained

syntax region parsunaActions matchgroup=parsunaOperator start=/->/ matchgroup=NONE end=/\ze;/
      \ contains=parsunaAction,parsunaModes,parsunaComment
syntax keyword parsunaAction skip push pop mode kind more contained

syntax match parsunaBadEscape /\\./ contained
syntax match parsunaEscape /\\\%([nrt0\\'"]\|u{\x\{1,6}}\)/ contained
syntax region parsunaString start=/\z(["']\)/ end=/\z1\%(i\>\)\?\|$/
      \ contains=parsunaEscape,parsunaBadEscape

syntax match parsunaComment +//.*+ contains=@Spell

highlight default link parsunaAction Keyword
highlight default link parsunaAnnotation PreProc
highlight default link parsunaAny Special
highlight default link parsunaBadEscape Error
highlight default link parsunaComment Comment
highlight default link parsunaCount Number
highlight default link parsunaEscape SpecialChar
highlight default link parsunaLabel Label
highlight default link parsunaMode Identifier
highlight default link parsunaOperator Operator
highlight default link parsunaProperty Special
highlight default link parsunaRule Function
highlight default link parsunaString String
highlight default link parsunaToken Type

let b:current_syntax = 'parsuna'
