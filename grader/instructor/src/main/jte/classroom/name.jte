@import java.util.Map
@import satlab.grader.report.ClassPage
@import satlab.grader.report.view.Words
@param ClassPage.Line line
@param Map<String, String> namesakes
@if(line.reported())<a class="name" href="${line.automatic().href()}">${Words.line(line.name())}</a>@else<span class="name">${Words.line(line.name())}</span>@endif@if(namesakes.containsKey(line.automatic().id())) <small class="apart">${Words.line(namesakes.get(line.automatic().id()))}</small>@endif
