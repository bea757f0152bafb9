@import java.util.List
@import java.util.Map
@import java.util.function.Function
@import satlab.grader.report.ClassPage
@import satlab.grader.report.view.Words
@param List<ClassPage.Line> lines
@param Function<ClassPage.Line, List<String>> remarks
@param Map<String, String> namesakes
<ul class="panel flush review">
  @for(var line : lines)
    <li>
      <span>@template.classroom.name(line = line, namesakes = namesakes)</span>
      <div>
        @for(String remark : remarks.apply(line))
          <p>${Words.line(remark)}</p>
        @endfor
      </div>
      <span class="number muted">${line.score().isEmpty() ? line.standing().label() : Words.score(line.score().getAsDouble(), line.automatic().max())}</span>
    </li>
  @endfor
</ul>
