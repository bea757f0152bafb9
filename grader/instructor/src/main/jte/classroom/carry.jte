@import java.util.Comparator
@import java.util.List
@import java.util.Map
@import satlab.grader.mark.Points
@import satlab.grader.report.ClassPage
@import satlab.grader.report.view.Words
@param List<ClassPage.Line> lines
@param Map<String, String> namesakes
!{var hit = lines.stream().filter(line -> line.score().isPresent() && line.automatic().recoverable() > 0).sorted(Comparator.comparingDouble(line -> -line.automatic().recoverable())).toList();}
@if(!hit.isEmpty())
  <section id="carry">
    <h2>Points lost to another exercise's fault</h2>
    <details class="panel flush">
      <summary><code>--carry-forward</code> would give back up to ${Points.format(hit.get(0).automatic().recoverable())} points@if(hit.size() > 1) each@endif to ${Words.count(hit.size(), "student")}. <span class="muted">It marks an exercise with the model answer in place of the failing ones that it calls.</span></summary>
      @template.classroom.remarks(lines = hit, remarks = line -> List.of("up to " + Points.format(line.automatic().recoverable()) + " points"), namesakes = namesakes)
    </details>
  </section>
@endif
