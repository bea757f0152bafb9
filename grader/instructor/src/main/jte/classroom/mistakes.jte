@import satlab.grader.report.view.Charts
@import satlab.grader.report.view.Words
@param Charts charts
!{var all = charts.mistakes();}
!{int shown = Math.min(4, all.size());}
<section class="panel mistakes">
  <h2>Commonest mistakes</h2>
  @if(all.isEmpty())
    <p class="muted">No known misconception and no broken rule.</p>
  @else
    @template.classroom.mistakeList(mistakes = all.subList(0, shown))
  @endif
  @if(shown < all.size())
    <details>
      <summary>${Words.count(all.size() - shown, "more mistake")}</summary>
      @template.classroom.mistakeList(mistakes = all.subList(shown, all.size()))
    </details>
  @endif
</section>
