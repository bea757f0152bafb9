@import satlab.formats.Text
@import satlab.grader.mark.Points
@import satlab.grader.mark.StageResult
@import satlab.grader.report.view.Annotated
@import satlab.grader.report.view.FinalPoints
@import satlab.grader.report.view.Tone
@import satlab.grader.report.view.Words
@import satlab.grader.verdict.Status
@param StageResult stage
@param Annotated annotated
@param FinalPoints points
<div class="panel flush" id="stage-${stage.stage()}">
  <table class="marks">
    <caption><p>${Words.title(stage)} <span class="number">${Words.score(points.of(stage), stage.max())}</span></p></caption>
    <thead>
      <tr>
        <th scope="col">Exercise</th>
        <th scope="col">Result</th>
        <th scope="col" class="number wide">Steps</th>
        <th scope="col" class="number wide">vs model</th>
        <th scope="col" class="number">Points</th>
      </tr>
    </thead>
    <tbody>
      @for(var exercise : stage.exercises())
        !{var cards = annotated.cards(exercise);}
        <tr class="${Tone.of(exercise).css()}">
          <th scope="row">
            @if(cards.isEmpty())
              <code>${exercise.name()}</code>
            @else
              <a href="#${cards.get(0).id()}"><code>${exercise.name()}</code></a>
            @endif
          </th>
          <td>
            <span class="pill">${Words.status(exercise.status(), exercise.place())}</span>
            <span class="muted">${Words.remark(exercise)}</span>
            @if(exercise.status() == Status.PASSED && !exercise.output().isBlank())
              <details><summary>printed</summary><p class="output">${Text.printable(exercise.output())}</p></details>
            @endif
          </td>
          <td class="number wide muted">${exercise.steps() > 0 ? Words.number(exercise.steps()) : ""}</td>
          <td class="number wide muted">${Words.ratio(exercise)}</td>
          <td class="number">
            <b>${Points.format(points.of(exercise))}</b> <span class="muted">/ ${Points.format(exercise.max())}</span>
            @if(points.of(exercise) != exercise.score())
              <a class="changed" href="#changes">changed from ${Points.format(exercise.score())}</a>
            @endif
          </td>
        </tr>
      @endfor
    </tbody>
  </table>
</div>
