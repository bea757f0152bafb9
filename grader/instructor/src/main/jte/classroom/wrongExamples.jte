@import java.util.List
@import satlab.grader.report.view.Charts
@param List<Charts.Mistake> examples
@if(!examples.isEmpty())
  <section class="panel mistakes" id="wrong-examples">
    <h2>Commonest wrong examples</h2>
    <p class="muted">From the students' own <code>my-examples.txt</code>. Each shows a contract that was misread.</p>
    @template.classroom.mistakeList(mistakes = examples)
  </section>
@endif
