@import satlab.grader.report.view.Charts
@import satlab.grader.report.view.Tone
@import satlab.grader.report.view.Words
@param Charts charts
<section id="rates">
  <div class="heading">
    <h2>Pass rate per exercise</h2>
    <ul class="legend">
      @for(Tone tone : Tone.values())
        <li class="${tone.css()}">${tone.legend()}</li>
      @endfor
    </ul>
  </div>
  <div class="rates">
    @for(var stage : charts.stages())
      <div class="panel">
        <table>
          <caption><p>Stage ${stage.stage()}: ${stage.title()} <span class="muted">mean ${Words.score(stage.mean(), stage.max())}</span></p></caption>
          @for(var rate : stage.exercises())
            <tr>
              <th scope="row"><code>${rate.exercise()}</code></th>
              <td>
                <div class="bar">
                  @for(Tone tone : Tone.values())
                    @if(rate.count(tone) > 0)
                      !{String label = rate.count(tone) + " " + tone.legend();}
                      <i class="${tone.css()}" style="flex-grow:${rate.count(tone)}" role="img" title="${label}" aria-label="${label}"></i>
                    @endif
                  @endfor
                </div>
              </td>
              <td class="number">${Words.percent(rate.passed(), rate.counts().values().stream().mapToInt(count -> count).sum())}%</td>
            </tr>
          @endfor
        </table>
      </div>
    @endfor
  </div>
</section>
