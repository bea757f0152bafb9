@import satlab.grader.report.view.Charts
@import satlab.grader.report.view.Words
@param Charts charts
<section class="panel distribution">
  <h2>Score distribution</h2>
  <ol>
    @for(var bin : charts.bins())
      <li>
        <span class="aloud">${bin.from()} to ${bin.to()}%:</span>
        <b class="${bin.count() == 0 ? "aloud" : ""}">${Words.number(bin.count())}</b>
        <i style="height:${bin.count() * 90 / charts.tallestBin()}%" data-from="${bin.from()}" aria-hidden="true"></i>
      </li>
    @endfor
  </ol>
  <p class="muted">Submissions by percentage of the points</p>
</section>
