@import satlab.grader.report.view.Annotated
@import satlab.grader.report.view.Tip
@import satlab.grader.report.view.Words
@param Tip tip
@param Annotated annotated
<article class="panel finding tip">
  <header>
    <h3><code>${tip.exercise()}</code></h3>
    <span>${Words.line(tip.place().toString())}</span>
  </header>
  <div class="source">
    @for(var line : annotated.line(tip.place()))
      @template.report.line(line = line)
    @endfor
  </div>
  <p>@template.report.prose(text = tip.text())</p>
</article>
