@import java.util.List
@import java.util.Map
@import java.util.Optional
@import satlab.grader.mark.Points
@import satlab.grader.report.ClassPage
@import satlab.grader.report.Standing
@import satlab.grader.report.view.Charts
@import satlab.grader.report.view.Words
@param String title
@param List<ClassPage.Line> lines
@param Charts charts
@param List<Charts.Mistake> wrongExamples
@param List<ClassPage.Marker> markers
@param Map<String, String> namesakes
@param Optional<String> questions
!{var strays = lines.stream().filter(ClassPage.Line::stray).toList();}
!{var missing = lines.stream().filter(line -> line.standing() == Standing.MISSING).toList();}
!{var flagged = lines.stream().filter(line -> !line.reasons().isEmpty() && !line.stray() && line.standing() != Standing.MISSING).toList();}
!{var changed = lines.stream().filter(line -> !line.changes().isEmpty()).toList();}
!{var waiting = lines.stream().filter(ClassPage.Line::awaited).count();}
<header class="masthead">
  <div>
    <p class="eyebrow">satlab class report</p>
    <h1>${Words.line(title)}</h1>
  </div>
  <nav aria-label="Sections">
    <a href="#rates">Exercises</a> <a href="#review">Needs a look</a> <a href="#students">Students</a>
    @if(questions.isPresent())
      <a href="${questions.get()}">Question sheets</a>
    @endif
  </nav>
</header>
<main>
  <ul class="tiles">
    <li class="panel">Marked <p><strong>${Words.number(charts.marked())}</strong> / ${Words.number(lines.size())}</p></li>
    @if(charts.marked() > 0)
      <li class="panel">Median <p><strong>${Points.format(charts.median())}</strong> / ${Points.format(charts.max())}</p></li>
      <li class="panel">Mean <p><strong>${Points.format(charts.mean())}</strong> / ${Points.format(charts.max())}</p></li>
      <li class="panel">Full marks <p><strong>${Words.number(charts.perfect())}</strong></p></li>
    @endif
    <li class="panel"><a href="${strays.isEmpty() ? "#review" : "#strays"}">Needs a look</a> <p><strong>${Words.number(flagged.size() + strays.size())}</strong></p></li>
    @if(waiting > 0)
      <li class="panel"><a href="#markers">To mark by hand</a> <p><strong>${Words.number(waiting)}</strong></p></li>
    @endif
    @if(!missing.isEmpty())
      <li class="panel"><a href="#missing">Missing</a> <p><strong>${Words.number(missing.size())}</strong></p></li>
    @endif
  </ul>
  @if(charts.marked() > 0)
    <div class="pair">
      @template.classroom.distribution(charts = charts)
      @template.classroom.mistakes(charts = charts)
    </div>
  @endif
  @template.classroom.wrongExamples(examples = wrongExamples)
  @template.classroom.rates(charts = charts)
  @if(waiting > 0 || !markers.isEmpty())
    @template.classroom.markers(markers = markers, lines = lines)
  @endif
  @template.classroom.carry(lines = lines, namesakes = namesakes)
  @if(!strays.isEmpty())
    <section id="strays">
      <h2>Uploads that belong to nobody for sure</h2>
      @template.classroom.remarks(lines = strays, remarks = ClassPage.Line::reasons, namesakes = namesakes)
    </section>
  @endif
  <section id="review">
    <h2>Needs a human look</h2>
    @if(flagged.isEmpty())
      <p class="panel muted">${strays.isEmpty() ? "Nothing: no mark is in doubt." : "Nothing else."}</p>
    @else
      @template.classroom.remarks(lines = flagged, remarks = ClassPage.Line::reasons, namesakes = namesakes)
    @endif
  </section>
  @if(!missing.isEmpty())
    <section id="missing">
      <h2>Handed in nothing</h2>
      @template.classroom.remarks(lines = missing, remarks = ClassPage.Line::reasons, namesakes = namesakes)
    </section>
  @endif
  @if(!changed.isEmpty())
    <section id="changes">
      <h2>Adjustments and lateness</h2>
      @template.classroom.remarks(lines = changed, remarks = ClassPage.Line::changes, namesakes = namesakes)
    </section>
  @endif
  @template.classroom.students(lines = lines, namesakes = namesakes)
</main>
<footer>
  @for(String run : lines.stream().map(line -> line.automatic().run()).distinct().toList())
    ${Words.line(run)}
  @endfor
  The figures count only the students who have a mark.@if(waiting > 0) A manual item that is not set counts as 0 in them.@endif
</footer>
