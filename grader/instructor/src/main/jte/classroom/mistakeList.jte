@import java.util.List
@import satlab.grader.report.view.Charts
@import satlab.grader.report.view.Words
@param List<Charts.Mistake> mistakes
<ul>
  @for(var mistake : mistakes)
    <li class="${mistake.tone().css()}">
      <b class="pill">${Words.number(mistake.count())}<span class="aloud"> of the class:</span></b>
      <div>
        <p><code>${mistake.exercise()}</code> ${mistake.text()}</p>
        <p class="examples muted">
          @for(var example : mistake.examples())
            <a href="${example.href()}">${example.name()}</a>
          @endfor
          @if(mistake.count() > mistake.examples().size())
            <span>and ${Words.number(mistake.count() - mistake.examples().size())} more</span>
          @endif
        </p>
      </div>
    </li>
  @endfor
</ul>
