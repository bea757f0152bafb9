@import satlab.grader.report.ClassPage
@import satlab.grader.report.view.Words
@param ClassPage.Line line
@if(line.reported())<a class="name" href="${line.automatic().href()}">${Words.line(line.name())}</a>@else<span class="name">${Words.line(line.name())}</span>@endif
