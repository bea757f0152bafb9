@import satlab.grader.report.FinalMark
@param FinalMark.Comment comment
<p class="remark comment">@template.review.words(text = comment.text())@if(!comment.cost().isEmpty()) <span class="pill rule">${comment.cost()}</span>@endif@if(!comment.state().caveat().isEmpty()) <span class="muted">${comment.state().caveat()}</span>@endif</p>
