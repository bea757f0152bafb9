@import java.util.List
@import satlab.grader.mark.Points
@import satlab.grader.report.ClassRow
@import satlab.grader.report.view.Charts
@import satlab.grader.report.view.Words
@param String title
@param List<ClassRow> rows
@param Charts charts
@param String style
@param String script
!{var flagged = rows.stream().filter(row -> !row.review().isEmpty()).toList();}
@template.report.layout(title = Words.line(title) + ": class report", style = style, scripts = "'unsafe-inline'", content = @`
<header class="masthead">
  <div>
    <p class="eyebrow">satlab class report</p>
    <h1>${Words.line(title)}</h1>
  </div>
  <nav aria-label="Sections">
    <a href="#rates">Exercises</a> <a href="#review">Needs a look</a> <a href="#students">Students</a>
  </nav>
</header>
<main>
  <ul class="tiles">
    <li class="panel">Marked <p><strong>${Words.number(charts.marked())}</strong> / ${Words.number(rows.size())}</p></li>
    @if(charts.marked() > 0)
      <li class="panel">Median <p><strong>${Points.format(charts.median())}</strong> / ${Points.format(charts.max())}</p></li>
      <li class="panel">Mean <p><strong>${Points.format(charts.mean())}</strong> / ${Points.format(charts.max())}</p></li>
      <li class="panel">Full marks <p><strong>${Words.number(charts.perfect())}</strong></p></li>
    @endif
    <li class="panel"><a href="#review">Needs a look</a> <p><strong>${Words.number(flagged.size())}</strong></p></li>
  </ul>
  @if(charts.marked() > 0)
    <div class="pair">
      @template.report.distribution(charts = charts)
      @template.report.mistakes(charts = charts)
    </div>
  @endif
  @template.report.rates(charts = charts)
  <section id="review">
    <h2>Needs a human look</h2>
    @if(flagged.isEmpty())
      <p class="panel muted">Nothing: every submission compiled, and none called anything forbidden.</p>
    @else
      <ul class="panel flush review">
        @for(var row : flagged)
          <li>
            <a href="${row.href()}">${Words.line(row.name())}</a>
            <div>
              @for(String reason : row.review())
                <p>${reason}</p>
              @endfor
            </div>
            <span class="number muted">${row.cause().isPresent() ? "not marked" : Words.score(row.score(), row.max())}</span>
          </li>
        @endfor
      </ul>
    @endif
  </section>
  @template.report.students(rows = rows)
</main>
<footer>
  @for(String run : rows.stream().map(ClassRow::run).distinct().toList())
    ${Words.line(run)}
  @endfor
  The figures count marked submissions only.
</footer>
<script>
$unsafe{script}</script>
`)
