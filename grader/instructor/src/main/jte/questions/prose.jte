@import satlab.formats.Text
@param String text
!{String[] pieces = Text.printable(text).split("`", -1);}@for(int i = 0; i < pieces.length; i++)@if(i % 2 == 0)${pieces[i]}@else<code>${pieces[i]}</code>@endif@endfor
