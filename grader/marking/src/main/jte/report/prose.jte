@import satlab.grader.report.FinalMark
@param String text
@for(var span : FinalMark.Span.of(text))@if(span.code())<code>${span.text()}</code>@else${span.text()}@endif@endfor