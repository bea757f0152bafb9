@import satlab.grader.report.FinalMark
@param FinalMark.Comment comment
<p class="remark comment">@for(var span : comment.spans())@if(span.code())<code>${span.text()}</code>@else${span.text()}@endif@endfor@if(!comment.cost().isEmpty()) <span class="pill rule">${comment.cost()}</span>@endif@if(!comment.state().caveat().isEmpty()) <span class="muted">${comment.state().caveat()}</span>@endif</p>
