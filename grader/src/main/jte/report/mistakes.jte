@import satlab.grader.report.view.Charts
@import satlab.grader.report.view.Words
@param Charts charts
<section class="panel mistakes">
  <h2>Commonest mistakes</h2>
  @if(charts.mistakes().isEmpty())
    <p class="muted">No known misconception and no broken rule.</p>
  @else
    <ol tabindex="0" aria-label="Mistakes, commonest first">
      @for(var mistake : charts.mistakes())
        <li class="${mistake.tone().css()}">
          <b class="pill">${Words.number(mistake.count())}<span class="aloud"> of the class:</span></b>
          <div>
            <p><code>${mistake.exercise()}</code> ${mistake.text()}</p>
            <p class="examples muted">
              @for(var example : mistake.examples())
                <a href="${example.href()}">${example.name()}</a>
              @endfor
              @if(mistake.count() > mistake.examples().size())
                and ${Words.number(mistake.count() - mistake.examples().size())} more
              @endif
            </p>
          </div>
        </li>
      @endfor
    </ol>
  @endif
</section>
